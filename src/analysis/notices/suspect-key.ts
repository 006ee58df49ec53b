import type { Fix } from '../../common/errors';
import { formatList, formatPercent } from '../../common/format';
import type { Notice } from '../../common/notice';
import { aside, say, sentences, told } from '../../common/phrase';
import { quote, shorten } from '../../common/quote';
import type { InputSummary } from '../../input/dataset';
import { option } from '../../options/mention';
import type { ItemOption } from '../../report/report';
import { END_SHARE } from '../../statistics/options';
import { placeOf } from './place';

/** In standard errors of a correlation: chance gives this to one option in a hundred. */
const CLEAR = 2.33;
/** So plain a preference needs no correlation, which a very easy question cannot show. */
const [MOST_OF_THEM, HARDLY_ANY, ENOUGH_STRONG] = [0.75, 0.1, 6];

const amongStrong = (options: readonly ItemOption[]): number =>
  options.reduce((sum, { byGroup }) => sum + byGroup[2], 0);

function preferredOption(options: readonly ItemOption[], people: number): ItemOption | undefined {
  const right = options.filter(({ correct }) => correct);
  const ofKey = Math.max(-1, ...right.map(({ restCorrelation }) => restCorrelation ?? 0));
  const [rival] = options.filter(({ correct }) => !correct).sort((a, b) => b.byGroup[2] - a.byGroup[2]);
  const correlation = rival?.restCorrelation ?? 0;
  if (!rival || rival.byGroup[2] <= amongStrong(right) || correlation <= ofKey) return undefined;
  const isPlain =
    rival.byGroup[2] >= MOST_OF_THEM && amongStrong(right) <= HARDLY_ANY && END_SHARE * people >= ENOUGH_STRONG;
  return isPlain || correlation * Math.sqrt(people - 1) >= CLEAR ? rival : undefined;
}

export function suspectKeyNotices(items: { name: string; options: ItemOption[] }[], input: InputSummary): Notice[] {
  const suspects = items.flatMap(({ name, options }) => {
    const rival = preferredOption(options, input.people!);
    const accepted = input.key!.find(({ item }) => item === name)!.answers;
    return rival ? [{ name, rival, accepted, keyShare: amongStrong(options.filter(({ correct }) => correct)) }] : [];
  });
  if (suspects.length === 0) return [];
  const [{ name, rival, accepted, keyShare }, ...others] = suspects;
  const preferred = others.map((other) => `${shorten(other.rival.answer)} in ${quote(other.name)}`);
  const words = sentences(
    `Check the key of ${quote(name)}. It says ${shorten(accepted.join(' or '))}, but ${formatPercent(rival.byGroup[2])} of the strongest pupils chose ${shorten(rival.answer)}, and ${keyShare === 0 ? 'none' : `only ${formatPercent(keyShare)}`} of them followed the key.`,
    others.length > 0 && `They also prefer ${formatList(preferred, 6)}.`,
    aside(
      say`To change it, add ${option('key', `${name}=${rival.answer}`)}, with ${[...accepted, rival.answer].join('|')} to accept both; or drop the question with ${option('exclude')}.`,
    ),
  );
  const fixes = suspects.flatMap(({ name: item, rival: { answer }, accepted }): Fix[] => [
    { action: 'set-key', item, answers: [answer] },
    { action: 'set-key', item, answers: [...accepted, answer] },
    { action: 'exclude', item },
  ]);
  const names = suspects.map((each) => each.name);
  return [{ code: 'suspect-key', severity: 'warning', blocks: true, ...told(words), ...placeOf(input, names), fixes }];
}
