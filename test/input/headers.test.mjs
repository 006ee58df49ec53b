// Simulated forms whose header or delimiter is hard to see.
import { expect, test } from 'vitest';
import {
  block,
  busy,
  calm,
  column,
  drawn,
  expectScales,
  fileOf,
  home,
  numbered,
  OPENING,
  PEOPLE,
  rated,
  remark,
  work,
} from '../support/forms.mjs';
import { times } from '../support/simulate.mjs';
import { csv, ratings, readInput } from '../support/tables.mjs';
import { inWords } from '../support/words.mjs';

test('a list of numbers in one cell does not give the delimiter', async () => {
  const order = drawn(['Order'], 5, (below) => [times(9, () => below(9)).join('|')]);
  const { summary } = await readInput(fileOf(...OPENING, ...numbered('Note', 9).map(remark), work, home, order));
  expect([summary.layout.delimiter, summary.items]).toEqual([',', [...work.names, ...home.names]]);
});

test('numbers above unknown words are a header', async () => {
  const lists = block(
    ['2.1', '2.2'],
    times(PEOPLE, (person) => [`subject ${person}`, `reason ${person}`]),
  );
  const agreed = block(
    ['3.1', '3.2', '3.3'],
    inWords(ratings(PEOPLE, 3, { points: 3 }), ['Never', 'Sometimes', 'Often']),
  );
  await expectScales([column('edad', (person) => 18 + (person % 9)), lists, agreed], [agreed]);
});

test('a second header row may hold a word that is also an answer', async () => {
  const { names, rows } = rated(numbered('Q1_', 30), 1);
  const questions = names.map((_, at) => (at === 7 ? 'Often' : 'Below are a number of statements...'));
  const { summary } = await readInput(
    csv([['id', ...names], ['ID', ...questions], ...rows.map((row, at) => [`R${at}`, ...row])]),
  );
  expect([summary.items, summary.people]).toEqual([names, PEOPLE]);
});

test('questions in numbered rows under the names do not replace the names', async () => {
  const names = [...calm.names, ...busy.names];
  const rows = [
    ...['Do you agree? - ', 'Code '].map((text) => names.map((_, at) => text + 'abcdefghi'[at])),
    ...calm.rows.map((row, at) => [...row, ...busy.rows[at]]),
  ];
  const { summary } = await readInput(csv([['', ...names], ...rows.map((row, at) => [at + 1, ...row])]));
  expect(summary.items).toEqual(names);
});
