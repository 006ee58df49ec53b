// What a column can be, and why a row can be left out.
import { formatList } from './format';
import { shorten } from './quote';

const LEFT_OUT = {
  excluded: 'left out on request',
  'not-chosen': 'not among the chosen items',
  new: 'not in the plan',
  groups: 'it gives the groups',
  filter: 'it chooses the rows',
  weight: 'it weighs the rows',
  platform: 'recorded beside the answers',
  'not-in-key': 'not in the key',
  empty: 'empty',
  text: 'text',
  dates: 'dates or times',
  addresses: 'email addresses',
  'choice-lists': 'several choices in a cell',
  identifier: 'an identifier',
  'stray-cells': 'stray cells beside the table',
  sum: 'the sum of other columns',
  mean: 'the mean of other columns',
  copy: 'a recoded copy of another column',
  'named-total': 'a total or mean, by its name',
  computed: 'a median, grade or the like of other columns',
  check: 'a check of attention',
  background: 'a background question, by its name',
  unassigned: 'in no scale',
  constant: 'the same for everyone',
};

/** An item keeps its role while it does not vary, but has no part in the coefficients. */
const UNVARYING = {
  'everyone-right': 'everyone got it right',
  'nobody-right': 'nobody got it right',
  'constant-in-use': 'the same in all the rows that are used',
};

export type Role = 'item' | keyof typeof LEFT_OUT;
export type ColumnReason = keyof typeof LEFT_OUT | keyof typeof UNVARYING;

export const ROLES = ['item', ...Object.keys(LEFT_OUT)] as Role[];

export function describeReason(code: ColumnReason, evidence: readonly string[] = []): string {
  const general = { ...LEFT_OUT, ...UNVARYING }[code];
  if (evidence.length === 0) return general;
  if (code === 'platform') return evidence[0];
  const names = evidence.map((name) => shorten(name));
  return general.replace(/other columns|another column/, () => formatList(names, 4));
}

export type RowReason =
  | 'missing-answer'
  | 'no-answers'
  | 'summary'
  | 'key'
  | 'platform'
  | 'filter'
  | 'attempt'
  | 'absent'
  | 'longest-run'
  | 'no-weight'
  | 'not-data';
