// Simulated exams.
import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/index';
import { applyEdit } from '../../src/plan/edits';
import { exam } from '../support/exams.mjs';
import { csv, expectScores, itemNames, ratings, readInput, refusalOf, rowsOf, workbook } from '../support/tables.mjs';

const { key, answers, marks } = exam(60, 8);
const names = itemNames(8);
const named = (rows) => rows.map((row, i) => [`Pupil ${i}`, ...row]);
const letters = csv([names, ...answers]);

test.each([
  `${key.slice(0, 4).join('')} ${key.slice(4).join('')}`.toLowerCase(),
  key.join(';'),
  key.join('; '),
  key.map((right, at) => `${at + 1}. ${right}`).join(' '),
  key.map((right, at) => `${at + 1}) ${right}`).join(', '),
  key.map((right, at) => `${at + 1}.${right}`).join('\n'),
])('the key %j is read', (typed) => expectScores(letters, marks, { key: typed }));

describe.each([
  ['T', 'F'],
  ['True', 'False'],
])('questions of %s or %s among letters', (yes, no) => {
  const rows = answers.map((row, i) => row.map((letter, at) => (at < 5 ? letter : marks[i][at] ? no : yes)));
  const text = csv([names, ...rows]);
  test('need a key too', async () =>
    expect((await refusalOf(text, { key: key.slice(0, 5) })).message).toContain(
      'has 5 answers, but there are 8 questions',
    ));
  test('and are scored by it', () => expectScores(text, marks, { key: [...key.slice(0, 5), no, no, no] }));
  test("are not scored where the file's key lacks them", async () => {
    const { summary, notices } = await readInput(
      csv([['Name', ...names], ['Key', ...key.slice(0, 5), '', '', ''], ...named(rows)]),
    );
    expect([summary.items, notices.filter(({ blocks }) => blocks)]).toMatchObject([
      names.slice(0, 5),
      [{ unkeyed: { length: 3 } }],
    ]);
  });
});

test("essays with their most marks in the key's row keep their marks, and a remark is no question", async () => {
  const essays = ratings(60, 2).map((row) => row.map((score) => score - 1));
  const rows = named(answers.map((row, i) => [...row, ...essays[i], 'checked']));
  const text = csv([['Name', ...names, 'Essay', 'q10', 'Remarks'], ['Key', ...key, 4, 4, 'checked'], ...rows]);
  const dataset = await expectScores(
    text,
    marks.map((row, i) => [...row, ...essays[i]]),
  );
  expect(dataset.constantScore).toBe(0);
});

describe('each version has its key', () => {
  const versionOf = (i) => 'AB'[i % 2];
  const rows = answers.map((row, i) => [versionOf(i), ...(i % 2 ? row.toReversed() : row)]);
  const expected = marks.map((row, i) => (i % 2 ? row.toReversed() : row));
  const header = ['Name', 'Version', ...names];
  const plain = csv([header, ...named(rows)]);
  const keyed = csv([header, ['Key', 'A', ...key], ['Key', 'B', ...key.toReversed()], ...named(rows)]);

  test('which can be typed', () =>
    expectScores(plain, expected, { key: `Version A=${key.join('')},Version B=${key.toReversed().join(' ')}` }));

  test('so that one key for two is not ready', async () => {
    const { notices } = await readInput(plain, { key });
    expect(notices.find(({ blocks }) => blocks).message).toContain('One key scored all the versions');
  });

  test("so that correcting one leaves the other's alone", async () => {
    const only = (version) => ({ where: [`Version=${version}`] });
    const report = await analyze(keyed, only('A'));
    const edit = { action: 'set-key', item: 'q1', answers: ['A', 'B', 'C'] };
    const { keys } = applyEdit(only('A'), edit, { plan: report.plan, version: report.input.version });
    const rightIn = async (version) =>
      (await analyze(keyed, { plan: { planVersion: 2, keys }, ...only(version) })).input.key[0].answers;
    expect([await rightIn('A'), await rightIn('B')]).toEqual([['A', 'B', 'C'], [key.at(-1)]]);
  });

  test('so that a correction must say which it is for', async () => {
    expect((await refusalOf(keyed, { key: 'q1=A' })).message).toContain('Version A=q1=');
    const changed = rowsOf(await readInput(keyed, { key: 'Version B=q1=A|B|C|D' }));
    expect(changed).toEqual(expected.map((row, i) => (i % 2 ? row.with(0, 1) : row)));
  });
});

test('a key stays with its sheet', async () => {
  const book = workbook({ May: [names, ...answers], June: [names, ...answers.map((row) => row.toReversed())] });
  const { plan, input } = await analyze(book, { key });
  const toJune = applyEdit(
    { key },
    { action: 'set', name: 'sheet', value: 'June' },
    { plan, sheet: input.layout.sheet },
  );
  expect((await refusalOf(book, { plan: { planVersion: 2, ...toJune } })).unkeyed).toHaveLength(8);
  expect((await refusalOf(book, { plan, sheet: 'June' })).unkeyed).toHaveLength(8);
  await expectScores(book, marks, {
    plan: { planVersion: 2, ...applyEdit(toJune, { action: 'set', name: 'sheet', value: 'May' }) },
  });
});

test("under a plan, a change to the file's key is followed, and asked about", async () => {
  const withKey = (right) => csv([['Name', ...names], ['Key', ...right], ...named(answers)]);
  const { plan } = await analyze(withKey(key.with(0, key[1])));
  const { notices } = await expectScores(withKey(key), marks, { plan });
  expect(notices[0]).toMatchObject({ code: 'unconfirmed', blocks: true, items: ['q1'] });
});

test.each([',', ';', '|'])('a key with one answer to a line keeps two that %s parts', async (sign) => {
  const both = ['A', 'C'];
  for (const entry of [both.join(sign), `"${both.join(sign)}"`]) {
    const { summary } = await readInput(letters, { keyFile: key.with(2, entry).join('\n') });
    expect(summary.key).toEqual(names.map((item, at) => ({ item, answers: at === 2 ? both : [key[at]] })));
  }
});

describe('a blank in a key keeps its place, and is named', () => {
  const holed = key.with(2, '');
  // The questions that vary are as many as the key's answers.
  const rows = answers.map((row) => row.with(7, key[7]));
  const text = csv([names, ...rows]);
  test.each([
    [text, { key: holed.join() }],
    [text, { key: holed.join(';') }],
    [text, { keyFile: holed.join() }],
    [text, { keyFile: holed.join('\n') }],
    [text, { keyFile: csv([names, holed]) }],
    [csv([['Name', ...names], ['Key', ...holed], ...named(rows)]), {}],
  ])('%#', async (file, options) => {
    const { summary, notices } = await readInput(file, options);
    expect(summary.key).toEqual(names.flatMap((item, at) => (at === 2 ? [] : { item, answers: [key[at]] })));
    expect(notices.find(({ blocks }) => blocks).message).toContain('q3. The key is blank for it');
  });
  test.each([{ key: key.toSpliced(2, 0, '').join() }, { keyFile: key.join('\n\n') }])(
    'unless it is a slip: %j',
    (options) => expectScores(letters, marks, options),
  );
});
