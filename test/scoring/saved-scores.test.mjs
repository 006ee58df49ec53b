import { expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { scorePeople } from '../../src/analysis/person-scores';
import { toScoresCsv } from '../../src/export/scores';
import { csv, itemNames, ratings } from '../support/tables.mjs';

const FIRST = [
  [1, 2, 4, 5, '=1+1', -2],
  [2, '', 3, 5, 'plain', -1],
  [4, '', '', 5, 'plain', 0],
  ['', '', '', 3, 'plain', 1],
];
const FILE = csv([[...itemNames(4), 'remark', 'change'], ...FIRST, ...ratings(60, 4).map((row) => [...row, 'x', 3])]);
const saved = (options) => scorePeople(FILE, { items: 'q*', ...options });

test.each([
  [{}, [12, null, null, null]],
  [{ score: 'mean' }, [3, null, null, null]],
  [{ leastAnswers: 3 }, [12, 40 / 3, null, null]],
  [{ leastAnswers: '50%', score: 'mean' }, [3, 10 / 3, 4.5, null]],
  [{ missing: 'ml' }, [12, 40 / 3, 18, null]],
  [{ missing: 'pairwise', leastAnswers: 1 }, [12, 40 / 3, 18, 12]],
  [{ missing: 'zero' }, [12, 10, 9, 3]],
  [{ reverse: 'q1', leastAnswers: 3 }, [16, 16, null, null]],
])('the scores under %j', async (options, expected) => {
  expect((await saved(options)).totals[0].values.slice(0, 4)).toEqual(expected);
});

test('a score from fewer answers has a wider band', async () => {
  const [all, , half] = (await saved({ leastAnswers: 2 })).totals[0].margins;
  expect(half / all).toBeCloseTo(Math.SQRT2, 12);
});

test('the answers that a score needs change no coefficient', async () => {
  const [plain, lenient] = await Promise.all(
    [{}, { leastAnswers: 1 }].map((more) => analyze(FILE, { items: 'q*', ...more })),
  );
  expect(lenient.coefficients).toEqual(plain.coefficients);
});

test('a kept item is saved as its score, a number as a number, and text as text', async () => {
  const lines = toScoresCsv(await saved({ keep: 'q1,remark,change', reverse: 'q1' })).split('\n');
  expect(lines[0]).toBe('Line,q1,remark,change,Total,Total: low,Total: high');
  expect(lines[1]).toMatch(/^2,5,'=1\+1,-2,16,/);
  expect(lines[4]).toBe('5,,plain,1,,,');
});
