// What the Set-up shows, also of a file that is refused, and the edits of answers and keys. All data are simulated.
import { describe, expect, test } from 'vitest';
import { analyzeContents, readFor } from '../../src/analysis/analyze';
import { checkFit, enteredKey } from '../../src/analysis/entries';
import { CHECKING_PARTS } from '../../src/analysis/parts';
import { setupOf } from '../../src/analysis/setup';
import { shownIn } from '../../src/bridge/shown';
import { applyEdit } from '../../src/plan/edits';
import { keyFor } from '../../src/plan/plan';
import { exam } from '../support/exams.mjs';
import { block, busy, calm, fileOf, withCell } from '../support/forms.mjs';
import { csv } from '../support/tables.mjs';

async function after(text, edits = [], plan = {}) {
  for (const edit of edits) plan = applyEdit(plan, edit, shownIn(setupOf(await readFor(text, plan), plan)));
  const contents = await readFor(text, plan);
  const setup = setupOf(contents, plan);
  return {
    contents,
    setup,
    given: (name) => setup.columns.find((column) => column.name === name).given,
    answers: (name) => setup.plan.columns.find((column) => column.name === name).answers,
    report: await analyzeContents(contents, plan, CHECKING_PARTS).catch((error) => error),
  };
}

const inWords = (words) =>
  fileOf(
    block(
      calm.names,
      calm.rows.map((row) => row.map((cell) => words[cell - 1])),
    ),
  );
const items = calm.names;

test('each answer has its count and its score, and a code is marked', async () => {
  const changed = withCell(calm, 3, 1, 9);
  const count = (value) => changed.rows.filter((row) => row[1] === value).length;
  expect((await after(fileOf(changed))).given('calm2')).toEqual([
    ...[1, 2, 3, 4, 5].map((score) => ({ text: String(score), count: count(score), score })),
    { text: '9', count: 1, state: 'missing' },
  ]);
});

test("people's names are not listed", async () => {
  const names = block(
    ['Name'],
    calm.rows.map((_, at) => [`Pupil ${at}x`]),
  );
  expect(JSON.stringify((await after(fileOf(names, calm))).setup)).not.toContain('Pupil');
});

test.each([
  ['a bad cell', fileOf(withCell(calm, 3, 1, '2x'), busy), {}, 'not-a-number'],
  ['unknown words', inWords(['pebble', 'stone', 'rock', 'boulder', 'cliff']), {}, 'too-few-items'],
  ['an option that names no column', fileOf(calm, busy), { items: 'clam' }, 'unknown-column'],
])('after %s, it has the proposal and the answers', async (_, text, plan, code) => {
  const { report, setup, given } = await after(text, [], plan);
  expect(report.code).toBe(code);
  expect(setup.plan.columns.map(({ name }) => name)).toEqual(setup.layout.columns);
  expect(given('calm2').reduce((sum, { count }) => sum + count, 0)).toBe(calm.rows.length);
});

test('a score that is marked as no answer is no end of the scale, and is one again when it is unmarked', async () => {
  const text = fileOf(withCell(calm, 3, 1, 9));
  const [score, code] = ['count-as-score', 'treat-as-missing'].map((action) => ({ action, items, value: '9' }));
  expect((await after(text, [score])).answers('calm2')).toEqual({ range: [1, 9], source: 'user' });
  expect((await after(text, [score, code])).answers('calm2')).toEqual({
    range: [1, 5],
    missing: ['9'],
    source: 'user',
  });
});

test('words that an option put in order can be moved, turned round and marked', async () => {
  const words = ['pebble', 'stone', 'rock', 'boulder', 'cliff'];
  const edits = [
    { action: 'order-words', sets: [['stone', 'pebble', 'rock', 'boulder', 'cliff']], missing: [] },
    { action: 'move-word', items, value: 'stone', by: 1 },
    { action: 'treat-as-missing', items, value: 'rock' },
    { action: 'turn-words', items },
  ];
  const { report } = await after(inWords(words), edits);
  const { report: plain } = await after(inWords([4, 3, '', 2, 1]));
  expect([report.total.mean, report.input.people]).toEqual([plain.total.mean, plain.input.people]);
});

test('a range that was given as an option outlasts an edit of the answers', async () => {
  const edits = [
    { action: 'treat-as-missing', items: ['calm1'], value: '99' },
    { action: 'reverse', item: 'calm2' },
  ];
  const { report } = await after(fileOf(calm), edits, { range: '1,7' });
  expect(report.input.ranges).toEqual([{ low: 1, high: 7, items: ['calm2'] }]);
});

test('a change to one scale leaves the others as guesses', async () => {
  const { report } = await after(fileOf(calm, busy), [{ action: 'rename-scale', scale: 'calm', name: 'Calm' }]);
  expect(report.plan.scales.map(({ name, source }) => [name, source])).toEqual([
    ['Calm', undefined],
    ['busy', 'guess'],
  ]);
  expect(report.notices[0].code).toBe('unconfirmed');
});

test('the options that name a scale follow its new name', async () => {
  const plan = { scale: ['pre=calm1:calm4', 'post=busy*'], retest: 'pre,post', chosenHere: ['pre'] };
  const { report } = await after(
    fileOf(calm, busy),
    [{ action: 'rename-scale', scale: 'pre', name: 'May, early' }],
    plan,
  );
  expect([report.scalePairs[0].retest.times, report.plan.chosenHere]).toEqual([['May, early', 'post'], ['May, early']]);
});

test('an item that moves between the parts of a total stays in the total', async () => {
  const plan = { scale: ['calm=calm*', 'busy=busy*', 'both=calm,busy'] };
  const { report } = await after(fileOf(calm, busy), [{ action: 'move', items: ['calm1'], scale: 'busy' }], plan);
  expect(report.scales.map(({ items }) => items.length)).toEqual([4, 5, 9]);
});

describe('an exam in versions', () => {
  const { key, answers } = exam(40, 6);
  const names = key.map((_, at) => `q${at + 1}`);
  const text = csv([['Version', ...names], ...answers.map((row, pupil) => ['AB'[pupil % 2], ...row])]);

  test('shows its versions and its questions before it has a key', async () => {
    const { setup } = await after(text);
    expect(setup.versions).toEqual({ column: 'Version', names: ['A', 'B'] });
    expect(setup.columns.filter(({ isUnkeyed }) => isUnkeyed).map(({ name }) => name)).toEqual(names);
  });

  test("keeps each version's key apart", async () => {
    const right = enteredKey((await after(text)).contents, { key: key.join('').toLowerCase() });
    const { setup } = await after(text, [
      ...['A', 'B'].map((version) => ({ action: 'set-keys', version, right })),
      { action: 'count-as-right', version: 'A', item: 'q1', answer: 'D', counts: true },
      { action: 'count-as-right', version: 'B', item: 'q1', answer: key[0], counts: false },
    ]);
    expect(['A', 'B'].map((version) => keyFor(setup.plan, undefined, version).get('q1'))).toEqual([
      [key[0], 'D'],
      [key[0]],
    ]);
  });

  test.each([
    ['ABC', /3 answers, but there are 6/],
    ['1,2,3,4,1,2', /where the answers are/],
  ])('refuses the key %s', async (typed, message) => {
    const { contents } = await after(text);
    expect(() => enteredKey(contents, { key: typed })).toThrow(message);
  });
});

test('an entry is tried on the data', async () => {
  const { contents } = await after(fileOf(calm));
  expect(() => checkFit(contents, { by: 'clam1' })).toThrow(/No column is called/);
  expect(checkFit(contents, { items: 'calm1:calm3' })).toBeUndefined();
});
