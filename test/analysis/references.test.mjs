// Figures that people publish, against lavaan or against their definition, computed the long way.
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { toDocx } from '../../src/export/docx';
import { toLatex } from '../../src/export/latex';
import { toScoresCsv } from '../../src/export/scores';
import { analyze, scorePeople } from '../../src/index';
import { alphaOf } from '../support/public.mjs';
import { csvOf, fixture, near } from '../support/scores.mjs';
import { csv, itemNames, ratings, sum } from '../support/tables.mjs';

describe("alpha's jackknife interval", () => {
  // qt(.975, people - 1) in R
  test.each([
    [12, 2.2009851601],
    [2100, 1.9610948166],
  ])('of %i people is that of leaving each of them out', async (people, t) => {
    const rows = ratings(people, 3);
    const without = rows.map((_, person) => Math.log(1 - alphaOf(rows.toSpliced(person, 1))));
    const mean = sum(without) / people;
    const error = Math.sqrt(((people - 1) / people) * sum(without.map((value) => (value - mean) ** 2)));
    const interval = [t, -t].map((reach) => 1 - (1 - alphaOf(rows)) * Math.exp(reach * error));
    const { coefficients } = await analyze(csvOf(rows), { items: itemNames(3) });
    expect(coefficients.alpha.robustInterval).toEqual(near(interval));
  });
});

// test/fixtures/reliability/few-answers.R prints these values.
describe('maximum likelihood, where many who are low on q1 answer only two of six items', async () => {
  const { items, coefficients } = await analyze(fixture('few-answers'), { missing: 'ml' });

  test("has lavaan's means, variances and alpha", () => {
    expect(items.map(({ mean }) => mean)).toEqual(near([3.035, 2.924257, 3.052899, 2.918157, 3.067552, 2.945421], 5));
    expect(items.map(({ variance }) => variance)).toEqual(
      near([1.381364, 1.1664543, 1.0116685, 1.0925114, 0.7955884, 1.0610047], 5),
    );
    expect(coefficients.alpha.value).toBeCloseTo(0.8569059, 6);
  });

  test("has the interval of lavaan's fits without each person, but for the linear approximation", () => {
    expect(coefficients.alpha.robustInterval).toEqual(near([0.8216069, 0.8852203], 3));
  });
});

describe('saved scores stay with their person after listwise deletion', () => {
  const rows = ratings(60, 6).map((row, person) => (person % 7 === 2 ? row.with(person % 6, '') : row));
  const file = csv([['Name', ...itemNames(6)], ...rows.map((row, person) => [`Pupil ${person}`, ...row])]);
  const totalOf = (scores) => (scores.includes('') ? '' : `${sum(scores)}`);

  test.each([
    ['of the test', { items: 'q1:q6' }, (row) => [row]],
    ['of each scale', { scale: ['a=q1:q3', 'b=q4:q6'] }, (row) => [row.slice(0, 3), row.slice(3)]],
  ])('%s', async (_, options, partsOf) => {
    const [, ...saved] = toScoresCsv(await scorePeople(file, options))
      .trim()
      .split(/\r?\n/);
    // After the line and the name, each total has its two ends.
    const totals = saved.map((line) => line.split(',').filter((_, at) => at < 2 || at % 3 === 2));
    expect(totals).toEqual(
      rows.map((row, person) => [`${person + 2}`, `Pupil ${person}`, ...partsOf(row).map(totalOf)]),
    );
  });
});

describe('the table for a paper has each figure under its heading', async () => {
  const rows = ratings(83, 5);
  const totals = rows.map(sum);
  const mean = sum(totals) / 83;
  const sd = Math.sqrt(sum(totals.map((total) => (total - mean) ** 2)) / 82);
  const expected = { Items: '5', n: '83', M: mean.toFixed(2), SD: sd.toFixed(2) };
  const report = await analyze(csvOf(rows));
  const byHeading = ([headings, cells]) => Object.fromEntries(headings.map((heading, at) => [heading, cells[at]]));

  test('in LaTeX', () => {
    const lines = toLatex(report).match(/.* & .*/g);
    expect(byHeading(lines.map((line) => line.split(' & ')))).toMatchObject(expected);
  });

  test('in Word', async () => {
    const xml = strFromU8(unzipSync(await toDocx(report))['word/document.xml']);
    const cellsOf = (row) => row.match(/<w:tc>.*?<\/w:tc>/g).map((cell) => cell.replace(/<[^>]*>/g, ''));
    expect(byHeading(xml.match(/<w:tr>.*?<\/w:tr>/g).map(cellsOf))).toMatchObject(expected);
  });
});
