// The types that an option can have: how a value is checked, and how it is typed or shown.
import { formatCount } from '../common/format';
import { splitList, type List } from './list';

export interface OptionType<Value = unknown> {
  /** A list of `columns` names columns of the file, and one of `values` holds answers. `several` may be given again and again. */
  form: 'switch' | 'columns' | 'values' | 'several' | 'text' | 'number' | 'choice' | 'file';
  /** What a value must be, in words. */
  expected: string;
  holds(value: unknown): value is Value;
  /** Stands for the value in the help. */
  placeholder?: string;
  /** The values that a menu offers, each with its label. */
  choices?: Record<string, string>;
  /** A word that may stand in place of a number. */
  orWord?: string;
  isWhole?: true;
  least?: number;
  most?: number;
}

const isEntry = (entry: unknown): boolean => typeof entry === 'string' || Number.isFinite(entry);

export const SWITCH: OptionType<boolean> = {
  form: 'switch',
  expected: 'true or false',
  holds: (value) => typeof value === 'boolean',
};

export const listOf = (form: 'columns' | 'values'): OptionType<List> => ({
  form,
  expected: 'a string, or an array of strings and numbers',
  holds: (value): value is List =>
    typeof value === 'string' || (Array.isArray(value) && Array.from(value).every(isEntry)),
  placeholder: 'LIST',
});

/** Texts that each fit the pattern. One alone needs no array. */
export const several = (placeholder: string, pattern = /\S/): OptionType<string | readonly string[]> => ({
  form: 'several',
  expected: `${placeholder}, or an array of those`,
  holds: (value): value is string | string[] =>
    [value].flat().every((entry) => typeof entry === 'string' && pattern.test(entry)),
  placeholder,
});

export function oneOf<Name extends string>(choices: Record<Name, string>, placeholder?: string): OptionType<Name> {
  const names = Object.keys(choices);
  return {
    form: 'choice',
    expected: `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`,
    holds: (value): value is Name => names.includes(value as string),
    placeholder: placeholder ?? names.join('|'),
    choices,
  };
}

/** Choices that are their own labels. */
export const named = <Name extends string>(names: readonly Name[]): Record<Name, string> =>
  Object.fromEntries(names.map((name) => [name, name])) as Record<Name, Name>;

export function text(
  placeholder: string,
  expected = 'text',
  isSound = (text: string) => text !== '',
): OptionType<string> {
  const holds = (value: unknown): value is string => typeof value === 'string' && isSound(value);
  return { form: 'text', expected, holds, placeholder };
}

export const number = (least = -Infinity, most = Infinity): OptionType<number> => ({
  form: 'number',
  expected: most < Infinity ? `a number from ${least} to ${most}` : 'a number',
  holds: (value): value is number => Number.isFinite(value) && (value as number) >= least && (value as number) <= most,
  placeholder: 'X',
  least,
  most,
});

export const whole = (least: number, most = Infinity): OptionType<number> => ({
  ...number(least, most),
  expected: `a whole number from ${least} ${most < Infinity ? `to ${formatCount(most)}` : 'up'}`,
  holds: (value): value is number => Number.isSafeInteger(value) && number(least, most).holds(value),
  placeholder: 'N',
  isWhole: true,
});

export const DELIMITERS = new Map(Object.entries({ tab: '\t', semicolon: ';', comma: ',', pipe: '|', space: ' ' }));

export const DELIMITER: OptionType<string> = {
  ...text(
    'NAME',
    `${[...DELIMITERS.keys()].join(', ')} or one character`,
    (name) => DELIMITERS.has(name) || /^[^"\r\n\d]$/.test(name),
  ),
  choices: named(['comma', 'semicolon', 'tab', 'pipe', 'space']),
};

export const ENCODING = text('NAME', 'the name of an encoding, such as utf-8, utf-16 or windows-1252', (name) => {
  try {
    return new TextDecoder(name).encoding !== '';
  } catch {
    return false;
  }
});

export const SHEET: OptionType<string | number> = {
  ...text('SHEET', 'a name, or a number from 1'),
  holds: (value) => typeof value === 'string' || whole(1).holds(value),
};

export const COUNT_OR_SHARE: OptionType<string | number> = {
  ...text('N|N%', 'a number of answers from 1, or a share such as 80%'),
  holds: (value): value is string | number =>
    (typeof value === 'string' || typeof value === 'number') &&
    /^(?:[1-9]\d{0,3}|(?:100|[1-9]\d?(?:\.\d+)?) ?%)$/.test(String(value)),
};

export const LINE_OR_NONE: OptionType<number | 'none'> = {
  form: 'number',
  expected: 'a line number or none',
  holds: (value) => value === 'none' || whole(1).holds(value),
  placeholder: 'LINE|none',
  orWord: 'none',
  isWhole: true,
};

export function rangeOf(list: List): [low: number, high: number] | null {
  const [low, high, ...more] = splitList(list).map(Number);
  return more.length === 0 && Number.isFinite(high - low) && low < high ? [low, high] : null;
}

export const RANGE: OptionType<List> = {
  ...listOf('values'),
  expected: 'the lowest and the highest answer, such as 1,5',
  holds: (value): value is List => listOf('values').holds(value) && rangeOf(value) !== null,
  placeholder: 'LOW,HIGH',
};

/** The command line takes a file's name, and the library what the file holds. */
export const CONTENT: OptionType<string | Uint8Array> = {
  form: 'file',
  expected: 'a string or a Uint8Array',
  // Not instanceof, which fails for bytes from another realm.
  holds: (value): value is string | Uint8Array =>
    typeof value === 'string' || Object.prototype.toString.call(value) === '[object Uint8Array]',
  placeholder: 'FILE',
};

/** The command line takes a file's name, and the library the object. */
export const PLAN: OptionType<object> = {
  form: 'file',
  expected: 'an object',
  holds: (value): value is object => typeof value === 'object' && value !== null && !Array.isArray(value),
  placeholder: 'FILE',
};
