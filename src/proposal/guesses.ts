// Which parts of a proposal are only guessed, and could change the result.
import { stemOf } from '../input/cells/names';
import type { ScalePlan } from '../plan/plan';
import type { Proposed } from './answers';
import { unlikeIn, type Block } from './blocks';
import { isInPlay, varies } from './candidates';
import { namesOf } from './drafts';
import { hasFault } from './faults';
import { holdsOptions } from './keys/questions';
import type { Member } from './members';
import { isUsed, type Judged } from './roles';
import { strangersIn } from './strangers';
import type { Guess } from './unconfirmed';

/** `asked` are the columns of text that have a notice of their own. */
export function leftOutGuesses(judged: readonly Judged[], asked: ReadonlySet<string>): Guess[] {
  const stems = new Set(judged.filter(isUsed).flatMap(({ column }) => stemOf(column.title) ?? []));
  const leftOut = judged.filter((each) => {
    const { column, verdict, profile } = each;
    if (isUsed(each) || each.decided || asked.has(column.name)) return false;
    if (verdict.source === 'guess') return isInPlay(each) && varies(each);
    // Words under an item's name are more likely its answers than a remark.
    const mayBeAnswers = holdsOptions(each) || 4 * profile.numberCount >= profile.wordCount;
    return verdict.role === 'text' && stems.has(stemOf(column.title)!) && mayBeAnswers;
  });
  const usable = namesOf(leftOut.filter((each) => each.counts && !hasFault(each)));
  return leftOut.length > 0 ? [{ about: 'left-out', columns: namesOf(leftOut), usable }] : [];
}

/** Several scales, or one whose items do not have one set of answers, or that has strangers. */
export function scaleGuesses(
  scales: readonly ScalePlan[],
  judged: readonly Judged[],
  blocks: readonly Block[],
): Guess[] {
  if (scales.length > 1) return [{ about: 'scales', names: scales.map(({ name }) => name) }];
  const items = new Map(judged.filter(isUsed).map(({ column, verdict }) => [column, verdict]));
  const members = blocks.flatMap((block) => block.members).filter(({ column }) => items.has(column));
  const isGuessed = ({ column }: Member): boolean => items.get(column)?.source === 'guess';
  const unlike = unlikeIn(members).filter(isGuessed);
  const strangers = blocks.flatMap(strangersIn).filter((member) => isGuessed(member) && !unlike.includes(member));
  const guesses = [
    { about: 'unlike' as const, columns: namesOf(unlike) },
    { about: 'strangers' as const, columns: namesOf(strangers) },
  ];
  return guesses.filter(({ columns }) => columns.length > 0);
}

export function codeGuesses(items: readonly Judged[], answers: ReadonlyMap<string, Proposed>): Guess[] {
  const columns = namesOf(items).filter((name) => answers.get(name)?.codes.length);
  const codes = [...new Set(columns.flatMap((name) => answers.get(name)!.codes))].sort((a, b) => a - b);
  return codes.length > 0 ? [{ about: 'codes', columns, codes }] : [];
}
