// Refusals that more than one stage can make, and the wording that their messages share.
import { GlbError, type ErrorDetails } from '../common/errors';
import { formatCount } from '../common/format';
import { MAX_FILE_BYTES, MAX_ITEMS, MAX_JSON_DEPTH } from '../common/limits';
import { aside, say, sentences, type Words } from '../common/phrase';
import { quote } from '../common/quote';
import { option } from '../options/mention';

export const emptyFile = (): GlbError => new GlbError('empty', 'The file is empty.');

export function tooLarge(what = 'The file is larger than'): GlbError {
  return new GlbError('too-large', `${what} the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`);
}

export const tooDeep = (what: string): GlbError =>
  new GlbError(
    'too-large',
    `${what} is nested deeper than the limit of ${MAX_JSON_DEPTH} levels. A table needs two or three.`,
  );

export function tooManyItems(count?: number): GlbError {
  const found = count === undefined ? 'There are more items than' : `There are ${formatCount(count)} items, more than`;
  const advice = aside(say`Choose some with ${option('items')}.`, 'Select some of the columns.');
  return new GlbError('too-many-items', say`${found} the limit of ${formatCount(MAX_ITEMS)}. ${advice}`);
}

export function tooFewItems(found: readonly string[], advice: Words = '', details?: ErrorDetails): GlbError {
  const what = found.length === 0 ? 'none was found' : `there is only ${quote(found[0])}`;
  return new GlbError(
    'too-few-items',
    sentences(`Reliability needs at least two items, but ${what}.`, advice),
    details,
  );
}

export function constantTotal(): GlbError {
  return new GlbError(
    'constant-total',
    sentences(
      'The total score is the same for everyone, as with rankings or shares of a fixed sum, so it has no reliability.',
      aside(say`Check ${option('items')} and ${option('reverse')}.`, 'Check which items are used and reversed.'),
    ),
  );
}

export function matrixTooLarge(): GlbError {
  return new GlbError('too-many-items', `The matrix has more items than the limit of ${formatCount(MAX_ITEMS)}.`);
}

export function cutShort(line: number): GlbError {
  const message = `Only a part of the table was printed, as line ${line} shows. Print all of it, or save it as CSV.`;
  return new GlbError('cut-short', message, { line });
}

export function tooFewPeople(count: number): GlbError {
  const found = count === 0 ? 'no rows of scores' : 'only one row of scores';
  return new GlbError(
    'too-few-people',
    `Reliability needs at least two people, but there ${count === 0 ? 'are' : 'is'} ${found}.`,
  );
}
