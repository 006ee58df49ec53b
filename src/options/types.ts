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
  /** The texts that may stand in place of a number. */
  orText?: RegExp;
  isWhole?: true;
  least?: number;
  most?: number;
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isList = (value: unknown): value is List =>
  isText(value) ||
  (Array.isArray(value) && Array.from(value).every((entry) => isText(entry) || Number.isFinite(entry)));
export const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !Array.isArray(value);

function typeOf<Value>(
  form: OptionType['form'],
  placeholder: string | undefined,
  expected: string,
  test: (value: unknown) => boolean,
): OptionType<Value> {
  return { form, placeholder, expected, holds: (value): value is Value => test(value) };
}

export const SWITCH = typeOf<boolean>('switch', undefined, 'true or false', (value) => typeof value === 'boolean');
export const COLUMNS = typeOf<List>('columns', 'LIST', 'a string, or an array of strings and numbers', isList);
export const VALUES: OptionType<List> = { ...COLUMNS, form: 'values' };

/** Texts that each fit the pattern. One alone needs no array. */
export const several = (placeholder: string, pattern = /\S/): OptionType<string | readonly string[]> =>
  typeOf('several', placeholder, `${placeholder}, or an array of those`, (value) =>
    [value].flat().every((entry) => isText(entry) && pattern.test(entry)),
  );

export function oneOf<Name extends string>(choices: Record<Name, string>, placeholder?: string): OptionType<Name> {
  const names = Object.keys(choices);
  const expected = `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`;
  const isOne = (value: unknown): boolean => names.includes(value as string);
  return { ...typeOf<Name>('choice', placeholder ?? names.join('|'), expected, isOne), choices };
}

/** Choices that are their own labels. */
export const named = <Name extends string>(names: readonly Name[]): Record<Name, string> =>
  Object.fromEntries(names.map((name) => [name, name])) as Record<Name, Name>;

export const text = (
  placeholder: string,
  expected = 'text',
  isSound = (text: string) => text !== '',
): OptionType<string> => typeOf('text', placeholder, expected, (value) => isText(value) && isSound(value));

export function number(least = -Infinity, most = Infinity): OptionType<number> {
  const expected = most < Infinity ? `a number from ${least} to ${most}` : 'a number';
  const isWithin = (value: unknown): boolean =>
    Number.isFinite(value) && Number(value) >= least && Number(value) <= most;
  return { ...typeOf<number>('number', 'X', expected, isWithin), least, most };
}

export function whole(least: number, most = Infinity): OptionType<number> {
  const expected = `a whole number from ${least} ${most < Infinity ? `to ${formatCount(most)}` : 'up'}`;
  const isWithin = (value: unknown): boolean => Number.isSafeInteger(value) && number(least, most).holds(value);
  return { ...typeOf<number>('number', 'N', expected, isWithin), least, most, isWhole: true };
}

function numberOr<Text extends string>(
  base: OptionType<number>,
  orText: RegExp,
  placeholder: string,
  expected: string,
): OptionType<number | Text> {
  const holds = (value: unknown): value is number | Text => (isText(value) ? orText.test(value) : base.holds(value));
  return { ...base, orText, placeholder, expected, holds };
}

const SHARE = /^(?:100|[1-9]\d?(?:[.,]\d+)?) ?%$/;

export const LINE_OR_NONE = numberOr<'none'>(whole(1), /^none$/, 'LINE|none', 'a line number or none');
export const POINTS_OR_SHARE = numberOr(number(), SHARE, 'X|X%', 'a number, or a share such as 60%');
export const COUNT_OR_SHARE = typeOf<string | number>(
  'text',
  'N|N%',
  'a number of answers from 1, or a share such as 80%',
  (value) =>
    (isText(value) || typeof value === 'number') && (/^[1-9]\d{0,3}$/.test(`${value}`) || SHARE.test(`${value}`)),
);

/** A count or a share, such as 12 or `60%`, as an amount of this whole. */
export function amountOf(given: string | number, whole: number): number {
  if (!isText(given) || !given.endsWith('%')) return Number(given);
  return Number(((whole * parseFloat(given.replace(',', '.'))) / 100).toPrecision(12));
}

export const DELIMITERS = new Map(Object.entries({ tab: '\t', semicolon: ';', comma: ',', pipe: '|', space: ' ' }));
const isDelimiter = (name: string): boolean => DELIMITERS.has(name) || /^[^"\r\n\d]$/.test(name);

export const DELIMITER: OptionType<string> = {
  ...text('NAME', `${[...DELIMITERS.keys()].join(', ')} or one character`, isDelimiter),
  choices: named(['comma', 'semicolon', 'tab', 'pipe', 'space']),
};

export const ENCODING = text('NAME', 'the name of an encoding, such as utf-8, utf-16 or windows-1252', (name) => {
  try {
    return new TextDecoder(name).encoding !== '';
  } catch {
    return false;
  }
});

export const SHEET = typeOf<string | number>(
  'text',
  'SHEET',
  'a name, or a number from 1',
  (value) => isText(value) || whole(1).holds(value),
);

export function rangeOf(list: List = []): [low: number, high: number] | null {
  const [low, high, ...more] = splitList(list).map(Number);
  return more.length === 0 && Number.isFinite(high - low) && low < high ? [low, high] : null;
}

const isRange = (value: unknown): boolean => isList(value) && rangeOf(value) !== null;
export const RANGE = typeOf<List>('values', 'LOW,HIGH', 'the lowest and the highest answer, such as 1,5', isRange);

// Not instanceof, which fails for bytes from another realm.
const isContent = (value: unknown): boolean =>
  isText(value) || Object.prototype.toString.call(value) === '[object Uint8Array]';

// For these the command line takes a file's name, and the library what the file holds.
export const CONTENT = typeOf<string | Uint8Array>('file', 'FILE', 'a string or a Uint8Array', isContent);
export const PLAN = typeOf<object>('file', 'FILE', 'an object', isRecord);
