// The lists in brackets of source code, and the rows that they stand for.
import { GlbError } from '../../common/errors';
import { MAX_JSON_DEPTH } from '../../common/limits';
import { looksLikeNumber } from '../cells/numbers';
import { mayHoldMatrix } from '../matrix/recognise';
import { cutShort, tooDeep } from '../refusals';
import { transposed, type Cell, type Row } from '../rows/source';

interface List {
  /** The function that the brackets belong to, if any. */
  call: string;
  /** As an argument, or under a key. */
  name: string;
  /** Its own values, line by line. */
  rows: Row[];
  lists: List[];
  /** Single values with a name, such as `nrow = 3`. */
  settings: Map<string, string>;
  /** By its function, or by what follows its bracket, as NumPy's .T does. */
  isTurned?: boolean;
}

interface Grid {
  names?: Cell[];
  rows: Row[];
  /** Whether it is one list, whose rows are only the lines that it was written on. */
  isFlat?: boolean;
}

const WORD = String.raw`"[^"\n]*"|'[^'\n]*'|[^\s,;=[\]{}()"']+`;
/** An opening bracket, a closing one, the end of a line, or a word: a name before = or :, or a value, which may be left out. */
const TOKEN = new RegExp(
  String.raw`([[{]|[\w.:]{0,80}\()|([\]})](?:\.T\b|\.transpose\(\)|')?)|(\.\.\. *\n|[;\n])|(${WORD}|,(?= *,))( *[=:])?`,
  'g',
);
const NEXT_ROW = /\s*(?:[,[{(]|c\(|\.\.\.)/y;
/** An operator before a list or after it, as in `6 - c(1, 2)`. */
const ARITHMETIC = /(?<=[-+*/^] {0,9}[\w.]{0,80})[\w.:]*[[{(]|[\]})] *[-+*/^]/y;
const BINDS_COLUMNS = /^(?:cbind|hcat|zip|table|data\.frame|tibble|data\.table)$/;
/** A method, a pipe or an index after a list. */
const GOES_ON = /\.(?!(?:astype|to_numpy|values)\b)[a-z]|\s*(?:\|>|%>)|\[[-:]/y;
/** The functions that hold their values as written. Any other may turn or change them. */
const HOLDS =
  /^(?:\w+\.)*(?:c?|from_dict|from_records|list|dict|matrix|(?:as)?array|tensor|structure|factor|numeric|integer|DataFrame|Series|rbind|vcat|vstack|frame)$/i;
const TURNS = /^t$|\b(?:transpose|column_stack)$/;
const NAMES = /^(?:\.?(?:dim)?names|columns|index)$/i;

/** Up to the bracket that closes the first one. Loose lists, which lack a bracket around them, go on to the last. */
export function readLists(text: string, firstLine: number): Grid & { isClosed: boolean; areLoose: boolean } {
  let [line, name, areLoose] = [firstLine, '', false];
  let computedLine: number | undefined;
  const listOf = (call: string): List => ({ call, name, rows: [{ line, cells: [] }], lists: [], settings: new Map() });
  const open = [listOf('rbind')];
  for (const { 0: token, 1: opening, 2: closing, 3: end, 4: word, 5: assigns, index } of text.matchAll(TOKEN)) {
    const list = open.at(-1)!;
    if (token === '...') throw cutShort(line);
    if (end) {
      if (end !== ';') line++;
      if (!end.startsWith('.')) list.rows.push({ line, cells: [] });
      continue;
    }
    // Rescaling the whole leaves its reliability as it is.
    ARITHMETIC.lastIndex = index;
    if (!word && open.length > (opening ? 1 : 2) && ARITHMETIC.test(text)) computedLine ??= line;
    if (opening) {
      list.lists.push(listOf(opening.slice(0, -1).replace(/.*::/, '')));
      if (open.push(list.lists.at(-1)!) > MAX_JSON_DEPTH) throw tooDeep('This code');
    } else if (closing) {
      if (open.length === 1) break;
      open.pop()!.isTurned = closing.length > 1 || TURNS.test(list.call) || list.settings.get('orient') === 'index';
      NEXT_ROW.lastIndex = GOES_ON.lastIndex = index + token.length;
      if (GOES_ON.test(text)) computedLine ??= line;
      if (open.length === 1 && (list.lists.length > 0 || !NEXT_ROW.test(text))) break;
      areLoose ||= open.length === 1;
    } else if (!assigns && name !== '' && list.call !== 'c') list.settings.set(name, valueOf(word));
    else if (!assigns) list.rows.at(-1)!.cells.push(valueOf(word));
    name = assigns ? valueOf(word) : '';
  }
  const grid = gridOf(open[0]);
  computedLine ??= unknownCallsIn(open[0]).at(0)?.rows[0].line;
  if (computedLine !== undefined && grid.rows.length > 1 && !mayHoldMatrix(grid.rows)) {
    const message = `The code on line ${computedLine} computes with a list, and code is not run. Give only the values, with a row for each person.`;
    throw new GlbError('bad-notation', message, { line: computedLine });
  }
  return { ...grid, isClosed: open.length === 1, areLoose };
}

const valueOf = (word: string): string => (/^["',]/.test(word) ? word.slice(1, -1) : word.replace(/(?<=\d)[Lf]$/, ''));
const valuesOf = (rows: Row[]): Cell[] => rows.flatMap(({ cells }) => cells);
const joined = (rows: Row[]): Row[] => (rows.length > 0 ? [{ line: rows[0].line, cells: valuesOf(rows) }] : []);
const innermost = (list: List): List[] => (list.lists.length > 0 ? list.lists.flatMap(innermost) : [list]);

/** The vectors in an unnamed list of R may as well be columns as rows. */
function unknownCallsIn(list: List): List[] {
  const parts = dataIn(list);
  const isAmbiguous = list.call === 'list' && parts.length > 1 && parts[0].name === '';
  const isKnown = [HOLDS, BINDS_COLUMNS, TURNS].some((calls) => calls.test(list.call));
  return isKnown && !isAmbiguous ? parts.flatMap(unknownCallsIn) : [list];
}

/** Beside data with no name, a list with a name is another argument, such as `dimnames`. */
function dataIn({ call, rows, lists }: List): List[] {
  const unnamed = lists.filter(({ name }) => name === '' || name === 'data');
  const hasOwnData = unnamed.length > 0 || rows.some(({ cells }) => cells.length > 0);
  return hasOwnData && call !== '' && call !== 'rbind' && !BINDS_COLUMNS.test(call) ? unnamed : lists;
}

function gridOf(list: List): Grid {
  const parts = dataIn(list);
  const own = list.rows.filter(({ cells }) => cells.length > 0);
  const grid = parts.length > 1 ? bound(list, parts) : (parts.map(gridOf).at(0) ?? { rows: own, isFlat: true });
  const rows = shaped(list, grid.rows);
  if (list.isTurned) return { rows: transposed(rows) };
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const names = list.lists
    .flatMap((other) => (NAMES.test(other.name) && !parts.includes(other) ? innermost(other) : []))
    .map((other) => valuesOf(other.rows))
    .findLast((names) => names.length === width && !names.every((name) => looksLikeNumber(String(name))));
  return { names: names ?? grid.names, rows, isFlat: grid.isFlat && rows === grid.rows };
}

/** Several lists are rows, but in a data frame and under names they are columns. */
function bound({ call }: List, parts: List[]): Grid {
  const areNamed = parts.every(({ name }) => name !== '');
  const grids = parts.map(gridOf);
  if (!BINDS_COLUMNS.test(call) && (!areNamed || call === 'rbind'))
    return { rows: grids.flatMap(({ rows, isFlat }) => (isFlat ? joined(rows) : rows)) };
  // As in R's list of a covariance matrix and its means.
  const matrix = !BINDS_COLUMNS.test(call) && grids.find(({ rows, isFlat }) => !isFlat && mayHoldMatrix(rows));
  if (matrix) return matrix;
  const columns = grids.flatMap(({ rows, isFlat }) => (isFlat || rows.length === 1 ? joined(rows) : transposed(rows)));
  const odd = columns.find(({ cells }) => cells.length !== columns[0].cells.length);
  if (odd) {
    const message = `The column on line ${odd.line} has another length than the first. Write out each of its values.`;
    throw new GlbError('bad-notation', message, { line: odd.line });
  }
  return {
    names: areNamed && columns.length === parts.length ? parts.map(({ name }) => name) : undefined,
    rows: transposed(columns),
  };
}

/** What R's matrix(), array() and structure() make of their values. */
function shaped({ call, rows: own, lists, settings }: List, rows: Row[]): Row[] {
  if (!/^(?:matrix|array|structure)$/.test(call) || lists[0]?.call !== 'c') return rows;
  const listed = (name: RegExp): Cell[] => valuesOf(lists.slice(1).find((list) => name.test(list.name))?.rows ?? []);
  // A factor's numbers are only the places of its levels.
  const levels = listed(/^(?:levels|\.Label)$/);
  if (levels.length > 0) return [{ ...rows[0], cells: valuesOf(rows).map((at) => levels[Number(at) - 1] ?? '') }];
  // An argument goes by the start of its name, or else by its place.
  const unnamed = [...listed(/^(?:\.?dim|)$/i), ...valuesOf(own)];
  const [nrow, ncol, byrow] = ['nrow', 'ncol', 'byrow'].map(
    (formal) => [...settings].find(([name]) => formal.startsWith(name))?.[1] ?? unnamed.shift(),
  );
  const width = Number(ncol) || valuesOf(rows).length / Number(nrow);
  return folded(rows, width, /^T/.test(String(byrow))) ?? (call === 'structure' ? rows : (asSquare(rows) ?? rows));
}

function folded(rows: Row[], width: number, isByRow: boolean): Row[] | undefined {
  const values = rows.flatMap(({ line, cells }) => cells.map((cell) => ({ line, cell })));
  const length = values.length / width;
  if (!Number.isInteger(width) || !Number.isInteger(length)) return undefined;
  return Array.from({ length }, (_, i) => {
    const row = Array.from(
      { length: width },
      (_, j) => values[isByRow || length === width ? i * width + j : j * length + i],
    );
    return { line: row[0].line, cells: row.map(({ cell }) => cell) };
  });
}

/** Where nothing gives the size, only a matrix shows by itself that it was square. */
export function asSquare(rows: Row[]): Row[] | undefined {
  const square = folded(rows, Math.sqrt(valuesOf(rows).length), true);
  return square && mayHoldMatrix(square) ? square : undefined;
}
