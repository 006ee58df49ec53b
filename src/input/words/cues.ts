// Words of degree inside an answer that is not known as a whole: "Very large gain", "Somewhat hesitant", "Twice a week".
import { fold } from '../cells/kinds';
import CUES from './cues.json';
import { spellings } from './languages';

export interface Cues {
  not: string;
  /** None, a little, some, much, very and utterly. */
  degrees: string[];
  /** Year, month, week and day. */
  periods: string[];
}

export const [NONE, LITTLE, SOME, MUCH, VERY, UTTERLY] = [0, 1, 2, 3, 4, 5];
const TIMES_A_YEAR = [1, 12, 52, 365];

/** An answer, as far as one language's cues take it apart. */
export interface Parts {
  degrees: number[];
  isNegated: boolean;
  /** How often in a year its period comes. */
  period?: number;
  /** What the degrees apply to. */
  rest: string;
}

/** Between spaces, so that a cue matches whole words. */
const spaced = (text: string): string =>
  ` ${fold(text)
    .normalize('NFC')
    .replace(/[\u064b-\u065f]/g, '')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim()} `;

/** Chinese, Japanese and Korean join their words. */
const keysOf = (pattern: string): string[] =>
  spellings(pattern).map((cue) => (cue > '\u3000' ? spaced(cue).trim() : spaced(cue)));

function readerOf({ not, degrees, periods }: Cues): (text: string) => Parts {
  // The longest first: "not very" is neither "not" nor "very".
  const cues = [...degrees, not]
    .flatMap((pattern, degree) => keysOf(pattern).map((key) => ({ key, degree })))
    .sort((a, b) => b.key.length - a.key.length);
  const periodKeys = periods.map(keysOf);
  const takeApart = (text: string): Parts => {
    const whole = spaced(text);
    const period = TIMES_A_YEAR.find((_, at) => periodKeys[at].some((key) => whole.includes(key)));
    const parts: Parts = { degrees: [], isNegated: false, period, rest: whole };
    for (const { key, degree } of cues) {
      if (!parts.rest.includes(key)) continue;
      parts.rest = parts.rest.replace(key, key.startsWith(' ') ? ' ' : '');
      if (degree > UTTERLY) parts.isNegated = true;
      else parts.degrees.push(degree);
    }
    return { ...parts, rest: parts.rest.replaceAll(' ', '') };
  };
  // What follows a comma or a bracket only explains: "Mildly, it did not bother me".
  return (text) => {
    const head = takeApart(text.split(/[,:;(，：（]| [-–] /)[0]);
    return head.degrees.length > 0 ? head : takeApart(text);
  };
}

let readers: ((text: string) => Parts)[] | undefined;

/** For each language, the parts of each of these answers. */
export const partsByLanguage = (texts: readonly string[]): Parts[][] =>
  (readers ??= Object.values(CUES).map(readerOf)).map((read) => texts.map(read));
