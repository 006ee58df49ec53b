// A message that refers to options as data, so that each view can spell them in its own way.
import { quoteForPosix } from './shell';

interface OptionMention {
  option: string;
  value?: string;
}

/** Words for the command line alone, where the editor has a tick or a link, with what the editor says instead. */
interface Aside {
  commandLine: Phrase;
  editor: string;
}

export type Phrase = (string | OptionMention | Aside)[];
export type Words = string | Phrase;
export type Speller = (words: Words) => string;

/** A message as the command line spells it. `phrase` is there where it refers to an option. */
export interface Told {
  message: string;
  phrase?: Phrase;
}

/** A template whose values may be phrases. */
export function say(texts: TemplateStringsArray, ...values: (Words | number)[]): Phrase {
  return texts.flatMap((text, at) => [text, values[at] ?? ''].flat()).flatMap(toPiece);
}

const toPiece = (piece: Phrase[number] | number): Phrase =>
  piece === '' ? [] : [typeof piece === 'number' ? String(piece) : piece];

/** Those that are there, with a space between. */
export function sentences(...all: (Words | false | undefined)[]): Phrase {
  const present = all.filter((words): words is Words => !!words && words.length > 0);
  return present.flatMap((words, at) => (at === 0 ? words : say` ${words}`));
}

export const aside = (commandLine: Phrase, editor = ''): Phrase => [{ commandLine, editor }];

/** `stableSteps` is `--stable-steps`. */
export const flagName = (option: string): string => `--${option.replace(/[A-Z]/g, '-$&').toLowerCase()}`;

export function withFlags(words: Words): string {
  const spell = (piece: Phrase[number]): string => {
    if (typeof piece === 'string') return piece;
    if ('commandLine' in piece) return withFlags(piece.commandLine);
    return flagName(piece.option) + (piece.value === undefined ? '' : ` ${quoteForPosix(piece.value)}`);
  };
  return [words].flat().map(spell).join('');
}

export function told(words: Words): Told {
  const isPlain = typeof words === 'string' || words.every((piece) => typeof piece === 'string');
  return { message: withFlags(words), ...(!isPlain && { phrase: words }) };
}

export const wordsOf = ({ message, phrase }: Told): Words => phrase ?? message;
