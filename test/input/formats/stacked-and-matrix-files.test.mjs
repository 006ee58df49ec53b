import { describe, expect, test } from 'vitest';
import { codesOf, expectScores, itemNames, ratings, readInput, refusalOf } from '../../support/tables.mjs';
import { writeDta } from './write-dta.mjs';
import { writeSav } from './write-sav.mjs';

describe('stacked imputations', () => {
  const scores = ratings(20, 4);
  const copy = (number) => scores.map((row) => [number, ...row.with(0, 1 + ((row[0] + number - 1) % 5))]);
  const dta = (name, rows) =>
    writeDta(
      [name, ...itemNames(4)].map((name) => ({ name, type: 'byte' })),
      rows,
    );
  const sav = (rows) =>
    writeSav(
      ['IMPUTAT_', ...itemNames(4)].map((name) => ({ name })),
      rows,
    );

  test.each([
    ['SPSS', sav([0, 1, 2].flatMap(copy))],
    [
      'a file that numbers them as text',
      writeSav(
        [{ name: '.imp', width: 8 }, ...itemNames(4).map((name) => ({ name }))],
        [0, 1, 2].flatMap(copy).map((row) => row.with(0, `${row[0]}`)),
      ),
    ],
    ['Stata', dta('_mi_m', [2, 0, 1].flatMap(copy))],
  ])('of %s are the original cases, unless all are asked for', async (_, bytes) => {
    const { notices } = await expectScores(bytes, scores);
    expect(notices.find(({ code }) => code === 'stacked-imputations').message).toMatch(/2 imputations.*20 original/);
    expect((await readInput(bytes, { keepRows: true })).summary.people).toBe(60);
  });

  test('with no original are the first', async () => {
    const { notices } = await expectScores(
      sav([1, 2].flatMap(copy)),
      copy(1).map((row) => row.slice(1)),
    );
    expect(notices[0].message).toContain('20 cases of imputation 1');
  });

  test('are not named where the file holds one', async () => {
    expect(codesOf(await expectScores(sav(copy(0)), scores))).not.toContain('stacked-imputations');
  });
});

describe("SPSS's matrix file", () => {
  const file = (...rows) =>
    writeSav([{ name: 'ROWTYPE_', width: 8 }, { name: 'VARNAME_', width: 8 }, { name: 'E' }, { name: 'N' }], rows);
  const correlations = [
    ['CORR', 'E', 1, 0.25],
    ['CORR', 'N', 0.25, 1],
  ];
  const deviations = ['STDDEV', '', 2, 3];
  const count = ['N', '', 80, 80];

  test.each([
    [
      'correlations with their SDs',
      [['MEAN', '', 3, 4], deviations, count, ...correlations],
      [
        [4, 1.5],
        [1.5, 9],
      ],
    ],
    [
      'correlations alone',
      [count, ...correlations],
      [
        [1, 0.25],
        [0.25, 1],
      ],
    ],
    [
      'covariances',
      [count, deviations, ['COV', 'N', 2, 9], ['COV', 'E', 4, 2]],
      [
        [4, 2],
        [2, 9],
      ],
    ],
  ])('of %s is its matrix, with its N', async (_, rows, covariance) => {
    expect(await readInput(file(...rows))).toMatchObject({ covariance, summary: { people: 80, items: ['E', 'N'] } });
  });

  test('has the smallest of unequal counts, and says so', async () => {
    const dataset = await readInput(file(['N', 'E', 80, 71], ['N', 'N', 71, 75], ...correlations));
    expect([dataset.summary.people, codesOf(dataset)]).toEqual([71, ['unequal-counts', 'correlation-matrix']]);
  });

  test.each([
    ['several groups', [...correlations, ...correlations]],
    [
      'neither covariances nor correlations',
      [
        ['PROX', 'E', 0, 2],
        ['PROX', 'N', 2, 0],
      ],
    ],
    ['no row for "N"', [correlations[0]]],
  ])('is refused for %s', async (cause, rows) => expect((await refusalOf(file(...rows))).message).toContain(cause));
});
