import type { Fix } from '../common/errors';
import { formatList } from '../common/format';
import type { Notice } from '../common/notice';
import { shorten } from '../common/quote';
import type { Edit } from '../plan/edits';

/** A fix as a menu or a button offers it. */
export interface Offer {
  title: string;
  change: Edit;
  /** Whether it settles the notice in one step. */
  main?: true;
}

const shortened = (name: string): string => shorten(name, 40);

function titleOf(fix: Fix): string {
  switch (fix.action) {
    case 'confirm':
      return 'Confirm';
    case 'rename': {
      const pairs = fix.columns.map(({ from, to }) => `${shortened(to)} for ${shortened(from)}`);
      return `Use ${formatList(pairs, 2)}`;
    }
    case 'treat-as-missing':
      return `Treat “${shortened(fix.value)}” as missing`;
    case 'count-as-score':
      return `Count ${fix.value} as a score`;
    case 'set-options':
      return fix.title;
    case 'set-key':
      return `${fix.answers.length > 1 ? 'Accept' : 'Take'} ${fix.answers.map(shortened).join(' and ')} for ${shortened(fix.item)}`;
    case 'include':
      return `Put back ${shortened(fix.item)}`;
    case 'exclude':
      return `Leave out ${shortened(fix.item)}`;
    case 'reverse':
      return `Reverse ${shortened(fix.item)}`;
  }
}

export function offersFor({ fixes = [], code, blocks }: Notice): Offer[] {
  const items = fixes.flatMap((fix) => (fix.action === 'reverse' ? [fix.item] : []));
  const all: Offer = { title: `Reverse all ${items.length}`, change: { action: 'reverse', items }, main: true };
  const keep: Offer = { title: 'Keep as it is', change: { action: 'accept', code } };
  const isMain = ({ action }: Fix): boolean => action === 'confirm' || action === 'rename';
  return [
    ...(items.length > 1 ? [all] : []),
    ...fixes.map((fix): Offer => ({ title: titleOf(fix), change: fix, ...(isMain(fix) && { main: true }) })),
    ...(blocks && code !== 'unconfirmed' ? [keep] : []),
  ];
}
