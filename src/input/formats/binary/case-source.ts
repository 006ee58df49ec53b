// What SPSS's and Stata's files share: declared variables, and cases of one fixed size.
import { GlbError } from '../../../common/errors';
import { formatCount } from '../../../common/format';
import type { Notice } from '../../../common/notice';
import { headOf, type Cell, type Declaration, type Row, type Source } from '../../rows/source';
import { viewOf } from './byte-reader';
import type { FieldText } from './field-text';

/** The most that Stata holds. */
const MOST_VARIABLES = 120_000;

/** Stands on one case, which starts at `at`. */
export interface Cursor {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly at: number;
  advance(): void;
  /** After the last case: refuses a file that holds more. */
  finish?(): void;
}

export interface Cases {
  /** Never more than the data has room for. */
  count: number;
  /** A cursor before the first. */
  open(): Cursor;
}

export interface Variable {
  name: string;
  declaration: Declaration;
  read: (cursor: Cursor) => Cell;
}

export interface DataFile {
  description: string;
  variables: Variable[];
  cases: Cases;
  text: FieldText;
  notices: Notice[];
}

export function caseSource({ description, variables, cases, text, notices }: DataFile): Source {
  if (variables.length === 0) throw new GlbError('empty', `The ${description} has no variables.`);
  const readers = variables.map(({ read }) => read);
  function* rows(): Iterable<Row> {
    yield { line: 1, cells: variables.map(({ name }) => name) };
    const cursor = cases.open();
    for (let line = 2; line <= cases.count + 1; line++) {
      cursor.advance();
      const cells = new Array<Cell>(readers.length);
      for (let index = 0; index < readers.length; index++) cells[index] = readers[index](cursor);
      yield { line, cells };
    }
    cursor.finish?.();
  }
  // The first answers have a say in the encoding that is reported.
  headOf(rows());
  return {
    layout: { description, delimiter: null, ...(text.encoding !== 'utf-8' && { encoding: text.encoding }) },
    notices: [...notices, ...text.notices],
    lastLine: cases.count + 1,
    maxRows: cases.count + 1,
    isGrid: true,
    declarations: variables.map(({ declaration }) => declaration),
    rows,
  };
}

/** Cases that lie one after another, and are read where they lie. */
export function storedCases(bytes: Uint8Array, size: number, count: number): Cases {
  const open = (): Cursor => {
    const cursor = { bytes, view: viewOf(bytes), at: -size, advance: () => void (cursor.at += size) };
    return cursor;
  };
  return { count, open };
}

/** Where a file that is cut short ends. */
export const afterCases = (found: number, declared: number | undefined): string =>
  declared === undefined
    ? `in the middle of case ${formatCount(found + 1)}`
    : `after ${formatCount(found)} of its ${formatCount(declared)} cases`;

export function refuseTooManyVariables(count: number): void {
  if (count > MOST_VARIABLES)
    throw new GlbError('too-large', `The file has more variables than the limit of ${formatCount(MOST_VARIABLES)}.`);
}
