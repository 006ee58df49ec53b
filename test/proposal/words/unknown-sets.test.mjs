// Sets of words that several columns share, and that have no known order.
import { expect, test } from 'vitest';
import { findUnknownSets } from '../../../src/proposal/words/unknown-sets';
import { changed, fileOf, home, rated, statements } from '../../support/forms.mjs';
import { blocking, ratings, readInput } from '../../support/tables.mjs';
import { inWords, profilesOf, scored, sideBySide } from '../../support/words.mjs';

const SIZES = ['pebble', 'stone', 'rock', 'boulder', 'cliff'];
const FLOWS = ['drip', 'stream', 'river'];
const [five, three] = [ratings(300, 6), ratings(300, 3, { points: 3, seed: 2 })];
const both = sideBySide(inWords(five, SIZES), inWords(three, FLOWS));
const setsIn = (rows) => findUnknownSets(profilesOf(rows));
const eitherWay = (words) => [words, words.toReversed()];

test('each set of labels has its own order', () => {
  expect(scored(both, [FLOWS, SIZES]).scores).toEqual(sideBySide(five, three));
});

test('a set that lies within another keeps its own columns', () => {
  const inner = SIZES.slice(1, 4);
  const rows = sideBySide(inWords(five, SIZES), inWords(three, inner));
  expect(scored(rows, [SIZES, inner]).scores).toEqual(sideBySide(five, three));
});

test('a column that fits two sets takes that of its neighbours', () => {
  const [other, narrow] = [['rock', 'stone', 'sand'], five.map((row) => row.with(0, row[0] > 2 ? 3 : 2))];
  expect(scored(inWords(narrow, SIZES), [other, SIZES]).scores).toEqual(narrow);
});

test('unknown sets are found, each with its columns and in the order of the data', () => {
  const sets = setsIn(both);
  expect(sets.map(({ columns }) => columns.join())).toEqual(['q1,q2,q3,q4,q5,q6', 'q7,q8,q9']);
  expect(eitherWay(SIZES)).toContainEqual(sets[0].answers);
  expect(eitherWay(FLOWS)).toContainEqual(sets[1].answers);
});

test('reversed items do not disturb the order', () => {
  const mixed = five.map((row) => row.map((score, item) => (item % 2 ? 6 - score : score)));
  expect(eitherWay(SIZES)).toContainEqual(setsIn(inWords(mixed, SIZES))[0].answers);
});

test('eleven words are put in order', () => {
  const words = [...SIZES, ...FLOWS, 'lake', 'sea', 'ocean'];
  expect(eitherWay(words)).toContainEqual(setsIn(inWords(ratings(1000, 10, { points: 11 }), words))[0].answers);
});

test.each([false, true])('a known word gives the direction, and a non-answer is left out (turned: %s)', (isTurned) => {
  const words = ['Never', ...SIZES.slice(1)];
  const rows = inWords(five, isTurned ? words.toReversed() : words);
  expect(setsIn(rows.with(0, rows[0].with(0, "Don't know")))[0].answers).toEqual(words);
});

test('letters, names and a lone column are no set', () => {
  const names = five.map((_, person) => [`Ann ${person}`, `Ann ${person}`]);
  const lone = inWords(three, FLOWS).map((row) => row.slice(0, 1));
  expect(setsIn(sideBySide(inWords(five, [...'ABCDE']), names, lone))).toEqual([]);
});

test('a sound scale has its result beside more columns of unknown words, but is not ready', async () => {
  const worded = changed(rated(statements('stone', 7), 9, 3), (row) =>
    row.map((score) => ['pebble', 'rock', 'cliff'][score - 1]),
  );
  const { summary, ...read } = await readInput(fileOf(worded, home));
  expect([summary.items, blocking(read)]).toMatchObject([home.names, [{ code: 'column-left-out' }]]);
});
