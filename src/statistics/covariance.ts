// Means and covariances, from the sums of products of some columns: each item's deviations, with 0 for a gap; ones; and
// for each item that has gaps, a mask of who answered it. So each pair's sums are over those who answered both.
import { checkpoint, type Control } from '../common/control';
import { GlbError } from '../common/errors';
import { summariseCells } from '../common/summary';
import { peopleIn, readerOf, type View } from '../common/view';
import { blockProducts, crossProducts, type BlockVisitor } from '../linalg/cross-products';
import { varies } from './moments';

const TASK = 'Computing covariances';

export interface Moments {
  means: number[];
  covariance: number[][];
}

export interface PairMoments extends Moments {
  /** How far the mean of item i among those who also answered j lies above its own. */
  shiftOf: (i: number, j: number) => number;
}

interface Design {
  /** `mask` is the position of the item's mask among the columns that follow the deviations. */
  items: { name: string; centre: number; mask: number }[];
  /** Each fills an array from the person `first` on. */
  columns: ((into: Float64Array, first?: number) => Float64Array)[];
}

function designOf(view: View): Design {
  const people = peopleIn(view);
  const masks: Design['columns'] = [(into) => into.fill(1)];
  const items = view.items.map(({ name, cells, ends }, item) => {
    const { count, mean: asGiven } = summariseCells(cells, view.rows);
    const mean = ends === undefined ? asGiven : ends - asGiven;
    if (count === people) return { name, centre: mean, mask: 0 };
    if (view.gap === 0) return { name, centre: (mean || 0) * (count / people), mask: 0 };
    const read = readerOf(view, item);
    masks.push((into, first) => markAnswers(read(into, first)));
    return { name, centre: mean, mask: masks.length - 1 };
  });
  return { items, columns: [...items.map(({ centre }, item) => readerOf(view, item, centre)), ...masks] };
}

function markAnswers(scores: Float64Array): Float64Array {
  for (let person = 0; person < scores.length; person++) scores[person] = Number.isNaN(scores[person]) ? 0 : 1;
  return scores;
}

/** `squares` are the products of the masks under the squares of sampling weights. */
function momentsFrom({ items }: Design, sums: number[][], squares?: number[][]): PairMoments {
  const maskAt = items.map(({ mask }) => items.length + mask);
  const offsetOf = (i: number, j: number): number => sums[i][maskAt[j]] / sums[maskAt[i]][maskAt[j]];
  const covariance = items.map((_, i) => sums[i].slice(0, items.length));
  items.forEach((a, i) => {
    for (let j = 0; j <= i; j++) {
      const total = sums[maskAt[i]][maskAt[j]];
      const divisor = total - (squares ? squares[a.mask][items[j].mask] / total : 1);
      if (!varies(divisor, total)) throw tooFewInCommon([items[j].name, a.name]);
      // The products are about each item's centre. This moves them to the means of the people who answered both.
      covariance[i][j] = covariance[j][i] = (sums[i][j] - sums[i][maskAt[j]] * offsetOf(j, i)) / divisor;
    }
  });
  const means = items.map(({ centre }, i) => centre + offsetOf(i, i));
  return { means, covariance, shiftOf: (i, j) => offsetOf(i, j) - offsetOf(i, i) };
}

function tooFewInCommon(pair: string[]): GlbError {
  const message = `Fewer than two people answered both "${pair[0]}" and "${pair[1]}", so they have no covariance. Leave one of them out.`;
  return new GlbError('too-few-people', message, { fixes: pair.map((item) => ({ action: 'exclude', item })) });
}

/** Divided by n − 1. With gaps, it is R's `pairwise.complete.obs`. `visit` sees the deviations from the means. */
export function momentsOf(view: View, control: Control = {}, visit?: BlockVisitor): PairMoments {
  const [people, design] = [peopleIn(view), designOf(view)];
  const load = (column: number, first: number, into: Float64Array): unknown => design.columns[column](into, first);
  const sums = blockProducts(design.columns.length, people, load, (space, block, first, count) => {
    visit?.(space, block, first, count);
    checkpoint(control, { task: TASK, fraction: (first + count) / people });
  });
  return momentsFrom(design, sums);
}

/** With sampling weights, as R's `cov.wt`. The result takes how often each person counts, as in a resample. */
export function momentsUnder(view: View, weights?: Float64Array): (counts?: Uint32Array) => PairMoments {
  const [people, design] = [peopleIn(view), designOf(view)];
  const columns = design.columns.map((read) => read(new Float64Array(people)));
  const masks = columns.slice(view.items.length);
  return (counts = new Uint32Array(people).fill(1)) => {
    if (!weights) return momentsFrom(design, crossProducts(columns, counts));
    const drawn = weights.map((weight, person) => weight * counts[person]);
    const squares = weights.map((weight, person) => weight * drawn[person]);
    return momentsFrom(design, crossProducts(columns, drawn), crossProducts(masks, squares));
  };
}
