// What the files of SPSS, Stata and R share: declared variables, each of which reads its cell from a case.
import { GlbError } from '../../../common/errors';
import { formatCount } from '../../../common/format';
import { headOf, type Cell, type Declaration, type Row, type Source } from '../../rows/source';
import { viewOf } from './byte-reader';
import type { FieldText } from './field-text';

/** The most that Stata holds. */
const MOST_VARIABLES = 120_000;

/** A stored case, which starts at `at`. It holds only until the next is asked for. */
export interface Cursor {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly at: number;
}

export interface Cases<Case = Cursor> {
  /** Never more than the data has room for. */
  count: number;
  each(): Iterable<Case>;
}

export interface Variable<Case = Cursor> {
  name: string;
  declaration: Declaration;
  read: (found: Case) => Cell;
}

export function* rowsOf<Case>(variables: Variable<Case>[], cases: Cases<Case>): Iterable<Row> {
  const readers = variables.map(({ read }) => read);
  let line = 1;
  yield { line, cells: variables.map(({ name }) => name) };
  for (const found of cases.each()) {
    const cells = new Array<Cell>(readers.length);
    for (let index = 0; index < readers.length; index++) cells[index] = readers[index](found);
    yield { line: ++line, cells };
  }
}

export function caseSource<Case>(
  description: string,
  variables: Variable<Case>[],
  cases: Cases<Case>,
  text: FieldText,
): Source {
  if (variables.length === 0) throw new GlbError('empty', `The ${description} has no variables.`);
  // The first answers have a say in the encoding that is reported.
  headOf(rowsOf(variables, cases));
  return {
    layout: { description, delimiter: null, ...(text.encoding !== 'utf-8' && { encoding: text.encoding }) },
    notices: text.notices,
    lastLine: cases.count + 1,
    maxRows: cases.count + 1,
    isGrid: true,
    declarations: variables.map(({ declaration }) => declaration),
    rows: () => rowsOf(variables, cases),
  };
}

/** Cases that lie one after another, and are read where they lie. */
export const storedCases = (bytes: Uint8Array, size: number, count: number): Cases => ({
  count,
  *each() {
    for (const cursor = { bytes, view: viewOf(bytes), at: 0 }; cursor.at < count * size; cursor.at += size)
      yield cursor;
  },
});

/** Where a file that is cut short ends. */
export const afterCases = (found: number, declared: number | undefined): string =>
  declared === undefined
    ? `in the middle of case ${formatCount(found + 1)}`
    : `after ${formatCount(found)} of its ${formatCount(declared)} cases`;

export function refuseTooManyVariables(count: number): void {
  if (count > MOST_VARIABLES)
    throw new GlbError('too-large', `The file has more variables than the limit of ${formatCount(MOST_VARIABLES)}.`);
}
