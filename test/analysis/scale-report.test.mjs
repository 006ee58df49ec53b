import { expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { toApa } from '../../src/export/apa';
import { toCsv } from '../../src/export/csv';
import { toLatex } from '../../src/export/latex';
import { toMarkdown } from '../../src/export/markdown';
import { toHtml, toSvg } from '../../src/export/pages';
import { toText } from '../../src/export/text';
import { columnHover } from '../../src/host/inline/markdown';
import { ALL_ITEMS, scaleReport } from '../../src/report/scale-report';
import { fixture } from '../support/scores.mjs';

const [header, ...rows] = fixture('five-point').trim().split('\n');
// A gap in q1 costs the first scale a person, and not the second.
const file = [
  `class,${header}`,
  ...rows.map((row, i) => `${1 + (i % 2)},${i === 0 ? row.replace(/^\d/, '') : row}`),
].join('\n');
const scale = ['a=q1:q4', 'b=q4:q6'];
const partials = [];
const study = await analyze(file, { scale, correlations: true, onPartialReport: (report) => partials.push(report) });

test.each([
  ['a', 'q1:q4', 119],
  ['b', 'q4:q6', 120],
])('the Report of the scale %s is that of its items alone', async (name, items, people) => {
  const [own, alone] = [scaleReport(study, name), await analyze(file, { items, correlations: true })];
  for (const field of [
    'lead',
    'ready',
    'solution',
    'total',
    'coefficients',
    'items',
    'structure',
    'correlations',
    'notices',
  ])
    expect(own[field], field).toEqual(alone[field]);
  expect(own.input).toMatchObject({ people, items: alone.input.items, droppedRows: alone.input.droppedRows });
  expect(own.coefficients.omega.interval).toHaveLength(2);
});

test('all the items together can be chosen, and a scale that is not there cannot', () => {
  expect(scaleReport(study, ALL_ITEMS)).toMatchObject({ lead: 'total', items: study.items, scales: [] });
  expect(scaleReport(study, 'c')).toBeUndefined();
});

test("every scale's GLB and alpha come first, and the slow parts of all the items last", () => {
  for (const { result } of partials[0].scales) {
    expect(result).toMatchObject({ glb: { value: expect.any(Number) }, alpha: { value: expect.any(Number) } });
    expect(result.pending).toEqual(expect.arrayContaining(['omega', 'bootstrap']));
  }
  expect(partials.find(({ pending }) => !pending.includes('scales')).pending).toContain('omega');
  expect(study.scales.flatMap(({ result }) => result.pending)).toEqual([]);
});

test('a scale that is refused has a Report that says why', async () => {
  const report = await analyze(file, { scale: ['a=q1:q5', 'b=q6'] });
  expect(scaleReport(report, 'b')).toMatchObject({ ready: false, solution: { status: 'unavailable' }, items: [] });
  expect(toText(report)).toMatch(/Scale b \(1 item\)\s+Warning: There is no result/);
  expect(toHtml(report) + toLatex(report) + toApa(report)).not.toMatch(/NaN|undefined/);
});

test('a scale may name earlier scales, but a column of that name wins', async () => {
  const itemsOf = async (...more) => (await analyze(file, { scale: more })).scales.at(-1).items.join();
  expect(await itemsOf('a=q1:q2', 'b=q3:q4', 'all=a, b, q6')).toBe('q1,q2,q3,q4,q6');
  expect(await itemsOf('q6=q1:q3', 'b=q5,q6')).toBe('q5,q6');
  await expect(itemsOf('all=a,q6', 'a=q1:q2')).rejects.toThrow('No column is called "a"');
});

test('a total of subscales that run against each other reverses none of their items', async () => {
  const opposed = rows.map((row) => row.split(',').map((cell, item) => (item < 4 ? cell : 6 - cell)));
  const options = { scale: ['a=q1:q4', 'b=q5:q6', 'all=a,b'], reverseSuggested: true };
  const { input, scales } = await analyze([header, ...opposed].join('\n'), options);
  expect(scales[2].result.negativeItems).toBeDefined();
  expect(input.reversed).toEqual([]);
});

test('the exports and the hover give an item within its scale, and not among all the items', () => {
  const [within, among] = [study.scales[1].result, study].map(({ items }) => items.at(-1).itemRest);
  const shown = [
    toText(study),
    toText(study, { brief: true }),
    toMarkdown(study),
    toHtml(study),
    columnHover(study, 'q6'),
  ];
  for (const text of shown.map((each) => each.replaceAll('\\', ''))) {
    const row = text.includes('Within')
      ? text
      : text
          .split('\n')
          .filter((line) => /^(\| |<tr><th scope="row">)?q6/.test(line))
          .join();
    expect(row).toContain(within.toFixed(3));
    expect(row).not.toContain(among.toFixed(3));
  }
  expect(toCsv(study)).toMatch(new RegExp(`^scale-item,q6,.*${within}.*,b,`, 'm'));
  expect(toLatex(study)).toContain('Items of b');
  expect(toSvg('rank', study).match(/font-weight="600">[ab]</g)).toHaveLength(2);
});

test('the brief text leaves the rest to the whole one', () => {
  for (const words of ['λ1', 'λ5', 'λ6', 'for normal scores', 'The split is', 'proven to lie']) {
    expect(toText(study)).toContain(words);
    expect(toText(study, { brief: true })).not.toContain(words);
  }
});

test("the paragraph names its scale, the range of answers and the groups' column", async () => {
  const text = toApa(
    await analyze(`${file}\n3,1,2,3,4,5,1`, { scale: ['Worry=q1:q6'], by: 'class', where: ['class=1', 'class=2'] }),
  );
  for (const words of [
    '6 items of the Worry scale',
    'from 1 to 5',
    'Of these, 1 was left out',
    'For the group with class = 1 (',
  ])
    expect(text).toContain(words);
  expect(toApa(await analyze(file, { items: 'q1:q6' }))).toContain('total score on 6 items');
});

test.each([
  { solver: 'projection', tau: -3 },
  { solver: 'projection-sqp', stableSteps: 2 },
  { solver: 'sqp', rank: 3 },
])('a scale is solved with %j, as it would be alone', async (options) => {
  const historyOf = async (given) => (await analyze(file, { scale, ...given })).scales[0].result.solution.history;
  const history = await historyOf(options);
  expect(history).toEqual((await analyze(file, { items: 'q1:q4', ...options })).solution.history);
  expect(history).not.toEqual(await historyOf({ solver: options.solver }));
});

test('a first rank is left out for a scale that is too short for it', async () => {
  const { scales } = await analyze(file, { scale, solver: 'sqp', rank: 3 });
  const alone = await analyze(file, { items: 'q4:q6', solver: 'sqp' });
  expect(scales[1].result.solution.history).toEqual(alone.solution.history);
});
