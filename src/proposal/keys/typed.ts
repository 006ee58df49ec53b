// Matches a key that the user typed, or gave as a file, to the columns.
import { compact } from '../../common/collections';
import { GlbError } from '../../common/errors';
import { countOf, formatList } from '../../common/format';
import { foldName } from '../../common/nearest';
import { say, type Words } from '../../common/phrase';
import { listNames, quote } from '../../common/quote';
import type { DataTable } from '../../input/contents';
import { answerKey, answersOf, rightAnswers } from '../../input/keys/answers';
import { readKeyFile } from '../../input/keys/key-file';
import { splitList, type List } from '../../options/list';
import { option } from '../../options/mention';
import { selectOne } from '../../options/select';
import { expand } from '../../plan/expand';
import type { Key, Plan } from '../../plan/plan';
import { labelSetsOf } from '../../plan/reading';
import { candidatesOf, isInPlay, namesOf, varies, type Candidate } from '../candidates';
import { findChoices, holdsOptions, withSiblings } from './questions';

interface Exam {
  plan: Plan;
  candidates: readonly Candidate[];
  table: DataTable;
  /** The name of the column of versions. */
  versions?: string;
}

interface TypedKey {
  /** By the position of the column, as written. */
  entries: Map<number, string>;
  version?: string;
  /** Whether it takes the place of an earlier key. Answers by name only amend it. */
  isWhole: boolean;
}

/** The lists of columns that a key in order may be meant for, the likeliest first. */
function possibleQuestions({ plan, candidates, table }: Exam, entries: readonly string[]): Candidate[][] {
  const byName = new Map(candidates.map((candidate) => [candidate.column.name, candidate]));
  const withRole = (...roles: (string | undefined)[]): Candidate[] =>
    plan.columns!.flatMap(({ name, role }) => (roles.includes(role) && byName.get(name)) || []);
  const [items, excluded] = [withRole('item'), withRole('excluded')];
  const choices = findChoices(candidates);
  const answered = candidates.filter((each) => isInPlay(each) || holdsOptions(each) || choices.includes(each));
  const inKey = new Set(entries.flatMap((entry) => [entry, ...entry.split('|')]).map(answerKey));
  // Among letters, the true-or-false questions must not be passed over for having no answer in the key.
  const matching = candidates.filter(
    (each) => choices.includes(each) || answersOf(each.column).some((answer) => inKey.has(answerKey(answer))),
  );
  const guesses = [
    candidates.filter((_, at) => table.keys[0]?.answers.has(at)),
    choices,
    withSiblings(answered),
    answered.filter((each) => matching.includes(each)),
    matching,
    answered.filter((each) => (isInPlay(each) ? varies(each) : each.profile.words.length > 1)),
    answered,
  ].map((guess) => candidates.filter((each) => guess.includes(each) || (!plan.named && items.includes(each))));
  const named = plan.named ? [items, withRole('item', 'excluded')] : [];
  const guessed = guesses.flatMap((list) => [list.filter((each) => !excluded.includes(each)), list]);
  return [...named, ...guessed].filter(({ length }) => length > 1);
}

/** `readings` are the ways to cut the key into answers, the likeliest first. */
function inOrder(readings: string[][], exam: Exam, flag: Words): Map<number, string> {
  const lists = possibleQuestions(exam, readings.flat());
  for (const questions of lists) {
    const entries = readings.find(({ length }) => length === questions.length);
    if (entries) return new Map(questions.map(({ column }, at) => [column.index, entries[at]]));
  }
  const names = namesOf(lists.at(0) ?? []);
  const words = say`${flag} has ${countOf(readings[0].length, 'answer')}, but there are ${countOf(names.length, 'question')}${names.length > 0 ? `: ${listNames(names, 3)}` : ''}. Give one for each, in order.`;
  throw new GlbError('bad-key', words);
}

function byName(pairs: readonly (readonly string[])[], { candidates }: Exam, flag: Words): Map<number, string> {
  const columns = namesOf(candidates);
  const folded = new Set(columns.map(foldName));
  // A key that numbers its questions means Q3 by 3, not the third column.
  const byNumber = (name: string): string[] => columns.filter((column) => /^\D*0*(\d+)\W*$/.exec(column)?.[1] === name);
  const resolve = (name: string): string =>
    !folded.has(foldName(name)) && byNumber(name).length === 1 ? byNumber(name)[0] : name;
  return new Map(pairs.map(([name, answer]) => [selectOne(resolve(name), columns, flag), answer]));
}

/** The answers in `1. B 2. D`, if their numbers count from 1. */
function unnumbered(text: string): string[] | undefined {
  const [before, ...parts] = text.split(/(?:^|[\s,;]+)(\d{1,4})(?:[):]|\.(?!\d)|\s*-(?=\s*\p{L}))\s*/u);
  const counts = parts.every((part, at) => at % 2 === 1 || Number(part) === at / 2 + 1);
  const answers = parts.filter((_, at) => at % 2 === 1).map((part) => part.trim());
  return before === '' && parts.length > 2 && counts ? answers : undefined;
}

/** `B,D,A`, `B;D;A`, `B D A`, `BDA`, `bdac abcd` and `1. B 2. D`. A blank keeps its question's place, or is a slip. */
function readingsOf(listed: string[]): string[][] {
  if (listed.includes('')) return [listed, ...readingsOf(listed.filter(Boolean))];
  const text = listed.join(', ');
  const numbered = unnumbered(text);
  if (numbered) return [numbered];
  if (text.includes(';')) {
    const cut = listed.flatMap((entry) => splitList(entry.replaceAll(';', ','), true).map(String));
    return [cut, cut.filter(Boolean), listed];
  }
  const unspaced = listed.join('').replace(/\s+/g, '');
  const letters = unspaced.match(/[^|](?:\|[^|])*/gu) ?? [];
  const cut = listed.length > 1 ? listed : text.split(/\s+/);
  const areLetters = cut.length === 1 || cut.every((part) => /^(?:[a-h]{3,}|[tf]{3,})$/i.test(part));
  return areLetters ? [letters, cut] : [cut, letters];
}

function pairOf(entry: string): string[] | undefined {
  const [, name, answer] = /^(.+)=([^=]+)$/s.exec(entry) ?? [];
  return name === undefined ? undefined : [name.trim(), answer.trim()];
}

/** Answers in order, and then answers by name, which amend them. */
function fromEntries(given: string[], exam: Exam, version?: string): TypedKey {
  const isNamed = (entry: string): boolean =>
    given.every((each) => each === '' || pairOf(each)) ||
    exam.candidates.some(({ column }) => column.name === pairOf(entry)?.[0]);
  const pairs = compact(given.filter(isNamed).map(pairOf));
  const named = byName(pairs, exam, option('key'));
  const listed = given.filter((entry) => !isNamed(entry));
  const inTurn = listed.length > 0 ? inOrder(readingsOf(listed), exam, option('key')) : [];
  return { entries: new Map([...inTurn, ...named]), version, isWhole: listed.length > 0 };
}

/** `Version A=BDAC` starts the key of that version. */
function fromList(list: List, exam: Exam): TypedKey[] {
  const titles = exam.versions === undefined ? [] : [foldName(exam.versions), 'version'];
  const parts: { version?: string; entries: string[] }[] = [{ entries: [] }];
  for (const entry of splitList(list, true).map(String)) {
    const [, column, version, first] = /^([^=]+) ([^=\s]+)\s*=(.+)$/s.exec(entry) ?? [];
    if (column !== undefined && titles.includes(foldName(column))) parts.push({ version, entries: [first.trim()] });
    else parts.at(-1)!.entries.push(entry);
  }
  return parts
    .filter(({ entries }) => entries.length > 0)
    .map(({ version, entries }) => fromEntries(entries, exam, version));
}

function fromFile(content: string | Uint8Array, exam: Exam): TypedKey {
  const { names, answers } = readKeyFile(content, namesOf(exam.candidates));
  const [flag, pairs] = [option('keyFile'), names?.map((name, at) => [name, answers[at]])];
  if (pairs) return { entries: byName(pairs, exam, flag), isWhole: true };
  const readings = answers.length === 1 ? readingsOf(answers) : [answers, ...readingsOf(answers)];
  return { entries: inOrder(readings, exam, flag), isWhole: true };
}

export function typedKeys(exam: Exam): TypedKey[] {
  const { key = [], keyFile } = exam.plan;
  const isNone = splitList(key).join().toLowerCase() === 'none';
  return [
    ...(isNone ? [{ entries: new Map<number, string>(), isWhole: true }] : []),
    ...(keyFile === undefined ? [] : [fromFile(keyFile, exam)]),
    ...(isNone ? [] : fromList(key, exam)),
  ];
}

/** A key that is typed into the panel is read at once, so that the plan holds the answers and never the text. */
export function readEnteredKey(table: DataTable, plan: Plan): Key['right'] {
  const candidates = candidatesOf(table, labelSetsOf(plan), {});
  const entries = typedKeys({ plan: expand(plan, table.layout.columns), candidates, table })
    .flatMap(({ entries }) => [...entries])
    .map(([index, entry]) => ({ column: table.columns[index], right: rightAnswers(entry, table.columns[index]) }))
    .filter(({ right }) => right.length > 0);
  if (entries.length === 0) throw new GlbError('bad-key', 'This key has no answers.');
  const unmatched = entries.filter(({ column, right }) => !answersOf(column).some((answer) => right.includes(answer)));
  if (unmatched.length > entries.length / 2) {
    const [{ column, right }] = unmatched;
    const message = `This key has ${quote(right.join('|'))} for ${quote(column.name)}, where the answers are ${formatList(answersOf(column).map(quote), 6)}.`;
    throw new GlbError('bad-key', message);
  }
  return Object.fromEntries(entries.map(({ column, right }) => [column.name, right]));
}
