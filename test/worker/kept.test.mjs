import { expect, it } from 'vitest';
import { analyze, analyzeContents } from '../../src/analysis/analyze';
import { cellAt } from '../../src/input/table/table';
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
