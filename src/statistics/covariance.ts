import { checkpoint, type Control } from '../common/control';
import { GlbError } from '../common/errors';
import { peopleIn, readerOf, scoreAt, tallyItem, type View } from '../common/view';
import { blockProducts } from '../linalg/cross-products';

const TASK = 'Computing covariances';

interface Item {
  mean: number;
  /** What the deviations from the mean still sum to, because the mean had to be rounded. */
  rest: number;
  /** The people who gave no answer. */
  gaps: Uint32Array;
}

/** The items' covariance matrix, divided by n − 1. With gaps, it is R's `pairwise.complete.obs`. */
export const covarianceOf = (view: View, control: Control = {}): number[][] => momentsOf(view, control).covariance;

/** With each item's mean answer. */
export function momentsOf(view: View, control: Control = {}): { means: number[]; covariance: number[][] } {
  const people = peopleIn(view);
  const buffer = new Float64Array(people);
  const items = view.items.map((_, item) => toItem(view, item, buffer));
  // A gap that holds the mean adds nothing to any product.
  const readers = items.map(({ mean }, item) => readerOf(view, item, mean));
  const load = (item: number, first: number, into: Float64Array): void => void readers[item](into, first);
  const covariance = blockProducts(items.length, people, load, (done) =>
    checkpoint(control, { task: TASK, fraction: done / people }),
  );
  items.forEach((a, i) => {
    checkpoint(control, { task: TASK, fraction: 1 });
    for (let j = 0; j <= i; j++) {
      const b = items[j];
      const [lostByA, lostByB] = [among(view, i, a.mean, b.gaps), among(view, j, b.mean, a.gaps)];
      const count = people - a.gaps.length - lostByA.count;
      if (count < 2) throw tooFewInCommon([view.items[j].name, view.items[i].name]);
      // The products are about each item's own mean. This moves them to the means of the people who answered both.
      const shift = (a.rest - lostByA.sum) * ((b.rest - lostByB.sum) / count);
      covariance[i][j] = covariance[j][i] = (covariance[i][j] - shift) / (count - 1);
    }
  });
  return { means: items.map(({ mean, rest, gaps }) => mean + rest / (people - gaps.length)), covariance };
}

function toItem(view: View, item: number, buffer: Float64Array): Item {
  const [scores, counts]: number[][] = [[], []];
  const isCoded = view.items[item].cells.codes !== null;
  if (isCoded) tallyItem(view, item, (score, count) => scores.push(score) + counts.push(count));
  const all = (): Float64Array => readerOf(view, item)(buffer);
  const values = isCoded ? Float64Array.from(scores) : all();
  const { count, sum } = deviations(values, counts, 0);
  const rest = deviations(values, counts, sum / count).sum;
  const gaps = new Uint32Array(peopleIn(view) - count);
  const answers = isCoded && gaps.length > 0 ? all() : values;
  for (let person = 0, found = 0; found < gaps.length; person++)
    if (Number.isNaN(answers[person])) gaps[found++] = person;
  return { mean: sum / count, rest, gaps };
}

/** Without `counts`, each score counts once. */
function deviations(scores: Float64Array, counts: number[], from: number): { count: number; sum: number } {
  let count = 0;
  let sum = 0;
  for (let at = 0; at < scores.length; at++) {
    if (Number.isNaN(scores[at])) continue;
    const times = at < counts.length ? counts[at] : 1;
    count += times;
    sum += times * (scores[at] - from);
  }
  return { count, sum };
}

/** The number of an item's answers among some people, and the sum of their deviations. */
function among(view: View, item: number, mean: number, people: Uint32Array): { count: number; sum: number } {
  let count = 0;
  let sum = 0;
  for (let index = 0; index < people.length; index++) {
    const deviation = scoreAt(view, item, people[index]) - mean;
    if (Number.isNaN(deviation)) continue;
    count++;
    sum += deviation;
  }
  return { count, sum };
}

function tooFewInCommon(pair: string[]): GlbError {
  const message = `Fewer than two people answered both "${pair[0]}" and "${pair[1]}", so they have no covariance. Leave one of them out.`;
  return new GlbError('too-few-people', message, { fixes: pair.map((item) => ({ action: 'exclude', item })) });
}
