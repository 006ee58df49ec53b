// People × items, seen through the columns that were read. A view copies no score, and changes none.
import type { Cells } from './cells';

export interface ItemScores {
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

export function scoreAt({ items, rows, gap }: View, item: number, person: number): number {
  const { cells, ends } = items[item];
  const cell = cells.at(rows ? rows[person] : person);
  return Number.isNaN(cell) ? gap : ends === undefined ? cell : ends - cell;
}

/** Reads an item's scores from the person `first` on, each passed through `change`. Bytes need that only for each code. */
export function readerOf(
  { items, rows, gap }: View,
  item: number,
  change?: (score: number) => number,
): (into: Float64Array, first?: number) => Float64Array {
  const { cells, ends } = items[item];
  if (!change && gap !== 0 && ends === undefined) return (into, first) => cells.read(into, first, rows);
  const score = (cell: number): number => {
    const scored = Number.isNaN(cell) ? gap : ends === undefined ? cell : ends - cell;
    return change ? change(scored) : scored;
  };
  const mapped = cells.codes && cells.map(score);
  return (into, first) => {
    if (mapped) return mapped.read(into, first, rows);
    cells.read(into, first, rows);
    for (let at = 0; at < into.length; at++) into[at] = score(into[at]);
    return into;
  };
}

/** Visits each item's scores, which must not be kept: one buffer serves them all. */
export function mapItems<T>(view: View, visit: (scores: Float64Array, item: number) => T): T[] {
  const buffer = new Float64Array(peopleIn(view));
  return view.items.map((_, item) => visit(readerOf(view, item)(buffer), item));
}

/** All the scores at once, for work that goes over them many times. */
export const columnsOf = (view: View): Float64Array[] =>
  view.items.map((_, item) => readerOf(view, item)(new Float64Array(peopleIn(view))));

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
  return { ...view, rows: Uint32Array.from(people, (person) => (rows ? rows[person] : person)) };
}

/** The people who answered every item. */
export function completeRows(view: View): number[] {
  const hasGap = new Uint8Array(peopleIn(view));
  mapItems(view, (scores) => scores.forEach((score, person) => (hasGap[person] |= Number(Number.isNaN(score)))));
  return [...hasGap.keys()].filter((person) => !hasGap[person]);
}
