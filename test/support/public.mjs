// Checks a whole file through the library's public face, against scores that the test knows.
import { expect } from 'vitest';
import { analyze, scorePeople } from '../../src/index';
import { sum } from './tables.mjs';

function squares(values) {
  const mean = sum(values) / values.length;
  return sum(values.map((value) => (value - mean) ** 2));
}

export function alphaOf(rows) {
  const items = rows[0].map((_, item) => squares(rows.map((row) => row[item])));
  return (items.length / (items.length - 1)) * (1 - sum(items) / squares(rows.map(sum)));
}

/** `rows` has the right scores of the people who count. */
export async function expectAnalysed(content, rows, options = {}) {
  const [report, { totals }] = [await analyze(content, options), await scorePeople(content, options)];
  expect(report.input.items).toHaveLength(rows[0].length);
  expect(totals[0].values.filter((total) => total !== null)).toEqual(rows.map(sum));
  expect(report.coefficients.alpha.value).toBeCloseTo(alphaOf(rows), 10);
  return report;
}
