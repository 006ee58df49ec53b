// Scores chosen answers as right or wrong.
import { Cells } from '../../common/cells';
import { GlbError } from '../../common/errors';
import { formatList } from '../../common/format';
import type { Notice } from '../../common/notice';
import { isInPlay, type Candidate } from '../../input/columns/candidates';
import { groupByStem } from '../../input/columns/identifiers';
import { summarise } from '../../input/columns/summary';
import type { ReadOptions } from '../../input/dataset';
import { answerKey, answersOf, rightAnswers, tallyAnswers } from '../../input/keys/answers';
import { describePlace, quote, tooFewItems } from '../../input/refusals';
import type { FoundKey, Responses } from '../../input/responses';
import { cellAt, placeOf } from '../../input/table/table';
import { askedItems } from '../choose';
import { nameOf, type Item } from '../items';
import { needKey } from '../unscored';
import { givenKey } from './key';

export interface Keyed {
  columns: readonly Candidate[];
  /** Where the exam has versions, each with its own key: their column, and their names. */
  versionColumn?: string;
  versions: string[];
}

/** A filter on the rows may leave only one of the versions. */
function keysInUse(responses: Responses): readonly FoundKey[] {
  const { keys } = responses;
  if (keys.length < 2) return keys.map(({ answers, line }) => ({ answers, line }));
  const used = new Set(keyOfRows(keys, responses));
  return keys.filter((_, at) => used.has(at));
}

/** The number of the key that holds for each row. */
function keyOfRows(keys: readonly FoundKey[], { columns, lines }: Responses): Uint8Array {
  const version = keys[0].version && columns[keys[0].version.column].column;
  if (!version) return new Uint8Array(lines.length);
  return Uint8Array.from(lines, (line, row) => {
    const at = keys.findIndex((key) => answerKey(key.version!.value) === answerKey(cellAt(version, row)));
    if (at >= 0) return at;
    const place = placeOf(version, line);
    const message = `The version ${quote(String(cellAt(version, row)))} at ${describePlace(place)} has no key. The keys are for ${formatList(keys.map((key) => key.version!.value))}.`;
    throw new GlbError('bad-key', message, place);
  });
}

function scoreByKey(candidate: Candidate, entries: string[][], keyOfRow: Uint8Array): Item {
  const { answers, given } = tallyAnswers(candidate.column, entries.flat());
  const right = entries.map((accepted) => answers.map((answer) => accepted.includes(answer)));
  const cells = Float64Array.from(given, (answer, row) => (answer < 0 ? NaN : Number(right[keyOfRow[row]][answer])));
  return {
    column: { ...candidate.column, cells: Cells.of(cells), texts: [''], written: undefined, declared: undefined },
    summary: summarise(cells),
    scale: null,
    fewWords: [],
    isPartlyScores: false,
    key: { accepted: entries[0], given: candidate.column, hasVersions: entries.length > 1 },
  };
}

function refuseMismatch(items: readonly Item[]): void {
  const unmatched = items.filter(({ summary }) => !(summary.max > 0));
  if (unmatched.length <= items.length / 2) return;
  const [{ key, column }] = unmatched;
  const message = `The key does not match the answers: it has ${quote(key!.accepted.join('|'))} for ${quote(column.name)}, where the answers are ${formatList(answersOf(key!.given).map(quote), 6)}.`;
  throw new GlbError('bad-key', message, placeOf(column));
}

/** Items that the user named need a key as much as those that were guessed. */
function refuseNamedLetters(responses: Responses, columns: readonly Candidate[], options: ReadOptions): void {
  const asked = askedItems(responses.layout.columns, options)?.map((index) => columns[index]) ?? [];
  const letters = asked.filter(({ holdsLetters, summary }) => holdsLetters && !summary);
  if (letters.length < 2) return;
  const { advice, details } = needKey(letters);
  throw tooFewItems([], advice, details);
}

function scoredVersions({ columns, versions }: Responses): Omit<Keyed, 'columns'> {
  const names = versions === undefined ? [] : answersOf(columns[versions].column);
  return names.length > 1 ? { versionColumn: nameOf(columns[versions!]), versions: names } : { versions: [] };
}

export function applyKey(responses: Responses, options: ReadOptions): Keyed {
  const given = givenKey(responses, options);
  const own = given.isWhole ? [] : keysInUse(responses);
  const keys: FoundKey[] = (own.length > 0 ? own : [{ answers: new Map<number, string>(), line: null }]).map((key) => ({
    ...key,
    answers: new Map([...key.answers, ...given.key]),
  }));
  if (keys[0].answers.size === 0) {
    refuseNamedLetters(responses, responses.columns, options);
    return { columns: responses.columns, ...scoredVersions(responses) };
  }
  const keyOfRow = keyOfRows(keys, responses);
  const items = new Map<Candidate, Item>();
  for (const question of responses.columns) {
    const entries = keys.map(({ answers }) => rightAnswers(answers.get(question.column.index) ?? '', question.column));
    if (entries.flat().length > 0) items.set(question, scoreByKey(question, entries, keyOfRow));
  }
  refuseMismatch([...items.values()]);
  // Open questions that were marked by hand stand among the others.
  const related = new Set(
    groupByStem(responses.columns)
      .filter((group) => group.some((each) => items.has(each)))
      .flat(),
  );
  const columns = responses.columns.map(
    (candidate) =>
      items.get(candidate) ??
      (isInPlay(candidate) && !related.has(candidate) ? { ...candidate, reason: 'not in the key' } : candidate),
  );
  refuseNamedLetters(responses, columns, options);
  const version = keys.length > 1 ? keys[0].version : undefined;
  return {
    columns,
    versionColumn: version && nameOf(columns[version.column]),
    versions: version ? keys.map((key) => key.version!.value) : [],
  };
}

export function versionNotices({ versionColumn, versions }: Keyed): Notice[] {
  if (versionColumn === undefined) return [];
  const message =
    `Each pupil was scored by the key of their version (${formatList(versions)}). The questions differ in order, so ` +
    "a column mixes different questions: use each version's own result, and choose one version to see its items.";
  const fixes = versions.map((value) => ({
    action: 'set-options' as const,
    title: `Only version ${value}`,
    options: { where: [`${versionColumn}=${value}`] },
  }));
  return [{ code: 'exam-versions', severity: 'warning', blocks: true, message, fixes }];
}
