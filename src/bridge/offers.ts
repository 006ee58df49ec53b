import type { Fix } from '../common/errors';
import type { Notice } from '../common/notice';
import type { Change, Choices } from './choices';

/** A fix as a menu or a button offers it. */
export interface Offer {
  title: string;
  change: Change;
}

const LONGEST_NAME = 40;
const shortened = (name: string): string => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name);

function offerOf(fix: Fix, { reverse }: Choices): Offer {
  if (fix.action === 'treat-as-missing') return { title: `Treat “${shortened(fix.value)}” as missing`, change: fix };
  if (fix.action === 'set-options') return { title: fix.title, change: fix };
  if (fix.action === 'exclude-scale') return { title: `Leave out the scale “${shortened(fix.name)}”`, change: fix };
  const name = shortened(fix.item);
  if (fix.action === 'set-key') {
    const answers = fix.answers.map(shortened).join(' and ');
    return { title: `${fix.answers.length > 1 ? 'Accept' : 'Take'} ${answers} for ${name}`, change: fix };
  }
  if (fix.action === 'include') return { title: `Put back ${name}`, change: fix };
  if (fix.action === 'exclude') return { title: `Leave out ${name}`, change: fix };
  if (!reverse.includes(fix.item)) return { title: `Reverse ${name}`, change: fix };
  return { title: `Stop reversing ${name}`, change: { action: 'unreverse', item: fix.item } };
}

/** `main` settles the notice in one step, where there is such a step. */
export function offersFor({ fixes = [], code, blocks }: Notice, choices: Choices): (Offer & { main?: true })[] {
  const items = fixes.flatMap((fix) => (fix.action === 'reverse' ? [fix.item] : []));
  const all = { title: `Reverse all ${items.length}`, change: { action: 'reverse-all', items }, main: true } as const;
  return [
    ...(items.length > 1 ? [all] : []),
    ...fixes.map((fix) => offerOf(fix, choices)),
    ...(blocks
      ? [
          {
            title: code === 'check-items' ? 'The items are right' : 'Keep as it is',
            change: { action: 'accept', code },
          } as const,
        ]
      : []),
  ];
}
