// The variables of a matrix that are totals of others, by their squared multiple correlations.
import { isTotalName } from '../input/cells/names';
import type { Matrix } from '../input/contents';
import { invertPositiveDefinite } from '../linalg/inverse';

/** The share of a total's variance that the others explain: where its name says so, and where nothing else does. */
const [WITH_NAME, WITHOUT_NAME] = [0.8, 0.98];
/** Rounding can leave a matrix with a total slightly indefinite. */
const RIDGE = 0.005;
const PARTIAL = 0.3;
/** Nobody prints a larger matrix with its total. */
const MOST_VARIABLES = 200;

/** Given the rest, a total goes with each of its parts, and they go against each other. */
function hasParts(inverse: number[][], total: number): boolean {
  const partial = (i: number, j: number): number => -inverse[i][j] / Math.sqrt(inverse[i][i] * inverse[j][j]);
  const parts = [...inverse.keys()].filter((at) => at !== total && Math.abs(partial(total, at)) > PARTIAL);
  const isPart = (at: number): boolean => partial(total, at) > 0 && (at === parts[0] || partial(parts[0], at) < 0);
  return parts.length > 2 && parts.every(isPart);
}

export function totalsIn({ entries, layout: { columns } }: Matrix): string[] {
  if (columns.length > MOST_VARIABLES) return [];
  const inverse = invertPositiveDefinite(entries.map((row, at) => row.with(at, (1 + RIDGE) * row[at])))?.inverse;
  if (!inverse) return [];
  const totals = columns.filter((name, at) => {
    const explained = 1 - 1 / (inverse[at][at] * entries[at][at]);
    return isTotalName(name) ? explained > WITH_NAME : explained > WITHOUT_NAME && hasParts(inverse, at);
  });
  // Where most are totals, those are the items.
  return totals.length < columns.length / 2 ? totals : [];
}
