// The scales' own notices, as one of each kind.
import { formatList } from '../../common/format';
import type { Notice } from '../../common/notice';
import { say, sentences, told, wordsOf } from '../../common/phrase';
import { shorten } from '../../common/quote';
import type { InputSummary } from '../../input/dataset';
import type { Scale } from '../../report/report';
import { negativeNotice } from './negative-items';
import { joined } from './settle';

/** The table has each scale's people and items, which is all that other notes would say. A refusal is in its notes. */
const isForAll = ({ code, severity }: Notice): boolean =>
  severity === 'info' ? code === 'few-people' || code === 'people-unknown' : code !== 'no-total';

export function noticesOfScales(scales: readonly Scale[], input: InputSummary): Notice[] {
  const all = scales.flatMap(({ name, result }) => result.notices.filter(isForAll).map((notice) => ({ name, notice })));
  return [...new Set(all.map(({ notice }) => notice.code))].map((code) => {
    const alike = all
      .filter(({ notice }) => notice.code === code)
      .sort((a, b) => Number(!a.notice.blocks) - Number(!b.notice.blocks));
    const unkeyed = [
      ...new Map(alike.flatMap(({ notice }) => notice.unkeyed ?? []).map((set) => [set.columns[0], set])).values(),
    ];
    const names = [...new Set(alike.map(({ name }) => name))];
    const notice = { ...joined(alike.map(({ notice }) => notice)), scales: names };
    if (code === 'people-unknown') return notice;
    if (code === 'negative-item') {
      const rest = `the rest of ${notice.items!.length === 1 ? 'its scale' : 'their scales'}`;
      return { ...negativeNotice(notice.items!, input, rest), scales: names };
    }
    const [first, ...others] = names.map((name) => shorten(name, 40));
    const likewise = others.length > 0 && `Likewise in ${formatList(others, 6)}.`;
    return {
      ...notice,
      ...(unkeyed.length > 0 && { unkeyed }),
      ...told(sentences(say`In the scale ${first}: ${wordsOf(notice)}`, likewise)),
    };
  });
}
