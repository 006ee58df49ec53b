// What SheetJS does not tell of an .ods: whether it is whole, what is hidden, and how much its repeats stand for.
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- Declarations of a package cannot be imported.
/// <reference path="./saxen.d.ts" />
import { decode, Parser } from 'saxen';
import { checkpoint, type Control } from '../../../common/control';
import type { Cell } from '../../rows/source';
import { expectIntact, refuseRepeats } from './damage';
import { ERROR_CELL, Sheet } from './sheet';

const CHUNK = 1 << 20;

/** Looks up an attribute of the tag that has just opened, by its name with no prefix. */
type Attribute = (name: string) => string | undefined;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The sheets, with only the cells that SheetJS cannot read. Null for a document that is no spreadsheet. */
export function surveyOds(content: Uint8Array, control: Control): Sheet[] | null {
  const [survey, parser, decoder] = [new Survey(), new Parser(), new TextDecoder()];
  parser.on('openTag', (tag, read, _, isEmpty) => {
    const attribute: Attribute = (name) => {
      const all = read();
      for (const key in all) if (key === name || localName(key) === name) return decode(all[key]);
      return undefined;
    };
    survey.open(localName(tag), attribute, isEmpty);
  });
  parser.on('closeTag', (tag) => survey.close(localName(tag)));
  for (let at = 0; at < content.length; at += CHUNK) {
    checkpoint(control, { task: 'Reading' });
    parser.write(decoder.decode(content.subarray(at, at + CHUNK), { stream: true }));
  }
  expectIntact(!parser.end());
  return survey.isSpreadsheet ? survey.sheets : null;
}

function countIn(attribute: Attribute, name: string): number {
  const count = Number(attribute(name) ?? 1);
  expectIntact(Number.isInteger(count) && count >= 0);
  return Math.max(1, count);
}

/** SheetJS knows errors only by their English names, and passes over a number that has no text. */
function unreadValue(attribute: Attribute, isEmpty: boolean): Cell | undefined {
  if (attribute('calcext:value-type') === 'error') return ERROR_CELL;
  if (!isEmpty) return undefined;
  const number = attribute('value');
  return number ? Number(number) : (attribute('date-value') ?? attribute('boolean-value')?.toUpperCase());
}

const isHidden = (attribute: Attribute): boolean => (attribute('visibility') ?? 'visible') !== 'visible';

class Survey {
  readonly sheets: Sheet[] = [];
  isSpreadsheet = false;
  private readonly hiddenStyles = new Set<string | undefined>();
  private readonly path: string[] = [];
  private style: string | undefined;
  /** Null outside a sheet. */
  private sheet: Sheet | null = null;
  private line = 1;
  private rowRepeats = 1;
  private column = 0;
  private repeated = 0;
  /** The cell that is open. */
  private cell: { depth: number; width: number; spaces: number; isFormula: boolean; isFilled: boolean } | null = null;

  open(tag: string, attribute: Attribute, isEmpty: boolean): void {
    const parent = this.path.at(-1);
    this.path.push(tag);
    if (tag === 's') {
      const spaces = countIn(attribute, 'c');
      if (this.cell) this.cell.spaces += spaces;
      else refuseRepeats((this.repeated += spaces));
    } else if (tag === 'table-row') this.openRow(attribute, isEmpty);
    else if (tag === 'table-cell' || tag === 'covered-table-cell') this.openCell(attribute, isEmpty);
    else if (tag === 'p' && this.cell) this.cell.isFilled = true;
    else if (tag === 'spreadsheet') this.isSpreadsheet = true;
    else if (tag === 'style') this.style = attribute('name');
    else if (tag === 'table-properties' && attribute('display') === 'false') this.hiddenStyles.add(this.style);
    else if (tag === 'table' && parent === 'spreadsheet') {
      this.sheet = new Sheet(attribute('name') ?? '', this.hiddenStyles.has(attribute('style-name') ?? ''));
      this.sheets.push(this.sheet);
      [this.line, this.column] = [1, 0];
    } else if (tag === 'table-column') {
      const first = this.column;
      this.column += countIn(attribute, 'number-columns-repeated');
      if (isHidden(attribute)) this.sheet?.hiddenColumns.push([first, this.column - 1]);
    }
  }

  close(tag: string): void {
    if (this.path.length === this.cell?.depth) this.closeCell();
    this.path.pop();
    if (tag === 'table-row') this.line += this.rowRepeats;
    if (tag === 'table' && this.path.at(-1) === 'spreadsheet') this.sheet = null;
  }

  private openRow(attribute: Attribute, isEmpty: boolean): void {
    // The lines must be those of SheetJS, which does not count a row with no cells.
    this.rowRepeats = isEmpty ? 0 : countIn(attribute, 'number-rows-repeated');
    this.column = 0;
    if (isHidden(attribute)) this.sheet?.hiddenLines.push([this.line, this.line + this.rowRepeats - 1]);
  }

  private openCell(attribute: Attribute, isEmpty: boolean): void {
    if (this.cell) this.closeCell();
    const width = countIn(attribute, 'number-columns-repeated');
    const [isFormula, isFilled] = ['formula', 'value-type'].map((name) => attribute(name) !== undefined);
    this.cell = { depth: this.path.length, width, spaces: 0, isFormula, isFilled };
    const value = unreadValue(attribute, isEmpty);
    if (value === undefined) return;
    refuseRepeats(this.repeated + width * this.rowRepeats - 1);
    for (let line = this.line; line < this.line + this.rowRepeats; line++) {
      for (let at = 0; at < width; at++) this.sheet?.put(line, this.column + at, value);
    }
  }

  private closeCell(): void {
    const { width, spaces, isFormula, isFilled } = this.cell!;
    const copies = width * Math.max(1, this.rowRepeats);
    refuseRepeats((this.repeated += copies * spaces + (isFilled || isFormula ? copies - 1 : 0)));
    if (isFormula && !isFilled)
      for (let at = 0; at < width; at++) this.sheet?.noteUnsaved(this.column + at, this.rowRepeats);
    this.column += width;
    this.cell = null;
  }
}
