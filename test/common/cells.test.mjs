import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Cells } from '../../src/common/cells';
import { summariseCells } from '../../src/common/summary';

const number = fc.oneof(fc.nat(6), fc.nat(900), fc.constantFrom(NaN, 0.5, -99));

test('a column holds what a plain array would, in bytes or past them', () =>
  fc.assert(
    fc.property(fc.array(number, { maxLength: 1200, size: 'max' }), (values) => {
      const cells = Cells.over(new Uint8Array(values.length));
      values.forEach((value, row) => cells.set(row, value, row));
      const isEven = (_, row) => row % 2 === 0;
      const rows = Uint32Array.from(values.keys()).filter(isEven);
      expect([...cells.toArray()]).toEqual(values);
      expect(cells.count((value) => value > 3)).toBe(values.filter((value) => value > 3).length);
      const changed = cells.pick(rows).map((value) => 6 - value);
      expect([...changed.toArray()]).toEqual(values.filter(isEven).map((value) => 6 - value));
    }),
    { seed: 1, numRuns: 60 },
  ));

test('a long column under a ceiling has gaps above it, and leaves its numbers as they are', () => {
  const values = Float64Array.from({ length: 9000 }, (_, row) => (row % 3 === 0 ? 1e6 : row / 8));
  const [before, expected] = [[...values], [...values].map((value) => (value > 5000 ? NaN : value))];
  const cells = Cells.of(values).upTo(5000);
  expect([...cells.toArray()]).toEqual(expected);
  expect([cells.at(3), cells.at(4)]).toEqual([NaN, 0.5]);
  expect([...cells.pick(Uint32Array.of(2, 3)).toArray()]).toEqual([0.25, NaN]);
  expect([...cells.map((value) => -value, true).toArray()]).toEqual(expected.map((value) => -value));
  expect(summariseCells(cells)).toMatchObject({ count: 6000, min: 1 / 8, max: 8999 / 8, mean: 562.5 });
  expect([...values]).toEqual(before);
});
