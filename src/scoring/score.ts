import type { Contents } from '../input/contents';
import type { CompletePlan } from '../plan/plan';
import type { Test } from './dataset';
import { testOfMatrix } from './matrix';
import { testOfTable } from './table';

/** Applies a complete plan to what was read. Nothing here guesses. */
export function testOf(contents: Contents, plan: CompletePlan): Test {
  return contents.kind === 'matrix' ? testOfMatrix(contents, plan) : testOfTable(contents, plan);
}
