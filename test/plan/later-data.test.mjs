// A plan meets a later wave of simulated data.
import { expect, test } from 'vitest';
import { toApa } from '../../src/export/apa';
import { analyze } from '../../src/index';
import { blocking, csv, itemNames, ratings } from '../support/tables.mjs';

const rows = ratings(200, 6);
const fileOf = (some) => csv([itemNames(6), ...some]);
const turned = (...items) => rows.map((row) => row.map((score, at) => (items.includes(at) ? 6 - score : score)));

test('its last line does not cut off new people unasked', async () => {
  const first = fileOf([...rows.slice(0, 60), ['Checked', 1, 1, 1, 1, 1]]);
  const { plan, ready } = await analyze(first, { lastLine: 61 });
  expect([ready, (await analyze(first, { plan })).ready]).toEqual([true, true]);
  const later = await analyze(fileOf(rows), { plan });
  expect([later.ready, later.notices[0].message]).toEqual([false, expect.stringContaining('ends at line 61')]);
});

test('a notice that was accepted for one item blocks for another', async () => {
  const { plan } = await analyze(fileOf(turned(1)), { accept: 'negative-item' });
  expect(plan.accept).toEqual(['negative-item:q2']);
  expect((await analyze(fileOf(turned(1)), { plan })).ready).toBe(true);
  expect(blocking(await analyze(fileOf(turned(1, 4)), { plan }))).toMatchObject([{ items: ['q2', 'q5'] }]);
  expect((await analyze(fileOf(turned(1, 4)), { plan, accept: 'negative-item' })).ready).toBe(true);
});

test('an item that nobody answered blocks', async () => {
  const { plan } = await analyze(fileOf(rows));
  const { notices } = await analyze(fileOf(rows.map((row) => row.with(2, ''))), { plan });
  expect(notices[0]).toMatchObject({ blocks: true, message: expect.stringContaining('Nobody answered q3') });
});

const waves = rows.map((row, i) => [`P${i >> 1}`, 1 + (i % 2), ...row]);
const stacked = csv([['participant', 'wave', ...itemNames(6)], ...waves]);

test('waves of the same people are no independent groups, and no more respondents', async () => {
  const { groups, alphaDifference } = await analyze(stacked, { by: 'wave' });
  expect([groups.length, alphaDifference]).toEqual([2, undefined]);
  expect(toApa(await analyze(stacked, { where: 'wave=1' }))).toContain('comprised 200 records');
});

test("a long table's rows are not counted as respondents", async () => {
  const long = waves.flatMap(([who, wave, ...row]) => row.map((score, at) => [who, wave, `q${at + 1}`, score]));
  const report = await analyze(csv([['participant', 'wave', 'item', 'response'], ...long]), { where: 'wave=1' });
  expect(toApa(report)).toContain('comprised 100 respondents, after leaving out 600 rows');
});

test('the paragraph does not name whom a filter left out', async () => {
  const file = csv([['Name', ...itemNames(6)], ...rows.map((row, i) => [`Pupil ${i}x`, ...row])]);
  expect(toApa(await analyze(file, { where: 'Name!=Pupil 7x' }))).toContain('1 was left out (chosen individually)');
});
