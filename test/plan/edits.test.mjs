// Edits as the editor makes them: each on the user's plan, with the last Report in view. All data are simulated.
import { describe, expect, test } from 'vitest';
import { analyzeContents, readFor } from '../../src/analysis/analyze';
import { CHECKING_PARTS } from '../../src/analysis/parts';
import { reportInView } from '../../src/bridge/in-view';
import { offersFor } from '../../src/bridge/offers';
import { fromStored, toStored } from '../../src/bridge/stored';
import { applyEdit, hasDecisions } from '../../src/plan/edits';
import { flagsOf } from '../../src/plan/flags';
import { importScales } from '../../src/plan/scripts/import';
import { block, busy, calm, drawn, fileOf, withCell } from '../support/forms.mjs';

const age = drawn(['age'], 5, (below) => [18 + below(50)]);
const STUDY = fileOf(age, calm, busy);

const run = async (text, plan, scale) =>
  reportInView({ report: await analyzeContents(await readFor(text, plan), plan, CHECKING_PARTS), scale });
const shownOf = ({ plan, input: { layout } }, scale) => ({ plan, columns: layout.columns, scale });
const scalesOf = ({ scales }) => Object.fromEntries(scales.map(({ name, items }) => [name, items]));

/** Stores and opens the plan after each edit, as a reload would. */
async function after(edits, { text = STUDY, plan = {}, scale } = {}) {
  let report = await run(text, plan, scale);
  for (const edit of edits) {
    plan = fromStored(
      JSON.parse(JSON.stringify(toStored({ plan: applyEdit(plan, edit, shownOf(report, scale)) }))),
    ).plan;
    report = await run(text, plan, scale);
  }
  return { plan, report };
}

const [out, back] = ['exclude', 'include'].map((action) => (item) => ({ action, item }));
const CONFIRM = { action: 'confirm' };

test('Confirm makes the result ready, and changes no number', async () => {
  const [guessed, confirmed] = [await after([]), await after([CONFIRM])];
  expect(offersFor(guessed.report.notices[0])[0]).toEqual({ title: 'Confirm', change: CONFIRM, main: true });
  expect([guessed.report.ready, confirmed.report.ready]).toEqual([false, true]);
  expect(confirmed.report.scales).toEqual(guessed.report.scales);
  expect(confirmed.plan).not.toHaveProperty('solver');
});

test('Confirm keeps an edit whose result has not yet been shown', async () => {
  const shown = shownOf(await run(STUDY, {}));
  const edits = [
    out('calm2'),
    { action: 'reverse', item: 'busy1' },
    { action: 'set', name: 'missing', value: 'ml' },
    CONFIRM,
  ];
  const { input } = await run(
    STUDY,
    edits.reduce((plan, edit) => applyEdit(plan, edit, shown), {}),
  );
  expect([input.items.includes('calm2'), input.reversed, input.missing]).toEqual([false, ['busy1'], 'ml']);
});

test.each([
  ['a guess', [], {}],
  ['a confirmed plan', [CONFIRM], {}],
  ['scales given as options', [], { scale: ['calm=calm*', 'busy=busy*'] }],
])('under %s, an item that is ticked in again returns to its place in its scale', async (_, first, plan) => {
  expect(scalesOf((await after([...first, out('calm2')], { plan })).report).calm).toEqual(calm.names.toSpliced(1, 1));
  const { report } = await after([...first, out('calm2'), back('calm2')], { plan });
  expect(scalesOf(report)).toEqual({ calm: calm.names, busy: busy.names });
});

test('a column that is put back within a scale gives one alpha, in that scale and in the table', async () => {
  const { plan, report } = await after([back('age')], { scale: 'busy' });
  const whole = await run(STUDY, plan);
  expect(scalesOf(whole)).toEqual({ calm: calm.names, busy: ['age', ...busy.names] });
  expect(whole.scales[1].result.alpha.value).toBe(report.coefficients.alpha.value);
});

test('a reversal that an option made can be taken back', async () =>
  expect(
    (await after([{ action: 'unreverse', item: 'calm1' }], { plan: { reverse: 'calm1:calm2' } })).report.input.reversed,
  ).toEqual(['calm2']));

test('a renamed column is offered, and keeps its choices', async () => {
  const renamed = STUDY.replace('calm2', 'serene');
  for (const first of [[], [CONFIRM]]) {
    const { plan } = await after([...first, { action: 'reverse', item: 'calm2' }]);
    const refusal = await run(renamed, plan).catch((error) => error);
    expect(offersFor(refusal)[0].title).toBe('Use serene for calm2');
    const { input, scales } = await run(renamed, applyEdit(plan, refusal.fixes[0]));
    expect([input.reversed, scales[0].items[1]]).toEqual([['serene'], 'serene']);
  }
});

test('a choice about a column that is gone is passed over, until the items are confirmed', async () => {
  const shorter = fileOf(
    age,
    calm,
    block(
      busy.names.slice(0, 3),
      busy.rows.map((row) => row.slice(0, 3)),
    ),
  );
  const reverse = { action: 'reverse', item: 'busy4' };
  expect((await run(shorter, (await after([reverse])).plan)).input.reversed).toEqual([]);
  const { plan } = await after([reverse, CONFIRM]);
  const refusal = await run(shorter, plan).catch((error) => error);
  expect([refusal.code, refusal.fixes]).toEqual(['unknown-column', [out('busy4')]]);
  expect((await run(shorter, applyEdit(plan, out('busy4')))).scales[1].items).toEqual(busy.names.slice(0, 3));
});

describe('an answer that the plan does not know', () => {
  test.each([
    ['treat-as-missing', 149],
    ['count-as-score', 150],
  ])('blocks until %s settles it', async (action, people) => {
    const [{ plan }, text] = [await after([CONFIRM]), fileOf(age, withCell(calm, 3, 1, 6), busy)];
    const [notice] = (await run(text, plan)).notices;
    expect(notice).toMatchObject({ code: 'unknown-answer', blocks: true, line: 5, column: 'calm2' });
    const { report } = await after([notice.fixes.find((fix) => fix.action === action)], { text, plan });
    expect([report.ready, report.scales[0].result.people]).toEqual([true, people]);
  });
});

test('the flags of a plan give its result', async () => {
  const { plan, report } = await after([out('calm2'), { action: 'reverse', item: 'busy1' }, CONFIRM]);
  const flags = flagsOf(plan, report.plan);
  expect(flags).toEqual({
    scale: ['calm=calm1,calm3,calm4,calm5', 'busy=busy1,busy2,busy3,busy4'],
    reverse: ['busy1'],
  });
  // The flags do not say why calm2 is left out.
  const figuresOf = ({ scales }) => scales.map(({ result, ...scale }) => ({ ...scale, ...result, excluded: [] }));
  expect(figuresOf(await run(STUDY, flags))).toEqual(figuresOf(report));
});

test('a reset leaves no decision', async () => {
  const { plan } = await after([out('calm2')]);
  expect([hasDecisions(plan), hasDecisions(applyEdit(plan, { action: 'reset' }))]).toEqual([true, false]);
});

test.each([undefined, 7, { version: 3, plan: { seed: 2 } }, { version: 2, plan: { columns: [7] } }])(
  'the record %j opens as no plan',
  (record) => expect(fromStored(record).plan).toEqual({}),
);

describe('choices of version 1', () => {
  const CHOICES = {
    version: 1,
    settings: {},
    exclude: [],
    include: [],
    reverse: [],
    missingCodes: [],
    columns: ['age', ...calm.names, ...busy.names],
  };
  const open = async (choices, text = STUDY) => {
    const { plan, scale } = fromStored({ ...CHOICES, ...choices });
    return run(text, plan, scale);
  };

  test('keep their ticks, reversals and codes', async () => {
    const { input } = await open({
      exclude: ['calm1', 'gone'],
      include: ['age'],
      reverse: ['busy2'],
      missingCodes: ['18'],
    });
    expect([input.items, input.reversed]).toEqual([['age', ...calm.names.slice(1), ...busy.names], ['busy2']]);
    expect(input.people).toBe(age.rows.filter(([years]) => years !== 18).length);
  });

  test('keep the ticks that amended named items', async () =>
    expect((await open({ settings: { items: 'calm*' }, exclude: ['calm1'], include: ['busy1'] })).input.items).toEqual([
      ...calm.names.slice(1),
      'busy1',
    ]));

  test('keep the scale in view, with a column that was put back into it', async () =>
    expect((await open({ scale: { name: 'busy', items: [...busy.names, 'age'] } })).input.items.toSorted()).toEqual([
      'age',
      ...busy.names,
    ]));

  test('keep what was accepted', async () => {
    const text = fileOf(age, withCell(calm, 3, 1, 9), busy);
    expect(await open({ settings: { accept: ['check-items', 'far-out-value'] } }, text)).toMatchObject({
      ready: true,
      input: { people: 150 },
    });
  });
});

describe('Importing scales', () => {
  const [header] = STUDY.split('\n');
  const [, a, b, c, ...rest] = header.split(',');
  const [x, y, z] = rest.slice(-3);
  const script = `keys <- list(one = c("${a}", "-${b}", "${c}"), two = c("${x}", "${y}", "${z}"))`;
  const imported = { action: 'import-scales', scales: importScales(script, header.split(',')).scales };

  test.each([
    ['nothing', []],
    ['Confirm', [CONFIRM]],
    ['a reversal that the script contradicts', [{ action: 'reverse', item: a }]],
    ['a total and a tick', [{ action: 'set-total', total: true }, out(c)]],
    ['a retest', [{ action: 'set-options', options: { scale: [`p=${a},${b}`, `q=${x},${y}`], retest: 'p,q' } }]],
  ])('after %s gives what the script gives on the command line', async (_, before) => {
    const { plan, report } = await after([...before, imported]);
    expect(scalesOf(plan)).toEqual({ one: [a, b, c], two: [x, y, z] });
    expect(report.input.reversed).toEqual([b]);
    expect(report.scales).toEqual((await run(STUDY, { scalesFrom: script })).scales);
  });
});
