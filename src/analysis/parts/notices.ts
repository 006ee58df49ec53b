import { indefiniteNotice } from '../notices/indefinite';
import { gapNotices } from '../notices/gaps';
import { negativeItemNotices } from '../notices/negative-items';
import { sampleSizeNotices, twoItemNotices } from '../notices/sample-size';
import { similarItemNotices } from '../notices/similar-items';
import { notConvergedNotices, singularNotices } from '../notices/solution';
import { part } from '../part';

export const noticesPart = part({
  fills: [],
  run: (subject) => {
    const { dataset, sample, solution, pace } = subject;
    const notices = [
      ...(solution.status === 'indefinite'
        ? [indefiniteNotice(dataset, sample, () => pace.check('Checking the items'))]
        : [...notConvergedNotices(solution), ...singularNotices(solution, dataset.summary)]),
      ...dataset.notices,
      ...negativeItemNotices(subject),
      ...similarItemNotices(sample, dataset.summary),
      ...gapNotices(sample),
      ...sampleSizeNotices(sample),
      ...twoItemNotices(sample),
      ...solution.notices,
    ];
    return { notices };
  },
});
