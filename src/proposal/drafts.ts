// Rule 1: each column, with what the plan, the options and the keys have already decided about it.
import type { Role } from '../common/roles';
import type { DataTable } from '../input/contents';
import type { ColumnPlan, Plan } from '../plan/plan';
import { namesOf, type Candidate } from './candidates';
import type { Keying } from './keys/keys';
import { findChoices, withSiblings } from './keys/questions';

export type Verdict = Pick<ColumnPlan, 'source' | 'evidence'> & { role: Role };

export interface Draft extends Candidate {
  entry: ColumnPlan;
  decided?: Verdict;
  /** An exam's question that a key scores, that was marked by hand, or that still lacks its key. */
  question?: 'keyed' | 'marked' | 'unkeyed';
  /** Whether it is, or may become, an item whose scores the proposal has to find. */
  needsAnswers: boolean;
}

function decisionOn(entry: ColumnPlan, plan: Plan, filters: readonly string[], groups?: string): Verdict | undefined {
  const { name, role, source, evidence } = entry;
  if (filters.includes(name)) return { role: 'filter' };
  if (name === groups) return { role: 'groups' };
  if (name === plan.weight) return { role: 'weight' };
  if (role === 'filter' || role === 'groups' || role === 'weight') return { role: 'not-chosen' };
  return role ? { role, source, evidence } : plan.named && { role: 'new' };
}

export function draftsOf(candidates: readonly Candidate[], plan: Plan, keying: Keying, table: DataTable): Draft[] {
  const { filters } = table;
  const entries = new Map(plan.columns!.map((entry) => [entry.name, entry]));
  const choices = new Set(findChoices(candidates));
  // An item that is only compared with a bound still varies, and stays an item.
  const numbered = new Set(filters.length > 0 ? namesOf(withSiblings(candidates)) : []);
  const isItem = (name: string): boolean => (entries.get(name)?.role ?? (numbered.has(name) && 'item')) === 'item';
  const filtering = filters.flatMap(({ column, isEquality }) => (isEquality || !isItem(column) ? column : []));
  return candidates.map((candidate) => {
    const entry = entries.get(candidate.column.name)!;
    const decided = decisionOn(entry, plan, filtering, plan.by ?? keying.versions);
    if (keying.keyed.has(entry.name)) return { ...candidate, entry, decided, question: 'keyed', needsAnswers: false };
    const lacksAnswers = typeof entry.answers !== 'object';
    const unkeyed = lacksAnswers && choices.has(candidate) ? 'unkeyed' : undefined;
    const question = keying.marked.has(entry.name) ? 'marked' : unkeyed;
    const needsAnswers = lacksAnswers && (decided?.role ?? 'item') === 'item';
    return { ...candidate, entry, decided, question, needsAnswers };
  });
}

export const isExamItem = ({ question }: Draft): boolean => question === 'keyed' || question === 'marked';
