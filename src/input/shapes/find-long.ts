// Recognises a table with a row for each answer: in two of its columns, no pair of values comes twice.
import { GlbError, setOptions } from '../../common/errors';
import { formatList } from '../../common/format';
import { say, sentences } from '../../common/phrase';
import { quote } from '../../common/quote';
import { badOption } from '../../options/check';
import { eachOf, joinList, splitAssignment, splitList } from '../../options/list';
import { option } from '../../options/mention';
import { select, selectOne } from '../../options/select';
import { isMissing } from '../cells/kinds';
import {
  isAnswerColumnName,
  isIdName,
  isItemColumnName,
  isMeasureName,
  isTrialResultName,
  mayBeIdName,
  namesPerson,
  stemOf,
} from '../cells/names';
import type { ReadOptions } from '../dataset';
import { levelsOf, type Levels } from '../table/levels';
import { sampleRows, TEXT, type Column, type Table } from '../table/table';

export interface LongColumns {
  person: Column;
  item: Column;
  score: Column;
}

export const READ_AS_WIDE = setOptions('Each row is a person', { layout: 'wide' });

const [MOST_COLUMNS, MOST_ANSWERS, FEWEST_PEOPLE] = [80, 30, 3];

export function countPairs(a: Levels, b: Levels): number {
  const pairs = Float64Array.from(a.of, (level, row) => level * b.count + b.of[row]).sort();
  return pairs.reduce((count, pair, at) => (at > 0 && pair === pairs[at - 1] ? count : count + 1), 0);
}

const namesItems = ({ column }: Levels): boolean => isItemColumnName(column.title);
const namesPeople = (levels: Levels): boolean =>
  !namesItems(levels) && (isIdName(levels.column.title) || mayBeIdName(levels.column.title));
const namesAnswers = ({ column }: Levels): boolean => isAnswerColumnName(column.title);

/** Whether the two name each row, far more nearly than any two such columns would by chance. */
function areKeys(person: Levels, item: Levels): boolean {
  const [rows, cells] = [person.of.length, person.count * item.count];
  if (person.count < FEWEST_PEOPLE || cells < 0.5 * rows) return false;
  const repeats = rows - countPairs(person, item);
  if (namesPeople(person) && namesItems(item)) return repeats <= rows / 2;
  const byChance = rows - cells * (1 - (1 - 1 / cells) ** rows);
  return byChance >= 6 && repeats <= byChance / 8 && !namesAnswers(item) && !namesAnswers(person);
}

function holdsAnswers({ column: { cells, texts }, count }: Levels): boolean {
  const sample = sampleRows(cells.length, 200).map((row) => cells.at(row));
  const given = sample.filter((cell) => cell < TEXT || !isMissing(texts[cell - TEXT]));
  return (
    count > 1 &&
    given.length > 0 &&
    (count <= MOST_ANSWERS || given.filter((cell) => cell < TEXT).length > given.length / 2)
  );
}

const preferring = <T>(all: T[], test: (each: T) => boolean): T[] => (all.some(test) ? all.filter(test) : all);

/** The ways to read the table as a long one, of which there should be one. */
function readings(columns: readonly Column[], isAsked: boolean): LongColumns[] {
  const all = columns.map(levelsOf);
  const recurring = all.filter(({ count, of }) => count > 1 && count <= of.length / 2);
  const isPersonOf = (person: Levels, item: Levels): boolean =>
    (Number(namesPeople(person) || namesItems(item)) - Number(namesPeople(item) || namesItems(person)) ||
      person.count - item.count ||
      item.column.index - person.column.index) > 0;
  const pairs = recurring.flatMap((person) =>
    recurring.filter((item) => isPersonOf(person, item) && areKeys(person, item)).map((item) => ({ person, item })),
  );
  if (pairs.length === 0) return [];
  const [{ person }] = preferring(pairs, ({ person }) => namesPeople(person));
  const keys = pairs.filter((pair) => pair.person === person).map(({ item }) => item);
  // An item's number and its wording are one choice; the number of the trial is another.
  const items = preferring(keys, namesItems).filter(
    (item, at, some) => some.findIndex((other) => countPairs(item, other) === item.count) === at,
  );
  const varies = (each: Levels): boolean => [person, items[0]].every((key) => countPairs(key, each) > key.count);
  const answers = all.filter((each) => !keys.includes(each) && holdsAnswers(each) && varies(each));
  const untimed = answers.filter(({ column }) => !isMeasureName(column.title));
  // Several answers on each of a person's occasions make a wide table.
  if (!isAsked && !namesItems(items[0]) && (untimed.length > 2 || (untimed.length > 1 && items[0].count < 4)))
    return [];
  const scores = preferring(
    preferring(untimed.length > 0 ? untimed : answers, namesAnswers),
    ({ count }) => count <= MOST_ANSWERS,
  );
  return items.flatMap((item) =>
    scores.map((score) => ({ person: person.column, item: item.column, score: score.column })),
  );
}

/** A log of trials also has rows for instructions and second tries, so that no two columns name each row. */
function isLog(columns: readonly Column[]): boolean {
  if (!columns.some(({ title }) => isTrialResultName(title))) return false;
  const people = columns.filter(({ title }) => isIdName(title) && namesPerson(title)).map(levelsOf);
  return people.some(({ count, of }) => count >= FEWEST_PEOPLE && of.length >= 2.5 * count);
}

/** Numbered columns are items, side by side. In a log of trials, a few may name what was shown. */
export function mayBeLong(names: readonly string[]): boolean {
  if (names.length < 3 || names.length > MOST_COLUMNS) return false;
  const stems = names.map(stemOf);
  const numbered = stems.filter((stem) => stem !== null && stems.filter((other) => other === stem).length > 2);
  return numbered.length === 0 || (numbered.length < names.length / 4 && names.some(isTrialResultName));
}

/** Spares a large table the counting: one of two keys has at least the square root of the rows as its values. */
function mayHaveKeys({ columns, lines }: Table): boolean {
  const rows = sampleRows(lines.length, 2000);
  const counts = columns.map(({ cells }) => new Set(rows.map((row) => cells.at(row))).size);
  return Math.max(...counts) >= Math.min(500, Math.sqrt(lines.length) / 2);
}

function namesItsColumns(names: string[], { items, scale }: ReadOptions): boolean {
  const lists = [items ?? [], ...eachOf(scale).map((entry) => splitAssignment(entry)[1])];
  try {
    return lists.flatMap((list) => select(list, names, '')).length > 1;
  } catch {
    return false;
  }
}

function whichColumns(found: readonly LongColumns[]): GlbError {
  const fixes = found.map(({ person, item, score }) =>
    setOptions(`Items in ${item.name}, answers in ${score.name}`, {
      long: joinList([person.name, item.name, score.name]),
    }),
  );
  const either = (role: keyof LongColumns): string =>
    formatList([...new Set(found.map((each) => quote(each[role].name)))]).replace(/ and (?="[^"]*"$)/, ' or ');
  const words = sentences(
    found.length > 0
      ? `This table seems to have a row for each answer, with the person in ${either('person')}, the item in ${either('item')} and the answer in ${either('score')}.`
      : say`Each person has several rows, but it is not clear which columns hold the person, the item and the answer. Where only some rows are answers, choose them with ${option('where')}.`,
    say`Name the three with ${option('long')}. If each row is a person, use ${option('layout', 'wide')}.`,
  );
  return new GlbError('long-layout', words, { fixes: [...fixes.slice(0, 6), READ_AS_WIDE] });
}

/** Undefined for a wide table. Where the three columns are in doubt, it asks. */
export function findLong(table: Table, options: ReadOptions): LongColumns | undefined {
  const { columns } = table;
  const names = columns.map(({ name }) => name);
  if (options.long !== undefined) {
    const [person, item, score, ...more] = new Set(
      splitList(options.long).map((entry) => columns[selectOne(entry, names, option('long'))]),
    );
    if (!score || more.length > 0)
      throw badOption(say`${option('long')} takes three columns: the person, the item and the score.`);
    return { person, item, score };
  }
  const isAsked = options.layout === 'long';
  const titles = columns.map(({ title }) => title);
  const isOpen = options.layout === undefined && mayBeLong(titles);
  if (!isAsked && !(isOpen && mayHaveKeys(table) && !namesItsColumns(names, options))) return undefined;
  const found = columns.length > MOST_COLUMNS ? [] : readings(columns, isAsked);
  if (found.length > 1 || (found.length === 0 && (isAsked || isLog(columns)))) throw whichColumns(found);
  return found.at(0);
}
