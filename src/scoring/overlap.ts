// Whether every two items were answered together, as any covariance needs.
import { GlbError, type Fix } from '../common/errors';
import { formatList } from '../common/format';
import { say, sentences } from '../common/phrase';
import { shorten } from '../common/quote';
import { joinList } from '../options/list';
import { flagHint } from '../options/mention';
import { pairCounts, separateBlocks, type Block } from '../statistics/missing/blocks';
import type { Item } from './items';

/** Two people make any correlation ±1. */
const FEWEST_TOGETHER = 2;
const MOST_BLOCKS = 8;
/** Past this many items, maximum likelihood is too slow to be advised. */
const MOST_ADVISED = 200;

export const USE_EVERYONE: Fix = { action: 'set-options', title: 'Use everyone', options: { missing: 'ml' } };

export function blocksOf(items: readonly Item[]): Block[] {
  const view = {
    items: items.map(({ column, scores }) => ({ name: column.name, cells: scores })),
    rows: null,
    gap: NaN,
  };
  return separateBlocks(pairCounts(view), FEWEST_TOGETHER);
}

export const suitsMaximumLikelihood = (items: readonly Item[]): boolean =>
  items.length <= MOST_ADVISED && blocksOf(items).length === 0;

export function requireOverlap(items: readonly Item[]): void {
  const blocks = blocksOf(items);
  if (blocks.length === 0) return;
  const namesOf = (some: number[]): string[] => some.map((item) => items[item].column.name);
  const list = (some: number[]): string =>
    formatList(
      namesOf(some).map((name) => shorten(name)),
      10,
    );
  const forms = [...new Map(blocks.map(({ form }) => [form.join(), form])).values()].filter(({ length }) => length > 1);
  const scale = forms.map((form, at) => `Form ${at + 1}=${joinList(namesOf(form))}`);
  const isOffered = forms.length > 0 && forms.length <= MOST_BLOCKS;
  const words = sentences(
    `Too few people answered ${list(blocks[0].items)} together with ${list(blocks[0].apartFrom)}, so these have no covariance.`,
    blocks.length > 2 && `The items fall into ${blocks.length} such blocks.`,
    isOffered
      ? say`Analyse each form as a scale of its own${flagHint('scale')}.`
      : 'Leave out the items with few answers.',
  );
  const fixes: Fix[] = isOffered ? [{ action: 'set-options', title: 'Analyse each form', options: { scale } }] : [];
  throw new GlbError('too-few-people', words, { fixes });
}
