import { expect, test } from 'vitest';
import { analyzeContents, readFor } from '../../src/analysis/analyze';
import { quickPart } from '../../src/analysis/parts/quick';
import { createRandom, times } from '../support/simulate.mjs';
import { csv, itemNames } from '../support/tables.mjs';

test("Feldt's interval covers where three answers in ten are missing", async () => {
  // Six parallel items that correlate at .5.
  const [random, truth, samples] = [createRandom(1), 6 / 7, 200];
  const person = (ability) => times(6, () => (random.uniform() < 0.3 ? '' : (ability + random.normal()).toFixed(3)));
  let covered = 0;
  for (let sample = 0; sample < samples; sample++) {
    const options = { missing: 'pairwise', items: 'q*' };
    const contents = await readFor(csv([itemNames(6), ...times(100, () => person(random.normal()))]), options);
    const [low, high] = (await analyzeContents(contents, options, [quickPart])).coefficients.alpha.interval;
    covered += Number(low < truth && truth < high);
  }
  expect(covered / samples).toBeGreaterThan(0.93);
});
