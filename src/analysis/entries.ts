// Tries what the user has typed on the data, without the wait for a Report.
import { GlbError } from '../common/errors';
import type { Contents } from '../input/contents';
import type { Key } from '../plan/plan';
import { readEnteredKey } from '../proposal/keys/typed';
import type { Request } from './options';
import { checkedTest } from './requests';

export { scalesInScript } from '../proposal/propose';

export const checkFit = (contents: Contents, request: Request): void => void checkedTest(contents, request);

export function enteredKey(contents: Contents, request: Request): Key['right'] {
  if (contents.kind === 'matrix') throw new GlbError('bad-key', 'A matrix has no answers to score by a key.');
  return readEnteredKey(contents, request);
}
