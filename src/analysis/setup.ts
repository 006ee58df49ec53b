// Each column's answers beside the proposal, for the user to check.
import { Cells } from '../common/cells';
import { keepingLast } from '../common/collections';
import { GlbError } from '../common/errors';
import { byNaturalOrder } from '../common/format';
import { isMissing } from '../input/cells/kinds';
import type { Contents, DataTable } from '../input/contents';
import { answersOf, tallyAnswers } from '../input/keys/answers';
import { TEXT, type Column } from '../input/table/table';
import { OPTION_NAMES, OPTIONS } from '../options/table';
import { isItem, type ColumnPlan, type CompletePlan } from '../plan/plan';
import { labelSetsOf } from '../plan/reading';
import { candidatesOf, type Candidate } from '../proposal/candidates';
import { versionColumnOf } from '../proposal/keys/keys';
import { findChoices, holdsOptions } from '../proposal/keys/questions';
import { declaredWeight } from '../proposal/propose';
import type { GivenAnswer, Setup, SetupColumn } from '../report/setup';
import { scoreByAnswers } from '../scoring/by-answers';
import type { Request } from './options';
import { proposalFor, testFor } from './test';

/** A column with more different scores is shown as a measure. */
const MOST_LISTED = 24;
const STEPS = 12;

/** How often each cell occurs. Of a long measure, the proposal's sample stands for its numbers. */
function tally({ column: { cells }, counts }: Candidate): [cell: number, count: number][] {
  const isSampled = !cells.codes && counts !== undefined && counts.size > MOST_LISTED;
  const found = new Map(isSampled ? counts : []);
  cells.tally((cell, count) => void ((!isSampled || cell >= TEXT) && found.set(cell, (found.get(cell) ?? 0) + count)));
  return [...found];
}

function optionsIn(column: Column): Pick<SetupColumn, 'given' | 'blanks'> {
  const { answers, given } = tallyAnswers(column);
  const counts = answers.map(() => 0);
  for (const at of given) if (at >= 0) counts[at]++;
  return {
    given: answers.slice(0, MOST_LISTED).map((text, at) => ({ text, count: counts[at] })),
    blanks: given.length - counts.reduce((sum, count) => sum + count, 0),
  };
}

function spreadOf(scored: readonly GivenAnswer[]): SetupColumn['spread'] {
  const [low, high] = [scored[0].score!, scored.at(-1)!.score!];
  const counts = new Array<number>(STEPS).fill(0);
  for (const { score, count } of scored)
    counts[Math.min(STEPS - 1, Math.floor((STEPS * (score! - low)) / (high - low || 1)))] += count;
  return { low, high, counts };
}

/** Scored as the result scores them, so that the two cannot differ. */
function answersIn(candidate: Candidate, { answers }: ColumnPlan, table: DataTable): Omit<SetupColumn, 'name'> {
  const { column } = candidate;
  const found = tally(candidate);
  const planned = typeof answers === 'object' ? answers : { range: [-TEXT, TEXT - 1] as [number, number] };
  const cells = Cells.of(Float64Array.from(found, ([cell]) => cell));
  const { scores, unknown } = scoreByAnswers({ ...column, cells }, planned, table.decimal);
  const strays = new Set(unknown);
  const labels = new Map(column.declared?.valueLabels?.map(({ score, label }) => [score, label]));
  const all = found.map(([cell, count], at): GivenAnswer => {
    const [text, score] = [cell < TEXT ? String(cell) : column.texts[cell - TEXT], scores.at(at)];
    const about = { text, count, ...(labels.has(cell) && { label: labels.get(cell) }) };
    return Number.isNaN(score) ? { ...about, state: strays.has(at) ? 'unknown' : 'missing' } : { ...about, score };
  });
  const isBlank = ({ text, state }: GivenAnswer): boolean =>
    state === 'missing' && isMissing(text) && !('missing' in planned && planned.missing?.includes(text));
  const scored = all.filter(({ state }) => !state).sort((a, b) => a.score! - b.score!);
  const others = all.filter((each) => each.state && !isBlank(each)).sort((a, b) => byNaturalOrder(a.text, b.text));
  const isMeasure = scored.length > MOST_LISTED;
  return {
    given: [...(isMeasure ? [] : scored), ...others.slice(0, MOST_LISTED)],
    ...(isMeasure && { spread: spreadOf(scored) }),
    blanks: all.filter(isBlank).reduce((sum, { count }) => sum + count, 0),
  };
}

/** An edit changes the answers of few columns. */
const lastAnswers = keepingLast<Omit<SetupColumn, 'name'>>();

function columnsOf(table: DataTable, plan: CompletePlan, request: Request): SetupColumn[] {
  const candidates = candidatesOf(table, labelSetsOf(request), request);
  const entries = new Map(plan.columns.map((entry) => [entry.name, entry]));
  const choices = new Set(findChoices(candidates));
  return candidates.map((candidate) => {
    const { column, plain } = candidate;
    const [{ name }, entry] = [column, entries.get(column.name)!];
    if (entry.answers === 'key') return { name, ...optionsIn(column) };
    if (!entry.answers && choices.has(candidate)) return { name, ...optionsIn(column), isUnkeyed: true };
    const isOfAnswers = isItem(entry) || entry.answers || (candidate.counts && !plain) || holdsOptions(candidate);
    if (!isOfAnswers) return { name, given: [], blanks: 0 };
    const planned = JSON.stringify([entry.answers]);
    return { name, ...lastAnswers(candidate, planned, () => answersIn(candidate, entry, table)) };
  });
}

/** An option that names a column or a key that is not there must not take the Set-up away. */
function planSoFar(contents: Contents, request: Request): CompletePlan | undefined {
  const idle = OPTION_NAMES.filter((name) => OPTIONS[name].isShorthand || name === 'by' || name === 'weight');
  const bare: Request = { ...request, ...Object.fromEntries(idle.map((name) => [name, undefined])) };
  const tries = [
    ...(request.reverseSuggested ? [() => testFor(contents, request)] : []),
    ...[request, bare].map((plan) => () => proposalFor(contents, plan)),
  ];
  for (const attempt of tries) {
    try {
      return attempt().plan;
    } catch (error) {
      if (!(error instanceof GlbError) || error.code === 'cancelled') throw error;
    }
  }
  return undefined;
}

export function setupOf(contents: Contents, request: Request): Setup {
  const [{ layout }, plan] = [contents, planSoFar(contents, request)];
  if (!plan) return { layout, columns: [] };
  if (contents.kind === 'matrix')
    return { layout, plan, columns: layout.columns.map((name) => ({ name, given: [], blanks: 0 })) };
  const column = versionColumnOf(contents, request);
  const names = column ? answersOf(column) : [];
  return {
    layout,
    plan,
    columns: columnsOf(contents, plan, request),
    declaredWeight: declaredWeight(contents),
    ...(column && names.length <= MOST_LISTED && { versions: { column: column.name, names } }),
  };
}
