// The rows of a table that hold the right answers.
import { formatList } from '../../common/format';
import type { Notice } from '../../common/notice';
import { say, told } from '../../common/phrase';
import { option } from '../../options/mention';
import { isMissing, labelKey } from '../cells/kinds';
import { isIdName, isKeyLabel, isPersonName, isRemarkName, isVersionName } from '../cells/names';
import { looksLikeNumber } from '../cells/numbers';
import type { FoundKey } from '../contents';
import type { Cell, Row } from '../rows/source';
import { cellAt, dropRows, pickRows, sampleRows, TEXT, type Column, type Table } from '../table/table';
import { isAnswerWord } from '../words/known-words';
import { answersOf, rightAnswers } from './answers';

const [LABEL_COLUMNS, ROWS_AT_AN_END, ROWS_SAMPLED, MANY_VALUES] = [4, 8, 300, 13];

/** The label stands where the names do: in one of the first columns, or of the last. */
const labelColumns = (width: number): number[] =>
  [...Array(Math.min(width, LABEL_COLUMNS)).keys()].flatMap((step) => [step, width - 1 - step]).sort((a, b) => a - b);

export const keyLabelIn = (cells: readonly Cell[]): number =>
  labelColumns(cells.length).find((at) => typeof cells[at] === 'string' && isKeyLabel(cells[at])) ?? -1;

const isInFront = (label: number, width: number): boolean => label < Math.min(LABEL_COLUMNS, width - 2);
const mayHoldAnswer = (index: number, label: number, width: number): boolean =>
  isInFront(label, width) ? index > label : index < label;

/** A header can have "Correct" or "Key" as a name too, but its other cells are not found again under it, nor are people's names. */
export function isKeyRow(row: Row, head: readonly Row[]): boolean {
  const { cells } = row;
  const at = keyLabelIn(cells);
  if (at < 0) return false;
  const names = (): Cell[] =>
    head.map((other) => other.cells[at] ?? '').filter((cell) => !looksLikeNumber(String(cell)));
  if (!isInFront(at, cells.length) && new Set(names()).size <= head.length / 2) return false;
  const filled = [...cells.keys()]
    .filter((index) => mayHoldAnswer(index, at, cells.length) && cells[index] !== '')
    .slice(0, 50);
  const isOption = (index: number): boolean =>
    /^\p{L}$/u.test(String(cells[index])) ||
    head.some((other) => other !== row && labelKey(String(other.cells[index])) === labelKey(String(cells[index])));
  return filled.length > 1 && filled.filter(isOption).length >= 0.6 * filled.length;
}

/** "Correct" is also an answer, and then stands in a column of few words. Behind the answers it may be a remark. */
function hasKeyLabel({ cells: row }: Row, { columns, lines }: Table): boolean {
  const at = keyLabelIn(row);
  if (at < 0) return false;
  const { cells, texts, title } = columns[at];
  const isAlone = texts.length === 2 && cells.count((cell) => cell === TEXT + 1) === 1;
  const holdsNames = texts.length > lines.length / 2;
  if (isInFront(at, columns.length)) return isAlone || holdsNames || !isAnswerWord(String(row[at]));
  return !isRemarkName(title) && (isAlone || holdsNames || isPersonName(title) || isIdName(title));
}

/** Near either end of the table, however many follow one another there. */
function labelledRows(table: Table): Map<number, Row> {
  const { columns, lines } = table;
  const found = new Map<number, Row>();
  for (const [start, step] of [
    [0, 1],
    [lines.length - 1, -1],
  ]) {
    for (let row = start, left = ROWS_AT_AN_END; left-- > 0 && row >= 0 && row < lines.length; row += step) {
      const read = { line: lines[row], cells: columns.map((column) => cellAt(column, row)) };
      if (!hasKeyLabel(read, table)) continue;
      found.set(row, read);
      left = ROWS_AT_AN_END;
    }
  }
  return new Map([...found].sort(([a], [b]) => a - b));
}

/** The cells of a row, if most are among the answers in their columns. A row of counts has the same label. */
function answersIn({ cells }: Row, { columns, lines }: Table, version?: Column): Map<number, string> | null {
  const rows = Uint32Array.from(sampleRows(lines.length, ROWS_SAMPLED));
  const label = keyLabelIn(cells);
  const entries = columns.flatMap((column) => {
    if (!mayHoldAnswer(column.index, label, cells.length) || column === version || isRemarkName(column.title))
      return [];
    const [entry, sample] = [String(cells[column.index] ?? ''), pickRows(column, rows)];
    const [accepted, given] = [rightAnswers(entry, sample), answersOf(sample)];
    // A total beside the answers has many values, and the key's row has the most marks there.
    if (accepted.length === 0 || (given.length >= MANY_VALUES && given.every(looksLikeNumber))) return [];
    return [{ index: column.index, entry, isGiven: accepted.some((text) => isMissing(text) || given.includes(text)) }];
  });
  if (entries.filter(({ isGiven }) => isGiven).length < Math.max(2, 0.6 * entries.length)) return null;
  return new Map(entries.map(({ index, entry }) => [index, entry]));
}

function unclearKeys(keys: readonly FoundKey[]): Notice {
  const lines = formatList(keys.map(({ line }) => String(line)));
  const words = say`Lines ${lines} hold different keys, and no column says which version each person took, so none was used. Add a column "Version", or give one key with ${option('key')}.`;
  return { code: 'several-keys', severity: 'warning', blocks: true, ...told(words), line: keys[0].line! };
}

/** Takes the keys out of the table. `above` are the rows before its header. */
export function takeKeys(table: Table, above: readonly Row[]): { keys: FoundKey[]; notices: Notice[] } {
  const inTable = labelledRows(table);
  if (inTable.size > 0)
    dropRows(table, 'key', (row) => (inTable.has(row) ? 'the key, or a count of right answers' : undefined));
  const version = table.columns.find(({ title }) => isVersionName(title));
  const found = [...above.filter(({ cells }) => keyLabelIn(cells) >= 0), ...inTable.values()].flatMap(
    (row): FoundKey[] => {
      const answers = answersIn(row, table, version);
      const inLabel = /\b(\w|v?\d\d?)\)?:?$/i.exec(String(row.cells[keyLabelIn(row.cells)]))?.[1];
      const value = version && (inLabel ?? String(row.cells[version.index] ?? ''));
      return answers ? [{ answers, line: row.line, ...(value && { version: { column: version.index, value } }) }] : [];
    },
  );
  const keys = [...new Map(found.map((key) => [JSON.stringify([[...key.answers], key.version]), key])).values()];
  if (keys.length < 2) return { keys, notices: [] };
  const areVersions = new Set(keys.flatMap((key) => key.version?.value ?? [])).size === keys.length;
  return areVersions ? { keys, notices: [] } : { keys: [], notices: [unclearKeys(keys)] };
}
