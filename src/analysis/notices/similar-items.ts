import { formatCoefficient } from '../../common/format';
import type { Notice } from '../../common/notice';
import { say, sentences, told } from '../../common/phrase';
import type { InputSummary } from '../../input/dataset';
import { flagHint } from '../../options/mention';
import { argMax } from '../../statistics/moments';
import type { Sample } from '../../statistics/sample';
import { listItems, placeOf } from './place';

const NEARLY_THE_SAME = 0.95;
/** Among a handful of people, two different items can agree by chance. A twin must lie clearly above this. */
const MERELY_RELATED = 0.8;

function threshold(people: number | null): number {
  if (people === null) return NEARLY_THE_SAME;
  const beyondChance = Math.tanh(Math.atanh(MERELY_RELATED) + 3 / Math.sqrt(Math.max(0, people - 3)));
  return people > 3 ? Math.max(NEARLY_THE_SAME, beyondChance) : Infinity;
}

/** Each item that nearly repeats an earlier one, the closest first. */
function findTwins({ names, correlations, people }: Sample): { copy: string; original: string; correlation: number }[] {
  const least = threshold(people);
  return correlations
    .flatMap((row, item) => {
      const closest = argMax(row.slice(0, item).map(Math.abs));
      const size = Math.abs(row[closest]);
      // A correlation past 1 is an error in the matrix, which has its own notice.
      const twin = item > 0 && size >= least && size <= 1 + 1e-9;
      return twin ? [{ copy: names[item], original: names[closest], correlation: row[closest] }] : [];
    })
    .sort((a, b) => Math.abs(b.correlation) - Math.abs(a.correlation));
}

export const similarItemNotices = (sample: Sample, input: InputSummary): Notice[] =>
  findTwins(sample).map(({ copy, original, correlation }) => {
    const likeness = correlation > 0 ? 'the same' : 'mirror images';
    const words = sentences(
      `${listItems([original, copy])} are ${Math.abs(correlation) > 1 - 1e-9 ? '' : 'nearly '}${likeness}`,
      `(r = ${formatCoefficient(correlation)}). A column that was copied, or a question asked twice, makes a test`,
      say`look more reliable than it is. If that is the case, leave one of them out${flagHint('exclude')}.`,
    );
    const fixes = sample.names.length > 2 ? [{ action: 'exclude' as const, item: copy }] : [];
    return { code: 'similar-items', severity: 'warning', ...told(words), ...placeOf(input, [copy, original]), fixes };
  });
