// Simulated studies: a few scales of different kinds, among the other columns that a file holds.
import { createRandom, times } from './simulate.mjs';
import { csv } from './tables.mjs';

const AGREEMENT = ['Strongly disagree', 'Disagree', 'Neutral', 'Agree', 'Strongly agree'];
const STEMS = ['anx', 'dep', 'swl', 'grit'];
const WORDS = [
  'calm tense happy tired alert proud eager bored',
  'speed quality trust value price style fit ease',
  'sleep diet sport rest walks naps water air',
  'maths music art drama chess crafts dance poetry',
].map((words) => words.split(' '));

const steps = (low, high) => (z) =>
  Math.min(high, Math.max(low, Math.round((low + high) / 2 + (z * (high - low + 1)) / 4.5)));
const ANSWERS = [
  steps(1, 5),
  steps(1, 7),
  steps(0, 3),
  steps(0, 1),
  steps(0, 10),
  steps(-3, 3),
  steps(0, 100),
  (z) => (10 + 2 * z).toFixed(2),
  (z) => AGREEMENT[steps(1, 5)(z) - 1],
];
const NAMES = [
  (scale, item) => `${STEMS[scale]}${item + 1}`,
  (scale, item) => `Q${scale + 3}_${item + 1}`,
  (scale, item) => `${STEMS[scale]}_${WORDS[scale][item]}`,
  (scale, item) => `About ${STEMS[scale]} [${WORDS[scale][item]}]`,
  (scale, item) => WORDS[scale][item],
];

/** Columns, each with its `name` and `cells`. An item also has its `scale`. */
export function simulatedStudy(seed, people) {
  const random = createRandom(seed);
  const pick = (all) => all[random.integer(0, all.length - 1)];
  const column = (name, cellOf, scale) => ({ name, scale, cells: times(people, cellOf) });
  const items = times(random.integer(1, 4), (scale) => {
    const [answer, nameOf, traits] = [pick(ANSWERS), pick(NAMES), times(people, () => random.normal())];
    return times(random.integer(3, 8), (item) => {
      const [loading, ease] = [random.uniform(0.5, 0.85), random.uniform(-0.5, 0.5)];
      const cellOf = (person) =>
        answer(ease + loading * traits[person] + Math.sqrt(1 - loading ** 2) * random.normal());
      return column(nameOf(scale, item), cellOf, scale);
    });
  }).flat();
  const others = [
    column('id', (person) => person + 1),
    column('age', () => random.integer(18, 70)),
    column('gender', () => random.integer(1, 2)),
  ].filter(() => random.uniform() < 0.6);
  return [...others, ...items];
}

export const textOf = (columns) =>
  csv([columns.map(({ name }) => name), ...columns[0].cells.map((_, row) => columns.map(({ cells }) => cells[row]))]);
