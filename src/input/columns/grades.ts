// Scores with as few steps as an item has: the total of a scale cut into levels, its rounded mean, or its median.
import { shorten } from '../refusals';
import type { Scored } from './candidates';
import { groupByName } from './name-groups';
import { sampleOf, SHORTEST_RUN } from './runs';
import { isPresent, shareOfMode } from './summary';

/** With so many people, and so many of them off the commonest answer, no answer follows a total by chance. */
const [FEWEST_PEOPLE, FEWEST_OTHERS] = [30, 8];

interface Person {
  row: number;
  total: number;
  median: number;
}

/** Those who completed the scale, by their total. */
function peopleOf(scale: readonly Scored[]): Person[] {
  const samples = scale.map(sampleOf);
  return samples[0]
    .flatMap((_, row) => {
      const answers = samples.map((sample) => sample[row]).sort((a, b) => a - b);
      const [total, middle] = [answers.reduce((a, b) => a + b), (answers.length - 1) / 2];
      const median = (answers[Math.floor(middle)] + answers[Math.ceil(middle)]) / 2;
      return isPresent(total) ? [{ row, total, median }] : [];
    })
    .sort((a, b) => a.total - b.total);
}

function kindOf(values: readonly number[], all: readonly Person[]): string | undefined {
  const people = all.filter(({ row }) => isPresent(values[row]));
  const rises = ({ row, total }: Person, at: number): boolean => {
    const before = people[Math.max(0, at - 1)];
    return total === before.total ? values[row] === values[before.row] : values[row] >= values[before.row];
  };
  const isMedian = ({ row, median }: Person): boolean => values[row] === median;
  const kind = people.every(isMedian) ? 'the median of' : people.every(rises) ? 'a grade for the total of' : undefined;
  if (!kind || people.length < FEWEST_PEOPLE) return undefined;
  return (1 - shareOfMode(people.map(({ row }) => values[row]))) * people.length >= FEWEST_OTHERS ? kind : undefined;
}

/** The reason for each such column. Those with a number under a stem are items, and are not tried. */
export function findGrades(items: readonly Scored[]): Map<Scored, string> {
  const byName = new Map(items.map((item) => [item.column.name, item]));
  const scales = groupByName(
    [...byName.keys()],
    items.map(({ column }) => column),
  )
    .map(({ name, items: names }) => ({
      name,
      members: names.filter((each) => /[\d\]]/.test(each)).map((each) => byName.get(each)!),
    }))
    .filter(({ members }) => members.length >= SHORTEST_RUN);
  const placed = new Set(scales.flatMap(({ members }) => members));
  const others = new Map(items.filter((item) => !placed.has(item)).map((item) => [item, sampleOf(item)]));
  const grades = new Map<Scored, string>();
  for (const { name, members } of others.size > 0 ? scales : []) {
    const people = peopleOf(members);
    for (const [item, values] of others) {
      const kind = kindOf(values, people);
      if (kind) grades.set(item, `${kind} ${shorten(name)}`);
    }
  }
  return grades;
}
