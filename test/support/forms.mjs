// The parts of a simulated form: scales, and the other things that a survey holds.
import { expect } from 'vitest';
import { createRandom, times } from './simulate.mjs';
import { csv, ratings, readInput, sum } from './tables.mjs';

export const PEOPLE = 150;
export const numbered = (stem, count) => times(count, (at) => `${stem}${at + 1}`);
const WHEN = ['early', 'late', 'alone', 'in company', 'in winter', 'in summer', 'on Mondays', 'at night'];
export const statements = (topic, count) => times(count, (at) => `I like ${topic} ${WHEN[at]}`);
export const block = (names, rows) => ({ names, rows });
export const rated = (names, seed, points = 5) => block(names, ratings(PEOPLE, names.length, { seed, points }));
export const column = (name, valueOf) =>
  block(
    [name],
    times(PEOPLE, (person) => [valueOf(person)]),
  );
export function drawn(names, seed, rowOf) {
  const random = createRandom(seed);
  const below = (count) => Math.floor(random.uniform() * count);
  return block(
    names,
    times(PEOPLE, () => rowOf(below)),
  );
}
export const ticks = (names, seed) => drawn(names, seed, (below) => names.map(() => ['No', 'Yes'][below(2)]));
export const remark = (name) => column(name, (person) => `remark ${person} on it`);
export const withCell = ({ names, rows }, row, at, cell) => block(names, rows.with(row, rows[row].with(at, cell)));
export const changed = ({ names, rows }, change) => block(names, rows.map(change));
export const totalOf = (name, ...blocks) => column(name, (person) => sum(blocks.flatMap(({ rows }) => rows[person])));
export const OPENING = [
  column('Timestamp', (person) => `2024-03-01 10:${10 + (person % 50)}`),
  remark('Town'),
  remark('Job'),
];

export const fileOf = (...blocks) =>
  csv([blocks.flatMap(({ names }) => names), ...times(PEOPLE, (person) => blocks.flatMap(({ rows }) => rows[person]))]);

export async function expectScales(blocks, expected) {
  const { scales, summary } = await readInput(fileOf(...blocks));
  expect(summary.items).toEqual(expected.flatMap(({ names }) => names));
  expect(scales.map(({ items }) => items)).toEqual(expected.length > 1 ? expected.map(({ names }) => names) : []);
}

export const [calm, busy] = [rated(numbered('calm', 5), 1), rated(numbered('busy', 4), 2)];
export const [work, home] = [rated(statements('work', 6), 3), rated(statements('home', 5), 4)];
