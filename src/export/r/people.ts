// The steps that choose the rows.
import { labelKey } from '../../input/cells/kinds';
import { parseNumber } from '../../input/cells/numbers';
import { rowsOfPersons } from '../../input/table/persons';
import { labelAt } from '../../input/table/table';
import { parseCondition, type Condition } from '../../options/condition';
import { eachOf, splitList } from '../../options/list';
import { option } from '../../options/mention';
import { selectOne } from '../../options/select';
import type { CompletePlan } from '../../plan/plan';
import type { Weight } from '../../input/dataset';
import type { Scoring } from './scoring';
import { column, literal, step, text, vector } from './syntax';

export function conditionsOf({ where }: CompletePlan, names: string[]): Condition[] {
  return eachOf(where)
    .map((entry) => parseCondition(entry, names))
    .map((condition) => ({ ...condition, column: names[selectOne(condition.column, names, option('where'))] }));
}

/** Whether the cells are among the values: as numbers, or as text in any letter case. */
function among(cells: string, values: string[]): string {
  const isNumber = (value: string): boolean => value !== '' && Number.isFinite(Number(value));
  const [numbers, words] = [values.filter(isNumber).map(Number), values.filter((value) => !isNumber(value))];
  return [
    ...(numbers.length > 0 ? [`number(${cells}) %in% ${vector(numbers)}`] : []),
    ...(words.length > 0 ? [`tolower(${cells}) %in% tolower(${vector(words)})`] : []),
  ].join(' | ');
}

export function filterSteps({ plan, table, columnOf, textAt }: Scoring): string[] {
  const codes = splitList(plan.missingCodes ?? []).map((code) => String(code).replace(/^(-?\d+),(\d+)$/, '$1.$2'));
  const conditions = conditionsOf(plan, table.layout.columns);
  const tests = conditions.map(({ column: name, operator, value }) => {
    const [cells, read] = [column(name), columnOf(name)];
    if (operator !== '=' && operator !== '!=') {
      const bound = parseNumber(value, 'point');
      return Number.isNaN(bound)
        ? `nzchar(${cells}) & substr(chartr("T", " ", ${cells}), 1, ${value.length}) ${operator} ${text(value)}`
        : `number(${cells}) ${operator} ${literal(bound)}`;
    }
    const alternatives = conditions.filter((other) => other.column === name && other.operator === operator);
    // A value may be given by its label or by its code, and R has only one of the two.
    const hasLabels = textAt === labelAt;
    const values = alternatives.map(({ value }) => {
      const pair = read.declared?.valueLabels?.find(
        ({ label, score }) => labelKey(label) === labelKey(value) || String(score) === value,
      );
      return pair ? String(hasLabels ? pair.label : pair.score) : value;
    });
    return operator === '=' ? among(cells, values) : `!(${among(cells, values)})`;
  });
  return [
    ...step(
      'These codes mean no answer.',
      codes.length > 0 && `data[] <- lapply(data, function(x) replace(x, ${among('x', codes)}, ""))`,
    ),
    ...step(
      'Keep the rows that meet the conditions.',
      ...[...new Set(tests)].map((test) => `data <- data[which(${test}), ]`),
    ),
  ];
}

const KEEP = 'data <- data[keep, ]\nscores <- scores[keep, ]';

export const ABSENT_STEP = step('Drop those with no answers at all.', 'keep <- rowSums(!is.na(scores)) > 0', KEEP);

/** Attempts are taken in the order of the file or against it, where that picks the rows that their dates did. */
export function attemptSteps({ plan, table, columnOf, textAt }: Scoring, kept: Uint32Array): string[] | undefined {
  const { attempts = 'all', person = [] } = plan;
  if (attempts === 'all') return [];
  const [key, lines] = [person.map(columnOf), new Set(kept)];
  const persons = rowsOfPersons(key, table.lines.length);
  const picks = (end: number): boolean =>
    persons.every((rows) => rows.every((row) => row === rows.at(end) || !lines.has(table.lines[row])));
  const order =
    attempts === 'best'
      ? 'order(-round(rowSums(scores, na.rm = TRUE), 9))'
      : picks(0)
        ? 'seq_len(nrow(data))'
        : picks(-1) && 'rev(seq_len(nrow(data)))';
  if (!order) return undefined;
  const known = new Set(persons.flat());
  const nameless = [...table.lines.keys()].filter((row) => !known.has(row));
  const unknown = new Set(nameless.map((row) => key.map((each) => textAt(each, row).toLowerCase()).join(' ')));
  return step(
    `Keep each person's ${attempts} attempt.`,
    `person <- tolower(paste(${person.map(column).join(', ')}))`,
    `keep <- ${order}`,
    `keep <- sort(keep[!duplicated(person[keep]${unknown.size > 0 ? `, incomparables = ${vector([...unknown])}` : ''})])`,
    KEEP,
  );
}

/** The runs are counted before any reversing, and their people are dropped after the attempts are chosen. */
export function runSteps(
  { longestRun, itemOrder = [] }: CompletePlan,
  hasKey: boolean,
): [count: string[], drop: string[]] {
  if (longestRun === undefined) return [[], []];
  const count = step(
    'Count the longest run of one answer.',
    `given <- lapply(scores[${vector(itemOrder)}], as.character)`,
    hasKey && 'for (q in names(key)) given[[q]] <- ifelse(is.na(scores[[q]]), NA, tolower(data[[q]]))',
    'data$.run <- apply(do.call(cbind, unname(given)), 1, function(x) max(rle(x)$lengths))',
  );
  return [count, step('Drop those whose run is too long.', `keep <- data$.run <= ${longestRun}`, KEEP)];
}

export function weightSteps({ column: name, kind }: Weight): string[] {
  const weights = `number(${column(name)})`;
  return kind === 'counts'
    ? step(
        'Each row counts as often as its weight says.',
        `keep <- rep(seq_len(nrow(data)), pmax(0, ${weights}, na.rm = TRUE))`,
        KEEP,
      )
    : step('Whoever has no weight does not count.', `keep <- which(${weights} > 0)`, KEEP, `weight <- ${weights}`);
}
