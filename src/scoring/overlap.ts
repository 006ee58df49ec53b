// Whether every two items were answered together, as any covariance needs.
import { GlbError, setOptions } from '../common/errors';
import { say, sentences } from '../common/phrase';
import { listNames } from '../common/quote';
import { joinList } from '../options/list';
import { flagHint } from '../options/mention';
import { pairCounts, separateBlocks, type Block } from '../statistics/missing/blocks';
import { nameOf, viewOf, type Item } from './items';

/** Two people make any correlation ±1. */
const FEWEST_TOGETHER = 2;
const MOST_BLOCKS = 8;
/** Past this many items, maximum likelihood is too slow to be advised. */
const MOST_ADVISED = 200;

export const USE_EVERYONE = setOptions('Use everyone', { missing: 'ml' });

const blocksOf = (items: readonly Item[]): Block[] =>
  separateBlocks(pairCounts(viewOf(items, null, NaN)), FEWEST_TOGETHER);

export const suitsMaximumLikelihood = (items: readonly Item[]): boolean =>
  items.length <= MOST_ADVISED && blocksOf(items).length === 0;

export function requireOverlap(items: readonly Item[]): void {
  const blocks = blocksOf(items);
  if (blocks.length === 0) return;
  const namesOf = (some: number[]): string[] => some.map((item) => nameOf(items[item]));
  const list = (some: number[]): string => listNames(namesOf(some), 10);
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
  const fixes = isOffered ? [setOptions('Analyse each form', { scale })] : [];
  throw new GlbError('too-few-people', words, { fixes });
}
