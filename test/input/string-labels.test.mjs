import { expect, test } from 'vitest';
import { expectAnalysed } from '../support/public.mjs';
import { codesOf, itemNames, ratings } from '../support/tables.mjs';
import { writeSav } from './formats/write-sav.mjs';

const scores = ratings(60, 6);
const AGREEMENT = ['Strongly disagree', 'Disagree', 'Neutral', 'Agree', 'Strongly agree'];

test.each([
  ['12634', true],
  ['12345', false],
  ['abecd', false],
])("the labels of SPSS's strings %s give the scores", async (codes, isTold) => {
  const labels = [...codes].map((code, at) => [code, AGREEMENT[at]]);
  const file = writeSav(
    itemNames(6).map((name) => ({ name, width: 1, labels })),
    scores.map((row) => row.map((score) => codes[score - 1])),
  );
  expect(codesOf(await expectAnalysed(file, scores)).includes('codes-out-of-order')).toBe(isTold);
});
