// The agreement of raters, each of whom is a column.
import { setOptions } from '../../common/errors';
import type { Notice } from '../../common/notice';
import { aside, say, told } from '../../common/phrase';
import { completeRows, pickPeople } from '../../common/view';
import { option } from '../../options/mention';
import type { Test } from '../../scoring/dataset';
import { viewOf } from '../../scoring/items';
import { momentsOf } from '../../statistics/covariance';
import { intraclassCorrelations } from '../../statistics/icc';
import { isAnswered, itemsOf } from '../bands';
import type { Part } from '../part';

const RATER = /(?<![a-z])(?:rater|judge|coder|observer|examiner|assessor|grader|scorer|reviewer|annotator)(?![a-z])/i;

export function raterOffers({ summary }: Test): Notice[] {
  const isRater = (name: string): boolean => RATER.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, ' '));
  if (summary.kind !== 'scores' || !summary.items.every(isRater)) return [];
  const words = say`The columns seem to be raters. Alpha and the GLB are blind to one who is always harsher, so look at the raters' agreement${aside(say`: add ${option('raters')}`)}.`;
  const fixes = [setOptions('Show their agreement', { raters: true })];
  return [{ code: 'raters', severity: 'info', ...told(words), fixes }];
}

export const ratersPart: Part = {
  fills: [],
  decline: ({ test }) => !test.plan.raters && {},
  run({ test, items, pace }) {
    // A rater who gives everyone the same score disagrees with the others, and a gap is never a rating of 0.
    const view = viewOf(itemsOf(test, items).filter(isAnswered), Uint32Array.from(test.people!.counted()), NaN);
    const rows = completeRows(view);
    if (rows.length < 2) {
      const message = 'There is no agreement of the raters, as fewer than two rows have a score from every one.';
      return { notices: [{ code: 'unused-option', severity: 'warning', message } satisfies Notice] };
    }
    const { means, covariance } = momentsOf(pickPeople(view, rows), { signal: pace.signal });
    const iccs = intraclassCorrelations(means, covariance, rows.length);
    return { agreement: { ...iccs, people: rows.length, raters: means.length } };
  },
};
