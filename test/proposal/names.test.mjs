// The blocks that names show, in the ways that people and programs write them.
import { expect, test } from 'vitest';
import { groupByName } from '../../src/proposal/stems';
import {
  block,
  busy,
  calm,
  expectScales,
  fileOf,
  home,
  numbered,
  OPENING,
  rated,
  remark,
  work,
} from '../support/forms.mjs';
import { times } from '../support/simulate.mjs';
import { csv, readInput } from '../support/tables.mjs';

const WORDS = 'calm busy happy tired warm brave quiet eager proud tense alert bored'.split(' ');
const STARTS = ['I feel', 'Work makes me', 'It is easy to be', 'My friends are', 'On most days I am'];

/** In a template, S is the scale and I the item, as a number or as a letter; N counts through; T is the statement. */
function nameOf(template, scale, item) {
  const at = 4 * scale + item;
  const parts = {
    S: scale + 1,
    I: item + 1,
    i: 'abcd'[item],
    wide: '１２３４'[item],
    circled: '①②③④'[item],
    N: at + 1,
    code: ['PU', 'EOU', 'TR'][scale],
    title: ['Use at work', 'Ease of learning', 'Trust in the maker'][scale],
    who: ['self', 'mother', 'friend'][scale],
    mark: item === 1 ? 'R_' : '',
    word: WORDS[at],
    same: WORDS[item],
    T: `${STARTS[at % 5]} ${WORDS[at]}`,
  };
  return template.replace(/\{(\w+)\}/g, (_, part) => parts[part]);
}
const groupsOf = (names) => groupByName(names.map((title) => ({ title })));
const itemsOf = (names) => groupsOf(names).map(({ places }) => places.map((at) => names[at]));

test.each([
  ...['{S}{i}', '{S}{i}. {T}', 'Q{S}{i}: {T}', '({I}) {T}', '{circled}{T}', '{S}-{I}. {T}', '2.{S}.{I} {T}'],
  ...['問{S}({I})', '{code}{wide}', '{T} ({code}{I})', '{I}_{code}', '{code}{I}{word}', '{title}: {T}'],
  ...['SUS{I}...{N}', '{T} ({title})', '{title} {I}: {T}', 'Q{S}_{word}', '{word}_{code}', '{same}_{who}'],
  ...['{mark}{code}{I}', 'Q1_{I}_pre|Q1_{I}_post|Q2_{I}_pre'],
])('%s shows three scales', (templates) => {
  const template = (scale) => templates.split('|')[scale] ?? templates;
  const scales = times(3, (scale) => times(4, (item) => nameOf(template(scale), scale, item)));
  expect(itemsOf(scales.flat())).toEqual(scales);
});

test.each([
  [times(28, (at) => `${at + 1}`)],
  [WORDS.map((word, at) => `${at < 6 ? 'Teacher' : 'teacher'} ${word}`)],
  [times(18, (at) => `Q${at + 11}`)],
  [times(12, (at) => `Q. ${at + 1} /${at < 6 ? 1 : 2}.00`)],
  [WORDS.map((word, at) => `${at < 6 ? 'I am' : 'We are'} ${word}`)],
  [WORDS.map((word, at) => `${at + 1}. ${at < 6 ? 'At work' : 'At home'} I am ${word}`)],
])('%j is not cut up', (names) => expect(itemsOf(names).filter(({ length }) => length < names.length)).toEqual([]));

test.each([
  [['A1', 'A2', 'A3', 'C1', 'C2', 'C3', 'age'], { A: 3, C: 3 }],
  [['A1', 'C1', 'A2', 'C2', 'A10'], { A: 3, C: 2 }],
  [['Q1_1', 'Q1_2', 'Q1_3', 'Q12_1', 'Q12_2', 'Q12_3'], { Q1: 3, Q12: 3 }],
  [['EASE1T1', 'EASE2T1', 'EASE1T2', 'EASE2T2', 'EASE3T2', 'EASE3T1'], { 'EASE T1': 3, 'EASE T2': 3 }],
  [['anx.1', 'anx.2r', 'Dep 1', 'dep 2_R'], { anx: 2, Dep: 2 }],
  [['anx_worry', 'anx_tense', 'anx_fear', 'dep_sad', 'dep_flat', 'dep_slow'], { anx: 3, dep: 3 }],
  [['A1. I am calm', 'A2. I relax', 'B1. I plan', 'B2. I tidy'], { A: 2, B: 2 }],
  [['At work [calm]', 'At work [busy]', 'At home [calm]', 'At home [busy]'], { 'At work': 2, 'At home': 2 }],
  [['Quiz 1 (812)', 'Quiz 2 (815)', 'Essay 1 (790)', 'Essay 2 (791)'], { Quiz: 2, Essay: 2 }],
  [['不安1', '不安2', '抑うつ1', '抑うつ2'], { 不安: 2, 抑うつ: 2 }],
  [['q1', 'q2', 'q11', 'q12', 'q21', 'q22'], {}],
  [['s1_1', 's2_1', 's3_1', 's1_2', 's2_2', 's3_2'], { 's 1': 3, 's 2': 3 }],
  [['7、平静', '7、放松', '7、安心', '8、计划', '8、整洁', '8、细心'], { 7: 3, 8: 3 }],
  [['A1', 'A2', 'C1'], { A: 2 }],
])('finds the scales in %j', (names, sizes) => {
  const stems = groupsOf(names).filter(({ isCounter }) => !isCounter);
  expect(Object.fromEntries(stems.map(({ name, places }) => [name, places.length]))).toEqual(sizes);
});

test.each([
  ['a stem and a scenario', ['USE#S1', 'EASE#S1', 'USE#S2', 'EASE#S2']],
  ['numbers with counting words', ['의도2차#번', '의도3차#번']],
  ['a code in brackets', ['(DP #) I put it off', '(GP #)I am late']],
])('scales are found by %s', (_, patterns) => {
  const scales = patterns.map((pattern, seed) =>
    rated(
      times(4, (at) => pattern.replace('#', at + 1)),
      seed + 1,
    ),
  );
  return expectScales(scales, scales);
});

test('grids with no title are told apart by their places', () => {
  const [first, second] = [work, home].map(({ names, rows }) =>
    block(
      names.map((name) => `[${name}]`),
      rows,
    ),
  );
  return expectScales([first, calm, second], [first, calm, second]);
});

test('the rows of a question are its scale, not the rows with one letter', () => {
  const scales = numbered('Q', 4).map((stem, seed) =>
    rated(
      [...'abcd'].map((letter) => stem + letter),
      seed + 1,
    ),
  );
  return expectScales(scales, scales);
});

test('a first word that a few questions share makes no scale of them', () => {
  const names = [
    'fear.alone',
    'nightmares',
    'tired',
    'fear.theft',
    'wary',
    'anxious',
    'passive',
    'sad',
    'angry',
    'fear.night',
  ];
  const run = rated(names, 1);
  return expectScales([...OPENING, run], [run]);
});

test('the first item may lack its number', () => {
  const trust = rated(['trust', 'trust2', 'trust3'], 5);
  return expectScales([calm, trust], [calm, trust]);
});

test('a question that is repeated over several columns is a grid', async () => {
  const { scales } = await readInput(fileOf(calm, rated(Array(3).fill('The town where I live is…'), 5)));
  expect(scales.map(({ items }) => items.length)).toEqual([5, 3]);
});

test('an ending that stands for an occasion is the scale', () => {
  const [first, second] = ['t1', 't2'].map((time, at) =>
    rated(
      ['calm', 'busy', 'sad'].map((name) => `${name}_${time}`),
      at + 1,
    ),
  );
  return expectScales([first, second], [first, second]);
});

test('questions that R wrote with dots are not grouped by their first word', () => {
  const run = rated(
    times(8, (at) => `${['Do', 'How'][at % 2]}.you.feel.about.topic.${'abcdefgh'[at]}`),
    5,
  );
  return expectScales([run], [run]);
});

test.each([
  [['plan1', 'plan2', 'plan3', 'plans4']],
  [['plan', 'plan.1', 'plan.2', 'plan.3']],
  [['My plans', 'My plans 2', 'My plans 3', 'My plans 4']],
])('%j are one scale', (names) => {
  const scales = [calm, rated(names, 12), busy];
  return expectScales(scales, scales);
});

test('a letter shows the scale where a word follows the running number', () => {
  const scales = ['A1Sleep A2Food A3Work', 'B4Rain B5Wind B6Snow', 'C7Cats C8Dogs C9Mice C10Bats'].map((names, at) =>
    rated(names.split(' '), at + 1),
  );
  return expectScales(scales, scales);
});

test('a stem holds its items together across other questions', async () => {
  const named = (stem, words, seed) =>
    rated(
      words.split(' ').map((word) => `${stem}_${word}`),
      seed,
    );
  const [price, promo] = [named('price', 'low fair clear', 6), named('promo', 'gift sale code star show post', 7)];
  const [early, late] = [0, 3].map((from) =>
    block(
      promo.names.slice(from, from + 3),
      promo.rows.map((row) => row.slice(from, from + 3)),
    ),
  );
  await expectScales([price, early, remark('Why'), late], [price, promo]);
});

test('a misnamed row of a grid is known by its question', async () => {
  const trust = rated([...numbered('S4_RATE_', 4), 'S1_RATE_9'], 5);
  const [names, ...rows] = fileOf(calm, trust)
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const questions = names.map((name, at) =>
    at < 5 ? `On ${name}` : `Please rate the robot on each of these - trait ${'abcdefghij'[at]}`,
  );
  const { scales } = await readInput(
    csv([['ResponseId', ...names], ['Response ID', ...questions], ...rows.map((row, at) => [`R_${at}`, ...row])]),
  );
  expect(scales.map(({ items }) => items)).toEqual([calm.names, trust.names]);
});

test('a grid that is put again is a scale of its own', async () => {
  const rows = work.names.map((name) => `[${name}]`);
  const { scales } = await readInput(fileOf(rated(rows, 1), remark('Why'), rated(rows, 2)));
  expect(scales.map(({ items }) => items)).toEqual([rows, rows.map((name) => `${name} (2)`)]);
});

test('an item with a slip in its name stays in the scale in which it stands', () => {
  const misspelt = block(calm.names.with(2, 'clam3'), calm.rows);
  return expectScales([misspelt, busy], [misspelt, busy]);
});
