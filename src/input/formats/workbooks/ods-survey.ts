// What SheetJS does not tell of an .ods: whether it is whole, what is hidden, and how much its repeats stand for.
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- Declarations of a package cannot be imported.
/// <reference path="./saxen.d.ts" />
import { decode, Parser } from 'saxen';
import { checkpoint, type Control } from '../../../common/control';
import type { Cell } from '../../rows/source';
import { expectIntact, refuseRepeats } from './damage';
import { ERROR_CELL, Sheet } from './sheet';

const CHUNK = 1 << 20;
const CELLS = ['table-cell', 'covered-table-cell'];

/** Looks up an attribute of the tag that has just opened, by its name with no prefix. */
type Attribute = (name: string) => string | undefined;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The sheets, with only the cells that SheetJS cannot read. Null for a document that is no spreadsheet. */
export function surveyOds(content: Uint8Array, control: Control): Sheet[] | null {
  const [parser, decoder] = [new Parser(), new TextDecoder()];
  const [hiddenStyles, path] = [new Set<string | undefined>(), new Array<string>()];
  let sheets: Sheet[] | null = null;
  let sheet: Sheet | undefined;
  let style: string | undefined;
  // Where the open cell is, and how many rows and columns it stands for.
  let [line, height, column, width] = [1, 0, 0, 0];
  let [isFormula, isFilled, repeated] = [false, false, 0];
  const copies = (): number => width * Math.max(1, height);

  function open(tag: string, attribute: Attribute, isEmpty: boolean): void {
    if (tag === 's') refuseRepeats((repeated += (path.includes('table-row') ? copies() : 1) * countIn(attribute, 'c')));
    else if (tag === 'p') isFilled = true;
    else if (tag === 'spreadsheet') sheets ??= [];
    else if (tag === 'style') style = attribute('name');
    else if (tag === 'table-properties' && attribute('display') === 'false') hiddenStyles.add(style);
    else if (tag === 'table' && path.at(-1) === 'spreadsheet') {
      sheets!.push((sheet = new Sheet(attribute('name') ?? '', hiddenStyles.has(attribute('style-name') ?? ''))));
      [line, height, column, width] = [1, 0, 0, 0];
    } else if (tag === 'table-row') {
      // The lines must be those of SheetJS, which does not count a row with no cells.
      [line, height, column, width] = [line + height, isEmpty ? 0 : countIn(attribute, 'number-rows-repeated'), 0, 0];
      if (isHidden(attribute)) sheet?.hiddenLines.push([line, line + height - 1]);
    } else if (tag === 'table-column' || CELLS.includes(tag)) {
      column += width;
      width = countIn(attribute, 'number-columns-repeated');
      if (tag !== 'table-column') openCell(attribute, isEmpty);
      else if (isHidden(attribute)) sheet?.hiddenColumns.push([column, column + width - 1]);
    }
    path.push(tag);
  }

  function openCell(attribute: Attribute, isEmpty: boolean): void {
    [isFormula, isFilled] = ['formula', 'value-type'].map((name) => attribute(name) !== undefined);
    const value = unreadValue(attribute, isEmpty);
    if (value === undefined) return;
    refuseRepeats(repeated + copies() - 1);
    for (let at = 0; at < width * height; at++) sheet?.put(line + Math.floor(at / width), column + (at % width), value);
  }

  parser.on('openTag', (tag, read, _, isEmpty) => open(localName(tag), attributesOf(read), isEmpty));
  parser.on('closeTag', () => {
    const tag = path.pop()!;
    if (path.at(-1) === 'spreadsheet') sheet = undefined;
    if (!CELLS.includes(tag)) return;
    if (isFilled || isFormula) refuseRepeats((repeated += copies() - 1));
    if (isFormula && !isFilled) for (let at = 0; at < width; at++) sheet?.noteUnsaved(column + at, height);
  });
  for (let at = 0; at < content.length; at += CHUNK) {
    checkpoint(control, { task: 'Reading' });
    parser.write(decoder.decode(content.subarray(at, at + CHUNK), { stream: true }));
  }
  expectIntact(!parser.end());
  return sheets;
}

function attributesOf(read: () => Record<string, string>): Attribute {
  return (name) => {
    const all = read();
    for (const key in all) if (key === name || localName(key) === name) return decode(all[key]);
    return undefined;
  };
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
