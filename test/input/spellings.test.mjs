import { expect, test } from 'vitest';
import { readContents } from '../../src/input/read';
import { writtenAt } from '../../src/input/table/table';
import { createRandom, times } from '../support/simulate.mjs';

test.each([0, 0.002, 0.3])(
  'every cell is kept as it was written, where a share of %d is spelt otherwise',
  async (share) => {
    const random = createRandom(5);
    const odd = ['7', '20', '2.5', '2.50', '.25', '-3.10000', 'NA', '', '007', 'größer', '"4.10"', ' 6.0'];
    const usual = [3, 2, 0, null].map((decimals) => () => {
      const value = random.integer(1, 900_000) / 1000;
      return decimals === null ? String(value) : value.toFixed(decimals);
    });
    const cellOf = (write) => (random.uniform() < share ? odd[random.integer(0, odd.length - 1)] : write());
    const rows = times(3000, (row) => [String(row + 1), ...usual.map(cellOf)]);
    const { columns } = await readContents(`id,a,b,c,d\n${rows.join('\n')}\n`, { keepRows: true });
    expect(columns.map(({ cells }) => cells.codes)).toEqual(times(5, () => null));
    expect(times(3000, (row) => columns.map((column) => writtenAt(column, row)))).toEqual(
      rows.map((row) => row.map((cell) => cell.replaceAll('"', '').trim())),
    );
  },
);

test('a letter past ASCII is never taken for the delimiter', async () => {
  const text = 'id?a?b\n1?2?3\n2?3?4\n3?4?2\n4?5é6\n5?1?1\n6?2?5\n';
  const { columns } = await readContents(text, { delimiter: '?', kind: 'scores', keepRows: true });
  expect(columns.map((column) => writtenAt(column, 3))).toEqual(['4', '5é6', '']);
});
