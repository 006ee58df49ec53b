// Columns that were left out by the guess, but may well be items.
import { GlbError, type AnswerSet, type ErrorDetails } from '../common/errors';
import { byNaturalOrder, formatList } from '../common/format';
import type { Notice } from '../common/notice';
import { say, sentences, told, type Words } from '../common/phrase';
import { coheres } from '../input/columns/bond';
import { varyingIn, type Candidate, type Scored } from '../input/columns/candidates';
import { withSiblings } from '../input/columns/identifiers';
import { findRuns, isRatingScale } from '../input/columns/runs';
import { answersOf } from '../input/keys/answers';
import { quote, shorten, tooFewItems } from '../input/refusals';
import type { Responses } from '../input/responses';
import { placeOf } from '../input/table/table';
import { flagHint, option } from '../options/mention';
import type { Choice } from './choose';
import { nameOf } from './items';

/** Two columns that share their words can be a mother's and a father's job. */
const FEWEST_IN_SET = 3;

interface Unscored {
  columns: Candidate[];
  advice: Words;
  details: Pick<ErrorDetails, 'unordered' | 'unkeyed'>;
}

const listAnswers = (sets: AnswerSet[]): string[] => [...new Set(sets.flatMap(({ answers }) => answers))];

const toQuestion = (text: Candidate): AnswerSet => ({ columns: [nameOf(text)], answers: answersOf(text.column) });

export function needKey(columns: Candidate[]): Unscored {
  const unkeyed = columns.map(toQuestion);
  const letters = formatList(
    listAnswers(unkeyed)
      .filter(({ length }) => length === 1)
      .sort(byNaturalOrder),
    8,
  );
  const advice = say`The answers are letters (${letters}), as in a multiple-choice exam. Give the key, which is the right answer to each question${flagHint('key')}.`;
  return { columns, advice, details: { unkeyed } };
}

/** The options of an exam look just like the statements of an inventory. */
function needKeyOrOrder(columns: Candidate[], unordered: AnswerSet[]): Unscored {
  const advice = say`The answers are words, and each question has its own. For an exam, give the key${flagHint('key')}. For ratings, list them from lowest to highest with ${option('labelSet')}, once for each question.`;
  return { columns, advice, details: { unordered, unkeyed: columns.map(toQuestion) } };
}

/** The text columns that are items as soon as they have a key, or their words an order. */
function findUnscored({ unordered }: Responses, texts: readonly Candidate[]): Unscored[] {
  const letters = texts.filter(({ holdsLetters }) => holdsLetters);
  const names = new Set(texts.map(nameOf));
  const left = unordered.map(({ columns, answers }) => ({
    columns: columns.filter((name) => names.has(name)),
    answers,
  }));
  const sets = left.filter(({ columns }) => columns.length > 1);
  const own = unordered.filter(({ columns }) => columns.length === 1 && names.has(columns[0]));
  const columnsOf = (some: AnswerSet[]): Candidate[] =>
    texts.filter((text) => some.some(({ columns }) => columns.includes(nameOf(text))));
  const listed = sets.slice(0, 3).map(({ answers }) => formatList(answers.map(quote), 8));
  const advice = sentences(
    `The answers are words in an unknown order (${listed.join('; ')}).`,
    say`List them from lowest to highest with ${option(sets.length > 1 ? 'labelSet' : 'labels')}${sets.length > 1 ? ', once for each set' : ''}.`,
  );
  const words = { columns: columnsOf(sets), advice, details: { unordered: sets } };
  return [needKey(letters), words, needKeyOrOrder(columnsOf(own), own)].filter(({ columns }) => columns.length > 1);
}

function detailsOf(found: readonly Unscored[]): Unscored['details'] {
  const [unordered, unkeyed] = (['unordered', 'unkeyed'] as const).map((kind) =>
    found.flatMap(({ details }) => details[kind] ?? []),
  );
  return { ...(unordered.length > 0 && { unordered }), ...(unkeyed.length > 0 && { unkeyed }) };
}

const isScale = (items: readonly Scored[]): boolean =>
  findRuns(items, FEWEST_IN_SET).some((run) => run.length > items.length / 2 && isRatingScale(run) && coheres(run));

/** Where the real items cannot be scored, a result for the leftover columns would only mislead. */
export function refuseUnscored(responses: Responses, texts: readonly Candidate[], items: readonly Candidate[]): void {
  const found = findUnscored(responses, texts);
  const details = detailsOf(found);
  const advice = sentences(...found.map(({ advice }) => advice));
  const columns = found.flatMap(({ columns }) => columns);
  if (columns.length > 0 && items.length < 2) throw tooFewItems(items.map(nameOf), advice, details);
  if (
    columns.length > Math.max(items.length, FEWEST_IN_SET) &&
    withSiblings(items).size < 2 * FEWEST_IN_SET &&
    items.length < 8 &&
    !isScale(varyingIn(items))
  ) {
    const words = say`${formatList(
      columns.map((text) => shorten(nameOf(text))),
      4,
    )} cannot be scored yet. ${advice}`;
    throw new GlbError('too-few-items', words, { ...placeOf(columns[0].column), ...details });
  }
  const questions = texts.filter(({ fewWords }) => fewWords.length > 0);
  if (items.length < 2 && questions.length >= FEWEST_IN_SET) {
    const words = say`The answers are words. For an exam, give the key${flagHint('key')}. For ratings, list the words from lowest to highest with ${option('labels')}.`;
    throw tooFewItems(items.map(nameOf), words, { unkeyed: questions.map(toQuestion) });
  }
}

export function leftOutNotices(responses: Responses, choice: Choice, items: readonly Candidate[]): Notice[] {
  const byGuess = responses.columns.filter(({ column, reason }) => reason && choice.reasonFor(column.index) === reason);
  const texts = byGuess.filter(({ reason }) => reason === 'text');
  const found = findUnscored(responses, texts);
  const known = new Set(found.flatMap(({ columns }) => columns));
  const others = texts.filter((text) => !known.has(text));
  const related = withSiblings([...others, ...items]);
  const doubtful = others.filter((text) => text.isPartlyScores || (text.fewWords.length > 0 && related.has(text)));
  const notice = (columns: readonly Candidate[], how: string, rest: Words, more: Partial<Notice>): Notice[] => {
    const names = formatList(
      columns.map((candidate) => shorten(nameOf(candidate))),
      4,
    );
    const words = told(say`Left out ${how}: ${names}. ${rest}`);
    return names
      ? [{ code: 'column-left-out', severity: 'warning', ...words, ...placeOf(columns[0].column), ...more }]
      : [];
  };
  const blocksIf = (holds: boolean): Partial<Notice> => (holds ? { blocks: true } : {});
  const [first, last] = [items[0], items.at(-1)!].map(({ column }) => column.index);
  const standsAmong = ({ column }: Candidate): boolean => column.index > first && column.index < last;
  const lone = byGuess.filter(({ isDoubtful }) => isDoubtful);
  return [
    ...found.flatMap(({ columns, advice, details }) =>
      notice(columns, 'as text', advice, {
        ...details,
        ...blocksIf(columns.length >= FEWEST_IN_SET || columns.some(standsAmong)),
      }),
    ),
    ...notice(
      doubtful,
      'as text',
      say`For an item, say what its words mean with ${option('labels')} or ${option('missingCodes')}.`,
      blocksIf(doubtful.some((text) => standsAmong(text) || (text.isPartlyScores && related.has(text)))),
    ),
    ...notice(
      lone,
      'as unlike the items, although it may be one',
      say`If it is an item, put it back${flagHint('include')}.`,
      {
        blocks: true,
        fixes: lone.slice(0, 4).map((candidate) => ({ action: 'include', item: nameOf(candidate) })),
      },
    ),
  ];
}
