import { checkpoint, type Control } from '../common/control';
import { GlbError } from '../common/errors';
import { summariseCells } from '../common/summary';
import { peopleIn, readerOf, scoreAt, type View } from '../common/view';
import { blockProducts, type BlockVisitor } from '../linalg/cross-products';

const TASK = 'Computing covariances';

interface Item {
  mean: number;
  /** The people who gave no answer. */
  gaps: Uint32Array;
}

/** The items' covariance matrix, divided by n − 1. With gaps, it is R's `pairwise.complete.obs`. */
export const covarianceOf = (view: View, control: Control = {}): number[][] => momentsOf(view, control).covariance;

/** With each item's mean answer. `visit` sees the deviations from those. */
export function momentsOf(
  view: View,
  control: Control = {},
  visit?: BlockVisitor,
): { means: number[]; covariance: number[][] } {
  const people = peopleIn(view);
  const items = view.items.map((_, item) => toItem(view, item));
  // A gap that holds the mean adds nothing to any product. A last column of ones sums the deviations.
  const readers = items.map(({ mean }, item) => readerOf(view, item, mean));
  const load = (item: number, first: number, into: Float64Array): void =>
    void (readers[item]?.(into, first) ?? into.fill(1));
  const covariance = blockProducts(items.length + 1, people, load, (space, block, first, count) => {
    visit?.(space, block, first, count);
    checkpoint(control, { task: TASK, fraction: (first + count) / people });
  });
  covariance.pop();
  // What the deviations still sum to, because the means had to be rounded.
  const rests = covariance.map((row) => row.pop()!);
  items.forEach((a, i) => {
    checkpoint(control, { task: TASK, fraction: 1 });
    for (let j = 0; j <= i; j++) {
      const b = items[j];
      const [lostByA, lostByB] = [among(view, i, a.mean, b.gaps), among(view, j, b.mean, a.gaps)];
      const count = people - a.gaps.length - lostByA.count;
      if (count < 2) throw tooFewInCommon([view.items[j].name, view.items[i].name]);
      // The products are about each item's own mean. This moves them to the means of the people who answered both.
      const shift = (rests[i] - lostByA.sum) * ((rests[j] - lostByB.sum) / count);
      covariance[i][j] = covariance[j][i] = (covariance[i][j] - shift) / (count - 1);
    }
  });
  return { means: items.map(({ mean, gaps }, item) => mean + rests[item] / (people - gaps.length)), covariance };
}

function toItem(view: View, item: number): Item {
  const [{ cells, ends }, people] = [view.items[item], peopleIn(view)];
  const { count, mean: asGiven } = summariseCells(cells, view.rows);
  const mean = ends === undefined ? asGiven : ends - asGiven;
  const gaps = new Uint32Array(view.gap === 0 ? 0 : people - count);
  for (let person = 0, found = 0; found < gaps.length; person++)
    if (Number.isNaN(scoreAt(view, item, person))) gaps[found++] = person;
  return { mean: view.gap === 0 ? (mean || 0) * (count / people) : mean, gaps };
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
