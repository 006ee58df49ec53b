import { directionNotices } from '../notices/directions';
import { sampleSizeNotices } from '../notices/sample-size';
import { similarItemNotices } from '../notices/similar-items';
import { solutionNotices } from '../notices/solution';
import type { Part } from '../part';

export const noticesPart: Part = {
  fills: [],
  run: (subject) => {
    // A group's row shows no other.
    if (subject.group) return { notices: directionNotices(subject) };
    const { dataset, sample, solution } = subject;
    const notices = [
      ...solutionNotices(subject),
      ...dataset.notices,
      ...directionNotices(subject),
      ...similarItemNotices(sample, dataset.summary),
      ...sampleSizeNotices(sample),
      ...solution.notices,
    ];
    return { notices };
  },
};
