// The plan as the grid shows it: a row for each column.
import { cutWhere } from '../../src/common/collections';
import type { Notice } from '../../src/common/notice';
import { describeReason, type Role } from '../../src/common/roles';
import { isItem, isUsers, type Answers, type ColumnPlan, type CompletePlan, type ScalePlan } from '../../src/plan/plan';
import type { GivenAnswer, Setup, SetupColumn } from '../../src/report/setup';

export interface Row extends SetupColumn {
  /** In the file, from 1. */
  number: number;
  question?: string;
  /** Without the opening that they share with their neighbours. */
  short: { name: string; question?: string };
  role: Role;
  /** The scales that it counts in, and whether one holds its place while it is left out. */
  scales: string[];
  hasPlace: boolean;
  /** The class of its first scale's colour. */
  colour: string;
  reason?: string;
  /** Why it stands where it does, while that is only a guess. */
  evidence?: string;
  /** Left out among items, or an item of no scale. */
  isLost: boolean;
  answers?: Answers;
  isKeyed: boolean;
  /** It is a question of an exam, with or without its key. */
  hasOptions: boolean;
  reversed: boolean;
  /** Codes for no answer, answers that the plan does not know, and rare scores far from the rest. */
  odd: GivenAnswer[];
}

/** A shorter opening costs little room, and may be all that tells the reader what is asked. */
const LONG_OPENING = 16;

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.lastIndexOf(' ', length - 1) + 1;
}

/** Of neighbours with a shared opening, the part that differs. */
export function withoutOpenings(texts: readonly string[]): string[] {
  return cutWhere(texts, (text, [first]) => sharedLength(first, text) < LONG_OPENING).flatMap((run) => {
    const opening = Math.min(...run.slice(1).map((text) => sharedLength(run[0], text)));
    return run.length > 1 ? run.map((text) => `…${text.slice(opening)}`) : run;
  });
}

function oddAnswers({ given, isUnkeyed }: SetupColumn): GivenAnswer[] {
  const scored = given.filter(({ score }) => score !== undefined);
  const people = scored.reduce((sum, { count }) => sum + count, 0);
  const isRun = scored.length > 3 && scored.every(({ score }) => Number.isInteger(score));
  const isApart = (end: GivenAnswer, next: GivenAnswer, third: GivenAnswer): boolean =>
    Math.abs(end.score! - next.score!) > 2 &&
    Math.abs(next.score! - third.score!) === 1 &&
    end.count <= Math.max(1, people / 20);
  const apart = isRun
    ? [scored, scored.toReversed()].flatMap(([end, next, third]) => (isApart(end, next, third) ? end : []))
    : [];
  // Where no answer has a score, none is odd.
  const hasScores = scored.length > 0 || given.every(({ state }) => state === 'missing');
  return isUnkeyed ? [] : [...given.filter(({ state }) => state && hasScores), ...apart];
}

export const countAt = (given: GivenAnswer[], step: number): number =>
  given.reduce((sum, { score, count }) => sum + (score === step ? count : 0), 0);

const stemOf = (name = ''): string => name.replace(/\d+\D?$/, '');

function evidenceFor({ name }: ColumnPlan, scale: ScalePlan | undefined, isOnlyScale: boolean): string {
  if (!scale) return 'Guessed to be an item, from its answers.';
  if (isOnlyScale) return 'Guessed to be an item, as it holds answers like the other items.';
  return name.includes(scale.name)
    ? `Guessed from its name, which has “${scale.name}” as ${scale.items.length - 1} others do.`
    : 'Guessed from its place, among neighbours with the same answers or title.';
}

const COLOURS = 6;
export const colourOf = (scale: ScalePlan, plan: CompletePlan): string =>
  `colour-${plan.scales.indexOf(scale) % COLOURS}`;

export const isGuessed = (scale: ScalePlan, plan: CompletePlan): boolean =>
  scale.source === 'guess' && plan.named !== 'scales' && scale.items.length > 0;

/** Whether any row or scale has a dashed outline. */
export const hasGuesses = (rows: readonly Row[], plan: CompletePlan): boolean =>
  rows.some(({ evidence }) => evidence) || plan.scales.some((scale) => isGuessed(scale, plan));

/** Whoever made these choices meant them. */
const MEANT: Role[] = ['excluded', 'groups', 'filter', 'platform', 'sum', 'mean', 'copy', 'named-total'];

export function rowsOf({ layout, columns }: Setup, plan: CompletePlan): Row[] {
  const entries = new Map(plan.columns.map((entry) => [entry.name, entry]));
  const questions = new Map(layout.columnLabels?.map(({ column, label }) => [column, label]));
  const [shortNames, shortQuestions] = [(name: string) => name, (name: string) => questions.get(name) ?? ''].map(
    (textOf) => withoutOpenings(columns.map(({ name }) => textOf(name))),
  );
  const isUsed = (name?: string): boolean => entries.get(name!)?.role === 'item';
  const live = plan.scales.filter(({ items }) => items.some(isUsed));
  const homes = new Map<string, ScalePlan[]>();
  for (const scale of plan.scales) for (const item of scale.items) homes.set(item, [...(homes.get(item) ?? []), scale]);
  const isConfirmed = plan.named === 'scales';

  return columns.map((column, at): Row => {
    const { name } = column;
    const entry = entries.get(name)!;
    const [role, used] = [entry.role!, isItem(entry)];
    // A single scale is the total of all the items.
    const scales = used ? (live.length === 1 ? live : (homes.get(name) ?? [])) : [];
    const neighbours = [columns[at - 1]?.name, columns[at + 1]?.name].filter(isUsed);
    const isAmongItems =
      (neighbours.length === 2 && homes.get(neighbours[0])?.[0] === homes.get(neighbours[1])?.[0]) ||
      (stemOf(name) !== name && neighbours.some((other) => stemOf(other) === stemOf(name)));
    const isGuess =
      !isConfirmed &&
      !isUsers(entry) &&
      (used && live.length > 1 ? scales[0]?.source === 'guess' : entry.source === 'guess');
    const reason = used ? undefined : describeReason(role as Exclude<Role, 'item'>, entry.evidence);
    return {
      ...column,
      number: at + 1,
      question: questions.get(name),
      short: { name: shortNames[at], question: shortQuestions[at] || undefined },
      role,
      scales: scales.map((scale) => scale.name),
      hasPlace: homes.has(name) || live.length < 2,
      colour: scales.length > 0 ? colourOf(scales[0], plan) : '',
      reason,
      evidence: !isGuess
        ? undefined
        : used
          ? evidenceFor(entry, scales[0], live.length === 1)
          : `Guessed to be no item: ${reason}.`,
      isLost: used
        ? scales.length === 0
        : role === 'new' ||
          (!isConfirmed && !MEANT.includes(role) && !column.isUnkeyed && (isAmongItems || role === 'unassigned')),
      answers: typeof entry.answers === 'object' ? entry.answers : undefined,
      isKeyed: entry.answers === 'key',
      hasOptions: entry.answers === 'key' || !!column.isUnkeyed,
      reversed: entry.reversed ?? false,
      odd: used || entry.answers ? oddAnswers(column) : [],
    };
  });
}

/** Every word must occur in its name, its question or its scale. */
export function search(rows: readonly Row[], query: string): Row[] {
  const words = query
    .toLowerCase()
    .split(/[\s*]+/)
    .filter(Boolean);
  return rows.filter(({ name, question = '', scales, role }) => {
    const text = [name, question, role === 'item' ? scales.join(' ') : 'left out'].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

/** The columns that an edit of this one's answers is likely meant for too. */
export function alikeIn(rows: readonly Row[], row: Row): Row[] {
  const { words, range } = row.answers ?? {};
  if (words) return rows.filter(({ answers }) => JSON.stringify(answers?.words) === JSON.stringify(words));
  if (range) {
    const isMate = ({ answers, scales }: Row): boolean =>
      !answers?.words && String(answers?.range) === String(range) && scales.length > 0 && scales[0] === row.scales[0];
    return rows.filter((other) => other === row || isMate(other));
  }
  const own = new Set(row.given.map(({ text }) => text));
  const shares = ({ answers, given, isKeyed }: Row): boolean =>
    !answers && !isKeyed && given.filter(({ text }) => own.has(text)).length > given.length / 2;
  return rows.filter((other) => other === row || shares(other));
}

/** The items that a notice offers to reverse, or to key in another way. */
export const doubtedIn = (notices: readonly Notice[]): Set<string> =>
  new Set(
    notices.flatMap(({ fixes = [] }) =>
      fixes.flatMap((fix) => (fix.action === 'reverse' || fix.action === 'set-key' ? fix.item : [])),
    ),
  );
