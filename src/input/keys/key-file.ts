// A second file with the right answers: in a row or a column, with or without the questions' names.
import { GlbError } from '../../common/errors';
import { foldName } from '../../common/nearest';
import { say } from '../../common/phrase';
import { option } from '../../options/mention';
import { isAnswerColumnName, isItemColumnName, isKeyLabel } from '../cells/names';
import { refuseKnownFormats, isZip } from '../formats/unsupported';
import { splitLine } from '../rows/scan';
import { decode } from '../text/decode';

const isTitle = (cell: string): boolean => isKeyLabel(cell) || isAnswerColumnName(cell) || isItemColumnName(cell);

function cellsOf(content: string | Uint8Array): string[][] {
  if (typeof content !== 'string') {
    if (isZip(content)) throw new GlbError('bad-key', say`${option('keyFile')} takes text: save the key as CSV.`);
    refuseKnownFormats(content);
  }
  const text = [...decode(content, undefined, {}).chunks()].join('');
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  // In a few lines only, a sign parts two right answers.
  const delimiter = ['\t', ';', ','].find(
    (sign) => lines.filter((line) => line.includes(sign)).length > lines.length / 2,
  );
  if (delimiter) return lines.map((line) => splitLine(line, delimiter));
  if (lines.length < 2) return lines.map((line) => line.trim().split(/\s+/));
  // "1. B" and "Q1: B", as people type a key.
  const typed = (line: string): string[] =>
    /^\s*(\D*\d+)[.):=]?\s+(\S.*)$/.exec(line)?.slice(1) ?? splitLine(line.trim(), '\t');
  return text.trim().split('\n').map(typed);
}

/** `columns` are the names in the file of answers. Without `names`, the answers are in order, blanks included. */
export function readKeyFile(
  content: string | Uint8Array,
  columns: readonly string[],
): { names?: string[]; answers: string[] } {
  const rows = cellsOf(content);
  if (rows.length === 0) throw new GlbError('bad-key', say`The file for ${option('keyFile')} is empty.`);
  const known = new Set(columns.map(foldName));
  const countKnown = (cells: string[]): number => cells.filter((cell) => known.has(foldName(cell))).length;
  const isAcross =
    rows.length === 1 ||
    (rows.length === 2 && rows[0].length > 2 && countKnown(rows[0]) >= countKnown(rows.map(([first]) => first)));
  const entries = isAcross ? rows[0].map((_, at) => rows.map((cells) => cells[at] ?? '')) : rows;
  const [titles] = entries;
  const hasTitles = titles.some(isTitle);
  const body = entries.slice(hasTitles ? 1 : 0).filter((cells) => titles.length === 1 || cells.some(Boolean));
  const titled = hasTitles ? titles.findIndex((cell, at) => at > 0 && isKeyLabel(cell)) : -1;
  const answers = body.map((cells) => cells[titled < 0 ? Math.min(1, titles.length - 1) : titled] ?? '');
  return titles.length > 1 ? { names: body.map(([name]) => name), answers } : { answers };
}
