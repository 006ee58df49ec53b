// The stages of reading: bytes → text → rows → a matrix, or a table.
import { checkpoint, type Control } from '../common/control';
import { MAX_FILE_BYTES, MAX_ITEMS } from '../common/limits';
import { say } from '../common/phrase';
import { badOption } from '../options/check';
import { option } from '../options/mention';
import type { Contents, DataTable } from './contents';
import type { Layout, ReadOptions } from './dataset';
import { openSource } from './formats/readers';
import { findMatrix } from './matrix/find';
import { layoutOf, readMatrix } from './matrix/read-matrix';
import { cutShort, emptyFile, tooLarge } from './refusals';
import { endingAt, headOf, withRows, type Cell, type Row, type Source } from './rows/source';
import { mayBeLong } from './shapes/find-long';
import { isTurned } from './shapes/transposed';
import { openTable } from './table/open-table';
import { readTable } from './table/read-table';

/**
 * Reads a table of answers or a matrix, from text or from the bytes of a file. Refuses with a GlbError.
 * `screen` sees the first rows of a very wide table, and may refuse it before the memory is spent.
 */
export async function readContents(
  content: string | Uint8Array,
  options: ReadOptions = {},
  control: Control = {},
  screen?: (readHead: () => DataTable) => void,
): Promise<Contents> {
  const { source, head } = await open(content, options, control);
  if (head.some(({ cells }) => cells.length > MAX_ITEMS) && source.maxRows > 2 * head.length)
    screen?.(() => readTable(withRows(source, head), head, options, {}));
  const matrix = mayBeMatrix(source, options) && findMatrix(source, head, options, control);
  return matrix ? readMatrix(matrix.printed, matrix.source, options) : readTable(source, head, options, control);
}

/** Of a wide table it parses only the first rows, so a bad cell further down does not stop it. */
export async function readLayout(content: string | Uint8Array, options: ReadOptions = {}): Promise<Layout> {
  const { source, head } = await open(content, options, {});
  const matrix = mayBeMatrix(source, options) && findMatrix(source, head, options, {});
  if (matrix) return layoutOf(matrix.printed, source);
  const { layout } = openTable(withRows(source, []), head, options, {});
  const mayBeReshaped = isTurned(source, head, options) || options.long !== undefined || mayBeLong(layout.columns);
  try {
    return mayBeReshaped ? readTable(source, head, options, {}).layout : layout;
  } catch {
    return layout;
  }
}

const mayBeMatrix = ({ declarations }: Source, { kind, layout, long }: ReadOptions): boolean =>
  kind === 'matrix' || (!declarations && layout === undefined && long === undefined);

async function open(
  content: string | Uint8Array,
  options: ReadOptions,
  control: Control,
): Promise<{ source: Source; head: Row[] }> {
  // Not instanceof, which fails for bytes from another realm.
  if (typeof content !== 'string' && Object.prototype.toString.call(content) !== '[object Uint8Array]') {
    throw badOption('The content must be a string or a Uint8Array.');
  }
  if (content.length > MAX_FILE_BYTES) throw tooLarge();
  checkpoint(control, { task: 'Reading', fraction: 0 });
  const source = endingAt(await openSource(content, options, control), options.lastLine);
  const head = headOf(source.rows());
  if (typeof options.header === 'number' && head[0]?.line !== options.header) {
    throw badOption(say`${option('header')} points to line ${options.header}, but no row starts there.`);
  }
  if (head.length === 0) throw emptyFile();
  if (options.missingCodes === undefined) refuseElided(head);
  return { source, head };
}

/** A notebook shows a row or a column of dots for what it leaves out. A line with the size may follow. */
function refuseElided(head: readonly Row[]): void {
  const isDots = (cell: Cell): boolean => cell === '...' || cell === '..' || cell === '…' || cell === '⋮';
  const dotted = head.filter(({ cells }) => cells.some(isDots));
  const isColumn = dotted.length > 2 && dotted.length >= head.length - 1 && dotted[0] === head[0];
  const cut = isColumn ? dotted[0] : dotted.find(({ cells }) => cells.length > 2 && cells.every(isDots));
  if (cut) throw cutShort(cut.line);
}
