// From a table and a complete plan to a Test.
import { GlbError } from '../common/errors';
import { formatList } from '../common/format';
import { MAX_ITEMS } from '../common/limits';
import { aside, say, type Words } from '../common/phrase';
import { quote, shorten } from '../common/quote';
import type { DataTable } from '../input/contents';
import type { ExcludedColumn, InputSummary } from '../input/dataset';
import { tooFewItems, tooManyItems } from '../input/refusals';
import { labelAt, writtenAt, type Column } from '../input/table/table';
import { option } from '../options/mention';
import { endsOf, isItem, type Answers, type ColumnPlan, type CompletePlan, type Range } from '../plan/plan';
import { absenteeNotices, withoutAbsentees } from './absentees';
import { keepAttempts } from './attempts';
import { scoreByAnswers } from './by-answers';
import { refuseMismatch, scoreByKey, versionNotice, versionsOf } from './by-key';
import { scalesOf, type Test } from './dataset';
import { groupsOf } from './groups';
import { nameOf, whyConstant, type Item } from './items';
import { withoutLongRuns } from './longest-run';
import { isConstant } from './missing';
import { columnNotices, constantNotices, unknownAnswerNotices } from './plan-notices';
import { scoreItems } from './scores';
import { describeScoring, listExcluded } from './summary';
import { repeated, weigh, weightNotice } from './weights';

/** The words of the plan, or else the labels that a statistics file has for the item's range. */
function labelsOf({ declared }: Column, { words, range, missing = [] }: Answers): Item['labels'] {
  if (words) return words.map(([label, score]) => ({ label, score }));
  const labels = declared?.valueLabels?.filter(
    ({ score }) => range && score >= range[0] && score <= range[1] && !missing.includes(String(score)),
  );
  return labels && labels.length > 1 ? labels.toSorted((a, b) => a.score - b.score) : undefined;
}

/** A measure has no known top, and no known bottom but 0. Nor is the top known where marks pass the most marks. */
function possibleEnds({ mostMarks = Infinity }: Column, answers: Answers): Range {
  if (!answers.range && !answers.words) return [-Infinity, Infinity];
  const [low, high] = endsOf(answers);
  return answers.open ? [low < 0 ? -Infinity : 0, Infinity] : [low, high > mostMarks ? Infinity : high];
}

function describeExcluded(excluded: readonly ExcludedColumn[]): Words {
  const listed = excluded.map(({ name, reason }) => `${shorten(name)} (${reason})`);
  const choose = aside(say`Use ${option('items')} to choose columns, or`, 'Put columns back under “Set-up”, or use');
  return listed.length === 0 ? '' : say`Left out: ${formatList(listed, 4)}. ${choose} ${option('labels')} for words.`;
}

export function columnIn({ columns }: DataTable): (name: string) => Column {
  const byName = new Map(columns.map((column) => [column.name, column]));
  return (name) => {
    if (byName.has(name)) return byName.get(name)!;
    throw new GlbError('unknown-column', `The plan has ${quote(name)}, which is not in the file.`);
  };
}

export function testOfTable(read: DataTable, plan: CompletePlan): Test {
  const asRead = columnIn(read);
  const versions = versionsOf(read, plan, plan.versions === undefined ? undefined : asRead(plan.versions));
  const toItem = ({ name, answers = {}, reversed }: ColumnPlan): Item => {
    const column = asRead(name);
    if (answers === 'key') return { ...scoreByKey(column, versions), reversedOn: reversed ? [0, 1] : undefined };
    const [labels, ends] = [labelsOf(column, answers), possibleEnds(column, answers)];
    const reversedOn = reversed ? endsOf(answers) : undefined;
    return { column, ...scoreByAnswers(column, answers, read.decimal), labels, ends, reversedOn };
  };
  const scored = plan.columns.filter(isItem).map(toItem);
  refuseMismatch(scored);
  const { notices: attemptNotices, ...once } = keepAttempts({ table: read, items: scored }, plan, asRead);
  const present = withoutAbsentees(once, plan, versions);
  const { table, items, weights } = weigh(withoutLongRuns(present, plan), plan.weight);
  const { lines, layout } = table;
  const constants = items.filter((item) => isConstant(item, null, plan.missing));
  const varying = items.filter((item) => !constants.includes(item));
  if (varying.length > MAX_ITEMS) throw tooManyItems(varying.length);
  const empty = new Set(plan.columns.flatMap(({ name, role }) => (role === 'empty' ? name : [])));
  const shown = table.columns.filter(({ title, name }) => title !== '' || !empty.has(name));
  const excluded = listExcluded(
    shown.map(({ name }) => name),
    plan.columns,
    new Map(constants.map((item) => [nameOf(item), whyConstant(item)])),
    ({ answers }) => answers !== undefined,
  );
  if (varying.length < 2) throw tooFewItems(varying.map(nameOf), describeExcluded(excluded));

  const columnOf = columnIn(table);
  const byVersion = versions.names.length > 1 ? groupsOf(columnOf(plan.versions!)) : [];
  const groupedBy = plan.by ?? (byVersion.length > 0 ? plan.versions : undefined);
  const summary: InputSummary = {
    kind: 'scores',
    items: varying.map(nameOf),
    people: 0,
    reversed: varying.filter(({ reversedOn }) => reversedOn).map(nameOf),
    excluded,
    droppedRows: [...table.dropped],
    missing: plan.missing,
    ...describeScoring(items, varying),
    ...(groupedBy !== undefined && { groupedBy }),
    ...(weights && { weight: { column: weights.column, kind: weights.kind } }),
    ...(versions.names.length === 1 && { version: versions.names[0] }),
    layout,
  };
  return {
    summary,
    notices: [
      // With one attempt of each person, no row is left twice.
      ...table.notices.filter(({ code }) => code !== 'repeated-rows' || once.table === read),
      ...unknownAnswerNotices(scored, read.lines),
      ...columnNotices(plan),
      ...constantNotices(constants),
      ...attemptNotices,
      ...absenteeNotices(present),
      ...(weights ? [weightNotice(weights, columnOf(weights.column))] : []),
      ...(byVersion.length > 0 ? [versionNotice(plan.versions!, versions.names)] : []),
    ],
    scales: scalesOf(plan),
    groups: plan.by === undefined ? byVersion : groupsOf(columnOf(plan.by)),
    versions: byVersion,
    score: (names, group) => {
      const wanted = names && new Set(names);
      const chosen = wanted ? items.filter((item) => wanted.has(nameOf(item))) : items;
      return scoreItems(chosen, lines, summary, group, weights);
    },
    people: {
      count: lines.length,
      lines,
      items,
      counted: () => [...(weights?.kind === 'counts' ? repeated(undefined, weights) : lines.keys())],
      cellsOf(name, asWritten) {
        const column = columnOf(name);
        return (row) => (asWritten ? writtenAt : labelAt)(column, row);
      },
    },
  };
}
