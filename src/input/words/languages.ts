// The answer words that are known without --labels, as people spell them. docs/words.md describes the notation.
import ar from './languages/ar.json';
import de from './languages/de.json';
import en from './languages/en.json';
import es from './languages/es.json';
import fr from './languages/fr.json';
import id from './languages/id.json';
import it from './languages/it.json';
import ja from './languages/ja.json';
import ko from './languages/ko.json';
import nl from './languages/nl.json';
import pl from './languages/pl.json';
import pt from './languages/pt.json';
import ru from './languages/ru.json';
import scandinavian from './languages/scandinavian.json';
import th from './languages/th.json';
import tr from './languages/tr.json';
import vi from './languages/vi.json';
import zhHans from './languages/zh-Hans.json';
import zhHant from './languages/zh-Hant.json';

/** In a pattern, it stands for whichever word a form's answers share. */
export const ANY_WORD = '§';

/** Scales with two sides, such as agreement. */
export interface Opposites {
  /** The low and the high word of each scale. */
  poles: string[][];
  /** From the weakest, with * for the side's word: one pattern for both sides, or one for the low and one for the high. */
  degrees: (string | string[])[];
  middle: string;
  /** For degrees whose order is sure only where the table has them on both sides. */
  needsBothSides?: boolean;
}

/** Scales that run one way, such as frequency. */
export interface Ladder {
  /** From the lowest. */
  steps: string[];
  /** The words that * stands for. */
  each?: string[];
  /** The usual choices of steps, shortest first; by default, all the steps. Empty where every form makes its own. */
  scales?: string[];
  /** One of shapes.json, instead of `scales`. A step for which the language has no word is empty. */
  shape?: string;
}

export interface Language {
  yesNo: string[];
  trueFalse?: string[];
  /** Other answers that are 0 and 1. */
  pairs?: string[][];
  nonAnswers: string[];
  /** What follows a score in "4 points". */
  points?: string;
  opposites: Opposites[];
  ladders: Ladder[];
}

// prettier-ignore
export const LANGUAGES: Language[] = [en, de, es, pt, fr, nl, it, zhHans, zhHant, ja, ko, id, tr, ru, pl, ar, scandinavian, th, vi];

/** Every spelling that a pattern allows: `a|b` is either, and `(a|b|)` either or neither. */
export function spellings(pattern: string): string[] {
  const pieces = pattern.split(/([(|)])/).values();
  const readGroup = (): string[] => {
    const alternatives = [['']];
    for (const piece of pieces) {
      if (piece === ')') break;
      const endings = piece === '(' ? readGroup() : [piece];
      const texts = piece === '|' ? [''] : alternatives.pop()!.flatMap((text) => endings.map((end) => text + end));
      alternatives.push(texts);
    }
    return alternatives.flat();
  };
  return [...new Set(readGroup().flatMap((text) => text.replace(/ +/g, ' ').trim() || []))];
}
