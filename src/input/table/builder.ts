import { Cells } from '../../common/cells';
import { GlbError } from '../../common/errors';
import { MARK_CODES, plainNumber, type Decimal } from '../cells/numbers';
import { CODE, SHORTEST, spellingOf } from '../cells/spelling';
import type { Cell, Row, Sink } from '../rows/source';
import { EMPTY, TEXT, uniqueNames, type Column, type Table } from './table';

/** Past this many different texts a column holds names or remarks, and looking for repeats gains nothing. */
const MOST_SHARED_TEXTS = 50_000;

export class TableBuilder implements Sink {
  readonly bytes: Uint8Array;
  readonly wide: (Float64Array | null)[];
  readonly usualSpellings: Uint8Array;
  count = 0;
  private readonly columns: Column[];
  private readonly numbers: (Map<string, number> | undefined)[] = [];
  private readonly lines: Uint32Array;
  private readonly markCode: number;

  /** Memory that is never written to costs nothing, so `capacity` may be generous. */
  constructor(
    titles: readonly string[],
    readonly capacity: number,
    decimal: Decimal,
  ) {
    this.markCode = MARK_CODES[decimal];
    this.bytes = new Uint8Array(titles.length * capacity);
    this.usualSpellings = new Uint8Array(titles.length);
    this.columns = uniqueNames(titles).map((name, index) => {
      const cells = Cells.over(this.bytes.subarray(index * capacity, (index + 1) * capacity));
      return { name, title: titles[index], index, cells, texts: [''], hasDecimalComma: decimal === 'comma' };
    });
    this.wide = titles.map(() => null);
    this.lines = new Uint32Array(capacity);
  }

  add({ line, cells }: Row): void {
    const { bytes, wide, capacity, count } = this;
    if (count === capacity)
      throw new GlbError('too-large', `The table has too many cells, from line ${line} on.`, { line });
    for (let index = 0; index < wide.length; index++) {
      const cell = index < cells.length ? cells[index] : '';
      if (typeof cell === 'number' && cell === (cell & 63) && !wide[index]) bytes[index * capacity + count] = cell;
      else this.put(index, cell);
    }
    this.endRow(line);
  }

  put(index: number, cell: Cell): void {
    const { cells } = this.columns[index];
    if (this.usualSpellings[index] !== SHORTEST) this.noteSpelling(index, SHORTEST);
    const value = typeof cell === 'number' ? cell : this.speltNumber(cell, index);
    cells.set(this.count, Math.abs(value) < TEXT ? value : this.numberOf(String(cell), index), this.count);
    if (!cells.codes && !this.wide[index]) this.widen(this.columns[index]);
  }

  noteSpelling(index: number, spelling: number): void {
    (this.columns[index].spellings ??= new Uint8Array(this.capacity))[this.count] =
      spelling ^ this.usualSpellings[index];
  }

  endRow(line: number): void {
    this.lines[this.count++] = line;
  }

  finish(): Pick<Table, 'columns' | 'lines'> {
    for (const column of this.columns) {
      column.cells = column.cells.head(this.count);
      column.spellings = column.spellings?.subarray(0, this.count);
    }
    return { columns: this.columns, lines: this.lines.subarray(0, this.count) };
  }

  /** A column of measurements often has one number of decimals throughout, which then needs no note for each row. */
  private widen(column: Column): void {
    this.wide[column.index] = column.cells.toArray();
    const noted = column.spellings?.subarray(0, this.count + 1);
    const usual = noted?.findLast((spelling) => spelling !== SHORTEST) ?? SHORTEST;
    noted?.forEach((spelling, row) => (noted[row] = spelling ^ usual));
    this.usualSpellings[column.index] = column.usualSpelling = usual;
  }

  /** The value of a text such as 1.50, whose spelling it notes; NaN for any other text. */
  private speltNumber(text: string, index: number): number {
    const value = plainNumber(text, 0, text.length, this.markCode);
    const spelling = Number.isNaN(value) ? CODE : spellingOf(text, 0, text.length, this.markCode);
    if (spelling === CODE || spelling === SHORTEST) return NaN;
    this.noteSpelling(index, spelling);
    return value;
  }

  private numberOf(text: string, index: number): number {
    if (text === '') return EMPTY;
    const numbers = (this.numbers[index] ??= new Map<string, number>());
    let number = numbers.get(text);
    if (number === undefined) {
      number = TEXT + this.columns[index].texts.push(text) - 1;
      if (numbers.size < MOST_SHARED_TEXTS) numbers.set(text, number);
    }
    return number;
  }
}
