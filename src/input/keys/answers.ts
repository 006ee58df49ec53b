// The answers that were given to a question, and which of them a key means.
import { byNaturalOrder } from '../../common/format';
import { isMissing, isOptionLetter, labelKey } from '../cells/kinds';
import { isNumberedItem } from '../cells/names';
import { looksLikeNumber, parseNumber } from '../cells/numbers';
import { levelsOf } from '../table/levels';
import { cellAt, writtenAt, type Column } from '../table/table';
import { isAnswerWord } from '../words/known-words';

/** An answer without its spelling: `b` is `B`, and `2.0` is `2`. */
export function answerKey(answer: string | number): string {
  const text = labelKey(String(answer));
  return /^-?\d{1,15}(?:\.\d+)?$/.test(text) ? String(Number(text)) : text;
}

/** One letter, a word, or several options' letters, such as AC. Their case is a habit of typing. */
const PLAIN = /\p{L}{3}|^\P{L}*\p{L}?\P{L}*$|^(?:A?B?C?D?E?F?|a?b?c?d?e?f?)$/u;

/** Such as Aa, CO2 or AaBb, whose case has a meaning. "No" is one beside "NO2", and a word beside "Yes". */
export const isSymbol = (text: string, all: readonly string[]): boolean =>
  (/\p{Ll}\p{Lu}/u.test(text) || !PLAIN.test(text.replace(/[,;|]\s*/g, ''))) &&
  !(isAnswerWord(text) && all.some((other) => labelKey(other) !== labelKey(text) && isAnswerWord(other)));

/**
 * The different answers in a column, sorted, and the one that each row gave, or −1 for a blank. A `right` answer is
 * never a blank, even if it is `Na` or `null`.
 */
export function tallyAnswers(column: Column, right: readonly string[] = []): { answers: string[]; given: Int32Array } {
  const { of, firstRows } = levelsOf(column);
  const texts = firstRows.map((row) => writtenAt(column, row));
  const cased = new Set(texts.filter((text) => isSymbol(text, texts)).map(answerKey));
  const written = new Map<string, string>();
  const answerOf = texts.map((text, at) => {
    if (isMissing(text) && !right.includes(text)) return '';
    const key = cased.has(answerKey(text)) ? text.replace(/\s+/g, ' ') : answerKey(cellAt(column, firstRows[at]));
    if (!written.has(key)) written.set(key, text.length === 1 ? text.toUpperCase() : text);
    return written.get(key)!;
  });
  const answers = [...written.values()].sort(byNaturalOrder);
  const places = new Map(answers.map((answer, at) => [answer, at]));
  return { answers, given: new Int32Array(of).map((level) => places.get(answerOf[level]) ?? -1) };
}

export const answersOf = (column: Column): string[] => tallyAnswers(column).answers;

/** `Na` is an option among other words that recur. Beside letters, marks or remarks it says that there is no key. */
function isOption(marker: string, column: Column): boolean {
  const { answers, given } = tallyAnswers(column);
  return (
    column.texts.includes(marker) &&
    (isNumberedItem(column.title) || !/^(?:NA|[Nn]\/[Aa]|#.*|\P{L}+)$/u.test(marker)) &&
    answers.some((answer) => !isOptionLetter(answer) && !looksLikeNumber(answer)) &&
    2 * answers.length <= given.filter((answer) => answer >= 0).length
  );
}

/** The answer that someone gave and that `text` means: the same, or else the same but for its case or its format. */
export function findAnswer(text: string, answers: readonly string[]): string | undefined {
  if (answers.includes(text)) return text;
  const [key, value] = [answerKey(text), parseNumber(text, 'point')];
  const alike = answers.filter((answer) => answerKey(answer) === key);
  // A key may have been typed all in capitals, or in none. "Co" was not, and so it is not "CO".
  const isCased = isSymbol(text, answers) && text !== text.toUpperCase() && text !== text.toLowerCase();
  if (alike.length > 0) return alike.length === 1 && !isCased ? alike[0] : undefined;
  return (
    answers.find((answer) => parseNumber(answer, 'point') === value) ??
    answers.find((answer) => parseNumber(answer, 'comma') === value)
  );
}

/**
 * The answers that an entry of a key accepts, spelt as `tallyAnswers` spells them; none where it is blank. It is a list,
 * such as `A|C` or `A/C`, only where no one gave it whole.
 */
export function rightAnswers(entry: string, column: Column): string[] {
  if (isMissing(entry)) return entry !== '' && isOption(entry, column) ? [entry] : [];
  const answers = answersOf(column);
  const whole = findAnswer(entry, answers);
  if (whole !== undefined) return [whole];
  const parts = entry.split(/^\w(?: ?[,;/|] ?\w)+$/.test(entry) ? /[,;/|]/ : '|');
  const accepted: string[] = [];
  while (parts.length > 0) {
    // One of the list can have a bar of its own.
    const first = (count: number): string => parts.slice(0, count).join('|').trim();
    const count = parts.findLastIndex((_, at) => findAnswer(first(at + 1), answers) !== undefined) + 1 || 1;
    const text = first(count);
    accepted.push(...(isMissing(text) ? rightAnswers(text, column) : [findAnswer(text, answers) ?? text]));
    parts.splice(0, count);
  }
  return accepted;
}
