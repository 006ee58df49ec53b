// The notices as a Report holds them: like ones as one, the gravest first, and none blocking that was accepted.
import type { Notice } from '../../common/notice';
import { sentences, told, wordsOf } from '../../common/phrase';
import { splitList } from '../../options/list';
import type { Options } from '../../options/table';
import { listItems } from './place';

const SEVERITIES: Notice['severity'][] = ['error', 'warning', 'info'];
/** These say the same of each item. */
const ABOUT_ITEMS: Notice['code'][] = ['total-item', 'similar-items'];

/** The first, with the items and the fixes of all. */
export function joined(notices: readonly Notice[]): Notice {
  const items = [...new Set(notices.flatMap(({ items = [] }) => items))];
  const fixes = [
    ...new Map(notices.flatMap(({ fixes = [] }) => fixes).map((fix) => [JSON.stringify(fix), fix])).values(),
  ];
  return { ...notices[0], ...(items.length > 0 && { items }), ...(fixes.length > 0 && { fixes }) };
}

const kindOf = ({ code }: Notice, at: number): string | number => (ABOUT_ITEMS.includes(code) ? code : at);

function asOne(alike: Notice[]): Notice {
  const notice = joined(alike);
  const others = notice.items?.filter((item) => !alike[0].items?.includes(item)) ?? [];
  return others.length > 0
    ? { ...notice, ...told(sentences(wordsOf(notice), `Likewise ${listItems(others)}.`)) }
    : notice;
}

export function settleNotices(notices: readonly Notice[], { accept = [] }: Options): Notice[] {
  const kinds = new Map<string | number, Notice[]>();
  notices.forEach((notice, at) => kinds.set(kindOf(notice, at), [...(kinds.get(kindOf(notice, at)) ?? []), notice]));
  const accepted = new Set(splitList(accept));
  const rank = ({ severity, blocks }: Notice): number => 2 * SEVERITIES.indexOf(severity) - Number(blocks ?? false);
  return [...kinds.values()]
    .map(asOne)
    .map(({ blocks, ...notice }) => (blocks && !accepted.has(notice.code) ? { ...notice, blocks } : notice))
    .sort((a, b) => rank(a) - rank(b));
}
