import { isMissing, isOptionLetter, labelKey } from '../cells/kinds';
import { looksLikeNumber } from '../cells/numbers';
import { isAnswerWord, numberInLabel } from '../words/known-words';
import { isFilled, modeOf, type Cell, type Row } from '../rows/source';

/** What the body of a table is like, to tell from it the titles, names and notes around it. */
export class Body {
  /** The usual number of cells in a row. */
  readonly width: number;
  /** The columns in which most answers are scores. */
  readonly scoreColumns: number[];
  private readonly usuallyFilled: number;
  private readonly hasOptions: boolean;
  private readonly coded: ReadonlySet<Cell>;

  constructor(
    head: readonly Row[],
    private readonly labels: ReadonlySet<string>,
  ) {
    const rows = head.filter(({ cells }) => !startsLikeComment(cells[0]));
    const count = (test: (cell: Cell) => boolean): number =>
      rows.reduce((sum, { cells }) => sum + cells.filter(test).length, 0);
    this.coded = codedAnswers(rows);
    const lettered = rows.filter(({ cells }) => cells.slice(1).some(isOptionLetter));
    this.hasOptions = lettered.length > 2 && count(isOptionLetter) >= 0.3 * count(isFilled);
    const scored = rows.filter(({ cells }) => cells.some((cell) => this.isScore(cell)));
    const candidates = scored.length > 0 ? scored : rows;
    // Whatever stands above the data is in the first half.
    const body = candidates.slice(candidates.length >> 1);
    this.width = modeOf([...candidates, ...body].map(({ cells }) => cells.length));
    const filled = body.map(({ cells }) => cells.filter(isFilled).length).sort((a, b) => a - b);
    this.usuallyFilled = filled[filled.length >> 1] ?? 0;
    const lead = Array<number>(this.width).fill(0);
    for (const { cells } of body) {
      cells.slice(0, this.width).forEach((cell, i) => (lead[i] += this.isScore(cell) ? 1 : this.isWord(cell) ? -1 : 0));
    }
    this.scoreColumns = lead.flatMap((margin, index) => (margin > 0 ? [index] : []));
  }

  isScore(cell: Cell): boolean {
    if (typeof cell === 'number') return true;
    if (cell === '') return false;
    if (/^\d{1,15}$/.test(cell)) return true;
    if ((this.hasOptions && isOptionLetter(cell)) || this.coded.has(cell)) return true;
    return looksLikeNumber(cell.split(' / ')[0]) || isAnswerWord(cell) || this.labels.has(labelKey(cell));
  }

  isWord(cell: Cell): boolean {
    return typeof cell === 'string' && !isMissing(cell) && !this.isScore(cell);
  }

  /** What a row has in the columns of scores. */
  tally({ cells }: Row): { scores: number; words: number } {
    const present = this.scoreColumns.map((index) => cells[index] ?? '');
    return {
      scores: present.filter((cell) => this.isScore(cell)).length,
      words: present.filter((cell) => this.isWord(cell)).length,
    };
  }

  isSparse({ cells }: Row): boolean {
    return cells.filter(isFilled).length < 0.6 * this.usuallyFilled;
  }

  /** A row of the table can start with #12 or #N/A, but then it has the table's width. */
  isComment({ cells }: Row): boolean {
    if (!startsLikeComment(cells[0])) return false;
    const isOneWord = /^#(?:\S*$|\d)/.test(String(cells[0]));
    return (
      !isOneWord ||
      Math.abs(cells.length - this.width) > (cells[0] === '#' ? 0 : 1) ||
      cells.filter(isFilled).length < 2
    );
  }
}

/** "4 - Agree" is an answer, "4. I feel calm" a name and "10 points" a unit. Only answers recur, in several rows. */
function codedAnswers(rows: readonly Row[]): Set<Cell> {
  const counts = new Map<Cell, number>();
  for (const cell of rows.flatMap(({ cells }) => cells)) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const isCoded = (text: string): boolean =>
    /^(?:[ynft]|\d+\/\d+)$/i.test(text) || (!looksLikeNumber(text) && !Number.isNaN(numberInLabel(text)));
  const coded = new Set([...counts].flatMap(([cell, count]) => (count > 2 && isCoded(String(cell)) ? cell : [])));
  return rows.filter(({ cells }) => cells.some((cell) => coded.has(cell))).length > 1 ? coded : new Set();
}

function startsLikeComment(cell: Cell): boolean {
  return typeof cell === 'string' && /^(?:#|\/\/|% )/.test(cell) && !isMissing(cell);
}
