// Splits delimited text into rows. CSV libraries make a string of every cell, which alone takes longer than all the
// rest of reading, and they do not tell on which line a row starts.
import { GlbError } from '../../common/errors';
import { formatCount } from '../../common/format';
import { MAX_QUOTED_LENGTH } from '../../common/limits';
import { MINUS, NEWLINE, NINE, QUOTE, SPACE, TAB, ZERO } from '../cells/characters';
import { EXACT_DIGITS, MARK_CODES, plainNumber, POWERS_OF_TEN, type Decimal } from '../cells/numbers';
import { SHORTEST, spellingOf } from '../cells/spelling';
import { refuseWide } from './size';
import { isFilled, type Cell, type Row, type Shortcut, type Sink } from './source';

const ENCODER = new TextEncoder();

/** What `closingQuote` can find instead. */
const [NOT_QUOTED, NOT_YET] = [-1, -2];

/** `chunks` end at line ends. The delimiter ' ' stands for any run of spaces and tabs. */
export function* scanRows(
  chunks: Iterable<string>,
  delimiter: string,
  decimal?: Decimal,
  shortcut?: Shortcut,
): Iterable<Row> {
  const scanner = new Scanner(delimiter.charCodeAt(0), decimal && MARK_CODES[decimal]);
  for (const chunk of chunks) {
    // Past the limit, the rest is only searched for a quote, which tells a long cell from one that is never closed.
    if (scanner.leftOver > MAX_QUOTED_LENGTH) {
      if (chunk.includes('"')) throw quoteTooLong(scanner.line);
      continue;
    }
    scanner.append(chunk);
    for (;;) {
      if (delimiter !== ' ' && shortcut?.takes()) while (scanner.pourRow(shortcut.sink));
      const row = scanner.nextRow();
      if (!row) break;
      if (row.cells.some(isFilled)) yield row;
    }
    shortcut?.onLine(scanner.line - 1);
  }
  if (scanner.leftOver > 0) throw unclosedQuote(scanner.line);
}

const unclosedQuote = (line: number): GlbError =>
  new GlbError('unclosed-quote', `A quotation mark on line ${line} opens a cell, and none closes it.`, { line });

function quoteTooLong(line: number): GlbError {
  const message = `A quoted cell on line ${line} is longer than the limit of ${formatCount(MAX_QUOTED_LENGTH)} characters. Shorten it, or look for a stray quotation mark.`;
  return new GlbError('too-large', message, { line });
}

/** The cells of one line, as text. A quote that is never closed is taken as it stands. */
export function splitLine(line: string, delimiter: string): string[] {
  const scanner = new Scanner(delimiter.charCodeAt(0), undefined);
  scanner.append(`${line}\n`);
  return (scanner.nextRow()?.cells ?? line.trim().split(delimiter)).map(String);
}

class Scanner {
  line = 1;
  private text = '';
  private codes = new Uint8Array(0);
  private hasCodes = false;
  private at = 0;
  private readonly isAligned: boolean;

  constructor(
    private readonly delimiter: number,
    private readonly markCode: number | undefined,
  ) {
    this.isAligned = delimiter === SPACE;
  }

  append(chunk: string): void {
    this.text = this.at < this.text.length ? [this.text.slice(this.at), chunk].join('') : chunk;
    this.hasCodes = false;
    this.at = 0;
  }

  /** Text is left over only while a quote is open. */
  get leftOver(): number {
    return this.text.length - this.at;
  }

  /** Null when the text so far holds no more whole rows. */
  nextRow(): Row | null {
    const { text } = this;
    if (this.at >= text.length) return null;
    const cells: Cell[] = [];
    let lines = 1;
    let at = this.at - 1;
    do {
      const start = this.skipPadding(at + 1);
      const first = text.charCodeAt(start);
      const close = first === QUOTE ? this.closingQuote(start) : NOT_QUOTED;
      if (close === NOT_YET) return null;
      at = close === NOT_QUOTED ? this.endOfCell(start) : this.endOfCell(close);
      if (close !== NOT_QUOTED) {
        const cell = this.cell(start + 1, close);
        cells.push(typeof cell === 'string' ? cell.replace(/["\\]"/g, '"') : cell);
        for (let inside = start; inside < close; inside++) if (text.charCodeAt(inside) === NEWLINE) lines++;
      } else if (!this.isAligned || first !== NEWLINE) cells.push(this.cell(start, at));
      refuseWide(cells.length, this.line);
    } while (text.charCodeAt(at) !== NEWLINE);
    const row = { line: this.line, cells };
    this.line += lines;
    this.at = at + 1;
    return row;
  }

  /**
   * The hot path: it reads a number such as -12.50 in one pass, as `plainNumber` and `spellingOf` would. It declines a
   * row that starts with no number, has a quoted cell, or has another number of cells.
   */
  pourRow(sink: Sink): boolean {
    const { text, delimiter, markCode } = this;
    const codes = this.hasCodes ? this.codes : this.encode();
    const { bytes, wide, usualSpellings, capacity, count } = sink;
    let at = this.at;
    if (at >= text.length || count === capacity) return false;
    for (let column = 0; column < wide.length; column++, at++) {
      const from = at;
      const numbers = wide[column];
      const end = column === wide.length - 1 ? NEWLINE : delimiter;
      let code = codes[at];
      if (numbers === null && code >= ZERO && code <= NINE && codes[at + 1] === end) {
        bytes[column * capacity + count] = code - ZERO;
        at++;
        continue;
      }
      if (code === MINUS) code = codes[++at];
      const first = at;
      const startsWithZero = code === ZERO;
      let whole = 0;
      for (; code >= ZERO && code <= NINE; code = codes[++at]) whole = whole * 10 + (code - ZERO);
      const mark = at;
      if (code === markCode && code !== end)
        for (code = codes[++at]; code >= ZERO && code <= NINE; code = codes[++at]) whole = whole * 10 + (code - ZERO);
      const startsPlainly = mark === first + 1 || (mark > first && !startsWithZero);
      if (code === end && startsPlainly && at !== mark + 1 && at - first <= EXACT_DIGITS) {
        const decimals = at === mark ? 0 : at - mark - 1;
        const value = (first > from ? 0 - whole : whole) / POWERS_OF_TEN[decimals];
        if (numbers === null) sink.put(column, value);
        else numbers[count] = value;
        const usual = usualSpellings[column];
        if (numbers !== null && decimals === usual) continue;
        const spelling = codes[at - 1] === ZERO ? decimals : SHORTEST;
        if (spelling !== SHORTEST || usual !== SHORTEST) sink.noteSpelling(column, spelling);
      } else if ((at = this.pourText(sink, column, from, end)) < 0) return false;
    }
    sink.endRow(this.line++);
    this.at = at;
    return true;
  }

  /** A byte for each character, which is quicker to scan. Those past ASCII become NUL, which parts no cells. */
  private encode(): Uint8Array {
    if (this.codes.length < this.text.length) this.codes = new Uint8Array(2 * this.text.length);
    const { read, written } = ENCODER.encodeInto(this.text, this.codes);
    if (written !== read || read < this.text.length)
      ENCODER.encodeInto(this.text.replace(/[\u0080-\uffff]/g, '\0'), this.codes);
    this.hasCodes = true;
    return this.codes;
  }

  /** Gives the end of the cell, or −1. */
  private pourText(sink: Sink, column: number, from: number, end: number): number {
    const start = this.skipPadding(from);
    const at = this.endOfCell(start);
    if (this.text.charCodeAt(start) === QUOTE || this.text.charCodeAt(at) !== end) return -1;
    const cell = this.cell(start, at);
    if (column === 0 && typeof cell !== 'number' && !/^[\d.,]+$/.test(cell)) return -1;
    sink.put(column, cell);
    return at;
  }

  private skipPadding(from: number): number {
    let at = from;
    let code = this.text.charCodeAt(at);
    while (code === SPACE || (code === TAB && this.delimiter !== TAB)) code = this.text.charCodeAt(++at);
    return at;
  }

  private endOfCell(from: number): number {
    const { text, delimiter } = this;
    const other = this.isAligned ? TAB : NEWLINE;
    let at = from;
    let code = text.charCodeAt(at);
    while (code !== delimiter && code !== NEWLINE && code !== other) code = text.charCodeAt(++at);
    return at;
  }

  /** A cell such as `"Big" Al` only starts with a quote, and is not quoted. */
  private closingQuote(open: number): number {
    const { text } = this;
    for (let at = text.indexOf('"', open + 1); at >= 0; at = text.indexOf('"', at + 1)) {
      const next = text.charCodeAt(this.isAligned ? at + 1 : this.skipPadding(at + 1));
      if (next === this.delimiter || next === NEWLINE || next === TAB) return at;
      if (text.charCodeAt(at + 1) === QUOTE && !this.isEscapedLastQuote(at)) at++;
      else if (text[at - 1] !== '\\') return NOT_QUOTED;
    }
    return NOT_YET;
  }

  /** R's write.table escapes with a backslash, so that a cell can end in `\""`. */
  private isEscapedLastQuote(at: number): boolean {
    return this.isAligned && this.text[at - 1] === '\\';
  }

  /** A number that was spelt in a way of its own stays text, for the table to keep both. */
  private cell(start: number, end: number): Cell {
    if (this.markCode !== undefined) {
      let last = end;
      while (last > start && this.text.charCodeAt(last - 1) === SPACE) last--;
      const value = plainNumber(this.text, start, last, this.markCode);
      if (!Number.isNaN(value) && spellingOf(this.text, start, last, this.markCode) === SHORTEST) return value;
    }
    return this.text.slice(start, end).trim();
  }
}
