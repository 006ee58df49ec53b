// The notices of a study in which the scales lead.
import { groupBy, unique } from '../../common/collections';
import { formatList } from '../../common/format';
import type { Notice } from '../../common/notice';
import { say, sentences, told, wordsOf } from '../../common/phrase';
import { shorten } from '../../common/quote';
import type { InputSummary } from '../../input/dataset';
import type { Scale } from '../../report/report';
import { negativeNotice } from './directions';
import { joined } from './settle';

/** The table has each scale's people and items, which is all that other notes would say. A refusal is in its notes. */
const isForAll = ({ code, severity }: Notice): boolean =>
  severity === 'info' ? code === 'few-people' || code === 'people-unknown' : code !== 'no-total';

/** The scales' own notices, as one of each kind. */
export function noticesOfScales(scales: readonly Scale[], input: InputSummary): Notice[] {
  const all = scales.flatMap(({ name, result }) => result.notices.filter(isForAll).map((notice) => ({ name, notice })));
  return [...groupBy(all, ({ notice }) => notice.code)].map(([code, alike]) => {
    alike.sort((a, b) => Number(!a.notice.blocks) - Number(!b.notice.blocks));
    const names = unique(alike.map(({ name }) => name));
    const notice = { ...joined(alike.map(({ notice }) => notice)), scales: names };
    if (code === 'people-unknown') return notice;
    if (code === 'negative-item') {
      const rest = `the rest of ${notice.items!.length === 1 ? 'its scale' : 'their scales'}`;
      return { ...negativeNotice(notice.items!, input, rest), scales: names };
    }
    const [first, ...others] = names.map((name) => shorten(name, 40));
    const likewise = others.length > 0 && `Likewise in ${formatList(others, 6)}.`;
    return { ...notice, ...told(sentences(say`In the scale ${first}: ${wordsOf(notice)}`, likewise)) };
  });
}

/** Where scales lead, the total blocks nothing, and each scale judges its own keys. */
export const asides = (notices: readonly Notice[]): Notice[] =>
  notices.filter(({ code }) => code !== 'suspect-key').map(({ blocks: _blocks, ...notice }) => notice);

/** Why all the items together have no GLB is all that the study's own notices say of them. */
export function whyNoTotal(notices: readonly Notice[]): Notice[] {
  return asides(notices)
    .filter(({ code, severity }) => code === 'no-total' || severity === 'error')
    .map((notice) => ({
      ...notice,
      severity: 'info',
      scales: [],
      ...told(say`For all items together: ${wordsOf(notice)}`),
    }));
}
