// An R script that gets a Report's N, alpha, omega and GLB again, and says whether they agree.
import { compact } from '../../common/collections';
import type { Contents, DataTable, Matrix } from '../../input/contents';
import { writtenAt } from '../../input/table/table';
import { joinList } from '../../options/list';
import { isItem, type ColumnPlan } from '../../plan/plan';
import { describeUnsettled } from '../../report/describe';
import type { GroupResult, Report, Result } from '../../report/report';
import { rowOf } from '../../report/result';
import { dropsAbsentees } from '../../scoring/absentees';
import { groupsOf } from '../../scoring/groups';
import { findGaps } from '../../scoring/missing';
import { columnIn, testOfTable } from '../../scoring/table';
import { toCommand } from '../command';
import { asText } from '../csv';
import { checkFunction, COEFFICIENTS, COMPARE, VERDICT } from './estimates';
import { ABSENT_STEP, attemptSteps, conditionsOf, filterSteps, runSteps, weightSteps } from './people';
import { readingOf, type Reading } from './reading';
import { answerSteps, keySteps, numberFunction, reverseSteps } from './scoring';
import { call, column, comment, literal, step, text, vector } from './syntax';

type Checked = GroupResult & { items: string[]; groups?: GroupResult[] };

const WEAK_PRIOR = 'With so few answers, the reported covariances have a weak prior, which lavaan lacks.';

const hasResult = ({ result }: GroupResult): boolean => result.alpha.value !== null;
const reported = ({ people, alpha, omega, glb }: Result): string =>
  `reported = ${vector([people, ...[alpha, omega, glb].map(({ value }) => value && Number(value.toFixed(8)))])}`;

/** The columns that are needed beside the scores. */
const extraColumns = ({ input }: Report): string[] => compact([input.groupedBy, input.weight?.column]);

function fromFile(report: Report, table: DataTable, items: ColumnPlan[], file: string): Reading | undefined {
  const { plan } = report;
  const columnOf = columnIn(table);
  const used = new Set([
    ...items.map(({ name }) => name),
    ...extraColumns(report),
    ...conditionsOf(plan, table.layout.columns).map(({ column }) => column),
    ...compact([plan.versions]),
    ...((plan.attempts ?? 'all') === 'all' ? [] : (plan.person ?? [])),
  ]);
  const reading = readingOf(file, table, plan, [...used].map(columnOf));
  if (!reading) return undefined;
  const scoring = { table, plan, columnOf, textAt: reading.textAt };
  const [keyed, rated] = [true, false].map((is) => items.filter(({ answers }) => (answers === 'key') === is));
  const answers = answerSteps(rated, scoring);
  const people = testOfTable(table, plan).people!;
  const attempts = attemptSteps(scoring, people.lines);
  // R sees only the items, and would take a pupil who answered only other questions for absent.
  const keepsBlank = dropsAbsentees(plan) && findGaps(people.items, people.count, plan.missing).blank.includes(1);
  if (!answers || !attempts || keepsBlank) return undefined;
  const [countRuns, dropRuns] = runSteps(plan, keyed.length > 0);
  const steps = [
    ...reading.steps,
    numberFunction(table),
    ...filterSteps(scoring),
    `items <- ${vector(items.map(({ name }) => name))}\nscores <- data[items]\nscores[] <- NA_real_`,
    ...answers,
    ...keySteps(keyed, scoring),
    ...countRuns,
    ...reverseSteps(items),
    ...attempts,
    ...(dropsAbsentees(plan) ? ABSENT_STEP : []),
    ...dropRuns,
    ...step('A gap scores 0.', plan.missing === 'zero' && 'scores[is.na(scores)] <- 0'),
  ];
  return { ...reading, steps };
}

function fromSavedScores(report: Report, table: DataTable, columns: ColumnPlan[], file?: string): Reading {
  const items = columns.map(({ name }) => name);
  const saved = `${file?.replace(/\.[^.]*$/, '') ?? 'data'}-scores.csv`;
  const keep = [...new Set([...items, ...extraColumns(report)])];
  const command = `${toCommand(file ?? 'FILE', { keep }, 'posix', table.layout.columns)} --format scores`;
  const titles = keep.map((name) => String(asText(name)));
  const steps = [
    [
      'R cannot read this file as it was read for the report, so this takes the saved item scores, which are',
      `already filtered, keyed and reversed. Save them as ${text(saved)}, with the options or the plan of the report:`,
      `  ${command}`,
      'In the editor, choose Save scores… with these under "Columns to save too":',
      `  ${joinList(keep)}`,
    ].map(comment),
    `if (!file.exists(${text(saved)})) stop("Save the item scores first, as the script says.", call. = FALSE)`,
    `data <- read.csv(${text(saved)}, check.names = FALSE, colClasses = "character", fileEncoding = "UTF-8-BOM")`,
    `items <- ${vector(items)}`,
    titles.some((title, at) => title !== keep[at]) ? `data <- setNames(data[${vector(titles)}], ${vector(keep)})` : [],
    numberFunction(table),
    'scores <- data[items]\nscores[] <- lapply(scores, as.numeric)',
  ];
  return { steps: [steps.flat().join('\n')], textAt: (read, row) => String(asText(writtenAt(read, row))) };
}

type Body = { data: string[]; checkOf: (scale: Checked) => string[] };

function ofTable(report: Report, table: DataTable, file?: string): Body {
  const { plan, input } = report;
  const items = plan.columns.filter(isItem);
  const { steps, textAt } =
    (file && fromFile(report, table, items, file)) || fromSavedScores(report, table, items, file);
  const by = input.groupedBy === undefined ? undefined : columnIn(table)(input.groupedBy);
  const rowsOf = new Map(by && groupsOf(by).map(({ name, rows }) => [name, rows]));
  const checkOf = ({ name, result, groups = [] }: Checked): string[] => [
    call('check', text(name), 'items', reported(result)),
    ...groups.filter(hasResult).map((group) => {
      const spellings = new Set(Array.from(rowsOf.get(group.name)!, (row) => textAt(by!, row)));
      const rows = `rows = ${column(by!.name)} %in% ${vector([...spellings])}`;
      return call('check', text(`${name}, ${by!.name} = ${group.name}`), 'items', reported(group.result), rows);
    }),
  ];
  const weighing = input.weight ? weightSteps(input.weight) : [];
  return { data: [...steps, ...weighing, checkFunction(plan.missing, input.weight?.kind === 'sampling')], checkOf };
}

/** A matrix comes in many notations and is small, so the script holds it. */
function ofMatrix(report: Report, { entries, layout }: Matrix): Body {
  const { items, reversed } = report.input;
  const places = items.map((name) => layout.columns.indexOf(name));
  const data = step(
    'The matrix, as it was read. N is as it was given, and cannot be checked.',
    `items <- ${vector(items)}`,
    `S <- rbind(\n  ${places.map((i) => vector(places.map((j) => entries[i][j])).replaceAll('\n', '\n  ')).join(',\n  ')}\n)`,
    'dimnames(S) <- list(items, items)',
    reversed.length > 0 &&
      `signs <- ifelse(items %in% ${vector(reversed)}, -1, 1) # reversed\nS <- S * outer(signs, signs)`,
  );
  const checkOf = ({ name, result }: Checked): string[] => [
    call('compare', text(name), 'S[items, items]', `n = ${literal(result.people)}`, reported(result)),
  ];
  return { data, checkOf };
}

/** `file` is the name of the file that `contents` are the whole of, if they are. */
export function toRScript(report: Report, contents: Contents, file?: string): string {
  const { data, checkOf } = contents.kind === 'matrix' ? ofMatrix(report, contents) : ofTable(report, contents, file);
  const { lead, input, groups } = report;
  const scales = lead === 'scales' ? report.scales : [{ ...rowOf(report), items: input.items, groups }];
  const checks = scales
    .filter(hasResult)
    .map((scale) => [`items <- ${vector(scale.items)}`, ...checkOf(scale)].join('\n'));
  const opening = [
    comment(`The reliability of ${file ?? 'the data'}, as Greatest Lower Bound reported it and as R finds it.`),
    '# Run it in the folder of the data, with R 4.1 or later. It needs psych, lavaan 0.6-18 or later, and Rcsdp.',
    'for (package in c("psych", "lavaan", "Rcsdp")) loadNamespace(package)',
    'if (packageVersion("lavaan") < "0.6-18") warning("Omega needs lavaan 0.6-18 or later.", immediate. = TRUE)',
    'if (!l10n_info()[["UTF-8"]]) invisible(Sys.setlocale("LC_CTYPE", "C.UTF-8"))',
  ].join('\n');
  const remarks = compact([
    ...scales.map((scale) => !hasResult(scale) && `${scale.name} has no result, and is not checked.`),
    report.notices.some(({ code }) => code === 'weak-prior') && WEAK_PRIOR,
    describeUnsettled(report),
  ]);
  const closing = [...remarks.map((remark) => `message(${text(remark)})`), VERDICT].join('\n');
  return `${[opening, ...data, COEFFICIENTS, COMPARE, ...checks, closing].join('\n\n')}\n`;
}
