import { GlbError } from '../common/errors';
import { say, type Words } from '../common/phrase';
import { option } from './mention';
import { OPTIONS, type OptionName } from './table';
import { isRecord } from './types';

export const badOption = (words: Words): GlbError => new GlbError('bad-option', words);

function checkValue(name: OptionName, value: unknown): void {
  const { type, subject } = OPTIONS[name];
  const given = typeof value === 'string' ? `, not "${value}"` : typeof value === 'number' ? `, not ${value}` : '';
  if (type.holds(value)) return;
  throw badOption(say`${subject ?? option(name)} must be ${type.expected}${given}.`);
}

/**
 * A misspelt option that was passed over would give the figures of another analysis. `names` are the table's options
 * that the caller takes, and `others` those of its own, each with its type, or null if any value will do.
 */
export function checkOptions(
  options: unknown,
  names: readonly OptionName[],
  others: Record<string, 'object' | 'function' | null>,
): void {
  if (!isRecord(options)) throw badOption('The options must be an object.');
  for (const [name, value] of Object.entries(options).filter(([, value]) => value !== undefined)) {
    if (names.includes(name as OptionName)) checkValue(name as OptionName, value);
    else if (!Object.hasOwn(others, name)) {
      const known = [...names, ...Object.keys(others)];
      throw badOption(`There is no option "${name}". The options are ${known.join(', ')}.`);
    } else if (others[name] && typeof value !== others[name]) {
      throw badOption(`${name} must be ${others[name] === 'object' ? 'an object' : 'a function'}.`);
    }
  }
}
