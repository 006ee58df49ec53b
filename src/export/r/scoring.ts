// The steps from the text in `data` to the numbers in `scores`. Answers are listed as the file spells them.
import { groupBy } from '../../common/collections';
import { labelKey } from '../../input/cells/kinds';
import type { DataTable } from '../../input/contents';
import type { Column } from '../../input/table/table';
import { endsOf, type Answers, type ColumnPlan, type CompletePlan } from '../../plan/plan';
import { acceptedRange, scoreByAnswers } from '../../scoring/by-answers';
import { scoreByKey, versionsOf } from '../../scoring/by-key';
import type { Reading } from './reading';
import { call, column, list, literal, step, text, vector } from './syntax';

export interface Scoring extends Pick<Reading, 'textAt'> {
  table: DataTable;
  plan: CompletePlan;
  columnOf: (name: string) => Column;
}

/** Past this, the answers are numbers in a notation that R lacks, and a list of them helps nobody. */
const MOST_WORDS = 200;
const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;

const SCORE = `score <- function(x, range = c(Inf, -Inf), words = list()) {
  value <- number(x)
  value[which(value < range[1] | value > range[2])] <- NA
  ifelse(x %in% names(words), as.numeric(words)[match(x, names(words))], value)
}`;

export const numberFunction = ({ decimal }: DataTable): string =>
  `number <- function(x) suppressWarnings(as.numeric(${decimal === 'comma' ? 'chartr(",", ".", x)' : 'x'}))`;

/** The answers that do not score as the numbers that R takes them for, and the plan's words that nobody chose. */
function wordsOf(names: string[], answers: Answers, { table, columnOf, textAt }: Scoring): [string, number][] {
  const [low, high] = acceptedRange(answers);
  const words = new Map<string, number>();
  for (const read of names.map(columnOf)) {
    const { scores } = scoreByAnswers(read, answers, table.decimal);
    for (const row of table.lines.keys()) {
      const written = textAt(read, row);
      const digits = table.decimal === 'comma' ? written.replace(',', '.') : written;
      const plain = NUMBER.test(digits) && +digits >= low && +digits <= high ? +digits : NaN;
      if (!Object.is(plain + 0, scores.at(row) + 0)) words.set(written, scores.at(row));
    }
  }
  const chosen = new Set([...words.keys()].map(labelKey));
  const unchosen = names.some((name) => columnOf(name).declared?.valueLabels)
    ? []
    : (answers.words ?? []).filter(([word]) => !chosen.has(labelKey(word)));
  return [...words, ...unchosen].sort(([, a], [, b]) => Number(Number.isNaN(a)) - Number(Number.isNaN(b)) || a - b);
}

function namesBy<T>(items: ColumnPlan[], valueOf: (item: ColumnPlan) => T): [value: T, names: string[]][] {
  const sets = [...groupBy(items, (item) => JSON.stringify(valueOf(item))).values()];
  return sets.map((set) => [valueOf(set[0]), set.map(({ name }) => name)]);
}

export function answerSteps(items: ColumnPlan[], scoring: Scoring): string[] | undefined {
  const sets = namesBy(items, ({ name, answers }) => ({
    answers: { ...(answers as Answers), source: undefined },
    labels: (answers as Answers | undefined)?.words && scoring.columnOf(name).declared?.valueLabels,
  })).map(([{ answers }, names]) => ({ names, answers, words: wordsOf(names, answers, scoring) }));
  if (sets.some(({ words }) => words.length > MOST_WORDS)) return undefined;
  const lines = sets.flatMap(({ names, answers, words }) => {
    const range = answers.range && `range = ${vector(acceptedRange(answers))}`;
    const listed = words.length > 0 && `words = ${list(words.map(([word, score]) => [word, literal(score)]))}`;
    return [`items <- ${vector(names)}`, `scores[items] <- ${call('lapply', 'data[items], score', range, listed)}`];
  });
  return step(
    'Score the answers. Any that is neither in the range nor listed is missing.',
    sets.length > 0 && SCORE,
    ...lines,
  );
}

export function keySteps(questions: ColumnPlan[], { table, plan, columnOf, textAt }: Scoring): string[] {
  if (questions.length === 0) return [];
  const version = plan.versions === undefined ? undefined : columnOf(plan.versions);
  const versions = versionsOf(table, plan, version);
  const items = questions.map(({ name }) => scoreByKey(columnOf(name), versions));
  const spellings = (read: Column, isWanted: (row: number) => boolean): string[] => [
    ...new Set([...table.lines.keys()].filter(isWanted).map((row) => textAt(read, row))),
  ];
  const blanks = items.flatMap(({ column, scores }) => spellings(column, (row) => Number.isNaN(scores.at(row))));
  const marking = versions.keys.flatMap((key, at) => {
    const took = (row: number): boolean => versions.keyOfRow[row] === at;
    const right = items.map(({ column, scores }): [string, string] => {
      const given = spellings(column, (row) => took(row) && scores.at(row) === 1);
      return [column.name, vector(given.length > 0 ? given : (key.get(column.name) ?? []))];
    });
    const apply = version
      ? `took <- ${column(version.name)} %in% ${vector(spellings(version, took))}
scores[took, names(key)] <- Map(mark, data[took, names(key), drop = FALSE], key)`
      : 'scores[names(key)] <- Map(mark, data[names(key)], key)';
    return [`key <- ${list(right)}`, apply];
  });
  return step(
    'Mark the answers by the key.',
    `blank <- ${call('c', ...[...new Set(['', ...blanks])].map(text))}`,
    'mark <- function(x, right) ifelse(x %in% right, 1, ifelse(x %in% blank, NA, 0))',
    ...marking,
  );
}

export const reverseSteps = (items: ColumnPlan[]): string[] =>
  step(
    'Reverse, on the ends of the answer scale.',
    ...namesBy(
      items.filter(({ reversed }) => reversed),
      ({ answers = {} }) => (answers === 'key' ? [0, 1] : endsOf(answers)),
    ).map(([[low, high], names]) => `items <- ${vector(names)}\nscores[items] <- ${low} + ${high} - scores[items]`),
  );
