// A column of numbers. While it has few different ones, as ratings do, each takes one byte.
import type { Summary } from './summary';

const MOST_CODES = 256;
/** The whole numbers below this are their own codes, so that a reader can write them without asking. */
const OWN_CODES = 100;
const SEED: readonly number[] = Array.from({ length: OWN_CODES }, (_, code) => code);

export class Cells {
  /** Kept for `summariseCells`, since a long column is asked several times. */
  summary?: Summary;
  private codeOf?: Map<number, number>;
  private counted?: Uint32Array;
  private table?: Float64Array;

  /** With `codes`, `values` has the number for each code, and is never changed. Without, it has each row's. */
  private constructor(
    public codes: Uint8Array | null,
    private values: readonly number[] | Float64Array,
    /** Without `codes`: a number above this is read as NaN. */
    private readonly ceiling = Infinity,
  ) {}

  static of(values: Float64Array): Cells {
    return new Cells(null, values);
  }

  /** To be filled with `set`, or through `codes`. Memory that is never written to costs nothing. */
  static over(codes: Uint8Array): Cells {
    return new Cells(codes, SEED);
  }

  get length(): number {
    return (this.codes ?? this.values).length;
  }

  at(row: number): number {
    if (this.codes) return this.values[this.codes[row]];
    return this.values[row] <= this.ceiling ? this.values[row] : NaN;
  }

  /** With NaN for the numbers above a ceiling, in the same memory. For a column without codes. */
  upTo(ceiling: number): Cells {
    return new Cells(null, this.values, ceiling);
  }

  /** `filled` is how many rows hold something, should the column outgrow its bytes. */
  set(row: number, value: number, filled = this.length): void {
    this.counted = this.summary = undefined;
    const code =
      this.codes && (value >= 0 && value < OWN_CODES && this.values[value] === value ? value : this.codeFor(value));
    if (code !== null && code < MOST_CODES) return void (this.codes![row] = code);
    if (this.codes) {
      const values = new Float64Array(this.length);
      this.read(values.subarray(0, filled));
      [this.values, this.codes] = [values, null];
    }
    (this.values as Float64Array)[row] = value;
  }

  /** The first rows, in the same memory. */
  head(count: number): Cells {
    return new Cells(
      this.codes?.subarray(0, count) ?? null,
      this.codes ? this.values : (this.values as Float64Array).subarray(0, count),
    );
  }

  /** With `inPlace`, the rows must ascend, and this column is spent. */
  pick(rows: Uint32Array, inPlace = false): Cells {
    const from = this.codes ?? (this.values as Float64Array);
    const into = inPlace
      ? from.subarray(0, rows.length)
      : this.codes
        ? new Uint8Array(rows.length)
        : new Float64Array(rows.length);
    for (let at = 0; at < rows.length; at++) into[at] = from[rows[at]];
    return into instanceof Uint8Array ? new Cells(into, this.values) : new Cells(null, into, this.ceiling);
  }

  /** Other numbers in the same rows. With `inPlace`, this column may be spent. */
  map(change: (value: number) => number, inPlace = false): Cells {
    if (this.codes) {
      const values = (this.values as number[]).map((value) => change(value));
      return Object.assign(new Cells(this.codes, values), { counted: this.counted });
    }
    const from = this.toArray();
    const into = inPlace ? from : new Float64Array(from.length);
    for (let row = 0; row < from.length; row++) into[row] = change(from[row]);
    return Cells.of(into);
  }

  /** Visits the numbers that occur, in no order, with how often. One may come several times. */
  tally(visit: (value: number, count: number) => void): void {
    const { codes, values } = this;
    if (!codes || codes.length < MOST_CODES) {
      for (let row = 0; row < this.length; row++) visit(this.at(row), 1);
      return;
    }
    const counts = (this.counted ??= countCodes(codes));
    for (let code = 0; code < values.length; code++) if (counts[code] > 0) visit(values[code], counts[code]);
  }

  count(test: (value: number) => boolean): number {
    let found = 0;
    this.tally((value, count) => void (test(value) && (found += count)));
    return found;
  }

  includes(value: number): boolean {
    return this.count((other) => other === value) > 0;
  }

  /** The first row that passes the test, or −1. */
  findRow(test: (value: number, row: number) => boolean): number {
    for (let row = 0; row < this.length; row++) if (test(this.at(row), row)) return row;
    return -1;
  }

  /** Fills `into` from the row `first` on, or from that place in `rows`. */
  read(into: Float64Array, first = 0, rows: Uint32Array | null = null): Float64Array {
    const { codes, values } = this;
    if (codes) lookUp(codes, this.tableOf(values), into, first, rows);
    else if (rows) for (let at = 0; at < into.length; at++) into[at] = values[rows[first + at]];
    else into.set((values as Float64Array).subarray(first, first + into.length));
    if (this.ceiling < Infinity) for (let at = 0; at < into.length; at++) if (into[at] > this.ceiling) into[at] = NaN;
    return into;
  }

  /** All the numbers, which must not be changed. */
  toArray(): Float64Array {
    return this.codes || this.ceiling < Infinity
      ? this.read(new Float64Array(this.length))
      : (this.values as Float64Array);
  }

  private tableOf(values: ArrayLike<number>): Float64Array {
    if (this.table?.length !== values.length) this.table = Float64Array.from(values);
    return this.table;
  }

  private codeFor(value: number): number {
    const known = (this.codeOf ??= new Map()).get(value) as number | undefined;
    if (known !== undefined || this.values.length === MOST_CODES) return known ?? MOST_CODES;
    this.values = [...this.values, value];
    this.codeOf.set(value, this.values.length - 1);
    return this.values.length - 1;
  }
}

function countCodes(codes: Uint8Array): Uint32Array {
  const counts = new Uint32Array(MOST_CODES);
  for (let row = 0; row < codes.length; row++) counts[codes[row]]++;
  return counts;
}

function lookUp(
  codes: Uint8Array,
  table: Float64Array,
  into: Float64Array,
  first: number,
  rows: Uint32Array | null,
): void {
  const { length } = into;
  let at = 0;
  if (rows) for (; at < length; at++) into[at] = table[codes[rows[first + at]]];
  // Four to a turn take half the time.
  for (; at + 3 < length; at += 4) {
    const row = first + at;
    into[at] = table[codes[row]];
    into[at + 1] = table[codes[row + 1]];
    into[at + 2] = table[codes[row + 2]];
    into[at + 3] = table[codes[row + 3]];
  }
  for (; at < length; at++) into[at] = table[codes[first + at]];
}
