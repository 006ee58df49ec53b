// Columns of text that are items as soon as they have a key, or their words an order.
import { orNone, unique } from '../common/collections';
import { GlbError, type AnswerSet, type ErrorDetails } from '../common/errors';
import { byNaturalOrder, formatList } from '../common/format';
import type { Notice } from '../common/notice';
import { aside, say, sentences, told, type Words } from '../common/phrase';
import { listNames, quote } from '../common/quote';
import { answersOf } from '../input/keys/answers';
import { tooFewItems } from '../input/refusals';
import { placeOf } from '../input/table/table';
import { flagHint, option } from '../options/mention';
import { withoutBlanks } from '../plan/plan';
import { isInPlay, namesOf, type Candidate } from './candidates';
import { isExamItem, type Draft } from './drafts';
import { holdsOptions } from './keys/questions';
import { SHORTEST_RUN } from './members';
import { findUnknownSets } from './words/unknown-sets';

interface Unscored {
  columns: Candidate[];
  advice: Words;
  details: Pick<ErrorDetails, 'unordered' | 'unkeyed'>;
}

const toQuestion = ({ column }: Candidate): AnswerSet => ({ columns: [column.name], answers: answersOf(column) });

function needKey(columns: Candidate[], hasKey: boolean): Unscored {
  const unkeyed = columns.map(toQuestion);
  const letters = unique(unkeyed.flatMap(({ answers }) => answers)).filter(({ length }) => length === 1);
  const found = letters.length > 0 ? `letters (${formatList(letters.sort(byNaturalOrder), 8)})` : 'options';
  const example = option('key', `${columns[0]?.column.name}=…`);
  const advice = hasKey
    ? say`The key is blank for ${columns.length > 1 ? 'them' : 'it'}. Fill in the right answer${aside(say`, or add it with ${example}`)}.`
    : say`The answers are ${found}, as in a multiple-choice exam. Give the key, which is the right answer to each question${flagHint('key')}.`;
  return { columns, advice, details: { unkeyed } };
}

function needOrder(columns: Candidate[], unordered: AnswerSet[]): Unscored {
  const listed = unordered.slice(0, 3).map(({ answers }) => formatList(answers.map(quote), 8));
  const areSeveral = unordered.length > 1;
  const advice = sentences(
    `The answers are words in an unknown order (${listed.join('; ')}).`,
    say`List them from lowest to highest with ${option(areSeveral ? 'labelSet' : 'labels')}${areSeveral ? ', once for each set' : ''}.`,
  );
  return { columns, advice, details: { unordered } };
}

/** The options of an exam look just like the statements of an inventory. */
function needKeyOrOrder(columns: Candidate[], unordered: AnswerSet[] = []): Unscored {
  const advice = say`The answers are words, and each question has its own. For an exam, give the key${flagHint('key')}. For ratings, list them from lowest to highest with ${option('labelSet')}, once for each question.`;
  return { columns, advice, details: { ...(unordered.length > 0 && { unordered }), unkeyed: columns.map(toQuestion) } };
}

export function findUnscored(drafts: readonly Draft[]): Unscored[] {
  const open = drafts.filter(({ needsAnswers }) => needsAnswers);
  const choices = open.filter(({ question }) => question === 'unkeyed');
  const texts = open.filter(({ plain, question }) => plain?.role === 'text' && !question);
  const hasKey = drafts.some(isExamItem);
  const hasItems = hasKey || drafts.filter(isInPlay).length > 1;
  const sets = findUnknownSets(texts.map(({ profile }) => profile));
  const columnsOf = (some: AnswerSet[]): Candidate[] =>
    texts.filter(({ column }) => some.some(({ columns }) => columns.includes(column.name)));
  const [shared, own] = [true, false].map((isShared) => sets.filter(({ columns }) => columns.length > 1 === isShared));
  const found = [
    needKey(choices, hasKey),
    needOrder(columnsOf(shared), shared),
    needKeyOrOrder(columnsOf(own), own),
  ].filter(({ columns }) => columns.length > 0);
  const questions = texts.filter((text) => holdsOptions(text) && text.profile.words.length > 1);
  return found.length === 0 && !hasItems && questions.length >= SHORTEST_RUN ? [needKeyOrOrder(questions)] : found;
}

/** Where the real items cannot be scored, a result for the leftover columns would only mislead. */
export function unscoredRefusal(found: Unscored[], chosen: string[], hasNamedBlock: boolean): GlbError | undefined {
  const columns = found.flatMap((each) => each.columns);
  const names = namesOf(columns);
  const items = chosen.filter((name) => !names.includes(name));
  const areLeftovers = items.length < 2 || (columns.length > 2 * items.length && !hasNamedBlock);
  if (columns.length === 0 || (items.length === chosen.length && !areLeftovers)) return undefined;
  const all = (kind: keyof Unscored['details']): AnswerSet[] => found.flatMap(({ details }) => details[kind] ?? []);
  const details = withoutBlanks({ unordered: orNone(all('unordered')), unkeyed: orNone(all('unkeyed')) });
  const advice = sentences(...found.map(({ advice }) => advice));
  if (items.length < 2) return tooFewItems(items, advice, details);
  const words = say`${listNames(names, 4)} cannot be scored yet. ${advice}`;
  return new GlbError('too-few-items', words, { ...placeOf(columns[0].column), ...details });
}

/** Two columns that share their words can be a mother's and a father's job. */
export const unscoredNotice = ({ columns, advice, details }: Unscored): Notice => ({
  code: 'column-left-out',
  severity: 'warning',
  ...((columns.length >= SHORTEST_RUN || details.unkeyed) && { blocks: true }),
  ...told(say`Left out as text: ${listNames(namesOf(columns), 4)}. ${advice}`),
  ...placeOf(columns[0].column),
  ...details,
});
