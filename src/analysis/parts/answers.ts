// Who gave which answer, and how the totals are spread.
import { mapItems, peopleIn, type View } from '../../common/view';
import { tallyAnswers } from '../../input/keys/answers';
import type { ItemOption, ItemStatistics } from '../../report/report';
import type { ScoresDataset } from '../../scoring/dataset';
import type { Item } from '../../scoring/items';
import { histogram } from '../../statistics/histogram';
import { END_SHARE, membershipOf, optionFigures, restOf, totalsOf } from '../../statistics/options';
import { codeItem } from '../../statistics/ordinal/categories';
import { suspectKeyNotices } from '../notices/suspect-key';
import { exceeds, type Findings, type Part } from '../part';
import type { Subject } from '../subject';

const MOST_OPTIONS = 30;
const BANDS: [number, number][] = [
  [0, END_SHARE],
  [END_SHARE, 1 - END_SHARE],
  [1 - END_SHARE, 1],
];

interface Choices {
  options: Pick<ItemOption, 'answer' | 'correct'>[];
  /** Each person's option, or −1. */
  chosen: Int32Array;
}

/** Options from `count` up stand for none. */
function forPeople(view: View, ofRow: ArrayLike<number>, count: number): Int32Array {
  const chosen = new Int32Array(peopleIn(view));
  for (let person = 0; person < chosen.length; person++) {
    const option = ofRow[view.rows ? view.rows[person] : person];
    chosen[person] = option < count ? option : -1;
  }
  return chosen;
}

/** The answers as they were given, before any key or reversal. */
function choicesOf({ key, column, scores, labels }: Item, view: View): Choices | undefined {
  if (key && !key.hasVersions) {
    const { answers, given } = tallyAnswers(column, key.accepted);
    const options = answers.map((answer) => ({ answer, correct: key.accepted.includes(answer) }));
    if (options.length <= MOST_OPTIONS) return { options, chosen: forPeople(view, given, options.length) };
  }
  const coded = codeItem(scores.toArray());
  if (!coded) return undefined;
  const isRightOrWrong = !labels && coded.scores.join() === '0,1';
  const options = coded.scores.map((score) => ({
    answer: labels?.find((each) => each.score === score)?.label ?? String(score),
    correct: isRightOrWrong ? score === 1 : null,
  }));
  return { options, chosen: forPeople(view, coded.codes, options.length) };
}

function examineAnswers({ dataset, sample }: Subject): Findings {
  const { view, items, constantScore, summary } = dataset as ScoresDataset;
  const { means, gaps } = sample.scores!;
  const totals = totalsOf(view, means);
  const bands = membershipOf(totals, BANDS);
  const found = mapItems(view, (scores, at): Partial<ItemStatistics> => {
    const choices = choicesOf(items[at], view);
    if (!choices) return {};
    const options = optionFigures(choices.chosen, choices.options.length, restOf(totals, scores, means[at]), bands).map(
      ({ count, restCorrelation, byBand }, option) => {
        const { answer, correct } = choices.options[option];
        return { answer, count, share: count / peopleIn(view), correct, restCorrelation, byGroup: byBand };
      },
    );
    if (options[0].correct === null || items[at].reversedOn) return { options };
    // Where a gap is not scored, the shares are of those who answered.
    const rightIn = (band: number): number => {
      const shareOf = (some: ItemOption[]): number => some.reduce((sum, { byGroup }) => sum + byGroup[band], 0);
      return shareOf(options.filter(({ correct }) => correct)) / (gaps ? shareOf(options) || 1 : 1);
    };
    return { options, shareRight: means[at], discrimination: rightIn(2) - rightIn(0) };
  });
  const keyed = items.flatMap(({ column, key }, at) =>
    key && !key.hasVersions ? [{ name: column.name, options: found[at].options ?? [] }] : [],
  );
  return {
    items: found,
    total: gaps ? {} : { distribution: histogram(totals.map((total) => total + constantScore)) },
    notices: suspectKeyNotices(keyed, summary),
  };
}

const hasKey = ({ dataset }: Subject): boolean => dataset.summary.key !== undefined;

export const answersPart: Part = {
  fills: ['options'],
  decline: ({ sample }) => !sample.scores && {},
  // A wrong key must never go unnoticed.
  isSlow: (subject) => !hasKey(subject) && exceeds(subject.sample, { items: Infinity, scores: 2_000_000 }),
  run: examineAnswers,
};
