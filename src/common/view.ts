// People × items, seen through the columns that were read. A view copies no score, and changes none.
import type { Cells } from './cells';

interface ItemScores {
  name: string;
  /** One for each row of the file, with NaN for a missing answer. */
  cells: Cells;
  /** For a reversed item: the sum of the ends of its scale. */
  ends?: number;
}

export interface View {
  items: readonly ItemScores[];
  /** The row of each person. Null for all rows, in order. */
  rows: Uint32Array | null;
  /** What a missing answer scores: NaN, or 0. */
  gap: number;
}

export const peopleIn = ({ items, rows }: View): number => (rows ?? items[0].cells).length;

type Reader = (into: Float64Array, first?: number) => Float64Array;

/** In a function of its own, so that the engine sees one loop over one kind of array. */
function shift(cells: Float64Array, ends: number, centre: number, gap: number): Float64Array {
  const isReversed = !Number.isNaN(ends);
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    cells[at] = Number.isNaN(cell) ? gap : (isReversed ? ends - cell : cell) - centre;
  }
  return cells;
}

/** Reads an item's scores from the person `first` on. With a `mean`, it reads their deviations, and a gap has none. */
export function readerOf({ items, rows, gap }: View, item: number, mean?: number): Reader {
  const { cells, ends = NaN } = items[item];
  if (mean === undefined && gap !== 0 && Number.isNaN(ends)) return (into, first) => cells.read(into, first, rows);
  const [centre, forGap] = mean === undefined ? [0, gap] : [mean, gap - mean || 0];
  // Bytes need it only for each code.
  const mapped = cells.codes && cells.map((cell) => shift(Float64Array.of(cell), ends, centre, forGap)[0]);
  return (into, first) =>
    mapped ? mapped.read(into, first, rows) : shift(cells.read(into, first, rows), ends, centre, forGap);
}

/** Visits each item's scores, which must not be kept: one buffer serves them all. */
export function mapItems<T>(view: View, visit: (scores: Float64Array, item: number) => T): T[] {
  const buffer = new Float64Array(peopleIn(view));
  return view.items.map((_, item) => visit(readerOf(view, item)(buffer), item));
}

/** All the scores at once, for work that goes over them many times. */
export function columnsOf(view: View): Float64Array[] {
  const people = peopleIn(view);
  const all = new Float64Array(view.items.length * people);
  return view.items.map((_, item) => readerOf(view, item)(all.subarray(item * people, (item + 1) * people)));
}

/** Visits an item's scores in no order, with how often each occurs. Bytes are counted, which is far quicker. */
export function tallyItem(
  { items, rows, gap }: View,
  item: number,
  visit: (score: number, count: number) => void,
): void {
  const { cells, ends } = items[item];
  (rows ? cells.pick(rows) : cells).tally((cell, count) =>
    visit(Number.isNaN(cell) ? gap : ends === undefined ? cell : ends - cell, count),
  );
}

/** Some of a view's people, each as often as they are listed: a fold or a resample. */
export function pickPeople(view: View, people: ArrayLike<number>): View {
  const { rows } = view;
  const picked = new Uint32Array(people);
  if (rows) for (let at = 0; at < picked.length; at++) picked[at] = rows[picked[at]];
  return { ...view, rows: picked };
}

/** The people who answered every item. */
export function completeRows(view: View): number[] {
  const hasGap = new Uint8Array(peopleIn(view));
  mapItems(view, (scores) => scores.forEach((score, person) => (hasGap[person] |= Number(Number.isNaN(score)))));
  return [...hasGap.keys()].filter((person) => !hasGap[person]);
}
