import { expect, it } from 'vitest';
import { toCsv } from '../../src/export/csv';
import { analyze } from '../../src/analysis/analyze';
import { findScales } from '../../src/input/columns/scales';
import { scaleTable } from '../../src/report/tabulate-scales';
import { covarianceOf } from '../support/simulate.mjs';
import { csvOf, near, scoresOf } from '../support/scores.mjs';

const NAMES = ['A1', 'A2', 'A3', 'C1', 'C2', 'C3'];

it.each([
  [[...NAMES, 'age'], { A: 3, C: 3 }],
  [['A1', 'C1', 'A2', 'C2', 'A10'], { A: 3, C: 2 }],
  [['Q1_1', 'Q1_2', 'Q1_3', 'Q12_1', 'Q12_2', 'Q12_3'], { Q1: 3, Q12: 3 }],
  [['Q1_1', 'Q1_2', 'Q12_1', 'Q12_2'], {}],
  [['EASE1T1', 'EASE2T1', 'EASE1T2', 'EASE2T2', 'EASE3T2', 'EASE3T1'], { 'EASE T1': 3, 'EASE T2': 3 }],
  [['anx.1', 'anx.2r', 'Dep 1', 'dep 2_R'], { anx: 2, Dep: 2 }],
  [['anx_worry', 'anx_tense', 'anx_fear', 'dep_sad', 'dep_flat', 'dep_slow'], { anx: 3, dep: 3 }],
  [['A1. I am calm', 'A2. I relax', 'B1. I plan', 'B2. I tidy'], { A: 2, B: 2 }],
  [['At work [calm]', 'At work [busy]', 'At home [calm]', 'At home [busy]'], { 'At work': 2, 'At home': 2 }],
  [['Quiz 1 (812)', 'Quiz 2 (815)', 'Essay 1 (790)', 'Essay 2 (791)'], { Quiz: 2, Essay: 2 }],
  [['不安1', '不安2', '抑うつ1', '抑うつ2'], { 不安: 2, 抑うつ: 2 }],
  [['q1', 'q2', 'q11', 'q12', 'q21', 'q22'], {}],
  [['s1_1', 's2_1', 's3_1', 's1_2', 's2_2', 's3_2'], { 's…_1': 3, 's…_2': 3 }],
  [['7、平静', '7、放松', '7、安心', '8、计划', '8、整洁', '8、细心'], { Q7: 3, Q8: 3 }],
  [['1. I plan', '2. I tidy', '3. I check', '1. I worry', '2. I fret'], { 'Section 1': 3, 'Section 2': 2 }],
  [['Now [calm]', 'Now [busy]', 'Now [calm] (2)', 'Now [busy] (2)'], { Now: 2, 'Now (2)': 2 }],
  [['A1', 'A2', 'C1'], {}],
  [['1.1', '1.2', '2.1', '2.2'], {}],
  [['Q. 1 /1.00', 'Q. 2 /1.00', 'Q. 3 /2.00', 'Q. 4 /2.00'], {}],
])('finds the scales in %j', (names, sizes) => {
  expect(Object.fromEntries(findScales(names).map(({ name, items }) => [name, items.length]))).toEqual(sizes);
});

it('leads with the scales, unasked', async () => {
  const { scales, lead } = await analyze(csvOf(scoresOf(6, 50), NAMES));
  expect(lead).toBe('scales');
  expect(scales).toMatchObject([
    { name: 'A', items: NAMES.slice(0, 3) },
    { name: 'C', items: NAMES.slice(3) },
  ]);
});

it.each([
  ['complete scores', scoresOf(6, 50)],
  ['scores with gaps in one scale', scoresOf(6, 50).map((row, person) => (person < 7 ? row.with(0, 'NA') : row))],
  ['a matrix', covarianceOf(scoresOf(6, 50))],
])('gives each scale what an analysis of it alone gives, from %s', async (_, rows) => {
  const text = csvOf(rows, NAMES);
  const { scales } = await analyze(text, { reverse: 'C2' });
  expect(scales).toHaveLength(2);
  for (const { items, result } of scales) {
    const alone = await analyze(text, { items, reverse: items.filter((name) => name === 'C2') });
    expect(result).toMatchObject({
      people: alone.input.people,
      glb: { value: near(alone.solution.glb, 7) },
      alpha: { value: near(alone.coefficients.alpha.value) },
      omega: { value: near(alone.coefficients.omega.value) },
    });
  }
});

it('lets a scale fail alone', async () => {
  const rows = scoresOf(5, 50).map(([a, b, c, d]) => [a, b, c, d, -d]);
  const { scales } = await analyze(csvOf(rows, NAMES.slice(0, 5)), { items: '1-5' });
  expect(scales.map(({ result }) => result.glb.value === null)).toEqual([false, true]);
});

it('warns in the table of scales of what each scale would be warned of alone', async () => {
  const rows = scoresOf(6, 2000).map((row) => row.with(4, -3 * row[4]));
  const report = await analyze(csvOf(rows, NAMES));
  expect(report.scales.map(({ result }) => result.negativeItems)).toEqual([undefined, ['C2']]);
  expect(scaleTable(report).notes.join(' ')).toMatch(/C: Alpha is negative/);
  expect(toCsv(report)).toMatch(/^notice,negative-item,+C,.*C2/m);
  expect(report.notices.find(({ code }) => code === 'negative-item').message).toMatch(/^"C2" .* of its scale/);
});
