import { describe, expect, test } from 'vitest';
import { analyze, scorePeople } from '../../src/index';
import { exam } from '../support/exams.mjs';
import { expectAnalysed } from '../support/public.mjs';
import { csv, itemNames, ratings } from '../support/tables.mjs';

const { key, answers, marks } = exam(60, 6);
const names = itemNames(6);

/** The first question has these options, with the right one first. */
function examWith(options, { entry = options[0], delimiter = ',' } = {}) {
  const word = (letter) => options[('ABCD'.indexOf(letter) - 'ABCD'.indexOf(key[0]) + 4) % 4];
  const pupils = answers.map((row, i) => [`Pupil ${i}`, ...row.with(0, word(row[0]))]);
  return csv([['Name', ...names], ...(entry ? [['Key', ...key.with(0, entry)]] : []), ...pupils], delimiter);
}

describe('a right answer', () => {
  describe.each([
    ['1/2', '1/3', '1', '2'],
    ['1,2', '1,3', '1', '2'],
    ['50%', '25%', '50', '75%'],
    ['1,200', '120', '12,000', '12'],
    ['Na', 'K', 'Ca', 'NA'],
    ['null', 'undefined', '0', 'false'],
    ['-', '+', '*', '/'],
    ['P(A|B)', 'P(B|A)', 'P(A)', 'P(B)'],
    ['|x|', 'x', '-x', 'x|y'],
    ['Aa', 'AA', 'aa', 'none'],
    ['CO2', 'Co2', 'CO', 'Co'],
    ['aabb', 'AaBb', 'AABB', 'Aabb'],
    ['AB', 'Ab', 'aB', 'ab'],
    ['0010', '0100', '1000', '0001'],
  ])('%s', (...options) => {
    test.each([',', ';'])('in the row of the key, with %s between cells', (delimiter) =>
      expectAnalysed(examWith(options, { delimiter }), marks),
    );

    test('from the user, and among the options in the report', async () => {
      const report = await expectAnalysed(examWith(options, { entry: '' }), marks, { key: key.with(0, options[0]) });
      expect(report.items[0].options.filter(({ correct }) => correct)).toMatchObject([{ answer: options[0] }]);
    });
  });

  test.each([
    ['B/C', ['B', 'C', 'A', 'D']],
    ['P(A|B)|P(A)', ['P(A|B)', 'P(A)', 'P(B)', 'P(B|A)']],
    ['Na|K', ['Na', 'K', 'Ca', 'Mg']],
    ['b', ['B', 'b', 'A', 'a']],
    ['Paris', ['Paris', 'paris', 'Lyon', 'Nice']],
    ['No', ['No', 'NO', 'Yes', 'yes']],
    ['AC', ['AC', 'ac', 'A', 'C']],
    ['2', ['2.0', '2', '3', '4']],
  ])('%s accepts the first two of %j', (entry, options) => {
    const both = marks.map((row, i) => row.with(0, Number('BC'.includes(answers[i][0]))));
    return expectAnalysed(examWith(options, { entry }), both);
  });

  test('that nobody gave is not one in another case', async () => {
    const { input } = await analyze(examWith(['CO', 'Cu', 'C', 'Ca'], { entry: 'Co' }));
    expect(input.items).toEqual(names.slice(1));
  });

  test('is not the NA that stands for no key', () => {
    const pupils = answers.map((row, i) => [`Pupil ${i}`, ['girl', 'boy', 'NA'][i % 3], ...row]);
    return expectAnalysed(csv([['Name', 'Sex', ...names], ['Key', 'NA', ...key], ...pupils]), marks);
  });
});

describe('an identifier', () => {
  const scores = ratings(300, 4);
  const kinds = {
    'with zeros in front': (i) => String(7 * i).padStart(5, '0'),
    'of 19 digits': (i) => `9007199254740993${100 + i}`,
    'that looks like a power of ten': (i) => `${i + 1}e${i % 9}`,
    'of a class and a pupil': (i) => `${1 + Math.floor(i / 30)}.${1 + (i % 30)}`,
    'with no 0 before its point': (i) => `.${100 + i}`,
  };

  describe.each(Object.keys(kinds))('%s', (kind) => {
    const ids = scores.map((_, i) => kinds[kind](i));
    const rows = scores.map((row, i) => [ids[i], ...row, i % 2]);
    const header = ['ID', ...itemNames(4), 'half'];
    const savedIds = async (content, options) =>
      (await scorePeople(content, { items: 'q*', ...options })).people.map(([, id]) => id);

    test('is saved as it was written', async () => {
      const quoted = rows.map((row) => row.with(0, `"${row[0]}"`).join());
      expect(await savedIds(csv([header, ...rows]), { attempts: 'first' })).toEqual(ids);
      expect(await savedIds([header.join(), ...quoted].join('\n'))).toEqual(ids);
      expect(await savedIds(csv([header, ...rows]), { where: ['half=1'] })).toEqual(ids.filter((_, i) => i % 2));
    });

    test('tells people apart in a long table', async () => {
      const long = scores.flatMap((row, i) => row.map((score, item) => [ids[i], `q${item}`, score]));
      expect(await savedIds(csv([['ID', 'item', 'score'], ...long]))).toEqual(ids);
    });
  });
});

test.each([
  ['03', (score) => `0${score}`],
  ['3.00', (score) => score.toFixed(2)],
  ['3,0', (score) => `${score},0`],
  ['3.0e+00', (score) => `${score}.0e+00`],
])('a score that is written %s is its number', (_, write) => {
  const scores = ratings(40, 4);
  return expectAnalysed(csv([itemNames(4), ...scores.map((row) => row.map(write))], ';'), scores);
});
