// Scores chosen answers as right or wrong, each pupil by the key of their version.
import { Cells } from '../common/cells';
import { unique } from '../common/collections';
import { GlbError, setOptions } from '../common/errors';
import { formatList } from '../common/format';
import type { Notice } from '../common/notice';
import { say } from '../common/phrase';
import { describePlace, quote } from '../common/quote';
import { summarise } from '../common/summary';
import { isOptionLetter } from '../input/cells/kinds';
import type { DataTable } from '../input/contents';
import { answerKey, answersOf, findAnswer, tallyAnswers } from '../input/keys/answers';
import { placeOf, writtenAt, type Column } from '../input/table/table';
import { option } from '../options/mention';
import { keyFor, type CompletePlan } from '../plan/plan';
import type { Item } from './items';

const REMARK = /^(?![a-hа-е]+$)\p{L}{3,}\.?$/iu;

export interface Versions {
  /** Those that someone took. Empty where the exam has none. */
  names: string[];
  /** For each of them, or for everyone: the answers that count, by question. */
  keys: Map<string, string[]>[];
  keyOfRow: Int32Array;
}

export function versionsOf(table: DataTable, plan: CompletePlan, column?: Column): Versions {
  const { sheet } = table.layout;
  if (!column) return { names: [], keys: [keyFor(plan, sheet)], keyOfRow: new Int32Array(table.lines.length) };
  const { answers: names, given } = tallyAnswers(column);
  const keys = names.map((name) => keyFor(plan, sheet, name, answerKey));
  const keyed = unique(plan.keys.flatMap((key) => ((key.sheet ?? sheet) === sheet && key.version) || []));
  const row = keyed.length === 0 ? -1 : given.findIndex((at) => at < 0 || keys[at].size === 0);
  if (row < 0) return { names, keys, keyOfRow: given.map((at) => Math.max(0, at)) };
  const [place, version] = [placeOf(column, table.lines[row]), writtenAt(column, row)];
  const words = version
    ? say`The version ${quote(version)} at ${describePlace(place)} has no key. The keys are for ${formatList(keyed)}. Add it with ${option('key', `Version ${version}=…`)}.`
    : `The version at ${describePlace(place)} is blank. The keys are for ${formatList(keyed)}.`;
  throw new GlbError('bad-key', words, place);
}

export function scoreByKey(column: Column, { keys, keyOfRow }: Versions): Item {
  const entries = keys.map((key) => key.get(column.name) ?? []);
  const { answers, given } = tallyAnswers(column, entries.flat());
  // New rows may have changed how an answer is first spelt.
  const accepted = entries.map((right) => right.map((text) => findAnswer(text, answers) ?? text));
  const isRight = accepted.map((right) => answers.map((answer) => right.includes(answer)));
  // Among options' letters, a word such as "absent" is no answer.
  const isLettered = accepted.flat().every(isOptionLetter);
  const isGiven = answers.map((answer) => !(isLettered && REMARK.test(answer)));
  const scores = Float64Array.from(given, (answer, row) =>
    isGiven[answer] ? Number(isRight[keyOfRow[row]][answer]) : NaN,
  );
  const key = { accepted: accepted[0], hasVersions: keys.length > 1 };
  return { column, scores: Cells.of(scores), summary: summarise(scores), ends: [0, 1], key };
}

export function refuseMismatch(items: readonly Item[]): void {
  const keyed = items.filter(({ key }) => key);
  const unmatched = keyed.filter(({ summary }) => !(summary.max > 0));
  if (unmatched.length <= keyed.length / 2) return;
  const [{ key, column }] = unmatched;
  const message = `The key does not match the answers: it has ${quote(key!.accepted.join('|'))} for ${quote(column.name)}, where the answers are ${formatList(answersOf(column).map(quote), 6)}.`;
  throw new GlbError('bad-key', message, placeOf(column));
}

export function versionNotice(column: string, versions: readonly string[]): Notice {
  const message =
    `Each pupil was scored by the key of their version (${formatList(versions)}). The questions differ in order, so ` +
    "a column mixes different questions: use each version's own result, and choose one version to see its items.";
  const fixes = versions.map((value) => setOptions(`Only version ${value}`, { where: [`${column}=${value}`] }));
  return { code: 'exam-versions', severity: 'warning', blocks: true, message, fixes };
}
