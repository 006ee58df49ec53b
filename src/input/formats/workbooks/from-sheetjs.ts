import type { CellObject, ParsingOptions, WorkBook, WorkSheet } from '@e965/xlsx';
import type { Cell } from '../../rows/source';
import { expectIntact } from './damage';
import { ERROR_CELL, Sheet, type Span } from './sheet';

export const VALUES: ParsingOptions = { cellDates: true, cellFormula: false, cellHTML: false, cellText: false };

interface Properties {
  Sheets?: { name?: string; Hidden?: number }[];
  CalcPr?: { fullCalcOnLoad?: string };
}

export function sheetsOf(book: WorkBook): Sheet[] {
  const { Sheets: states = [], CalcPr: calculation } = (book.Workbook ?? {}) as Properties;
  const awaitsCalculation = /^(?:1|true)$/.test(calculation?.fullCalcOnLoad ?? '');
  return book.SheetNames.flatMap((name) => {
    const from = book.Sheets[name] as WorkSheet | undefined;
    expectIntact(from);
    if (from['!type'] === 'chart') return [];
    const sheet = new Sheet(name, !!states.find((state) => state.name === name)?.Hidden);
    copyCells(from, sheet, awaitsCalculation);
    sheet.hiddenLines = hiddenSpans(from['!rows'], 1);
    sheet.hiddenColumns = hiddenSpans(from['!cols'], 0);
    return [sheet];
  });
}

const hiddenSpans = (all: { hidden?: boolean }[] = [], first: number): Span[] =>
  Object.entries(all).flatMap(([at, { hidden }]) => (hidden ? [[Number(at) + first, Number(at) + first] as Span] : []));

/** A cell that the sheet already has is left as it is. */
export function copyCells(from: WorkSheet, to: Sheet, awaitsCalculation = false): void {
  // A program that cannot compute gives every formula an empty text, or gives it 0 and asks for a calculation.
  const placeholders: [line: number, column: number, value: Cell][] = [];
  let isCalculated = false;
  for (const reference in from) {
    if (reference.startsWith('!')) continue;
    const cell = from[reference] as CellObject;
    const [line, column] = [Number(reference.slice(reference.search(/\d/))), columnOf(reference)];
    expectIntact(Number.isSafeInteger(line) && line > 0 && Number.isSafeInteger(column) && column >= 0);
    if (to.at(line, column) !== undefined) continue;
    if (cell.t === 'z') {
      if (cell.f) to.noteUnsaved(column);
    } else if (cell.f && (cell.v === '' || (cell.v === 0 && awaitsCalculation)))
      placeholders.push([line, column, cell.v]);
    else {
      isCalculated ||= !!cell.f;
      to.put(line, column, toCell(cell));
    }
  }
  for (const [line, column, value] of placeholders) {
    if (isCalculated) to.put(line, column, value);
    else to.noteUnsaved(column);
  }
  for (const { s: first, e: last } of from['!merges'] ?? []) {
    if (last.r > first.r) to.merges.push({ column: first.c, lines: [first.r + 1, last.r + 1] });
  }
}

/** The column of a reference such as AB12, from 0. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = 26 * column + (reference.charCodeAt(at) & 31);
  return column - 1;
}

function toCell({ t: type, v: value }: CellObject): Cell {
  if (type === 'e' || (typeof value !== 'string' && !Number.isFinite(Number(value ?? 0)))) return ERROR_CELL;
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return value instanceof Date ? value.toISOString() : (value ?? '');
}
