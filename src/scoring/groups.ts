import { groupBy } from '../common/collections';
import { GlbError } from '../common/errors';
import { byNaturalOrder, formatCount } from '../common/format';
import { say } from '../common/phrase';
import { quote } from '../common/quote';
import { isMissing, labelKey } from '../input/cells/kinds';
import { isSymbol } from '../input/keys/answers';
import { labelAt, placeOf, type Column } from '../input/table/table';
import { option } from '../options/mention';
import type { Group } from './dataset';

const MOST_GROUPS = 50;

/** Whoever has no value in the column is in no group. Letter case tells only symbols apart, such as Aa and AA. */
export function groupsOf(column: Column): Group[] {
  const rowsOf = new Map<string, number[]>();
  for (let row = 0; row < column.cells.length; row++) {
    const name = labelAt(column, row);
    if (rowsOf.has(name)) rowsOf.get(name)!.push(row);
    else if (!isMissing(name)) rowsOf.set(name, [row]);
    if (rowsOf.size > MOST_GROUPS) {
      const words = say`${option('by')} names ${quote(column.name)}, which has more than the limit of ${formatCount(MOST_GROUPS)} groups.`;
      throw new GlbError('too-many-groups', words, placeOf(column));
    }
  }
  const names = [...rowsOf.keys()];
  return [...groupBy(names, (name) => (isSymbol(name, names) ? name : labelKey(name))).values()]
    .map((alike) => ({ name: alike[0], rows: Uint32Array.from(alike.flatMap((name) => rowsOf.get(name)!)).sort() }))
    .sort((a, b) => byNaturalOrder(a.name, b.name));
}
