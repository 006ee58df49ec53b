import { describe, expect, it } from 'vitest';
import { analyze } from '../../../src/analysis/analyze';
import { itemNames } from '../../support/reports.mjs';
import { covarianceOf, createRandom } from '../../support/simulate.mjs';
import { csvOf, noticesWith, scoresOf } from '../../support/scores.mjs';

const turned = (rows, items) => rows.map((row) => row.map((score, item) => (items.includes(item) ? -score : score)));
const asMatrix = (rows, names) => csvOf(covarianceOf(rows), names);

describe('negative-item', () => {
  const noticesOf = async (text, options) => noticesWith('negative-item', await analyze(text, options));
  const flagged = async (text) => (await noticesOf(text)).flatMap(({ items }) => items).sort();

  it('is placed at its column, reverses nothing, and goes once its fix is taken', async () => {
    const text = csvOf(turned(scoresOf(6, 200), [3]));
    const report = await analyze(text, { items: '2-6' });
    const fixes = [{ action: 'reverse', item: 'q4' }];
    expect(noticesWith('negative-item', report)).toMatchObject([
      { items: ['q4'], column: 'q4', columnIndex: 3, fixes },
    ]);
    expect(report.input.reversed).toEqual([]);
    expect(report.items[2].itemRest).toBeLessThan(0);
    // A second r would differ from that one.
    expect(noticesWith('negative-item', report)[0].message).toContain('"q4" runs against the other items. If');
    expect(await noticesOf(text, { reverse: 'q4' })).toEqual([]);
  });

  it('flags the smaller camp, though most items then run against their rest', async () => {
    expect(await flagged(asMatrix(turned(scoresOf(7, 300), [0, 2, 5])))).toEqual(['q1', 'q3', 'q6']);
  });

  it.each([
    ['two items', 2, [0]],
    ['two even camps', 6, [1, 2, 4]],
    ['uneven camps', 7, [0, 1]],
  ])('flags the same items in any order of columns: %s', async (_, items, reversed) => {
    const rows = turned(scoresOf(items, 300), reversed);
    const expected = await flagged(asMatrix(rows));
    expect(expected).toHaveLength(reversed.length);
    for (let shift = 1; shift < items; shift++) {
      const rotate = (row) => [...row.slice(shift), ...row.slice(0, shift)];
      expect(await flagged(asMatrix(rows.map(rotate), rotate(itemNames(items))))).toEqual(expected);
    }
  });

  it('questions a reversal that the user made, and offers no second one', async () => {
    const [notice] = await noticesOf(asMatrix(scoresOf(5, 200)), { reverse: 'q2' });
    expect(notice).toMatchObject({
      items: ['q2'],
      fixes: [],
      message: expect.stringContaining('You have reversed "q2"'),
    });
  });

  it('gathers all the items in one notice', async () => {
    const notices = await noticesOf(asMatrix(turned(scoresOf(30, 300), [...Array(13).keys()])));
    expect(notices.map(({ fixes }) => fixes.length)).toEqual([13]);
  });

  it('judges an item within its scale, and finds no fault in an opposite scale', async () => {
    const names = ['A', 'B', 'N'].flatMap((scale) => [1, 2, 3, 4, 5].map((item) => scale + item));
    const rows = turned(scoresOf(15, 300), [0, 1, 5, 6, 10, 11, 12, 13, 14]);
    const notices = await noticesOf(asMatrix(rows, names));
    expect(notices.flatMap(({ items }) => items).sort()).toEqual(['A1', 'A2', 'B1', 'B2']);
    const reverse = notices.flatMap(({ fixes }) => fixes.map(({ item }) => item));
    expect(await noticesOf(asMatrix(rows, names), { reverse })).toEqual([]);
  });

  it('leaves unrelated items alone', async () => {
    expect(await flagged('a,b,c\n1,0,0\n0,1,0.5\n0,0.5,1\n')).toEqual([]);
  });
});

describe('similar-items', () => {
  const withTwin = (people, sign, noise) => {
    const random = createRandom(9);
    return csvOf(scoresOf(4, people).map((row) => [...row, sign * row[1] + noise * random.normal()]));
  };
  const noticesOf = async (text) => noticesWith('similar-items', await analyze(text));

  it('names both, and offers to leave the later one out', async () => {
    const fixes = [{ action: 'exclude', item: 'q5' }];
    const message = expect.stringContaining('"q2" and "q5" are nearly the same');
    expect(await noticesOf(withTwin(100, 1, 0.1))).toMatchObject([
      { items: ['q5', 'q2'], columnIndex: 4, fixes, message },
    ]);
  });

  it('knows a reversed copy', async () => {
    expect((await noticesOf(withTwin(100, -1, 0.1)))[0].message).toContain('mirror images');
  });

  it('stays silent on related items, and on what a handful of people can show by chance', async () => {
    expect(await noticesOf(withTwin(100, 1, 0.6))).toEqual([]);
    expect(await noticesOf(withTwin(5, 1, 0.15))).toEqual([]);
  });
});
