import type { Notice } from '../../common/notice';
import { indefiniteNotice } from '../notices/indefinite';
import { negativeItemNotices } from '../notices/negative-items';
import { sampleSizeNotices } from '../notices/sample-size';
import { similarItemNotices } from '../notices/similar-items';
import { notConvergedNotices, singularNotices } from '../notices/solution';
import { unrelatedItemNotices } from '../notices/unrelated-items';
import type { Part } from '../part';
import type { Subject } from '../subject';

/** Items that run against each other hang together once they are reversed, unless they are an exam's. */
function directionNotices(subject: Subject): Notice[] {
  // One scale may rightly run against another, or have nothing to do with it.
  if (!subject.items && subject.test.scales.length > 0) return [];
  const [negative] = negativeItemNotices(subject);
  const [unrelated] = unrelatedItemNotices(subject.sample, subject.dataset);
  if (!negative) return unrelated ? [unrelated] : [];
  return [{ ...negative, ...(unrelated?.unkeyed && { unkeyed: unrelated.unkeyed }) }];
}

export const noticesPart: Part = {
  fills: [],
  run: (subject) => {
    // A group's row shows no other.
    if (subject.group) return { notices: negativeItemNotices(subject) };
    const { dataset, sample, solution, pace } = subject;
    const notices = [
      ...(solution.status === 'indefinite'
        ? [indefiniteNotice(dataset, sample, () => pace.check('Checking the items'))]
        : [...notConvergedNotices(solution), ...singularNotices(solution, dataset.summary)]),
      ...dataset.notices,
      ...directionNotices(subject),
      ...similarItemNotices(sample, dataset.summary),
      ...sampleSizeNotices(sample),
      ...solution.notices,
    ];
    return { notices };
  },
};
