// Each column's answers: those that the options give, else the plan's, else the proposed ones.
import { GlbError } from '../common/errors';
import { say } from '../common/phrase';
import { quote } from '../common/quote';
import { placeOf } from '../input/table/table';
import { option } from '../options/mention';
import { rangeOf } from '../options/types';
import { withoutBlanks, type Answers, type Plan, type Range, type ScalePlan } from '../plan/plan';
import { proposeAnswers, type Proposed } from './answers';
import { namesOf, type Scored } from './candidates';
import type { Draft } from './drafts';
import { hasFault } from './faults';

/** The range is for reversing, and says too that the numbers within it are no codes. */
function withRange({ answers, codes }: Proposed, { column, counts }: Draft, range: Range): Proposed {
  const isOutside = (score: number): boolean => score < range[0] || score > range[1];
  const scores = [...(counts?.keys() ?? [])].filter((score) => !answers.missing?.includes(String(score)));
  if (scores.some(isOutside)) {
    const words = say`${quote(column.name)} cannot be reversed on ${option('range', range.join())}: its answers run from ${scores[0]} to ${scores.at(-1)!}. Widen the range, or name the stray values in ${option('missingCodes')}.`;
    throw new GlbError('out-of-range', words, placeOf(column));
  }
  const missing = answers.missing?.filter((code) => !codes.includes(Number(code)) || isOutside(Number(code)));
  const given = withoutBlanks<Answers>({ ...answers, range, open: undefined, missing, source: 'user' });
  return { answers: given, codes: codes.filter(isOutside) };
}

function chosenFor(draft: Draft, proposed: Proposed | undefined): Proposed | undefined {
  const { answers: planned } = draft.entry;
  if (typeof planned !== 'object') return hasFault(draft) ? undefined : proposed;
  if (!proposed || !draft.wording?.scale?.isGiven) return { answers: planned, codes: [] };
  return planned.missing ? { ...proposed, answers: { ...proposed.answers, missing: planned.missing } } : proposed;
}

/** For each item, and for each other column that could be put back. An item's range and codes come from its first scale. */
export function answersFor(plan: Plan, scales: readonly ScalePlan[], drafts: readonly Draft[]): Map<string, Proposed> {
  const unkeyed = drafts.filter(({ question }) => question !== 'keyed');
  const scored = new Map(unkeyed.flatMap((draft) => (draft.counts ? [[draft.entry.name, draft as Scored]] : [])));
  const proposed = new Map<string, Proposed>();
  for (const names of [...scales.map(({ items }) => items), ...[...scored.keys()].map((name) => [name])]) {
    const items = names.flatMap((name) => scored.get(name) ?? []);
    if (items.every(({ column }) => proposed.has(column.name))) continue;
    const found = proposeAnswers(items, plan.keepValues);
    namesOf(items).forEach((name, at) => proposed.set(name, proposed.get(name) ?? found[at]));
  }
  const range = rangeOf(plan.range);
  return new Map(
    unkeyed.flatMap((draft) => {
      const { name, reversed } = draft.entry;
      const chosen = chosenFor(draft, proposed.get(name));
      return chosen ? [[name, range && reversed ? withRange(chosen, draft, range) : chosen]] : [];
    }),
  );
}
