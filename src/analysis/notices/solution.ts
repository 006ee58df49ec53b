import { countOf, formatBracketEnds } from '../../common/format';
import type { Notice } from '../../common/notice';
import { say, sentences, told, type Words } from '../../common/phrase';
import type { InputSummary } from '../../input/dataset';
import { flagHint, option } from '../../options/mention';
import type { BoundedSolution } from '../../solvers/solution';
import { listItems, placeOf } from './place';

export function notConvergedNotices({ status, solver, bracket }: BoundedSolution): Notice[] {
  if (status === 'certified') return [];
  const advice =
    solver === 'auto'
      ? say`Allow more steps, or a wider bracket (${option('tolerance')}).`
      : say`Try the solver auto (${option('solver', 'auto')}).`;
  const words = sentences(
    `The solver ${solver} stopped before it had pinned down the GLB, so none is given.`,
    `It did prove that the GLB lies between ${formatBracketEnds(bracket).join(' and ')}.`,
    advice,
  );
  return [{ code: 'not-converged', severity: 'error', ...told(words) }];
}

function describeForcedOne({ kind, people, items }: InputSummary): Words {
  const cause =
    people !== null && people <= items.length
      ? sentences(
          `That always happens with ${countOf(people, 'person', 'people')} and ${countOf(items.length, 'item')}: the GLB needs more people than items.`,
          kind === 'scores' && say`If the rows of your table are the items, use ${option('layout', 'transposed')}.`,
        )
      : say`Look for a column that is the total or mean of the others, or a copy of one, and leave it out${flagHint('exclude')}.`;
  return sentences(
    'The matrix is singular: every item can be worked out exactly from the others. This forces a GLB of 1,',
    'which says nothing about the test.',
    cause,
  );
}

export function singularNotices({ dependentItems }: BoundedSolution, input: InputSummary): Notice[] {
  if (dependentItems.length === 0) return [];
  const notice = { code: 'singular', severity: 'warning' } as const;
  if (dependentItems.length === input.items.length) return [{ ...notice, ...told(describeForcedOne(input)) }];
  const names = dependentItems.map((item) => input.items[item]);
  const words = sentences(
    `The matrix is singular: each of ${listItems(names)} can be worked out exactly from the rest of`,
    'them, as with a repeated item or a subtotal. Only their error variances are forced to 0, but that raises',
    say`the GLB. Leave out the copy or the subtotal${flagHint('exclude')}.`,
  );
  // A copy or a subtotal usually comes after what it is made of.
  const lastFirst = names.toReversed();
  const fixes: Notice['fixes'] = [{ action: 'exclude', item: lastFirst[0] }];
  return [{ ...notice, ...told(words), ...placeOf(input, lastFirst), items: names, fixes }];
}
