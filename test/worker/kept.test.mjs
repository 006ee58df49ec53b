import { expect, it, vi } from 'vitest';
import { analyze, analyzeContents } from '../../src/analysis/analyze';
import { describeResult, ofScale } from '../../src/bridge/in-view';
import { cellAt } from '../../src/input/table/table';
import { ALL_ITEMS } from '../../src/report/scale-report';
import { keptReading } from '../../src/worker/kept';
import { csv, itemNames, ratings } from '../support/tables.mjs';

const keptContents = async (input, control) => (await keptReading(input, control)).contents;
const rows = ratings(60, 5).map((row, person) => [...row.with(0, person % 9 ? row[0] : ''), person % 3 ? 'Yes' : 'No']);
const content = csv([itemNames(6), ...rows]);

it('reads a file once for any choice of items, and again for another way to read it', async () => {
  const first = await keptContents({ key: 'a', content, options: {} }, {});
  expect(await keptContents({ key: 'a', options: { exclude: 'q1', reverse: 'q2', missing: 'zero' } }, {})).toBe(first);
  expect(await keptContents({ key: 'a', options: { missingCodes: '5' } }, {})).not.toBe(first);
});

it('leaves the answers as they were given, whatever was analysed before', async () => {
  const contents = await keptContents({ key: 'a', content, options: {} }, {});
  for (const options of [{ reverse: 'q1,q6' }, { missing: 'zero' }, { missing: 'pairwise' }, { exclude: 'q1' }]) {
    expect(await analyzeContents(contents, options)).toEqual(await analyze(content, options));
  }
  expect(rows.map((_, row) => contents.columns.map((column) => cellAt(column, row)))).toEqual(rows);
});

it('computes again only the scales that an edit touched, and gives the report of a fresh start', async () => {
  const study = csv([itemNames(10), ...ratings(80, 10)]);
  const { contents, memory } = await keptReading({ key: 'b', content: study, options: {} }, {});
  const scale = ['a=q1:q5', 'b=q6:q10'];
  const edits = [{}, { exclude: 'q1' }, { reverse: 'q2' }, { seed: 2 }, { ordinal: true }, { longestRun: 3 }, {}];
  const ofB = [];
  for (const edit of edits) {
    const report = await analyzeContents(contents, { scale, ...edit, memory });
    expect(report).toEqual(await analyze(study, { scale, ...edit }));
    ofB.push(report.scales[1].result.glbCrossValidated);
  }
  expect(ofB.map((each) => each === ofB[0])).toEqual([true, true, true, false, false, false, true]);
});

const withGaps = ratings(80, 12).map((row, person) => row.with(person % 12, person % 3 ? row[person % 12] : ''));
const times = ['a', 'b', 'c'].flatMap((stem) => [1, 2, 3, 4].map((item) => `${stem}${item}`));

it.each([
  ['gaps', { missing: 'ml' }],
  ['long runs, which span the scales', { longestRun: 3 }],
  ['a short form', { shorten: 3, scale: ['a=a1:a4', 'twin=a1:a4', 'b=b1:b4', 'c=c1:c4'] }],
  ['a retest', { scale: ['pre=a1:a4', 'post=b1:b4', 'c=c1:c4'] }],
])('remembers nothing that an edit elsewhere outdates, with %s', async (key, given) => {
  const study = csv([times, ...withGaps]);
  const { contents, memory } = await keptReading({ key, content: study, options: {} }, {});
  for (const edit of [{}, { reverse: 'a1' }, { reverse: 'a1,b1' }, { exclude: 'c2' }, { reverse: 'b1' }]) {
    const options = { ...given, ...edit, accept: 'unconfirmed' };
    expect(await analyzeContents(contents, { ...options, memory })).toEqual(await analyze(study, options));
  }
});

it.each([undefined, 'b', ALL_ITEMS])(
  'tells the result in view (%s) first, as the report then gives it',
  async (scale) => {
    const { contents } = await keptReading({ key: 'c', content: csv([times, ...withGaps]), options: {} }, {});
    const [onPreview, onPartialReport] = [vi.fn(), vi.fn()];
    const report = await analyzeContents(contents, { scaleInView: scale, onPreview, onPartialReport });
    const previews = onPreview.mock.calls.flat();
    expect(previews.map((preview) => preview.scale)).toEqual([scale ?? 'a', undefined]);
    for (const preview of previews) expect(ofScale(preview.scale, preview.text)).toBe(describeResult(report, preview));
    expect(onPreview.mock.invocationCallOrder[1]).toBeLessThan(onPartialReport.mock.invocationCallOrder[0]);
  },
);
