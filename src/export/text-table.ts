import { printable } from '../common/printable';
import type { Table } from '../report/table';
import { displayWidth, pad, wrap } from './text-layout';

const GAP = '  ';
/** Text wraps to fit the page, but into no narrower a column than this. */
const NARROWEST_TEXT = 30;

interface Column {
  label: string;
  numeric: boolean;
  cells: string[];
  /** The width at which no cell wraps. */
  natural: number;
  width: number;
}

/** The narrowest width at which a label takes two lines and no word is broken. */
function labelWidth(label: string): number {
  const words = label.split(' ');
  const splits = words.map((_, index) => [words.slice(0, index).join(' '), words.slice(index).join(' ')]);
  return Math.min(...splits.map((lines) => Math.max(...lines.map(displayWidth))));
}

function measure({ columns, rows }: Table): Column[] {
  return columns.map(({ label, numeric }, index) => {
    const cells = rows.map((row) => printable(row[index]));
    const natural = cells.reduce((widest, cell) => Math.max(widest, displayWidth(cell)), labelWidth(label));
    return { label, numeric, cells, natural, width: numeric ? natural : Math.min(natural, NARROWEST_TEXT) };
  });
}

const totalWidth = (columns: Column[]): number =>
  columns.reduce((sum, { width }) => sum + GAP.length + width, -GAP.length);

/** Columns that do not fit go into further blocks, which repeat the first column. */
function splitIntoBlocks([first, ...rest]: Column[], width: number): Column[][] {
  const blocks = [[first]];
  for (const column of rest) {
    const block = blocks[blocks.length - 1];
    if (block.length === 1 || !column.numeric || totalWidth([...block, column]) <= width) block.push(column);
    else blocks.push([first, column]);
  }
  return blocks;
}

/** Gives the text columns the room that is left over, or takes from the last what is lacking. */
function fitText(block: Column[], width: number): Column[] {
  let spare = width - totalWidth(block);
  const resize = (column: Column): Column => {
    const least = Math.min(column.width, NARROWEST_TEXT / 2);
    const resized = Math.max(least, Math.min(column.natural, column.width + spare));
    spare -= resized - column.width;
    return { ...column, width: resized };
  };
  return block
    .toReversed()
    .map((column) => (column.numeric ? column : resize(column)))
    .toReversed();
}

function rowLines(block: Column[], cells: string[], alignBottom = false): string[] {
  const wrapped = cells.map((cell, index) => wrap(cell, block[index].width));
  const height = Math.max(...wrapped.map((lines) => lines.length));
  return Array.from({ length: height }, (_, line) =>
    wrapped
      .map((lines) => lines[alignBottom ? line - height + lines.length : line] ?? '')
      .map((text, index) => pad(text, block[index].width, block[index].numeric))
      .join(GAP)
      .trimEnd(),
  );
}

function blockLines(block: Column[]): string[] {
  const labels = block.map(({ label }) => label);
  const rows = block[0].cells.map((_, row) => block.map(({ cells }) => cells[row]));
  return [
    ...rowLines(block, labels, true),
    block.map(({ width }) => '-'.repeat(width)).join(GAP),
    ...rows.flatMap((cells) => rowLines(block, cells)),
  ];
}

/** A table in aligned columns, with its notes. No cell is cut short: long text wraps. */
export function textTable(table: Table, width: number): string {
  const blocks = splitIntoBlocks(measure(table), width).map((block) => blockLines(fitText(block, width)).join('\n'));
  const notes = table.notes.flatMap((note) => wrap(printable(note), width));
  return [...blocks, ...(notes.length > 0 ? [notes.join('\n')] : [])].join('\n\n');
}
