// Matches a key that the user gave to the columns of the file.
import { GlbError } from '../../common/errors';
import { countOf, formatList } from '../../common/format';
import { foldName } from '../../common/nearest';
import { say, sentences, type Words } from '../../common/phrase';
import { isInPlay, type Candidate } from '../../input/columns/candidates';
import { withSiblings } from '../../input/columns/identifiers';
import type { ReadOptions } from '../../input/dataset';
import { answerKey, answersOf } from '../../input/keys/answers';
import { readKeyFile } from '../../input/keys/key-file';
import { shorten } from '../../input/refusals';
import type { Responses } from '../../input/responses';
import { select, selectOne } from '../../input/select';
import { splitList, type List } from '../../options/list';
import { option } from '../../options/mention';
import { askedItems } from '../choose';
import { nameOf } from '../items';

/** By the position of the column, as written. */
export type Key = Map<number, string>;

/** The lists of columns that a key in order may be meant for, the likeliest first. */
function possibleQuestions({ columns, layout, keys }: Responses, options: ReadOptions, key: string[]): Candidate[][] {
  const listed = (name: 'include' | 'exclude'): number[] => select(options[name] ?? [], layout.columns, option(name));
  const [asked, included, excluded] = [askedItems(layout.columns, options), listed('include'), listed('exclude')];
  const letters = columns.filter(({ holdsLetters }) => holdsLetters);
  const answers = columns.filter((each) => isInPlay(each) || each.holdsLetters || each.fewWords.length > 0);
  const related = withSiblings(answers);
  const inKey = new Set(key.flatMap((entry) => entry.split('|')).map(answerKey));
  const matching = columns.filter(({ column }) => answersOf(column).some((answer) => inKey.has(answerKey(answer))));
  const guesses = [
    ...keys.slice(0, 1).map((found) => columns.filter(({ column }) => found.answers.has(column.index))),
    letters,
    answers.filter((each) => related.has(each)),
    answers.filter((each) => matching.includes(each)),
    answers,
    matching,
  ].map((guess) =>
    [...new Set([...guess, ...included.map((index) => columns[index])])].sort(
      (a, b) => a.column.index - b.column.index,
    ),
  );
  return [...(asked ? [asked.map((index) => columns[index])] : []), ...guesses]
    .flatMap((list) => [list.filter(({ column }) => !excluded.includes(column.index)), list])
    .filter(({ length }) => length > 1);
}

function inOrder(entries: string[], responses: Responses, options: ReadOptions, flag: Words): Key {
  const lists = possibleQuestions(responses, options, entries);
  const questions = lists.find(({ length }) => length === entries.length);
  if (questions) return new Map(questions.map(({ column }, at) => [column.index, entries[at]]));
  const names = (lists.at(0) ?? []).map((each) => shorten(nameOf(each)));
  const words = sentences(
    say`${flag} has ${countOf(entries.length, 'answer')}, but there are ${countOf(names.length, 'question')}${names.length > 0 ? `: ${formatList(names, 3)}` : ''}.`,
    'Give one for each, in order.',
  );
  throw new GlbError('bad-key', words);
}

function byName(pairs: (readonly [string, string])[], { layout: { columns } }: Responses, flag: Words): Key {
  const folded = new Set(columns.map(foldName));
  // A key that numbers its questions means Q3 by 3, not the third column.
  const byNumber = (name: string): string[] => columns.filter((column) => /^\D*0*(\d+)\W*$/.exec(column)?.[1] === name);
  const resolve = (name: string): string =>
    !folded.has(foldName(name)) && byNumber(name).length === 1 ? byNumber(name)[0] : name;
  return new Map(pairs.map(([name, answer]) => [selectOne(resolve(name), columns, flag), answer]));
}

/** Answers in order, and then answers by name, which amend them. */
function fromList(list: List, responses: Responses, options: ReadOptions): { key: Key; isWhole: boolean } {
  const given = splitList(list).map(String);
  const pairOf = (entry: string): [string, string] | undefined =>
    /^(.+)=([^=]+)$/s
      .exec(entry)
      ?.slice(1)
      .map((side) => side.trim()) as [string, string] | undefined;
  const isNamed = (entry: string): boolean =>
    given.every(pairOf) || responses.layout.columns.includes(pairOf(entry)?.[0] ?? '');
  const named = byName(
    given.filter(isNamed).map((entry) => pairOf(entry)!),
    responses,
    option('key'),
  );
  const listed = given.filter((entry) => !isNamed(entry));
  if (listed.length === 0) return { key: named, isWhole: false };
  const [only] = listed;
  const entries =
    listed.length > 1 ? listed : /\s/.test(only) ? only.split(/\s+/) : (only.match(/[^|](?:\|[^|])*/gu) ?? []);
  return { key: new Map([...inOrder(entries, responses, options, option('key')), ...named]), isWhole: true };
}

function fromFile(content: string | Uint8Array, responses: Responses, options: ReadOptions): Key {
  const { names, answers } = readKeyFile(content, responses.layout.columns);
  if (!names) return inOrder(answers.length === 1 ? [...answers[0]] : answers, responses, options, option('keyFile'));
  return byName(
    names.map((name, at) => [name, answers[at]]),
    responses,
    option('keyFile'),
  );
}

/** The user's key, and whether it takes the place of the file's own. Answers by name only amend it. */
export function givenKey(responses: Responses, options: ReadOptions): { key: Key; isWhole: boolean } {
  const { key: list = [], keyFile } = options;
  const isNone = splitList(list).join().toLowerCase() === 'none';
  const base: Key = keyFile === undefined ? new Map<number, string>() : fromFile(keyFile, responses, options);
  if (isNone || splitList(list).length === 0) return { key: base, isWhole: isNone || keyFile !== undefined };
  const { key, isWhole } = fromList(list, responses, options);
  return { key: isWhole ? key : new Map([...base, ...key]), isWhole: isWhole || keyFile !== undefined };
}
