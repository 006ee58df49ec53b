// The columns that may be items, each with its answers and with what speaks against it.
import { groupBy } from '../common/collections';
import type { Role } from '../common/roles';
import { isBackgroundName, isCheckName, isOnlyTotalName, isTotalName, stemOf } from '../input/cells/names';
import { isInPlay, varies, type Candidate } from './candidates';
import { withoutLikelyCodes } from './codes';
import { findComputed } from './computed';
import { countIn } from './distribution';
import { isExamItem, type Draft } from './drafts';
import { isMeasure, OWN_WORDS, spreadOf, type Spread } from './spread';

/** With fewer, columns that no name holds together are no scale. */
export const SHORTEST_RUN = 3;

export interface Member extends Draft {
  spread: Spread;
  /** What its name or its scores say that it is. It then takes items on both sides to make it one. */
  suspicion?: Role;
  /** The file's total that it is a part of. */
  total?: string;
}

/** A keyed question shares its answers with the others, and with nothing else. */
const RIGHT_OR_WRONG = spreadOf(new Map([0, 1].map((score) => [score, 1])), {});

export const isConstant = ({ spread }: Member): boolean => spread.low === spread.high;

/** A column that the user left out keeps its place, so that a tick changes no scale. */
function mayBeItem(draft: Draft): boolean {
  const role = draft.decided?.role ?? 'excluded';
  return role === 'item' || (role === 'excluded' && (isExamItem(draft) || (isInPlay(draft) && !draft.question)));
}

/** Its name or its question says so, and most people give one answer. In a grid, the row's own words come last. */
export const isCheck = ({ column: { title, question = '' }, counts }: Candidate): boolean =>
  [title, title.slice(title.lastIndexOf('[') + 1), question].some(isCheckName) &&
  Math.max(...(counts?.values() ?? [])) >= 0.5 * countIn(counts ?? new Map());

/** With `namesItems`, the platform has said which columns are items, whatever they are called. */
export function membersOf(drafts: readonly Draft[], namesItems: boolean): Member[] {
  const taken = drafts.filter(mayBeItem);
  const users = groupBy(taken, ({ wording }) => wording?.scale);
  const checks = new Set(taken.filter(isCheck));
  const checkStems = groupBy(checks, ({ column }) => (/check/i.test(column.title) ? null : stemOf(column.title)));
  // Where most names say "total", the items are the totals of subtests.
  const namesTotals = taken.filter(({ column }) => isTotalName(column.title)).length <= taken.length / 2;
  const totalOf = new Map(
    drafts.flatMap(({ column, plain }) =>
      plain?.role === 'sum' ? plain.evidence!.map((part) => [part, column.name]) : [],
    ),
  );
  const computed = findComputed(
    taken.flatMap((draft) => (!isExamItem(draft) && isInPlay(draft) && varies(draft) ? draft : [])),
  );
  const suspicionOf = (draft: Draft, spread: Spread): Role | undefined => {
    const { title, question = '' } = draft.column;
    // attention1 to attention3 are a scale.
    if (checks.has(draft) && (stemOf(title) === null || (checkStems.get(stemOf(title))?.length ?? 0) < SHORTEST_RUN))
      return 'check';
    if ([title.replace(/^q?\d+[.)、:]\s*/i, ''), question].some(isBackgroundName)) return 'background';
    if (namesTotals && isTotalName(title) && (isOnlyTotalName(title) || isMeasure(spread))) return 'named-total';
    return computed.has(draft) ? 'computed' : undefined;
  };
  return taken.map((draft, at) => {
    const { column, counts, wording, profile, decided } = draft;
    if (isExamItem(draft) || !counts) return { ...draft, spread: RIGHT_OR_WRONG };
    const scale = profile.numberCount === 0 ? wording?.scale : null;
    const words = scale ? (users.get(scale)!.length >= SHORTEST_RUN ? scale : OWN_WORDS) : undefined;
    const neighbours = [-2, -1, 1, 2].flatMap((step) => taken[at + step]?.counts ?? []);
    const spread = spreadOf(withoutLikelyCodes(counts, neighbours), words);
    const suspicion = namesItems || decided?.role === 'item' ? undefined : suspicionOf(draft, spread);
    return { ...draft, spread, suspicion, total: totalOf.get(column.name) };
  });
}
