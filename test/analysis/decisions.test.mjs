import { describe, expect, test } from 'vitest';
import { apaParagraph } from '../../src/export/apa';
import { toCsv } from '../../src/export/csv';
import { toScoresCsv } from '../../src/export/scores';
import { toSvg } from '../../src/export/svg';
import { toText } from '../../src/export/text';
import { analyze, scorePeople } from '../../src/index';
import { applyEdit } from '../../src/plan/edits';
import { sum } from '../../src/statistics/moments';
import { csvOf, near, noticesWith, scoresOf } from '../support/scores.mjs';
import { covarianceOf, createRandom, times } from '../support/simulate.mjs';

const names = (stem, count) => times(count, (item) => `${stem}${item + 1}`);
const ratings = (items, people, seed) =>
  scoresOf(items, people, seed).map((row) => row.map((z) => Math.max(1, Math.min(5, Math.round(3 + z)))));
const fixOf = (code, report) => noticesWith(code, report)[0].fixes[0];
const brief = (report) => toText(report, { brief: true, width: 1000 });
const refusal = (words) => expect.objectContaining({ name: 'GlbError', message: expect.stringContaining(words) });

/** Simulated marks on questions with these tops. The first pupil has none, and the second all. */
function marksOf(tops, people = 60) {
  const random = createRandom(1);
  return times(people, (pupil) => {
    const chance = pupil < 2 ? pupil : 1 / (1 + Math.exp(-0.4 - 1.3 * random.normal()));
    return tops.map((top) => sum(times(top, () => Number(random.uniform() < chance))));
  });
}
const classOf = (rows) =>
  csvOf(
    rows.map((row, at) => [`Pupil ${at}`, ...row]),
    ['Name', ...names('Q', rows[0].length)],
  );

test('a report that asks for none of these methods has none', async () => {
  const report = await analyze(csvOf(ratings(6, 60)));
  for (const field of ['shortForm', 'decisions', 'agreement', 'alphaDifference'])
    expect(report).not.toHaveProperty(field);
});

describe('a short form', () => {
  const rows = ratings(8, 120);
  const table = csvOf(rows, names('q', 8));

  test('keeps its pins, and is in the text and the paragraph', async () => {
    const report = await analyze(table, { shorten: 3, pinIn: 'q8', pinOut: 'q1:q4' });
    const { items, chosen, lengths, heldOut } = report.shortForm;
    expect(items).toEqual([expect.stringMatching(/q[56]/), expect.stringMatching(/q[67]/), 'q8']);
    expect(chosen.map(({ share }) => share)).toMatchObject({ 0: 0, 3: 0, 7: 1 });
    expect(lengths.map(({ length }) => length)).toEqual([2, 3, 4]);
    expect(heldOut).toEqual({ ...lengths[1], people: 120 });
    expect(brief(report)).toContain(heldOut.correlation.toFixed(3));
    expect(apaParagraph(report).references.map(({ citation }) => citation)).toContain('Smith et al., 2000');
  });

  test('becomes a scale at one click, which then says where it was chosen', async () => {
    const first = await analyze(table, { shorten: 3 });
    const options = applyEdit({ shorten: 3 }, fixOf('short-form', first));
    const second = await analyze(table, options);
    expect(second.scales.map(({ name, items }) => [name, items])).toEqual([
      ['Total', names('q', 8)],
      ['Short form', first.shortForm.items],
    ]);
    expect(noticesWith('chosen-here', second)[0].message).toContain('Short form were chosen on these same people');
    expect(apaParagraph(await analyze(table, { plan: second.plan })).text).toContain('chosen in this same sample');
    expect(noticesWith('chosen-here', await analyze(table, applyEdit(options, fixOf('chosen-here', second))))).toEqual(
      [],
    );
  });

  test('is the same from the matrix, which is held out only with its number of people', async () => {
    const matrix = csvOf(covarianceOf(rows), names('q', 8));
    const { items } = (await analyze(table, { shorten: 3 })).shortForm;
    expect((await analyze(matrix, { shorten: 3 })).shortForm).toMatchObject({ items, heldOut: null });
    expect((await analyze(matrix, { shorten: 3, people: 120 })).shortForm.heldOut.people).toBe(120);
  });

  test('says that those held out of a matrix are simulated', async () => {
    const fromMatrix = await analyze(csvOf(covarianceOf(rows), names('q', 8)), { shorten: 3, people: 120 });
    const fromScores = await analyze(table, { shorten: 3 });
    for (const textOf of [brief, (report) => apaParagraph(report).text]) {
      expect(textOf(fromMatrix)).toMatch(/(people are|respondents were) simulated/);
      expect(textOf(fromScores)).not.toContain('simulated');
    }
  });

  test('holds out only those with every answer', async () => {
    const gapped = rows.map((row, person) => (person < 20 ? row.with(person % 8, '') : row));
    expect((await analyze(csvOf(gapped), { shorten: 3, missing: 'ml' })).shortForm.heldOut.people).toBe(100);
  });

  test.each([
    [{ shorten: 8 }, 'the test has 8 items'],
    [{ shorten: 2, pinIn: 'q1:q3' }, '3 are pinned in'],
    [{ shorten: 3, pinIn: 'q1', pinOut: 'q1' }, '"q1", which is left out or pinned out'],
  ])('refuses %j', (options, words) => expect(analyze(table, options)).rejects.toEqual(refusal(words)));
});

describe('a pass mark', () => {
  test.each([[times(16, () => 1)], [[5, 5, 5, 5, 2, 1, 1, 10, 3]]])(
    'bands stay within the marks of %j',
    async (tops) => {
      const [{ bands, margins }] = (await scorePeople(classOf(marksOf(tops)))).totals;
      expect([bands[0][0], bands[1][1]]).toEqual(near([0, sum(tops)]));
      expect(bands.flat().every((end) => end >= 0 && end <= sum(tops))).toBe(true);
      expect(new Set(margins).size).toBe(1);
    },
  );

  test('the Report counts whom the saved scores name', async () => {
    const rows = marksOf(times(16, () => 1));
    const [report, scores] = [
      await analyze(classOf(rows), { passMark: 9 }),
      await scorePeople(classOf(rows), { passMark: 9 }),
    ];
    const close = scores.totals[0].bands.filter(([low, high]) => low < 9 && high >= 9);
    expect(report.decisions).toMatchObject({
      passed: rows.filter((row) => sum(row) >= 9).length / 60,
      tooClose: { people: close.length },
    });
    expect(toScoresCsv(scores).match(/,yes\r?$/gm)).toHaveLength(close.length);
    expect(JSON.stringify(report)).not.toContain('Pupil');
    expect(toSvg('totals', report)).toContain('>Pass<');
    const between = (await analyze(classOf(rows), { passMark: 8.2 })).decisions;
    expect([between.passed, between.consistency]).toEqual([report.decisions.passed, report.decisions.consistency]);
  });

  test('is that of the whole test, not of its parts', async () => {
    const scale = ['A=Q1:Q8', 'B=Q9:Q16', 'All=A,B'];
    const { scales } = await analyze(classOf(marksOf(times(16, () => 1))), { passMark: 6, scale });
    expect(scales.map(({ result }) => result.decisions?.passMark)).toEqual([undefined, undefined, 6]);
  });

  test.each([
    ['60%', 9.6],
    ['62,5 %', 10],
    ['100%', 16],
  ])('of %s is that share of the highest possible total', async (share, points) => {
    const exam = classOf(marksOf(times(16, () => 1)).slice(2));
    const report = await analyze(exam, { passMark: share });
    expect(report.decisions).toEqual({ ...(await analyze(exam, { passMark: points })).decisions, outOf: 16 });
    expect(brief(report)).toContain(`pass mark of ${points} out of 16`);
    expect((await analyze(exam, { plan: report.plan })).decisions).toEqual(report.decisions);
    expect(await scorePeople(exam, { passMark: share })).toEqual(await scorePeople(exam, { passMark: points }));
  });

  test("as a share, is of each scale's own top", async () => {
    const options = { passMark: '70%', scale: ['A=Q1:Q10', 'B=Q11:Q16'] };
    const { scales } = await analyze(classOf(marksOf(times(16, () => 1))), options);
    expect(scales.map(({ result }) => result.decisions.passMark)).toEqual([7, 4.2]);
  });

  test('as a share, asks about tops that the marks do not show', async () => {
    const [even, mixed] = [
      [5, 5, 5, 5],
      [5, 5, 5, 1],
    ].map((tops) => classOf(marksOf(tops)));
    expect(await analyze(even, { passMark: '50%' })).toMatchObject({ ready: true, decisions: { passMark: 10 } });
    const asked = await analyze(mixed, { passMark: '50%', items: 'Q*' });
    expect(noticesWith('unconfirmed', asked)[0]).toMatchObject({
      blocks: true,
      message: expect.stringContaining('the most marks'),
    });
    const columns = asked.plan.columns.map((each) =>
      each.name === 'Q4' ? { ...each, answers: { range: [0, 1] } } : each,
    );
    const settled = await analyze(mixed, { plan: { ...asked.plan, columns } });
    expect(settled).toMatchObject({ ready: true, decisions: { passMark: 8, outOf: 16 } });
  });

  test('as a share, is refused where there is no top', () =>
    expect(analyze(csvOf(scoresOf(4, 60), names('q', 4)), { passMark: '60%' })).rejects.toEqual(
      refusal('no known top'),
    ));

  test.each(['0%', '120%', '%'])('is no share of %s', (passMark) =>
    expect(analyze('a,b', { passMark })).rejects.toEqual(refusal('a share such as 60%')),
  );

  test.each([60, 0.6])('is refused as a share without its sign: %f', (passMark) =>
    expect(analyze(classOf(marksOf(times(16, () => 1))), { passMark })).rejects.toEqual(refusal('from 0 to 16')),
  );
});

describe('a retest', () => {
  const rows = ratings(8, 80);
  const header = [...names('pre', 4), ...names('post', 4)];
  const change = (some) => sum(some.map((row) => sum(row.slice(4)) - sum(row.slice(0, 4)))) / some.length;

  test('is offered, and takes the place of the HTMT', async () => {
    const offered = await analyze(csvOf(rows, header));
    expect(offered.scalePairs).toEqual([
      { scales: ['pre', 'post'], people: 80, correlation: expect.any(Number), htmt: null },
    ]);
    const report = await analyze(csvOf(rows, header), applyEdit({}, fixOf('retest', offered)));
    expect(report.scalePairs[0].retest.meanChange.value).toBeCloseTo(change(rows), 10);
    expect(noticesWith('retest', report)).toEqual([]);
    const { value, interval } = report.scalePairs[0].icc;
    expect(toCsv(report)).toContain(`retest,icc,${[value, ...interval]},`);
    expect(toSvg('retest', report)).toContain('post − pre');
    expect(brief(report)).toContain(report.scalePairs[0].icc.value.toFixed(3));
    expect(apaParagraph(report).text).toMatch(/test-retest reliability.*Weir, 2005/);
  });

  test('runs from the first name to the second, without whoever was absent', async () => {
    const absent = rows.with(0, [...rows[0].slice(0, 4), '', '', '', '']);
    const { scalePairs } = await analyze(csvOf(absent, header), { retest: 'post,pre', missing: 'zero' });
    expect(scalePairs[0].retest).toMatchObject({ people: 79, meanChange: { value: near(-change(rows.slice(1))) } });
  });

  test.each([
    [{ retest: 'pre,later' }, 'The scales are "pre" and "post"'],
    [{ retest: 'pre' }, 'takes two scales'],
    [{ retest: 'pre,post', exclude: 'pre1' }, '"pre" has 3 and "post" has 4'],
  ])('refuses %j', (options, words) => expect(analyze(csvOf(rows, header), options)).rejects.toEqual(refusal(words)));
});

describe('raters', () => {
  const rows = [
    [4, 6, 3],
    [7, 8, 7],
    [2, 5, 1],
    [9, 9, 6],
    [5, 7, 5],
    [6, 9, 4],
    [3, 4, 3],
    [8, 10, 8],
  ];

  test('are offered by their names, and their agreement then leads', async () => {
    const table = csvOf([...rows, [5, '', 2]], ['Judge A', 'Judge B', 'Judge C']);
    const options = applyEdit({ missing: 'pairwise', accept: 'unconfirmed' }, fixOf('raters', await analyze(table)));
    const report = await analyze(table, options);
    expect(report.agreement).toMatchObject({ people: 8, icc2: { value: near(0.6547619048) } });
    expect(brief(report)).toMatch(/^Absolute agreement, ICC\(2,1\): 0.655/);
    expect(brief(report)).toContain("The raters' absolute agreement is 0.655");
    expect(apaParagraph(report).text).toMatch(/ICC\(2,1\) = \.65.*greatest lower bound/s);
    expect(noticesWith('raters', await analyze(csvOf(rows, names('moderater', 3))))).toEqual([]);
  });

  // psych::ICC(cbind(x, 5), lmer = FALSE)
  test('count one who gives everyone the same score', async () => {
    const { agreement } = await analyze(
      csvOf(
        rows.map((row) => [...row, 5]),
        names('Rater', 4),
      ),
      { raters: true },
    );
    expect(agreement).toMatchObject({ raters: 4, icc2: { value: near(0.4480651731) } });
  });

  test('are refused for a matrix', () =>
    expect(analyze(csvOf(covarianceOf(rows)), { raters: true })).rejects.toEqual(refusal('this is a matrix')));
});

test('each scale has its own test of equal alphas, which names a group that it cannot use', async () => {
  const rows = ratings(8, 122).map((row, person) => [person < 2 ? 'rare' : person % 2 ? 'paper' : 'phone', ...row]);
  const table = csvOf(rows, ['form', ...names('a', 4), ...names('b', 4)]);
  const [study, alone] = [await analyze(table, { by: 'form' }), await analyze(table, { by: 'form', items: 'b*' })];
  expect(study.scales[1].alphaDifference).toEqual(alone.alphaDifference);
  expect(alone.alphaDifference).toMatchObject({ df: 1, without: ['rare'] });
  expect(apaParagraph(study).text).toMatch(/Wald test.*for a χ²\(1\).*for b χ²\(1\)/);
});

test('groups of under 20 take no part in the test of equal alphas, and the text says so', async () => {
  const inGroups = (sizes) => {
    const groups = sizes.flatMap((size, at) => times(size, () => `class ${at + 1}`));
    const rows = ratings(5, groups.length).map((row, person) => [groups[person], ...row]);
    return analyze(csvOf(rows, ['class', ...names('q', 5)]), { by: 'class' });
  };
  const [small, mixed, large] = await Promise.all([times(10, () => 6), [20, 19, 30], [20, 30]].map(inGroups));
  expect(small.alphaDifference).toBeUndefined();
  expect(apaParagraph(small).text).not.toContain('Wald');
  expect(mixed.alphaDifference).toMatchObject({ df: 1, without: ['class 2'] });
  expect([small, mixed, large].map((report) => brief(report).includes('at least 20 people'))).toEqual([
    true,
    true,
    false,
  ]);
});

test('whole weights count a row as so many people, and sampling weights are never passed over', async () => {
  const rows = ratings(8, 40).map((row, person) => [1 + (person % 3), ...row]);
  const header = ['w', ...names('pre', 4), ...names('post', 4)];
  const asked = { scale: ['pre=pre*', 'post=post*'], passMark: 12, retest: 'pre,post', raters: true, shorten: 2 };
  const figuresOf = ({ scalePairs, scales: [{ result }] }) => [
    scalePairs,
    result.decisions,
    result.agreement,
    result.shortForm,
  ];
  const [counted, repeated] = [
    await analyze(csvOf(rows, header), { ...asked, weight: 'w' }),
    await analyze(
      csvOf(
        rows.flatMap((row) => times(row[0], () => row)),
        header,
      ),
      asked,
    ),
  ];
  expect(counted.scales[0].result.decisions.people).toBe(79);
  expect(figuresOf(counted)).toEqual(figuresOf(repeated));
  const sampled = csvOf(
    rows.map((row) => row.with(0, row[0] / 2)),
    header,
  );
  await expect(analyze(sampled, { ...asked, weight: 'w' })).rejects.toEqual(refusal('cannot take sampling weights'));
  expect((await analyze(sampled, { items: 'pre*', shorten: 2, weight: 'w' })).shortForm.heldOut).toBeNull();
});

describe('questions with their own tops, where some lack a 0 or full marks', () => {
  const tops = [2, 4, 5, 5, 12, 6, 10];
  const pupils = marksOf([2, 4, 5, 5, 10, 6, 8]).map((row, pupil) => [
    `Pupil ${pupil + 1}`,
    ...row.map((mark, item) => (item > 3 ? Math.max(1, mark) : mark)),
  ]);
  const titled = (suffix) => ['Name', ...tops.map((top, item) => `Q${item + 1}${suffix(top)}`)];
  const plain = titled(() => '');

  test('are one exam', async () => {
    const { scales, input } = await analyze(csvOf(pupils, plain));
    expect([scales?.length ?? 0, input.items]).toEqual([0, plain.slice(1)]);
  });

  test.each([
    ['a first row', csvOf([['Max points', ...tops], ...pupils], plain)],
    ['a row under dashes', csvOf([['', ...tops.map(() => '-')], ['Max points', ...tops], ...pupils], plain)],
    ...[(top) => ` (/${top})`, (top) => ` /${top}.00`, (top) => ` [${top} marks]`, (top) => ` (max. ${top})`].map(
      (suffix) => [`names such as Q5${suffix(12)}`, csvOf(pupils, titled(suffix))],
    ),
  ])('take their tops from %s', async (_, text) => {
    const { decisions } = await analyze(text, { passMark: '50%' });
    const passed = pupils.filter((row) => sum(row.slice(1)) >= 22).length / pupils.length;
    expect(decisions).toMatchObject({ passMark: 22, outOf: 44, passed });
  });
});

test('ratings out of 5 that start at 1 are reversed from 1', async () => {
  const titles = names('Q', 4).map((name) => `${name} (out of 5)`);
  const rows = ratings(4, 60, 3);
  const { items } = await analyze(csvOf(rows, titles), { reverse: [titles[0]] });
  expect(items[0].mean).toEqual(near(6 - sum(rows.map((row) => row[0])) / rows.length));
});
