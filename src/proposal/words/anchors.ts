// Numbers with a word at either end: "Not at all, 2, 3, 4, Very much".
import { ascending, cutWhere, unique } from '../../common/collections';
import { labelKey } from '../../input/cells/kinds';
import { byPlace, countOfWords, numberAt, type ColumnProfile } from '../profile';
import { strengthIn } from './arrange';
import { answersIn, assign, heightOf, labelsIn } from './wording';

const [FEWEST_COLUMNS, FEWEST_PEOPLE, HIGHEST] = [3, 3, 10];

/** From 2 up, or from 1 to 9, with none missing. */
function innerSteps(run: readonly ColumnProfile[]): number[] | undefined {
  const seen = new Set<number>();
  for (const profile of run)
    profile.column.cells.tally((cell) => void (seen.size <= HIGHEST && seen.add(numberAt(profile, cell))));
  const steps = ascending([...seen].filter((step) => !Number.isNaN(step)));
  const first = steps.length === HIGHEST - 1 ? 1 : 2;
  const areInTurn = steps.every((step, at) => step === first + at);
  return areInTurn && steps.length > 1 && steps.length < HIGHEST ? steps : undefined;
}

function scoreRun(run: readonly ColumnProfile[]): void {
  const [steps, keys] = [innerSteps(run), unique(run.flatMap(labelsIn))];
  const spellings = keys.map((key) => run.flatMap(answersIn).filter(({ text }) => labelKey(text) === key));
  if (!steps || keys.length < 2 || spellings.some((own) => countOfWords(own) < FEWEST_PEOPLE)) return;
  const strength = strengthIn(run, [...steps.map(String), ...keys]);
  const startingWith = (key: number): number => strength([steps.length + key, ...steps.keys(), steps.length + 1 - key]);
  const [[low], [high]] = startingWith(0) >= startingWith(1) ? spellings : spellings.toReversed();
  const scores = [
    { label: low.text, score: steps[0] - 1 },
    ...steps.map((score) => ({ label: String(score), score })),
    { label: high.text, score: steps.at(-1)! + 1 },
  ];
  // It is sure where known words and the data say the same.
  const scale = { scores, isDoubtful: false, isOrderGuessed: !(heightOf(low) < 0 && heightOf(high) > 0) };
  const scoreOf = new Map(scores.map(({ label, score }) => [labelKey(label), score]));
  for (const profile of run) assign(profile, { scale }, ({ text }) => scoreOf.get(labelKey(text)));
}

/** Scores the stretches of columns that have numbers and the same two words. */
export function byAnchors(profiles: readonly ColumnProfile[]): void {
  const columns = profiles.filter((each) => each.numberCount > 0 && labelsIn(each).length <= 2);
  const isApart = (next: ColumnProfile, run: ColumnProfile[]): boolean =>
    byPlace(next, run.at(-1)!) > FEWEST_COLUMNS || new Set([...run, next].flatMap(labelsIn)).size > 2;
  for (const run of cutWhere(columns, isApart)) if (run.length >= FEWEST_COLUMNS) scoreRun(run);
}
