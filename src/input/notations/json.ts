import { GlbError } from '../../common/errors';
import { MAX_JSON_DEPTH } from '../../common/limits';
import { tooDeep } from '../refusals';
import { refuseSparse, refuseWide } from '../rows/size';
import { sourceOf, type Cell, type Source } from '../rows/source';

type Grid = unknown[][];
type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isGrid = (value: unknown): value is Grid =>
  Array.isArray(value) && value.length > 0 && value.every(Array.isArray);
const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name) => typeof name === 'string');

/** JSON with objects in it. Bare nested arrays are a literal like any other. */
export function readJson(opening: string, whole: () => string): Source | null {
  if (/^\s*\[\s*\[/.test(opening)) refuseDeep(opening);
  if (!/^\s*(?:(?:\[\s*)?\{\s*"[^"\n]*"\s*:|"[^"\n]*"\s*:\s*\{)/.test(opening)) return null;
  const text = whole();
  refuseDeep(text);
  const grid = gridOf(parse(text));
  if (!grid) {
    const message =
      'This JSON holds no table. It should be an array of rows, an array of records, or an object of columns.';
    throw new GlbError('bad-notation', message);
  }
  // JSON.parse keeps no places, so the rows are numbered as if each stood on a line of its own.
  const rows = grid.map((cells, index) => ({ line: index + 1, cells: cells.map(toCell) }));
  return sourceOf(rows, 'JSON');
}

function refuseDeep(text: string): void {
  let [depth, isInString] = [0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isInString = !isInString;
    else if (isInString) at += character === '\\' ? 1 : 0;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > MAX_JSON_DEPTH) throw tooDeep('This JSON');
  }
}

/** The records may stand one to a line, or have been selected without the brackets around them. */
function parse(text: string): unknown {
  const members = text
    .trim()
    .replace(/,$/, '')
    .replace(/\}\n+\{/g, '},{')
    .replace(/(?<=[:,[]\s?)NaN\b/g, 'null');
  for (const json of [members, `[${members}]`, `{${members}}`]) {
    try {
      return JSON.parse(json);
    } catch {
      continue;
    }
  }
  throw new GlbError('bad-notation', 'The file starts like JSON, but is not valid JSON.');
}

function gridOf(json: unknown): Grid | null {
  if (Array.isArray(json)) return json.every(isObject) ? fromRecords(json) : null;
  if (!isObject(json)) return null;
  const [names, values] = [Object.keys(json), Object.values(json)];
  const grids = values.filter(isGrid);
  if (grids.length > 1) return null;
  if (grids.length === 1) {
    const header = values.filter(isNames).find((list) => list.length === grids[0].at(-1)?.length);
    return header ? [header, ...grids[0]] : grids[0];
  }
  if (values.every(isObject)) {
    const labels = keysOf(values);
    // Either the outer or the inner keys are the people, who are numbered, or else more.
    const [outer, inner] = [names, labels].map(
      (keys) => (keys.every((key) => /^\d+$/.test(key)) ? 1e9 : 0) + keys.length,
    );
    if (outer > inner) return fromRecords(values);
    checkSize(labels.length, names.length, values);
    return [['', ...names], ...labels.map((label) => [label, ...values.map((column) => own(column, label))])];
  }
  if (!values.every((value) => Array.isArray(value))) return null;
  const columns = values as Grid;
  const longest = columns.reduce((a, b) => (b.length > a.length ? b : a));
  checkSize(longest.length, names.length, columns);
  return [names, ...longest.map((_, row) => columns.map((column) => column[row]))];
}

function fromRecords(records: Json[]): Grid {
  const names = keysOf(records);
  checkSize(records.length, names.length, records);
  return [names, ...records.map((record) => names.map((name) => own(record, name)))];
}

/** Each key is a column of every row, however few have it. */
function checkSize(rows: number, columns: number, parts: object[]): void {
  const values = parts.reduce((sum, part) => sum + (Array.isArray(part) ? part : Object.keys(part)).length, 0);
  refuseWide(columns);
  refuseSparse(rows, columns, values);
}

const own = (object: Json, key: string): unknown => (Object.hasOwn(object, key) ? object[key] : undefined);
const keysOf = (objects: Json[]): string[] => [...new Set(objects.flatMap((object) => Object.keys(object)))];

function toCell(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return value.trim().replace(/[\r\n]+/g, ' ');
  return value === null || value === undefined ? '' : JSON.stringify(value);
}
