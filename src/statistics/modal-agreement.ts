import { summarise } from '../common/summary';
import { mapItems, peopleIn, type View } from '../common/view';
import { alphaFrom } from './alpha';
import { sum } from './moments';

/**
 * Alpha, had each item been scored 1 for its commonest answer and 0 for any other. The commonest option of an exam's
 * question is usually the right one, so this is high for an exam whose options were taken for scores.
 */
export function modalAlpha(view: View): number {
  const people = peopleIn(view);
  const totals = new Float64Array(people);
  const variances = mapItems(view, (scores) => {
    const counts = new Map<number, number>();
    for (const score of scores) if (!Number.isNaN(score)) counts.set(score, (counts.get(score) ?? 0) + 1);
    const [mode, count] = [...counts].reduce((a, b) => (b[1] > a[1] ? b : a), [NaN, 0]);
    scores.forEach((score, person) => (totals[person] += Number(score === mode)));
    return (count / people) * (1 - count / people);
  });
  return alphaFrom(variances.length, sum(variances), summarise(totals).variance * (1 - 1 / people));
}
