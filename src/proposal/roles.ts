// Which columns are items. For each, the first rule that fits decides, and no rule revises another.
import type { Column } from '../input/table/table';
import { countsInTotal, findBlocks, type Block } from './blocks';
import { isInPlay, varies } from './candidates';
import { isExamItem, type Draft, type Verdict } from './drafts';
import { hasFault } from './faults';
import { isConstant, membersOf, type Member } from './members';

export type Judged = Draft & { verdict: Verdict };

interface Setting {
  /** Whether the platform says that every column but its own is an item. */
  namesItems: boolean;
  hasKey: boolean;
  hasUnscored: boolean;
  /** A rater who gives everyone the same score counts against their agreement. */
  areRaters?: boolean;
}

function verdictOn(draft: Draft, { namesItems, hasKey, areRaters }: Setting, member?: Member, block?: Block): Verdict {
  const { decided, plain, question } = draft;
  if (decided) return decided.role === 'not-chosen' && plain ? { ...plain, source: 'file' } : decided;
  if (isExamItem(draft)) return { role: 'item', source: 'file' };
  if (question) return { role: hasKey ? 'not-in-key' : 'text', source: 'file' };
  if (plain) return { ...plain, source: 'file' };
  if (namesItems) return { role: 'item', source: 'file' };
  // An item whose cells cannot be read only looks constant.
  const counts = block && (!isConstant(member!) || areRaters || hasFault(draft) || countsInTotal(member!, block));
  if (isConstant(member!) && !counts) return { role: 'constant', source: 'file' };
  if (hasKey && !block?.members.some(isExamItem)) return { role: 'not-in-key', source: 'guess' };
  return { role: block ? 'item' : (member!.suspicion ?? 'unassigned'), source: 'guess' };
}

export function proposeRoles(drafts: readonly Draft[], setting: Setting): { judged: Judged[]; blocks: Block[] } {
  const members = membersOf(drafts, setting.namesItems);
  const memberOf = new Map<Column, Member>(members.map((member) => [member.column, member]));
  const parts = (draft: Draft): boolean =>
    memberOf.get(draft.column)?.suspicion !== 'check' && (!isInPlay(draft) || varies(draft));
  const areParted = (a: Member, b: Member): boolean => {
    const [first, last] = [a.column.index, b.column.index].sort((x, y) => x - y);
    return drafts.slice(first + 1, last).some(parts);
  };
  const blocks = findBlocks(members, areParted, setting.hasUnscored);
  const blockOf = new Map(blocks.flatMap((block) => block.members.map(({ column }) => [column, block])));
  const judged = drafts.map((draft) => ({
    ...draft,
    verdict: verdictOn(draft, setting, memberOf.get(draft.column), blockOf.get(draft.column)),
  }));
  return { judged, blocks };
}

export const isUsed = ({ verdict }: Judged): boolean => verdict.role === 'item';
