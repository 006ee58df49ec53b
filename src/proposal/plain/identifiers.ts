// Columns of numbers that stand for people or for days.
import type { Role } from '../../common/roles';
import { isDateName, isIdName, isMeasureName, isPersonName, mayBeIdName, stemOf } from '../../input/cells/names';
import { median } from '../../common/summary';
import type { Scored } from '../candidates';

/** Fewer rows can count upward, or all differ, by chance. */
const [FEW_ROWS, ENOUGH_ROWS, MANY_ROWS] = [6, 8, 16];

const topOf = ({ counts }: Scored): number => [...counts.keys()].at(-1)!;

function areDistinct({ sample }: Scored): boolean {
  const given = sample.filter(Number.isFinite);
  return given.length > 1 && given.every(Number.isInteger) && new Set(given).size >= 0.9 * given.length;
}

export function findIdentifiers(columns: readonly Scored[], hasHeader: boolean): Map<Scored, Role> {
  const usualTop = median(columns.map(topOf));
  // Rankings, and scores on a fine scale, also all differ.
  const mostDiffer = columns.filter(areDistinct).length > Math.max(1, columns.length / 2);
  const stems = columns.map(({ column }) => stemOf(column.title));
  const roleOf = (candidate: Scored, at: number): Role | undefined => {
    const { column, counts, sample } = candidate;
    const [[low], top, { title }] = [counts.keys(), topOf(candidate), column];
    if (isDateName(title) && low > 10_000) return 'dates';
    if (isIdName(title) || (isPersonName(title) && top >= 2 * usualTop)) return 'identifier';
    if (!areDistinct(candidate)) return undefined;
    const rises = sample.every((value, row) => row === 0 || !(value <= sample[row - 1]));
    const isNumbered = stems[at] !== null && [-1, 1].some((step) => stems[at + step] === stems[at]);
    const countsRows =
      rises && sample.length >= (isNumbered ? MANY_ROWS : at === 0 && low <= 1 ? FEW_ROWS : ENOUGH_ROWS);
    const isRowName = column.index === 0 && title === '' && hasHeader;
    const standsOut = !mostDiffer && !isNumbered && !isMeasureName(title);
    const isLong = low >= (at === 0 ? Math.max(100, 5 * usualTop) : Math.max(1000, 20 * usualTop, top / 10));
    const isIdentifier =
      isRowName ||
      (mayBeIdName(title) && (rises || !mostDiffer)) ||
      (countsRows && (top - low < 1.1 * column.cells.length || (at === 0 && standsOut))) ||
      (standsOut && isLong && sample.length >= FEW_ROWS - 1);
    return isIdentifier ? 'identifier' : undefined;
  };
  const roles = columns.map(roleOf);
  return new Map(columns.flatMap((candidate, at) => (roles[at] ? [[candidate, roles[at]]] : [])));
}
