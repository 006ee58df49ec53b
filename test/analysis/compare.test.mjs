import { expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { SOLVER_NAMES } from '../../src/options/solvers';
import { comparisonTable } from '../../src/report/tabulate';

test('each row of a comparison is given before the next solver starts, in a Report that is otherwise whole', async () => {
  const controller = new AbortController();
  const parts = [];
  const onPartialReport = (report) => {
    if (report.comparison) parts.push(report);
    if (report.comparison?.length === 2) controller.abort();
  };
  const run = analyze('1,.5,.4\n.5,1,.3\n.4,.3,1\n', { compare: true, onPartialReport, signal: controller.signal });
  await expect(run).rejects.toMatchObject({ code: 'cancelled' });
  expect(parts.map(({ comparison }) => comparison.length)).toEqual([0, 1, 2]);
  expect(parts.flatMap(({ pending }) => pending)).toEqual([]);

  const { columns, rows, notes } = comparisonTable(parts[2]);
  expect(columns.slice(0, 2).map(({ label }) => label)).toEqual(['Solver', 'Time']);
  expect(rows.map(([solver]) => solver)).toEqual(SOLVER_NAMES.slice(0, 2));
  expect(rows[0][1]).toMatch(/s$/);
  expect(notes.at(-1)).toMatch(/^Not finished: projection-sqp, sqp,? and projection\.$/);
});
