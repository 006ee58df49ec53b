// Which parts of a proposal are only guessed, and could change the result.
import { ascending, groupBy } from '../common/collections';
import { setOptions } from '../common/errors';
import { countOf } from '../common/format';
import { describePlace } from '../common/quote';
import { isPresent, summarise } from '../common/summary';
import { stemOf } from '../input/cells/names';
import { placeOf } from '../input/table/table';
import type { ItemSet } from '../plan/plan';
import type { Proposed } from './answers';
import { unlikeIn, type Block } from './blocks';
import { isInPlay, namesOf, varies } from './candidates';
import { hasFault } from './faults';
import { holdsOptions } from './keys/questions';
import { isConstant, type Member } from './members';
import { numberAt } from './profile';
import { isUsed, type Judged } from './roles';
import { fixesFor, listed, noItemsGuess, type Guess } from './unconfirmed';

const [WEAKEST, BEYOND_CHANCE] = [0.2, 2.5];

/** `asked` are the columns of text that have a notice of their own. */
export function leftOutGuess(judged: readonly Judged[], asked: ReadonlySet<string>): Guess {
  const stems = new Set(judged.filter(isUsed).flatMap(({ column }) => stemOf(column.title) ?? []));
  const leftOut = judged.filter((each) => {
    const { column, verdict, profile } = each;
    if (isUsed(each) || each.decided || asked.has(column.name)) return false;
    if (verdict.source === 'guess') return isInPlay(each) && varies(each);
    // Words under an item's name are more likely its answers than a remark.
    const mayBeAnswers = holdsOptions(each) || 4 * profile.numberCount >= profile.wordCount;
    return verdict.role === 'text' && stems.has(stemOf(column.title)!) && mayBeAnswers;
  });
  return noItemsGuess(namesOf(leftOut), namesOf(leftOut.filter((each) => each.counts && !hasFault(each))));
}

function areRelated(first: readonly number[], second: readonly number[]): boolean {
  const rows = [...first.keys()].filter((row) => isPresent(first[row] + second[row]));
  const varianceOf = (scoreOf: (row: number) => number): number => summarise(rows.map(scoreOf)).variance;
  const [a, b] = [first, second].map((scores) => varianceOf((row) => scores[row]));
  const both = varianceOf((row) => first[row] + second[row]);
  const correlation = Math.abs(both - a - b) / (2 * Math.sqrt(a * b));
  return correlation > Math.max(WEAKEST, BEYOND_CHANCE / Math.sqrt(rows.length));
}

/** Such as income beside q1 to q6. Items on both sides of a column vouch for it, and so does a total that has it. */
function strangersIn({ members, core = members }: Block): Member[] {
  const outer = [...members.slice(0, members.indexOf(core[0])), ...members.slice(members.indexOf(core.at(-1)!) + 1)];
  const meanAt = (row: number): number => summarise(core.map(({ sample }) => sample?.[row] ?? NaN)).mean;
  const means = outer[0]?.sample?.map((_, row) => meanAt(row));
  return outer.filter(
    (member) => means && member.sample && !member.total && !isConstant(member) && !areRelated(member.sample, means),
  );
}

function doubtOn(items: readonly Member[], though: string): Guess {
  const columns = namesOf(items);
  const claim = `${listed(columns)} ${columns.length > 1 ? 'are items' : 'is an item'}, though ${though}`;
  return { claim, columns, fixes: fixesFor('exclude', columns) };
}

/** Several scales, or one whose items do not have one set of answers, or that has strangers. */
export function scaleGuesses(scales: readonly ItemSet[], judged: readonly Judged[], blocks: readonly Block[]): Guess[] {
  const names = scales.map(({ name }) => name);
  if (names.length > 1) return [{ claim: `the items form ${countOf(names.length, 'scale')} (${listed(names, 6)})` }];
  const items = new Map(judged.filter(isUsed).map(({ column, verdict }) => [column, verdict]));
  const members = blocks.flatMap((block) => block.members).filter(({ column }) => items.has(column));
  const isGuessed = ({ column }: Member): boolean => items.get(column)?.source === 'guess';
  const unlike = unlikeIn(members).filter(isGuessed);
  const strangers = blocks.flatMap(strangersIn).filter((member) => isGuessed(member) && !unlike.includes(member));
  return [
    doubtOn(unlike, 'with other answers than the rest'),
    doubtOn(strangers, 'not named like the rest, nor clearly related to them'),
  ];
}

export function codeGuess(items: readonly Judged[], answers: ReadonlyMap<string, Proposed>): Guess {
  const columns = namesOf(items).filter((name) => answers.get(name)?.codes.length);
  const codes = ascending(columns.flatMap((name) => answers.get(name)!.codes)).map(String);
  const claim = `${listed(codes)} ${codes.length > 1 ? 'mean' : 'means'} no answer in ${listed(columns)}`;
  return { claim, columns, fixes: [setOptions(`Count ${listed(codes)} as a score`, { keepValues: true })] };
}

/** Unlike a code, it may be a true score, and so it counts until the user says otherwise. */
export function slipGuesses(
  items: readonly Judged[],
  answers: ReadonlyMap<string, Proposed>,
  lines: Uint32Array,
): Guess[] {
  return items.flatMap(({ column, profile }) =>
    (answers.get(column.name)?.slips ?? []).map((slip): Guess => {
      const row = profile.column.cells.findRow((cell) => numberAt(profile, cell) === slip);
      const beyond = slip > column.mostMarks! ? `the most marks are ${column.mostMarks}` : 'beyond the rest';
      const claim = `${slip} at ${describePlace(placeOf(column, lines[row]))} is a score and no typing slip, though ${beyond}`;
      const columns = [column.name];
      return {
        claim,
        columns,
        line: lines[row],
        fixes: [{ action: 'treat-as-missing', value: String(slip), items: columns }],
      };
    }),
  );
}

/** A pass mark that is a share rests on each item's top. Marks show theirs only where all reach the same one. */
export function topGuesses(items: readonly Judged[], answers: ReadonlyMap<string, Proposed>): Guess[] {
  const marked = items.flatMap(({ column: { name }, counts, needsAnswers }) => {
    const { range, source, words, outOf } = answers.get(name)?.answers ?? {};
    const isGuessed = needsAnswers && source === 'guess' && !words && !outOf;
    return isGuessed && range ? { name, top: range[1], isReached: counts?.has(range[1]) } : [];
  });
  const byTop = groupBy(marked, ({ top }) => top);
  if (byTop.size < 2 && marked.every(({ isReached }) => isReached)) return [];
  const tops = [...byTop].map(([top, some]) => `${top} for ${listed(some.map(({ name }) => name))}`);
  return [{ claim: `the most marks, of which the pass mark is a share, are ${tops.join(', and ')}` }];
}

/** A key gives 1 for each right answer. */
export function pointsGuess(items: readonly Judged[]): Guess {
  const keyed = items.filter(({ question, column }) => question === 'keyed' && column.mostMarks);
  const columns = namesOf(keyed.filter(({ column }) => column.mostMarks !== 1));
  return { claim: `a right answer counts 1, though the file gives other marks for ${listed(columns)}`, columns };
}

export function summaryGuess(rows: number, lastLine?: number): Guess {
  if (lastLine)
    return { claim: `the table ends at line ${lastLine}, and ${countOf(rows, 'line holds', 'lines hold')} no person` };
  const claim = `${countOf(rows, 'row holds', 'rows hold')} statistics, and no person`;
  return { claim, fixes: [setOptions('Keep all rows', { keepRows: true })] };
}
