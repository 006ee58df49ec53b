// Scales whose items each have answers of their own: four statements from mild to severe, or the steps between two opposites.
import type { AnswerSet } from '../../common/errors';
import { labelKey } from '../../input/cells/kinds';
import { median, summarise } from '../../common/summary';
import type { ColumnProfile, Word } from '../profile';
import { sampleRows, TEXT } from '../../input/table/table';
import { labelsIn, mayBeItem, tallyOptions } from './shared-words';

const [SHORTEST_RUN, WIDEST_GAP, FEWEST_STEPS, MOST_STEPS] = [5, 3, 3, 8];
const [ROWS_SAMPLED, ROUNDS] = [1000, 30];

interface Question {
  name: string;
  words: Word[];
  /** For each person, the place of their answer among the words; -1 for none. */
  answers: number[];
}

function toQuestion(profile: ColumnProfile): Question {
  const { name, cells } = profile.column;
  const options = tallyOptions(profile);
  const [keys, words] = [[...options.keys()], [...options.values()]];
  const places = new Map(profile.words.map(({ code, text }) => [TEXT + code, keys.indexOf(labelKey(text))]));
  const answers = sampleRows(cells.length, ROWS_SAMPLED).map((row) => places.get(cells.at(row)) ?? -1);
  return { name, words, answers };
}

const most = <T>(all: readonly T[], test: (each: T) => boolean): boolean => all.filter(test).length >= 0.8 * all.length;

/** Questions on the person differ in their number of options. */
function haveLikeSteps(run: readonly Question[]): boolean {
  const usual = median(run.map(({ words }) => words.length));
  return usual >= FEWEST_STEPS && most(run, ({ words }) => Math.abs(words.length - usual) <= 1);
}

/** For each word, the mean of `values` among those who chose it. */
function meansBy({ words, answers }: Question, values: readonly number[]): number[] {
  const [sums, counts] = [words.map(() => 0), words.map(() => 0)];
  answers.forEach((answer, row) => {
    if (answer < 0) return;
    sums[answer] += values[row];
    counts[answer]++;
  });
  return sums.map((sum, at) => sum / (counts[at] || 1));
}

/** Reciprocal averaging: a word is as high as the people who chose it, and a person as high as their words. */
function heightsOfPeople(questions: readonly Question[]): number[] {
  const totalsBy = (scores: readonly number[][]): number[] => {
    const totals = questions[0].answers.map((_, row) =>
      questions.reduce((sum, { answers }, at) => sum + (scores[at][answers[row]] ?? 0), 0),
    );
    const { mean, variance } = summarise(totals);
    return totals.map((total) => (total - mean) / (Math.sqrt(variance) || 1));
  };
  // Common answers start high, since people lean to the high end.
  let heights = totalsBy(questions.map(({ words }) => words.map(({ count }) => count)));
  for (let round = 0; round < ROUNDS; round++) heights = totalsBy(questions.map((each) => meansBy(each, heights)));
  return heights;
}

function arrange(question: Question, people: readonly number[]): AnswerSet {
  const { name, words } = question;
  const heights = meansBy(question, people);
  return {
    columns: [name],
    answers: [...words.keys()].sort((a, b) => heights[a] - heights[b]).map((at) => words[at].text),
  };
}

/** A set for each column that stands in such a run. `columns` are of text, and share their words with no other. */
export function findOwnOptions(columns: readonly ColumnProfile[]): AnswerSet[] {
  const few = columns.filter(
    (each) => mayBeItem(each) && labelsIn(each).length > 1 && labelsIn(each).length <= MOST_STEPS,
  );
  const runs: Question[][] = [];
  few.forEach((profile, at) => {
    if (at === 0 || profile.column.index > few[at - 1].column.index + WIDEST_GAP) runs.push([]);
    runs.at(-1)!.push(toQuestion(profile));
  });
  return runs
    .filter((run) => run.length >= SHORTEST_RUN && haveLikeSteps(run))
    .flatMap((run) => {
      const people = heightsOfPeople(run);
      return run.map((question) => arrange(question, people));
    });
}
