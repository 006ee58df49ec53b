import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { analyze } from '../../../src/analysis/analyze';
import { lowestEigenvector } from '../../../src/linalg/lanczos';
import { correlationsOf, dot } from '../../../src/statistics/moments';
import { times, typicalCovariance } from '../../support/simulate.mjs';
import { csvOf, fixture, near, noticesWith, scoresOf } from '../../support/scores.mjs';

const only = async (code, text, options) => {
  const notices = noticesWith(code, await analyze(text, options));
  expect(notices).toHaveLength(1);
  return notices[0];
};

function withTypo(items) {
  const matrix = times(items, (i) => times(items, (j) => (i === j ? 1 : 0.6)));
  matrix[2][5] = matrix[5][2] = -0.6;
  return matrix;
}

describe('the number of people', () => {
  const matrix = csvOf(typicalCovariance(1, 12));

  it('is few below 20 per item, and the notice says that the GLB runs high', async () => {
    expect((await only('few-people', matrix, { people: 239 })).message).toMatch(/239 people.*12 items.*runs high/);
    expect((await analyze(matrix, { people: 240 })).notices).toEqual([]);
  });

  it('is asked for with a matrix, for the results that need it', async () => {
    expect((await only('people-unknown', matrix)).message).toMatch(/--people.*alpha's interval.*omega's fit/);
  });
});

describe('singular', () => {
  it('says that a forced GLB of 1 says nothing, and why it is forced', async () => {
    expect((await only('singular', csvOf(scoresOf(8, 6)))).message).toMatch(/says nothing about the test.*6 people/);
    const withTotal = csvOf(scoresOf(3, 50).map(([a, b, c]) => [a, b, c, a + b + c]));
    expect((await only('singular', withTotal, { items: 'q*' })).message).toMatch(/says nothing about the test.*total/);
  });

  it('names a repeated item, which forces only its own error to 0', async () => {
    const notice = await only('singular', csvOf(scoresOf(5, 50).map((row) => [...row, row[1]])), { items: 'q*' });
    expect(notice).toMatchObject({ items: ['q2', 'q6'], column: 'q6', fixes: [{ action: 'exclude', item: 'q6' }] });
    expect(notice.message).not.toContain('says nothing');
  });
});

it('puts not-converged first, with the bounds that were proven', async () => {
  const { notices } = await analyze(fixture('five-point'), { maxSteps: 1 });
  expect(notices[0]).toMatchObject({ code: 'not-converged', message: expect.stringMatching(/between \S+ and \S+/) });
});

describe('indefinite', () => {
  it.each([8, 200])('names the pair with a lost sign among %i items, and rules out rounding', async (items) => {
    const notice = await only('indefinite', csvOf(withTypo(items)));
    expect(notice.items.toSorted()).toEqual(['q3', 'q6']);
    expect(notice.message).toContain('cannot explain it');
  });

  it('allows for rounding where few digits are printed, and only there', async () => {
    const printed = (r, s) => `a,b,c\n1,${r},${r}\n${r},1,${s}\n${r},${s},1\n`;
    expect((await only('indefinite', printed('0.71', '0.00'))).message).toContain('could explain it');
    expect((await only('indefinite', printed('0.7101', '0.0001'))).message).toContain('cannot explain it');
  });

  it('points to maximum likelihood after pairwise', async () => {
    const pair = (x) => [
      [x, x + (x % 2), 'NA'],
      ['NA', x, x + (x % 2)],
      [x, 'NA', 9 - x],
    ];
    const { message } = await only('indefinite', csvOf(times(9, pair).flat()), { missing: 'pairwise' });
    expect(message).toContain('--missing ml');
  });

  it.each([2, 9, 60])("finds ml-matrix's lowest eigenvalue of %i items", (items) => {
    const matrix = correlationsOf(typicalCovariance(items, items));
    const vector = lowestEigenvector(matrix);
    const { realEigenvalues } = new EigenvalueDecomposition(new Matrix(matrix), { assumeSymmetric: true });
    const image = matrix.map((row) => dot(row, vector));
    expect(image).toEqual(near(vector.map((entry) => entry * Math.min(...realEigenvalues))));
    expect(dot(vector, vector)).toEqual(near(1));
  });
});
