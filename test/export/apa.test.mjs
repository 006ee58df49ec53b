import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { apaParagraph, toApa } from '../../src/export/apa';
import { cite } from '../../src/export/paper/references';
import { HOSTILE_NAMES, reports } from '../support/reports.mjs';
import { csv, itemNames, ratings } from '../support/tables.mjs';

const authorsOf = (report) => apaParagraph(report).references.map(({ lead }) => lead.split(',')[0]);

test('figures have two decimals, no leading zero and a true minus sign', async () => {
  const report = await reports.ordinary();
  Object.assign(report.solution, { glb: 0.846, bracket: [0.846, 0.846] });
  Object.assign(report.coefficients.alpha, { value: 0.104, robustInterval: [-0.214, 0.9961] });
  const { text } = apaParagraph(report);
  expect(text).toContain('on 6 items (N = 120) was estimated with');
  expect(text).toContain('was .85 in the sample');
  expect(text).toContain('was .10, 95% CI [−.21, .996] (jackknife; Efron & Tibshirani, 1993).');
  expect(text).toContain("the software's own method");
});

test('the references are those that the text cites', async () => {
  expect(authorsOf(await reports.ordinary())).toEqual([
    'Cronbach',
    'Efron',
    'Horn',
    'McDonald',
    'ten Berge',
    'Woodhouse',
  ]);
  expect(authorsOf(await reports.matrix())).not.toContain('Feldt');
});

test.each([
  ['notConverged', /did not converge; it was shown only to lie between/],
  ['indefinite', /was not defined/],
  ['singular', /was uninformative/],
])('the %s report claims no GLB', async (name, says) => {
  const text = toApa(await reports[name]());
  expect(text).toMatch(says);
  expect(text).not.toContain('in the sample');
});

test('reversed items are named as they are', async () => {
  expect(toApa(await reports.hostile())).toContain(`Item ${HOSTILE_NAMES[0]} was reverse-scored.`);
});

test('KR-20, a poor fit and a Heywood case are reported', async () => {
  const report = await reports.ordinary();
  const fitTest = { chiSquare: 12.004, degreesOfFreedom: 5, pValue: 0.0347, rmsea: 0.134 };
  report.coefficients.alpha.kr20 = true;
  report.coefficients.omega.fit = { poor: true, srmr: 0.059, test: fitTest, heywoodItem: 'q2' };
  expect(toApa(report)).toContain('here equal to KR-20');
  expect(toApa(report)).toContain(
    'poorly, χ²(5) = 12.00, Bartlett-corrected p = .035, RMSEA = .13, SRMR = .06. Item q2 was a Heywood case',
  );
});

test('repeated people and dependent items are not kept from the reader', async () => {
  const report = await reports.ordinary();
  expect(toApa(report)).not.toMatch(/more than once|dependent/);
  report.notices.push({ code: 'repeated-people', severity: 'warning', message: '' });
  report.solution.dependentItems = [0, 2];
  expect(toApa(report)).toMatch(/answered more than once.*Items q1 and q3 were linearly dependent/);
});

test('an impossible alpha is not offered for a paper', async () => {
  const report = await reports.indefinite();
  report.coefficients.alpha.value = 1.09;
  expect(toApa(report)).not.toContain('Cronbach');
});

test('the paragraph names the codes that were taken for no answer', async () => {
  const rows = ratings(60, 4);
  const report = await analyze(csv([itemNames(4), [9, 3, 3, 3], ...rows]), { accept: 'unconfirmed' });
  expect(apaParagraph(report).text).toContain('Answers of 9 were treated as missing.');
  expect(apaParagraph(await analyze(csv([itemNames(4), ...rows]))).text).not.toContain('treated as missing');
});

test('a work is cited by one author, by two, or by the first of more', () => {
  expect(['alpha', 'glbBias', 'omegaHierarchical'].map(cite)).toEqual([
    'Cronbach, 1951',
    'ten Berge & Sočan, 2004',
    'Zinbarg et al., 2005',
  ]);
});

describe('the paragraph opens with the people at the start', () => {
  // 3 fail the check, and 2 others have a gap. Each row has a weight of 2.
  const rows = ratings(60, 6).map((row, at) => [at < 3 ? 'no' : 'yes', 2, ...(at > 57 ? row.with(0, '') : row)]);
  const textOf = async (options) =>
    apaParagraph(
      await analyze(csv([['check', 'w', ...itemNames(6)], ...rows]), { items: 'q*', where: ['check=yes'], ...options }),
    ).text;

  test.each([
    [{}, /dropped 2 of 57 respondents\. .*\(N = 55\)/],
    [{ scale: ['a=q1:q3', 'b=q4:q6'] }, /dropped up to 2 of 57 respondents\./],
  ])('with %j', async (options, gaps) => {
    const text = await textOf(options);
    expect(text).toMatch(/^The data comprised 60 records\. Of these, 3 were left out \(/);
    expect(text).toMatch(gaps);
  });

  test('and adds no rows to people where each row is a count', async () => {
    expect(await textOf({ weight: 'w' })).toMatch(
      /^The data comprised 114 respondents, after leaving out 3 rows .*dropped 4 of 114/,
    );
  });
});

test('with raters, the paragraph speaks of raters and of those rated', async () => {
  const [first, ...rows] = ratings(60, 5);
  const { text } = apaParagraph(
    await analyze(csv([itemNames(5), first.with(0, ''), ...rows]), { raters: true, exclude: 'q5', reverse: 'q1' }),
  );
  expect(text).toMatch(/^The data comprised 60 rated cases\..*Rater q5 was.*Missing ratings.*from 4 raters/);
  expect(text).toContain('resamples gave an error variance of 0');
  expect(text).not.toMatch(/item|respondent|answer|people/i);
});

test('a doubt is a sentence of the paragraph, for a total and for scales', async () => {
  const content = csv([itemNames(8), ...ratings(40, 8)]);
  const caution = 'should be interpreted with caution: with so few scores, its interval';
  expect(toApa(await analyze(content))).toContain(`. The cross-validated GLB ${caution}`);
  expect(toApa(await analyze(content, { scale: ['a=q1:q4', 'b=q5:q8'] }))).toContain(`GLB of a and b ${caution}`);
});
