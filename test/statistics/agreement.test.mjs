import { expect, test } from 'vitest';
import { alphaDifference } from '../../src/statistics/alpha-difference';
import { createPace } from '../../src/common/pace';
import { estimate } from '../../src/statistics/estimators';
import { intraclassCorrelations } from '../../src/statistics/icc';
import { retestOf } from '../../src/statistics/retest';
import { near } from '../support/scores.mjs';
import { covarianceOf, createRandom, simulateScores, times } from '../support/simulate.mjs';
import { meansOf, viewOf } from './samples.mjs';

const RATERS = [
  [4, 7, 2, 9, 5, 6, 3, 8],
  [6, 8, 5, 9, 7, 9, 4, 10],
  [3, 7, 1, 6, 5, 4, 3, 8],
];
const icc = (value, low, high) => ({ value: near(value), interval: near([low, high]) });

function iccsOf(columns) {
  const rows = columns[0].map((_, person) => columns.map((column) => column[person]));
  return intraclassCorrelations(meansOf(rows), covarianceOf(rows), rows.length);
}

test('the six ICCs are those of psych::ICC(x, lmer = FALSE)', () => {
  expect(iccsOf(RATERS)).toEqual({
    icc1: icc(0.6244218316, 0.2227693123, 0.8972636536),
    icc2: icc(0.6547619048, 0.1046434712, 0.916324927),
    icc3: icc(0.8641975309, 0.6223647663, 0.9682000313),
    icc1k: icc(0.8329905389, 0.4623245104, 0.9632365924),
    icc2k: icc(0.8505154639, 0.2595996059, 0.9704604955),
    icc3k: icc(0.9502262443, 0.8317680468, 0.9891704236),
  });
});

test('raters who agree exactly get 1, and those who mirror each other no ICC of their mean', () => {
  expect(iccsOf([RATERS[0], RATERS[0]]).icc2.value).toBe(1);
  expect(iccsOf([RATERS[0], RATERS[0].map((score) => 10 - score)]).icc3k).toEqual({ value: null });
});

test('a retest has the figures of psych::ICC, t.test(paired = TRUE) and 1.96 * sd(change)', () => {
  const retest = retestOf(RATERS[0], RATERS[1]);
  expect(retest).toMatchObject({
    icc: icc(0.7021276596, -0.0905284053, 0.9427922667),
    meanChange: icc(1.75, 0.8846361326, 2.6153638674),
    smallestChange: near(2.028792744),
  });
  expect(retest.points[0]).toEqual({ mean: 3.5, change: 1, people: 1 });
});

test('many points of a retest are gathered, and none is lost', () => {
  const rows = simulateScores(createRandom(1), [[0.8], [0.8]], 5000);
  const { points } = retestOf(...[0, 1].map((time) => rows.map((row) => row[time])));
  expect(points.length).toBeLessThan(1000);
  expect(points.reduce((total, { people }) => total + people, 0)).toBe(5000);
});

function groupOf(random, loadings, people) {
  const rows = simulateScores(
    random,
    loadings.map((loading) => [loading]),
    people,
  );
  return { people, robustInterval: estimate('complete', viewOf(rows), createPace()).alphaInterval() };
}

// R left out each person in turn, and weighed each group's log(1 - alpha) by its inverse variance.
test("the test of equal alphas is R's", () => {
  const groups = [
    groupOf(createRandom(1), [0.8, 0.7, 0.6, 0.7], 60),
    groupOf(createRandom(2), [0.6, 0.5, 0.6, 0.4], 90),
    groupOf(createRandom(3), [0.7, 0.7, 0.7, 0.7], 45),
  ];
  expect(alphaDifference(groups)).toEqual({ chiSquare: near(3.0098903605), df: 2, p: near(0.2220294651) });
  expect(alphaDifference(groups.slice(2))).toBeUndefined();
});

test('it rejects equal alphas in about 5% of simulated samples', () => {
  const random = createRandom(4);
  const ps = times(1000, () => alphaDifference([40, 80].map((n) => groupOf(random, [0.8, 0.7, 0.6, 0.5], n))).p);
  expect(Math.abs(ps.filter((p) => p < 0.05).length / 1000 - 0.05)).toBeLessThan(0.02);
});
