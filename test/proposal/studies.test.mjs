import { expect, test } from 'vitest';
import { analyzeContents, readFor } from '../../src/analysis/analyze';
import { toRequest } from '../../src/analysis/options';
import { factorPart } from '../../src/analysis/parts/factor';
import { itemsPart } from '../../src/analysis/parts/items';
import { quickPart } from '../../src/analysis/parts/quick';
import { writePlan } from '../../src/plan/write';
import { propose } from '../../src/proposal/propose';
import { createRandom } from '../support/simulate.mjs';
import { simulatedStudy, textOf } from '../support/studies.mjs';

const SIZES = [10, 12, 15, 20, 25, 40, 80, 150, 300];

test('simulated studies of 10 to 300 people lose no item, and no answer', async () => {
  const losses = [];
  for (let seed = 1; seed <= 450; seed++) {
    const columns = simulatedStudy(seed, SIZES[seed % SIZES.length]);
    const { plan } = propose(await readFor(textOf(columns), {}), {});
    const items = columns.filter(({ scale, cells }) => scale !== undefined && new Set(cells).size > 1);
    const lost = items
      .map(({ name }) => plan.columns.find((column) => column.name === name))
      .filter(({ role, answers }) => role !== 'item' || answers.missing);
    if (lost.length > 0) losses.push({ seed, lost });
  }
  expect(losses).toEqual([]);
});

async function reportOf(columns, options) {
  const request = toRequest(options);
  return analyzeContents(await readFor(textOf(columns), request), request, [quickPart, itemsPart, factorPart]);
}

/** All of a Report but the lists of the file's columns. */
const findingsOf = ({
  input: { layout: _layout, excluded: _excluded, ...input },
  plan: _plan,
  notices: _notices,
  ready: _ready,
  ...report
}) => ({ input, ...report });

test('a saved plan gives the same Report after columns are added and moved', async () => {
  for (let seed = 1; seed <= 40; seed++) {
    const random = createRandom(seed);
    const columns = simulatedStudy(seed, SIZES[4 + (seed % 3)]);
    const [first, last] = [columns.find(({ scale }) => scale === 0), columns.at(-1)];
    const before = await reportOf(columns, { reverse: [first.name] });
    const added = [
      { name: last.name.replace(/\d+$|\w+(?=\]?$)/, '99'), cells: last.cells.toReversed() },
      { name: 'site', cells: last.cells.map(() => random.integer(1, 5)) },
    ];
    const moved = [...columns, ...added]
      .map((column) => ({ ...column, place: random.uniform() }))
      .sort((a, b) => a.place - b.place);
    const after = await reportOf(moved, { plan: JSON.parse(writePlan(before.plan)) });
    expect([seed, findingsOf(after)]).toEqual([seed, findingsOf(before)]);
    expect(after.notices.find(({ code }) => code === 'new-columns').items.toSorted()).toEqual(
      added.map(({ name }) => name).toSorted(),
    );
    expect(after.notices.map(({ code }) => code)).not.toContain('unconfirmed');
  }
});
