import { expect, test } from 'vitest';
import { GlbError } from '../../../src/common/errors';
import { spssSource } from '../../../src/input/formats/spss/spss';
import { stataSource } from '../../../src/input/formats/stata/stata';
import { createRandom, times } from '../../support/simulate.mjs';
import { cellsOf, fixture, isCell, mutate } from './write-bytes.mjs';

const FILES = ['haven-none.sav', 'pspp-byte.sav', 'pspp-zsav.sav', 'haven-8.dta', 'haven-13.dta', 'haven-15.dta'];
const SIGNATURE = '<stata_dta>'.length;
const MUTANTS = 1000;

/** A source, null or a refusal. Any other error fails the test. */
function open(bytes) {
  try {
    return spssSource(bytes, {}, {}) ?? stataSource(bytes, {}, {});
  } catch (error) {
    if (error instanceof GlbError) return error;
    throw error;
  }
}

test.each(FILES)('%s is never read in part, wherever it is cut', (name) => {
  const bytes = fixture(name);
  const whole = cellsOf(open(bytes));
  const unnoticed = [];
  for (let length = SIGNATURE; length < bytes.length; length += bytes.length - length > 1200 ? 7 : 1) {
    const result = open(bytes.subarray(0, length));
    if (result instanceof GlbError && result.message.includes('cut short')) continue;
    expect(cellsOf(result)).toEqual(whole);
    unnoticed.push(length);
  }
  // Format 113 does not say whether value labels follow the last case.
  expect(unnoticed).toHaveLength(name === 'haven-8.dta' ? 1 : 0);
});

test.each(FILES)('changed bytes of %s give whole rows or a plain refusal', (name) => {
  const [original, random] = [fixture(name), createRandom(FILES.indexOf(name))];
  const results = times(MUTANTS, () => open(mutate(original, random)));
  const sources = results.filter((result) => result && !(result instanceof GlbError));
  const isWhole = (source) => {
    const rows = cellsOf(source);
    const fits = (cells) => cells.length === source.declarations.length && cells.every(isCell);
    return rows.length === source.maxRows && rows.every(fits);
  };
  expect(sources.filter((source) => !isWhole(source))).toEqual([]);
  expect(sources.length).toBeGreaterThan(MUTANTS / 20);
  expect(sources.length).toBeLessThan(MUTANTS - MUTANTS / 20);
});
