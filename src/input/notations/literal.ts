// A matrix as source code: nested brackets in Python, JSON and most languages; MATLAB's and Julia's rows; R's calls.
import { GlbError } from '../../common/errors';
import { mayHoldMatrix } from '../matrix/recognise';
import { cutShort } from '../refusals';
import { sourceOf, type Row, type Source } from '../rows/source';

const NUMBER = String.raw`(?:[-+−]?\.?\d[\d.eE+-]*|nan|NaN|NA|null|None)`;
const CALLS = String.raw`(?:[\w.:]+\(\s*(?:\w+\s*=\s*)?)`;
const KEY = String.raw`(?:[^\n{]{0,80}\{)?(?:"[^"\n]*" *[:=]|[\w']+:(?= ))`;
const NAME = String.raw`(?:[^\n=,;"({]{1,80}(?:=|<-)|${KEY})`;
/** An optional name, then brackets or calls, then two numbers. `[1] 0.5` is R's output and `[1],[2]` a header. */
const START = new RegExp(
  String.raw`^[ \t]*(${NAME}\s*)?(?:${CALLS}{0,4}(?:[[{(]\s*){1,3}|${CALLS}{1,4}['"]?)(?:\s|\.\.\.)*` +
    String.raw`(?:${NUMBER}(?:[\s,;]+(?:${NUMBER}|['"])|[\]})],\s*[[{(c]\(?\s*${NUMBER}[\s,])|(?<=[[{(]\s*[[{(]\s*)["'])`,
  'm',
);
/** Numbers whose opening bracket was not selected, up to the bracket or quote that closes them, or to the end. */
const BARE = /^\s*[-+−.\d][-+−.\deE\s,;]*(?:[\]})']|$)/;
/** What a table does not have: a comment, a closing bracket, or a sign that ends a row. */
const SIGN_OF_CODE = /\d[,;]?\s*[#%/\]})']|; |[,;] *$|\.\.\./m;
/** MATLAB's rows, which need not be a matrix to be told from a table. */
const ENDED_ROWS = /^(?=[^;\n]*\d[ ,\t])(?:[^;\n]+;[ .]*\n){2}/;
const OTHER_ARGUMENTS = /^(?:nrow|ncol|byrow|dim|dimnames|\.Dim|\.Dimnames|names|dtype|columns|index)$/;
const COMMENT = /("[^"\n]*"|'[^'\n]*')|(?:#|%|\/\/).*/g;
/** NumPy 2 prints a list of its numbers in this way. */
const TYPED_NUMBER = /np\.(?:float|int)\d\d\(([^()]{1,40})\)/g;
const TOKEN = /\.\.\. *\n|"[^"\n]*"|'[^'\n]*'|[[\]{}();\n=]|[^\s,;=[\]{}()"']+/g;
const NEXT_ROW = /\s*(?:[,[{(]|c\(|\.\.\.)/y;

const withoutComments = (text: string): string => text.replace(COMMENT, '$1').replace(TYPED_NUMBER, '$1');

export function readLiteral(opening: string, whole: () => string): Source | null {
  const probe = withoutComments(opening.slice(0, 4000));
  const found = START.exec(probe);
  // Code may come before it, but no table.
  if (!found || /^[^\n(=]*\d[,;\t |]+[\d.-]/m.test(probe.slice(0, found.index))) return null;
  const text = withoutComments(whole());
  const start = START.exec(text);
  if (!start) return null;
  const from = start.index + (start[1]?.length ?? 0);
  const line = text.slice(0, from).split('\n').length;
  const parsed = parse(text.slice(from), line);
  const rows = arrange(parsed, /\b(?:matrix|structure)\(/.test(start[0]), /\b(?:cbind|data\.frame)\(/.test(start[0]));
  // A matrix shows by its shape whether it is whole, but scores may have been cut off.
  if (!parsed.isClosed && !mayHoldMatrix(rows))
    throw new GlbError('bad-notation', `A bracket that opens on line ${line} is never closed.`, { line });
  // Loose lists with names, or from R, may as well be columns; and numbers before them may be a first row.
  const isDoubtful = parsed.areLoose && (start[1] || /c\(/.test(start[0]) || /\d/.test(text.slice(0, from)));
  if (isDoubtful && !mayHoldMatrix(rows)) return null;
  // A title such as "Scale = [1, 5]" starts in the same way.
  return rows.length < 2 ? null : sourceWith(parsed.names, rows);
}

/** Rows from inside a literal. They look much like a table, so they count as code only where they hold a matrix. */
export function readBareRows(opening: string, whole: () => string): Source | null {
  if (!/^\s*[-+−.\d#%/]/.test(opening)) return null;
  const probe = withoutComments(opening);
  const numbers = BARE.exec(probe)?.[0];
  const isCode = SIGN_OF_CODE.test(opening) || !opening.trim().includes('\n');
  if (!numbers || !isCode || /,\s*,|;\s*;/.test(numbers)) return null;
  const rowsOf = (text: string, isFolded: boolean): Row[] => arrange(parse(`[${text}`, 1), isFolded, false);
  const isFolded = [false, true].find((isFolded) => mayHoldMatrix(rowsOf(probe, isFolded)));
  if (isFolded === undefined && !ENDED_ROWS.test(numbers.trimStart())) return null;
  return sourceWith([], rowsOf(withoutComments(whole()), isFolded ?? false));
}

function sourceWith(names: string[], rows: Row[]): Source {
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  return sourceOf([{ line: 0, cells: names.length % width === 0 ? names.slice(-width) : [] }, ...rows], 'source code');
}

/** Up to the bracket that closes the first one. Rows whose outer brackets are missing go on to the last of them. */
function parse(text: string, firstLine: number): Parser {
  const parser = new Parser(firstLine);
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const wasInRow = parser.isInRow;
    parser.take(token);
    NEXT_ROW.lastIndex = index + 1;
    if (!']})'.includes(token) || !parser.isClosed) continue;
    if (!wasInRow || !NEXT_ROW.test(text)) break;
    parser.areLoose = true;
  }
  parser.endGroup();
  return parser;
}

class Parser {
  /** The innermost lists. */
  readonly groups: Row[][] = [];
  /** The quoted names and the numbers among the other arguments. */
  readonly names: string[] = [];
  readonly settings = new Map<string, string>();
  /** Whether the lists lack a bracket around them all. */
  areLoose = false;
  /** The list being read, until it turns out to hold another. */
  private group: Row[] | null = null;
  private depth = 0;
  private isPastData = false;
  private previous = ['', ''];

  constructor(private line: number) {}

  get isClosed(): boolean {
    return this.depth <= 0;
  }

  get isInRow(): boolean {
    return this.group !== null;
  }

  take(token: string): void {
    if (token === '...') throw cutShort(this.line);
    if (token.endsWith('\n')) this.line++;
    if ('[{('.includes(token)) {
      this.depth++;
      this.group = [{ line: this.line, cells: [] }];
    } else if (']})'.includes(token)) {
      this.endGroup();
      this.depth--;
    } else if (this.isPastData) this.takeArgument(token);
    else this.takeData(token);
    if (token !== '\n') this.previous = [this.previous[1], token];
  }

  private takeData(token: string): void {
    if (token === ';' || token === '\n') this.group?.push({ line: this.line, cells: [] });
    else if (token === '=') this.takeEquals();
    else if (this.group && !token.endsWith('\n'))
      this.group.at(-1)!.cells.push(unquoted(token).replace(/(?<=\d)[Lf]$/, ''));
    // As in matrix(c(…), 4, 4).
    else if (/^\d+$/.test(token) && !this.settings.has('nrow')) this.settings.set('nrow', token);
  }

  /** The word before it names an argument, or just a row, as in rbind(a = c(…), b = c(…)). */
  private takeEquals(): void {
    this.group?.at(-1)!.cells.pop();
    if (!OTHER_ARGUMENTS.test(this.previous[1])) return;
    this.endGroup();
    this.isPastData = this.groups.length > 0;
  }

  private takeArgument(token: string): void {
    if (this.previous[1] === '=') this.settings.set(this.previous[0], token);
    // As in dim = c(4L, 4L).
    else if (/^\d+L$/.test(token) && !this.settings.has('nrow')) this.settings.set('nrow', token.slice(0, -1));
    else if (token !== unquoted(token)) this.names.push(unquoted(token));
  }

  endGroup(): void {
    const rows = this.group?.filter(({ cells }) => cells.length > 0) ?? [];
    if (rows.length > 0 && !this.isPastData) this.groups.push(rows);
    this.group = null;
  }
}

const unquoted = (token: string): string => (/^["']/.test(token) ? token.slice(1, -1) : token);

/** Several lists are a row each. A single one is cut as its arguments say, or else at its line ends. */
function arrange({ groups, settings }: Parser, isRMatrix: boolean, byColumn: boolean): Row[] {
  const joined = groups.map(joinRows);
  if (joined.length > 1) return byColumn ? transpose(joined) : joined;
  const lines = groups.flat();
  if (lines.length > 1 && !isRMatrix) return lines;
  const cells = lines.flatMap(({ line, cells }) => cells.map((cell) => ({ line, cell })));
  const columns = Number(
    settings.get('ncol') ?? cells.length / Number(settings.get('nrow') ?? Math.sqrt(cells.length)),
  );
  if (!Number.isInteger(columns) || columns < 1 || cells.length % columns !== 0) return lines;
  const count = cells.length / columns;
  const byRow = count === columns || settings.get('byrow')?.startsWith('T');
  return Array.from({ length: count }, (_, i) => {
    const row = Array.from({ length: columns }, (_, j) => cells[byRow ? i * columns + j : j * count + i]);
    return { line: row[0].line, cells: row.map(({ cell }) => cell) };
  });
}

const joinRows = (rows: Row[]): Row => ({ line: rows[0].line, cells: rows.flatMap(({ cells }) => cells) });

function transpose(columns: Row[]): Row[] {
  const longest = columns.reduce((a, b) => (b.cells.length > a.cells.length ? b : a));
  return longest.cells.map((_, i) => ({ line: columns[0].line, cells: columns.map(({ cells }) => cells[i] ?? '') }));
}
