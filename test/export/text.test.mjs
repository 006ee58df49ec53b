import { expect, test } from 'vitest';
import { toApa } from '../../src/export/apa';
import { toMarkdown } from '../../src/export/markdown';
import { toText } from '../../src/export/text';
import { displayWidth, wrap } from '../../src/export/text-layout';
import { textTable } from '../../src/export/text-table';
import { analyze } from '../../src/analysis/analyze';
import { describeRetest } from '../../src/report/agreement';
import { numeric, table } from '../../src/report/table';
import { HOSTILE_NAMES, reports, simulatedTable } from '../support/reports.mjs';
import { csv, itemNames, ratings } from '../support/tables.mjs';

const QUESTION = 'I found it difficult to work up the initiative to do things, even those that I used to enjoy';

test.each([
  ['abc', 3],
  ['満足度', 6],
  ['한국어'.normalize('NFD'), 6],
  ['e\u0301', 1],
  ['👩‍🏫', 2],
  ['🇳🇱', 2],
  ['λ2 — θ', 6],
])('%s is %i cells wide', (text, width) => {
  expect(displayWidth(text)).toBe(width);
});

test('text with no spaces wraps between its characters', () => {
  expect(wrap('この授業に満足', 6)).toEqual(['この授', '業に満', '足']);
});

test('columns line up under wide characters, and long names wrap', () => {
  const rows = [
    ['満足度', '1.5'],
    ['e\u0301', '10.25'],
    ['Did you enjoy the whole of the course?', '3'],
  ];
  expect(textTable(table('', ['Item', numeric('Mean')], rows), 30).split('\n')).toEqual([
    'Item                      Mean',
    '-----------------------  -----',
    '満足度                     1.5',
    'e\u0301                        10.25',
    'Did you enjoy the whole      3',
    'of the course?',
  ]);
});

test.each([60, 80, 120])('no line is wider than %i cells, and no figure is lost', async (width) => {
  const report = await analyze(
    simulatedTable([QUESTION, 'この授業に満足していますか'.repeat(3), 'x'.repeat(200), 'd']),
  );
  const text = toText(report, { width });
  expect(Math.max(...text.split('\n').map(displayWidth))).toBeLessThanOrEqual(width);
  for (const item of report.items) expect(text).toContain(item.glbIfDropped.toFixed(3));
});

test('hostile names are printed as they are', async () => {
  const text = toText(await reports.hostile(), { width: 120 });
  for (const name of HOSTILE_NAMES) expect(text).toContain(name);
});

test('no control character reaches the terminal', async () => {
  const report = await reports.ordinary();
  report.items[0].name = 'a\x1b[2J\x9b\u202eb\r\nc';
  report.notices.push({ code: 'x', severity: 'info', message: '\x07' });
  const text = toText(report, { source: '\x1b]0;title', width: 120 });
  expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(text).toContain('a\\u001b[2J\\u009b\\u202eb c');
});

test.each(Object.keys(reports))('the %s report has no hole in it', async (name) => {
  expect(toText(await reports[name]())).not.toMatch(/undefined|null|NaN|\[object/);
});

test('columns that are left out for one reason share a row', async () => {
  expect(toText(await reports.ordinary({ items: 'q1:q3' }))).toMatch(/chosen items +q4, q5, q6\n/);
});

test('the rank history has the steps at which something changed', async () => {
  const report = await reports.ordinary();
  report.solution.history = [4, 4, 3, 3, 3].map((rank, at) => ({
    stage: 'sqp',
    iteration: at + 1,
    rank,
    objective: 1,
    residual: 1,
  }));
  for (const text of [toText(report), toMarkdown(report)]) {
    expect([...text.matchAll(/(\d)[ |]+l1SQP[ |]+(\d)/g)].map(([, step, rank]) => `${step}:${rank}`)).toEqual([
      '1:4',
      '3:3',
      '5:3',
    ]);
  }
});

test('a group that is too small for an interval has none, and says so', async () => {
  const few = [
    [1, 2, 1, 2],
    [3, 3, 4, 3],
    [4, 5, 4, 2],
  ].map((row) => ['few', ...row]);
  const content = csv([['class', ...itemNames(4)], ...few, ...ratings(40, 4).map((row) => ['many', ...row])]);
  const report = await analyze(content, { by: 'class' });
  expect(report.groups[0].result.alpha.robustInterval[0]).toBeLessThan(-1);
  expect(toText(report)).toMatch(/^few +4 +3 [^[\n]*\nmany .*\[.*few: The sample is too small for an interval/ms);
  expect(toApa(report)).toMatch(
    /n = 3\), α = \.\d+; .*class = few should be .*: the sample is too small for an interval/,
  );
  const alone = toText(await analyze(content, { where: ['class=few'] }), { width: 400 });
  expect(alone).toMatch(/Cronbach's alpha +0\.\d+ +Cronbach.*The sample is too small/s);
});

test("a retest's change and its interval have one precision", () => {
  const meanChange = { value: 0.7312, interval: [0.2467, 1.2157] };
  const retest = { times: ['a', 'b'], people: 9, icc: { value: 0.8 }, meanChange, smallestChange: 4.8 };
  expect(describeRetest(retest)).toContain('0.73 points (0.25 to 1.22)');
});
