import { formatList } from '../common/format';
import type { Notice } from '../common/notice';
import { aside, say, sentences, told } from '../common/phrase';
import { ON_REQUEST } from '../common/reasons';
import type { ReadOptions } from '../input/dataset';
import { quote } from '../input/refusals';
import { select, selectOne } from '../input/select';
import { FILTER } from '../input/table/where';
import { badOption } from '../options/check';
import { eachOf, splitAssignment } from '../options/list';
import { option } from '../options/mention';
import type { ItemSet } from '../input/columns/scales';

export interface Choice {
  /** The positions of the items, in order. */
  items: number[];
  /** Whether the guess chose them, whatever was then put back or left out. */
  isGuessed: boolean;
  /** Those that the user asked for. */
  named: Set<number>;
  reversed: Set<number>;
  /** The user's own. */
  scales?: ItemSet[];
  /** The column of the groups. */
  by?: number;
  notices: Notice[];
  /** Why a column is not among the items. */
  reasonFor(index: number): string | undefined;
}

function ownScales(names: readonly string[], { scale }: ReadOptions): { name: string; members: number[] }[] {
  const scales = eachOf(scale).map((entry) => {
    const [name, list] = splitAssignment(entry);
    return { name, members: select(list, names, option('scale')) };
  });
  const twice = scales.find(({ name }, at) => scales.findIndex((other) => other.name === name) < at);
  if (twice) throw badOption(say`${option('scale')} has the name ${quote(twice.name)} twice.`);
  return scales;
}

/** The columns that the user gave as the items. Undefined where that is left to the guess. */
export function askedItems(names: readonly string[], options: ReadOptions): number[] | undefined {
  const inScales = ownScales(names, options).flatMap(({ members }) => members);
  if (options.items === undefined && inScales.length === 0) return undefined;
  return [...new Set([...select(options.items ?? [], names, option('items')), ...inScales])];
}

/** Lets the options overrule the guess. `guessed` holds, for each column, the reason to leave it out, if any. */
export function choose(
  names: readonly string[],
  guessed: readonly (string | undefined)[],
  options: ReadOptions,
): Choice {
  const listed = (name: 'include' | 'exclude' | 'reverse'): number[] =>
    select(options[name] ?? [], names, option(name));
  const asked = askedItems(names, options);
  const by = options.by === undefined ? undefined : selectOne(options.by, names, option('by'));
  const excluded = new Set(listed('exclude'));
  const named = new Set([...(asked ?? []), ...listed('include')]);
  const wanted = asked ? [...named] : [...names.keys()].filter((index) => named.has(index) || !guessed[index]);
  const items = wanted.filter((index) => !excluded.has(index) && index !== by && guessed[index] !== FILTER);
  const used = new Set(items);
  const reversed = listed('reverse');
  const idle = reversed.filter((index) => !used.has(index) && !excluded.has(index)).map((index) => names[index]);
  const scales = ownScales(names, options).map(({ name, members }) => ({
    name,
    items: members.filter((index) => used.has(index)).map((index) => names[index]),
  }));
  return {
    items,
    isGuessed: !asked,
    named,
    reversed: new Set(reversed),
    scales: scales.length > 0 ? scales : undefined,
    by,
    notices: idle.length > 0 ? [notReversed(idle)] : [],
    reasonFor(index) {
      if (used.has(index)) return undefined;
      if (index === by) return 'it gives the groups';
      return excluded.has(index) ? ON_REQUEST : (guessed[index] ?? 'not among the chosen items');
    },
  };
}

function notReversed(names: readonly string[]): Notice {
  const words = sentences(
    say`${aside(option('reverse'), 'The choice of items to reverse')} names ${formatList(names.map(quote), 4)},`,
    `which ${names.length > 1 ? 'are' : 'is'} not among the items.`,
    aside(say`A number counts all the columns of the file, not only the items.`),
  );
  return { code: 'not-reversed', severity: 'warning', ...told(words) };
}
