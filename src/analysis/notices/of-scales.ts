// The scales' own notices, as one of each kind.
import { formatList } from '../../common/format';
import type { Notice } from '../../common/notice';
import { say, sentences, told, wordsOf } from '../../common/phrase';
import { shorten } from '../../common/quote';
import type { InputSummary } from '../../input/dataset';
import { negativeNotice } from './negative-items';
import { joined } from './settle';

export function noticesOfScales(scales: { name: string; notices: Notice[] }[], input: InputSummary): Notice[] {
  // The table has each scale's people and items, which is all that a mere note would say.
  const all = scales.flatMap(({ name, notices }) =>
    notices.filter(({ severity }) => severity !== 'info').map((notice) => ({ name: shorten(name, 40), notice })),
  );
  return [...new Set(all.map(({ notice }) => notice.code))].map((code) => {
    const alike = all
      .filter(({ notice }) => notice.code === code)
      .sort((a, b) => Number(!a.notice.blocks) - Number(!b.notice.blocks));
    const unkeyed = [
      ...new Map(alike.flatMap(({ notice }) => notice.unkeyed ?? []).map((set) => [set.columns[0], set])).values(),
    ];
    const notice = joined(alike.map(({ notice }) => notice));
    if (code === 'negative-item')
      return negativeNotice(
        notice.items!,
        input,
        `the rest of ${notice.items!.length === 1 ? 'its scale' : 'their scales'}`,
      );
    const [first, ...others] = new Set(alike.map(({ name }) => name));
    const likewise = others.length > 0 && `Likewise in ${formatList(others, 6)}.`;
    return {
      ...notice,
      ...(unkeyed.length > 0 && { unkeyed }),
      ...told(sentences(say`In the scale ${first}: ${wordsOf(notice)}`, likewise)),
    };
  });
}
