import { expect, test } from 'vitest';
import { readFor } from '../../src/analysis/analyze';
import { setupOf } from '../../src/analysis/setup';
import { rowsOf, search, withoutOpenings } from '../../webview/setup/rows';
import { block, busy, calm, fileOf, withCell } from '../support/forms.mjs';

async function rowsIn(text, plan = {}) {
  const setup = setupOf(await readFor(text, plan), plan);
  return rowsOf(setup, setup.plan);
}
const namesOf = (rows) => rows.map(({ name }) => name);

test('of questions with a shared opening, the part that differs is shown', () => {
  const asked = ['sad', 'so tired', 'sad again'].map((end) => `In the last two weeks I felt ${end}`);
  expect(withoutOpenings(['id', ...asked, 'I feel fine', 'I feel ill'])).toEqual([
    'id',
    '…sad',
    '…so tired',
    '…sad again',
    'I feel fine',
    'I feel ill',
  ]);
});

test.each([{}, { keepValues: true }])('a stray 9 is marked under %j', async (plan) => {
  const rows = await rowsIn(fileOf(withCell(calm, 3, 1, 9), busy), plan);
  expect(rows.flatMap(({ name, odd }) => odd.map(({ text }) => [name, text]))).toEqual([['calm2', '9']]);
});

test('a column that is left out among its scale is marked as lost, unless the user left it out', async () => {
  const text = fileOf(
    block(
      calm.names,
      calm.rows.map((row) => row.with(2, 3)),
    ),
    busy,
  );
  expect(namesOf((await rowsIn(text, { exclude: 'busy2' })).filter(({ isLost }) => isLost))).toEqual(['calm3']);
});

test('a guess has its evidence until the scales are named', async () => {
  expect((await rowsIn(fileOf(calm, busy)))[0].evidence).toContain('“calm”');
  const named = await rowsIn(fileOf(calm, busy), { scale: ['Quiet=calm*', 'Rush=busy*'] });
  expect(named.filter(({ evidence }) => evidence)).toEqual([]);
  expect(namesOf(search(named, 'rush 2'))).toEqual(['busy2']);
});
