// People, grouped by which items they answered.
import { summarise } from '../../common/summary';
import { indices } from '../moments';

export interface Pattern {
  answered: Int32Array;
  skipped: Int32Array;
  people: number[];
  /** The sum of their weights. */
  weight: number;
}

/** Scores as the methods for gaps work on them. Standardising lets one tolerance serve every unit. */
export interface Answers {
  items: number;
  people: number;
  centres: number[];
  scales: number[];
  /** A row for each person of (score − centre) / scale, with 0 for a gap. */
  rows: Float64Array;
  /** How often each person counts. */
  weights: ArrayLike<number>;
  /** Whoever answered nothing, or has no weight, is in none. */
  patterns: Pattern[];
}

function patternsOf(scores: Float64Array[]): Pattern[] {
  const items = Int32Array.from(indices(scores.length));
  const byGaps = new Map<string, Pattern>();
  for (let person = 0; person < scores[0].length; person++) {
    const isGap = (item: number): boolean => Number.isNaN(scores[item][person]);
    let key = '';
    for (let item = 0; item < scores.length; item++) if (isGap(item)) key += String.fromCharCode(item);
    if (key.length === scores.length) continue;
    if (!byGaps.has(key))
      byGaps.set(key, {
        answered: items.filter((item) => !isGap(item)),
        skipped: items.filter(isGap),
        people: [],
        weight: 0,
      });
    const pattern = byGaps.get(key)!;
    pattern.weight = pattern.people.push(person);
  }
  return [...byGaps.values()];
}

/** Every item must vary. */
export function groupAnswers(scores: Float64Array[]): Answers {
  const [items, people] = [scores.length, scores[0].length];
  const summaries = scores.map(summarise);
  const centres = summaries.map(({ mean }) => mean);
  const scales = summaries.map(({ variance, count }) => Math.sqrt(variance * (1 - 1 / count)));
  const rows = new Float64Array(people * items);
  scores.forEach((column, item) => {
    for (let person = 0; person < people; person++) {
      rows[person * items + item] = (column[person] - centres[item]) / scales[item] || 0;
    }
  });
  return {
    items,
    people,
    centres,
    scales,
    rows,
    weights: new Float64Array(people).fill(1),
    patterns: patternsOf(scores),
  };
}

/** The same answers, with each person counted as often as their weight says. */
export function reweigh(answers: Answers, weights: ArrayLike<number>): Answers {
  const patterns = answers.patterns.map(({ answered, skipped, people }) => {
    const weight = people.reduce((total, person) => total + weights[person], 0);
    return { answered, skipped, people: people.filter((person) => weights[person] > 0), weight };
  });
  return { ...answers, weights, patterns: patterns.filter(({ weight }) => weight > 0) };
}

/** N: those who answered anything, by their weights. */
export const weightOf = ({ patterns }: Answers): number => patterns.reduce((total, { weight }) => total + weight, 0);
