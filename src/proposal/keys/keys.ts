// The keys of a sheet: the file's own, then the plan's, then those that were typed.
import { compact, unique } from '../../common/collections';
import { GlbError, setOptions } from '../../common/errors';
import { formatList } from '../../common/format';
import type { Notice } from '../../common/notice';
import { say, told } from '../../common/phrase';
import { quote } from '../../common/quote';
import { isVersionName } from '../../input/cells/names';
import { isQuarterMark, looksLikeNumber } from '../../input/cells/numbers';
import type { DataTable, FoundKey } from '../../input/contents';
import { answerKey, answersOf, rightAnswers } from '../../input/keys/answers';
import type { Column } from '../../input/table/table';
import { option } from '../../options/mention';
import { isUsers, withoutBlanks, type Key, type Plan } from '../../plan/plan';
import { isInPlay, namesOf, type Candidate } from '../candidates';
import { listed, type Guess } from '../unconfirmed';
import { typedKeys } from './typed';

export interface Keying {
  /** With those of other sheets and versions, which are kept for their return. */
  keys: Key[];
  /** The names of the questions that a key in use scores, and of those that were marked by hand. */
  keyed: Set<string>;
  marked: Set<string>;
  /** The column by which each pupil gets their key. */
  versions?: string;
  guesses: Guess[];
  notices: Notice[];
}

/** An essay has its most marks in the key's row, and marks all the way up to them. */
function isMarked(candidate: Candidate, entry: string, areOthersOptions: boolean): boolean {
  if (!isInPlay(candidate) || candidate.wording) return false;
  const [marks, most] = [[...candidate.counts.keys()], Number(entry.replace(',', '.'))];
  const areSteps = marks.length > 2 && (marks.length > most / 2 || marks.length > 5) && marks.every(isQuarterMark);
  return areSteps && most >= marks.at(-1)! && (marks[0] < 1 || areOthersOptions);
}

function essaysIn({ answers, line }: FoundKey, candidates: readonly Candidate[]): Candidate[] {
  const areOptions = [...answers.values()].filter((entry) => !looksLikeNumber(entry)).length > answers.size / 2;
  return candidates.filter(
    (each, at) => line !== null && answers.has(at) && isMarked(each, answers.get(at)!, areOptions),
  );
}

/** The questions for which the file's key is no longer the one that the plan took from it. */
function changesIn(found: readonly Key[], planned: readonly Key[]): string[] {
  const spelt = (right: string[] = []): string => right.map(answerKey).sort().join('\n');
  return planned.flatMap(({ version, right }) => {
    const now = found.find((key) => key.version === version)?.right;
    return now ? Object.keys(right).filter((name) => spelt(right[name]) !== spelt(now[name])) : [];
  });
}

function oneKeyNotice(column: string, versions: string[]): Notice {
  const each = versions.slice(0, 2).map((version) => `Version ${version}=…`);
  const words = say`One key scored all the versions in ${quote(column)} (${formatList(versions, 6)}). If their questions differ, give a key for each version with ${option('key', each.join(','))}.`;
  const fixes = versions
    .slice(0, 6)
    .map((name) => setOptions(`The key is for version ${name}`, { where: [`${column}=${name}`] }));
  return { code: 'exam-versions', severity: 'warning', blocks: true, ...told(words), fixes };
}

export const versionColumnOf = ({ columns, keys, versions }: DataTable, plan: Plan): Column | undefined =>
  columns.find(({ name }) => name === plan.versions) ??
  columns[keys[0]?.version?.column ?? versions ?? -1] ??
  columns.find(({ title }) => isVersionName(title));

export function proposeKeys(table: DataTable, candidates: readonly Candidate[], plan: Plan): Keying {
  const [{ columns, keys: inFile }, { sheet }] = [table, table.layout];
  const column = versionColumnOf(table, plan);
  const typed = typedKeys({ plan, candidates, table, versions: column?.name });
  const planned = plan.keys ?? [];
  const hasKeys = inFile.length + typed.length + planned.length > 0 || table.versions !== undefined;
  const taken = column && hasKeys ? answersOf(column) : [];
  const essays = inFile.flatMap((key) => essaysIn(key, candidates));
  const toKey = (entries: ReadonlyMap<number, string>, version: string | undefined, source?: 'file'): Key => {
    const right = [...entries]
      .filter(([index]) => !source || !essays.includes(candidates[index]))
      .map(([index, entry]) => [columns[index].name, rightAnswers(entry, columns[index])] as const)
      .filter(([, answers]) => answers.length > 0);
    return withoutBlanks({ sheet, version, source, right: Object.fromEntries(right) });
  };
  const isTaken = (version: string): boolean => taken.some((other) => answerKey(other) === answerKey(version));
  const isOfSheet = (key: Key): boolean => key.sheet === undefined || key.sheet === sheet;
  const isOfVersion = (key: Key): boolean => isOfSheet(key) && key.version !== undefined;

  const found = inFile.map(({ answers, version }) => toKey(answers, version?.value, 'file'));
  const fromFile = planned.filter((key) => isOfSheet(key) && key.source === 'file');
  // Under a plan that has a key, only a key that it took from the file follows the file.
  const isFollowed = found.length > 0 && (fromFile.length > 0 || plan.named !== 'scales' || !planned.some(isOfSheet));
  let keys = isFollowed ? [...found, ...planned.filter((key) => !fromFile.includes(key))] : [...planned];
  for (const { entries, isWhole, version = taken.length === 1 ? taken[0] : undefined } of typed) {
    const isKept = (key: Key): boolean => version !== undefined && entries.size > 0 && key.version !== version;
    if (isWhole) keys = keys.filter((key) => !isOfSheet(key) || isKept(key));
    else if (version === undefined && keys.some(isOfVersion)) {
      const example = option('key', `Version ${taken[0]}=${columns[[...entries.keys()][0]].name}=B`);
      throw new GlbError('bad-key', say`Each version has its own key. Say which one to change, as in ${example}.`);
    }
    keys.push(toKey(entries, version));
  }
  keys = keys.filter(({ right }) => Object.keys(right).length > 0);

  const inUse = keys.filter((key) => isOfSheet(key) && (key.version === undefined || isTaken(key.version)));
  const isFileKeyUsed = inUse.some((key) => found.includes(key));
  const hasVersions = keys.some(isOfVersion) || table.versions !== undefined;
  const isOneKey = inUse.length > 0 && !hasVersions && taken.length > 1 && taken.length <= table.lines.length / 2;
  const marked = typed.some(({ isWhole }) => isWhole) ? [] : unique(namesOf(essays));
  const isOfNumbers =
    isFileKeyUsed && inFile[0].line !== null && [...inFile[0].answers.values()].every(looksLikeNumber);
  const scored = new Set(plan.columns!.flatMap(({ name, answers }) => (typeof answers === 'object' ? name : [])));
  const changed = isFileKeyUsed ? changesIn(found, fromFile) : [];
  const noKey = [setOptions('The answers are scores: use no key', { key: 'none' })];
  return {
    keys,
    keyed: new Set(inUse.flatMap((key) => Object.keys(key.right).filter((name) => isUsers(key) || !scored.has(name)))),
    marked: new Set(marked),
    versions: hasVersions || (inUse.length > 0 && taken.length === 1) ? column?.name : undefined,
    guesses: compact([
      isOfNumbers &&
        !plan.named && { claim: `the numbers on line ${inFile[0].line} are the right answers`, fixes: noKey },
      !plan.named && { claim: `the key's row has the most marks for ${listed(marked)}`, columns: marked },
      { claim: `the file's key, which has changed for ${listed(changed)}, is the right one`, columns: changed },
    ]),
    notices: isOneKey ? [oneKeyNotice(column!.name, taken)] : [],
  };
}
