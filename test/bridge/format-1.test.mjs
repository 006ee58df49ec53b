// Both fixtures are as the commit fb5d876 wrote them, from simulated scores. They never change.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { parseSavedReport } from '../../src/cli/saved-report';
import { verifyReport } from '../../src/cli/verify-command';
import { fromStored } from '../../src/bridge/stored';
import { fixture } from '../support/scores.mjs';

const saved = (name) => readFileSync(new URL(`../fixtures/format-1/simulated-${name}.json`, import.meta.url));
const fieldsOf = (value, path = '') =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, entry]) => fieldsOf(entry, `${path}.${Array.isArray(value) ? '*' : key}`))
    : [`${path}: ${typeof value}`];

it('a saved Report verifies, and a new one has all its fields and its results', async () => {
  const old = parseSavedReport(saved('report'), 'report');
  expect(verifyReport(old).verified).toBe(true);
  const report = await analyze(fixture('five-point'), { certificate: true });
  expect(fieldsOf(report)).toEqual(expect.arrayContaining([...new Set(fieldsOf(old))]));
  // The cross-validated GLB has since been smoothed.
  const { glbCrossValidated: _unsmoothed, ...coefficients } = old.coefficients;
  for (const [key, { value, interval = [] }] of Object.entries(coefficients)) {
    const now = report.coefficients[key];
    expect([now.value, ...(now.interval ?? [])]).toEqual([value, ...interval].map((end) => expect.closeTo(end, 9)));
  }
});

it('stored choices open whole', () => {
  const stored = JSON.parse(saved('choices'));
  const { plan, scale } = fromStored(stored);
  const having = (test) => plan.columns.filter(test).map(({ name }) => name);
  expect(plan).toMatchObject({ ...stored.settings, missingCodes: stored.missingCodes, scales: [stored.scale] });
  expect([scale, having(() => true)]).toEqual([stored.scale.name, stored.columns]);
  expect([having(({ role }) => role === 'excluded'), having(({ reversed }) => reversed)]).toEqual([
    stored.exclude,
    stored.reverse,
  ]);
  expect(having(({ role }) => role === 'item')).toEqual(expect.arrayContaining(stored.include));
});
