import { expect, it } from 'vitest';
import { toCsv } from '../../src/export/csv';
import { analyze } from '../../src/analysis/analyze';
import { scaleTable } from '../../src/report/tabulate-scales';
import { covarianceOf } from '../support/simulate.mjs';
import { csvOf, near, scoresOf } from '../support/scores.mjs';

const NAMES = ['A1', 'A2', 'A3', 'C1', 'C2', 'C3'];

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

it('a group with no more people than items is told that this raises its GLB', async () => {
  const few = ['1,2,2,1,3', '1,2,2,1,1', '4,4,5,4,3', '5,3,3,4,4'];
  const many = Array.from({ length: 40 }, (_, at) => [1, 2, 3, 7, 9].map((step) => 1 + (((at * step) % 11) % 5)));
  const rows = [...few.map((row) => `few,${row}`), ...many.map((row) => `many,${row}`)];
  const { groups } = await analyze(`site,q1,q2,q3,q4,q5\n${rows.join('\n')}`, { by: 'site', items: 'q1:q5' });
  expect(groups.find(({ name }) => name === 'few').result.glb.note).toBe(
    'There are no more people than items, which raises the GLB.',
  );
});
