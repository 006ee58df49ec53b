// Numbers with a word at either end: "Not at all, 2, 3, 4, Very much".
import { labelKey } from '../../input/cells/kinds';
import { countOfWords, numberAt, type ColumnProfile, type Word } from '../profile';
import { TEXT } from '../../input/table/table';
import { strengthIn } from './arrange';
import { labelsIn } from './shared-words';
import { answersIn, assign, heightOf, type Wording } from './wording';

const [FEWEST_COLUMNS, FEWEST_PEOPLE, HIGHEST] = [3, 3, 10];

/** The stretches of columns that have numbers and the same two words. */
function findRuns(profiles: readonly ColumnProfile[]): ColumnProfile[][] {
  const runs: ColumnProfile[][] = [];
  for (const profile of profiles.filter((each) => each.numberCount > 0 && labelsIn(each).length <= 2)) {
    const run = runs.at(-1) ?? [];
    const isNext = profile.column.index - (run.at(-1)?.column.index ?? -Infinity) <= FEWEST_COLUMNS;
    if (isNext && new Set([...run, profile].flatMap(labelsIn)).size <= 2) run.push(profile);
    else runs.push([profile]);
  }
  return runs.filter(({ length }) => length >= FEWEST_COLUMNS);
}

/** From 2 up, or from 1 to 9, with none missing. */
function innerSteps(run: readonly ColumnProfile[]): number[] | undefined {
  const seen = new Set<number>();
  for (const profile of run)
    profile.column.cells.tally((cell) => void (seen.size <= HIGHEST && seen.add(numberAt(profile, cell))));
  const steps = [...seen].filter((step) => !Number.isNaN(step)).sort((a, b) => a - b);
  const first = steps.length === HIGHEST - 1 ? 1 : 2;
  return steps.length > 1 && steps.length < HIGHEST && steps.every((step, at) => step === first + at)
    ? steps
    : undefined;
}

function scoreRun(run: readonly ColumnProfile[]): [ColumnProfile, Wording][] {
  const [steps, keys] = [innerSteps(run), [...new Set(run.flatMap(labelsIn))]];
  const spellings = keys.map((key) => run.flatMap(answersIn).filter(({ text }) => labelKey(text) === key));
  if (!steps || keys.length < 2 || spellings.some((own) => countOfWords(own) < FEWEST_PEOPLE)) return [];
  const strength = strengthIn(run, steps.length + 2, (cell, profile) => {
    const key = cell < TEXT ? -1 : keys.indexOf(labelKey(profile.column.texts[cell - TEXT]));
    return key < 0 ? steps.indexOf(numberAt(profile, cell)) : steps.length + key;
  });
  const startingWith = (key: number): number => strength([steps.length + key, ...steps.keys(), steps.length + 1 - key]);
  const [low, high]: Word[] = (startingWith(0) >= startingWith(1) ? spellings : spellings.toReversed()).map(
    ([word]) => word,
  );
  const scores = [
    { label: low.text, score: steps[0] - 1 },
    ...steps.map((score) => ({ label: String(score), score })),
    { label: high.text, score: steps.at(-1)! + 1 },
  ];
  // It is sure where known words and the data say the same.
  const scale = {
    scores,
    isDoubtful: false,
    isOrderGuessed: !(heightOf(low) < 0 && heightOf(high) > 0),
  };
  const scoreOf = ({ text }: Word): number | undefined =>
    scores.find(({ label }) => labelKey(label) === labelKey(text))?.score;
  return run.map((profile) => [profile, { scale, strays: assign(profile, scoreOf), clashes: false }]);
}

export const byAnchors = (profiles: readonly ColumnProfile[]): Map<ColumnProfile, Wording> =>
  new Map(findRuns(profiles).flatMap(scoreRun));
