// The notices as a Report holds them: like ones as one, the gravest first, and none blocking that was accepted.
import { groupBy, orNone, unique } from '../../common/collections';
import type { Notice } from '../../common/notice';
import { sentences, told, wordsOf } from '../../common/phrase';
import { splitList } from '../../options/list';
import type { Options } from '../../options/table';
import { withoutBlanks } from '../../plan/plan';
import { listItems } from './place';

const SEVERITIES: Notice['severity'][] = ['error', 'warning', 'info'];
/** These say the same of each item. */
const ABOUT_ITEMS: Notice['code'][] = ['total-item', 'similar-items'];

/** The first, with the items, the fixes and the unkeyed questions of all, each once. */
export function joined(notices: readonly Notice[]): Notice {
  const all = <T>(listOf: (notice: Notice) => T[] | undefined): T[] | undefined => {
    const entries = notices.flatMap((notice) => listOf(notice) ?? []);
    return orNone([...new Map(entries.map((entry) => [JSON.stringify(entry), entry])).values()]);
  };
  const lists = { items: all((of) => of.items), fixes: all((of) => of.fixes), unkeyed: all((of) => of.unkeyed) };
  return { ...notices[0], ...withoutBlanks(lists) };
}

function asOne(alike: Notice[]): Notice {
  const notice = joined(alike);
  const others = notice.items?.filter((item) => !alike[0].items?.includes(item)) ?? [];
  const likewise = others.length > 0 && `Likewise ${listItems(others)}.`;
  return likewise ? { ...notice, ...told(sentences(wordsOf(notice), likewise)) } : notice;
}

/** Accepting one of these for an item says nothing of another item, which later data may bring. */
const ACCEPTED_BY_ITEM: Notice['code'][] = ['negative-item', 'suspect-key', 'total-item', 'constant-item'];

const byItem = ({ code, items }: Notice): string[] | undefined =>
  ACCEPTED_BY_ITEM.includes(code) ? items?.map((item) => `${code}:${item}`) : undefined;

/** For a plan: the accepted codes, narrowed to the items that they were about. */
export function narrowAccepted(accept: Options['accept'] = [], notices: readonly Notice[]): string[] | undefined {
  const narrowed = (entry: string): string[] =>
    orNone(notices.flatMap((notice) => (notice.code === entry && byItem(notice)) || [])) ?? [entry];
  return orNone(unique(splitList(accept).map(String).flatMap(narrowed)));
}

export function settleNotices(notices: readonly Notice[], { accept = [] }: Options): Notice[] {
  const kinds = groupBy(notices, (notice) => (ABOUT_ITEMS.includes(notice.code) ? notice.code : notice));
  const accepted = new Set(splitList(accept));
  const isAccepted = (notice: Notice): boolean =>
    accepted.has(notice.code) || (byItem(notice)?.every((entry) => accepted.has(entry)) ?? false);
  const rank = ({ severity, blocks }: Notice): number => 2 * SEVERITIES.indexOf(severity) - Number(blocks ?? false);
  return [...kinds.values()]
    .map(asOne)
    .map(({ blocks, ...notice }) => (blocks && !isAccepted(notice) ? { ...notice, blocks } : notice))
    .sort((a, b) => rank(a) - rank(b));
}
