import { formatCoefficient } from '../../common/format';
import type { Notice } from '../../common/notice';
import { aside, say, sentences, told } from '../../common/phrase';
import type { InputSummary } from '../../input/dataset';
import { option } from '../../options/mention';
import type { Subject } from '../subject';
import { suspectsIn } from '../suspects';
import { listItems, placeOf } from './place';

/** One notice for all. `finding` ends the sentence that starts with the items and "run against". */
export function negativeNotice(
  items: string[],
  input: InputSummary,
  finding: string,
  more: string | false = false,
): Notice {
  const [reversed, others] = [true, false].map((wanted) =>
    items.filter((item) => input.reversed.includes(item) === wanted),
  );
  const [it, is] = others.length === 1 ? ['it', 'is'] : ['they', 'are'];
  const how = aside(say` with ${option('reverse')} or ${option('reverseSuggested')}`);
  const words = sentences(
    `${listItems(items)} ${items.length === 1 ? 'runs' : 'run'} against ${finding}.`,
    others.length > 0 &&
      say`If ${it} ${is} worded the other way round, reverse ${others.length === 1 ? 'it' : 'them'}${how}; if there are right answers, check the key.`,
    reversed.length > 0 && `You have reversed ${listItems(reversed)}: check whether that is right.`,
    more,
  );
  const fixes = others.map((item) => ({ action: 'reverse' as const, item }));
  return { code: 'negative-item', severity: 'warning', blocks: true, ...told(words), ...placeOf(input, items), fixes };
}

export function negativeItemNotices({ test, dataset, sample, group }: Subject): Notice[] {
  const suspects = suspectsIn(sample, test, group);
  if (suspects.length === 0) return [];
  const items = sample.names.filter((name) => suspects.some((suspect) => suspect.name === name));
  const ends = new Set([suspects[0], suspects.at(-1)!].map(({ correlation }) => formatCoefficient(correlation)));
  const isTied = 2 * suspects.length === sample.names.length;
  const tie = isTied && 'As many items run one way as the other, so check which of them are the reversed ones.';
  return [negativeNotice(items, dataset.summary, `the other items (r = ${[...ends].join(' to ')})`, tie)];
}
