// Simulated studies, named in the ways that people and programs name them.
import { expect, test } from 'vitest';
import { groupByName } from '../../src/input/columns/name-groups';
import { times } from '../support/simulate.mjs';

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
    again: ['', '.1', '.2'][scale],
    mark: item === 1 ? 'R_' : '',
    word: WORDS[at],
    same: WORDS[item],
    T: `${STARTS[at % 5]} ${WORDS[at]}`,
  };
  return template.replace(/\{(\w+)\}/g, (_, part) => parts[part]);
}
const itemsOf = (names) =>
  groupByName(
    names,
    names.map((title) => ({ title })),
  ).map(({ items }) => items);

test.each([
  ...['{S}{i}', '{S}{i}. {T}', 'Q{S}{i}: {T}', '{i}) {T}', '{i}. {T}', '({I}) {T}', '{circled}{T}'],
  ...['{S}-{I}. {T}', '2.{S}.{I} {T}', 'S{S}Q{I}. {T}', '問{S}({I})', '{code}{wide}', 'X{S}{I}', 'Q{S}0{I}'],
  ...['{T} ({code}{I})', '{T} - {code}{I}', '{N}. {code}{I}', '{I}_{code}', '{code}{I}{word}', '{code}{i}'],
  ...[
    '{title}: {T}',
    '{title} / {T}',
    '{title}. {T}',
    'SUS{I}...{N}',
    '[{title}] {T}',
    '{T} ({title})',
    '{N}. {title} [{T}]',
    '{title} {I}: {T}',
  ],
  ...['Q{S}_{word}', '{code} {word}', '{word}_{code}', 'form_{code}_{word}', '{same}_{who}', '{mark}{code}{I}'],
  ...['Q1_{I}_pre|Q1_{I}_post|Q2_{I}_pre', 'Q{N}x: What do you think of your {who} on a usual day? - {word}'],
])('%s shows three scales', (templates) => {
  const template = (scale) => templates.split('|')[scale] ?? templates;
  const scales = times(3, (scale) => times(4, (item) => nameOf(template(scale), scale, item)));
  expect(itemsOf(scales.flat())).toEqual(scales);
});

test('numbered stems under one instruction are a scale each', () => {
  const scales = ['hb', 'trustInTheCityCouncil', 'nat'].map((stem) =>
    ['1', '2r', '3', '4'].map((end) => `${stem}_${end}`),
  );
  const columns = scales.flat().map((title) => ({ title, grid: 'How far do you agree?' }));
  expect(groupByName(scales.flat(), columns).map(({ items }) => items)).toEqual(scales);
});

test('questions that come again are a scale each time', () => {
  const scales = times(3, (scale) => times(4, (item) => nameOf('{same}{again}', scale, item)));
  expect(itemsOf(scales.flat())).toEqual(scales.slice(1));
});

test.each([
  [times(28, (at) => `${at + 1}`)],
  [WORDS.map((word, at) => `${at < 6 ? 'Teacher' : 'teacher'} ${word}`)],
  [times(18, (at) => `Q${at + 11}`)],
  [times(12, (at) => `BFI_${at + 1}${at % 3 === 0 ? '_neg' : ''}`)],
  [WORDS.map((word, at) => `${at < 6 ? 'I am' : 'We are'} ${word}`)],
  [WORDS.map((word, at) => `${at + 1}. ${at < 6 ? 'At work' : 'At home'} I am ${word}`)],
  [WORDS.map((word, at) => `${['score', 'mood', 'score', word][at % 4]}_${word}`)],
])('%j is not cut up', (names) => expect(itemsOf(names).filter(({ length }) => length < names.length)).toEqual([]));

test('far behind its scale, only a number that the scale lacks belongs to it', () => {
  const [calm, busy] = [times(4, (at) => `calm_${at + 1}`), times(4, (at) => `busy_${at + 1}`)];
  expect(itemsOf([...calm, ...busy, 'calm_2_new', 'calm_5_r'])).toEqual([[...calm, 'calm_5_r'], busy]);
});
