import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/commands.mjs';
import { writeSav } from '../../input/formats/write-sav.mjs';
import { times } from '../../support/simulate.mjs';
import { eventually } from '../support/eventually.mjs';
import { answers, examInVersions, expected, toCsv } from '../support/scores.mjs';
import { editor, panel } from '../support/shared-editor.mjs';

const alphasOf = (table, ...scales) =>
  Promise.all(scales.map(async (items) => (await expected(table, { items })).alpha));

/** Each item loads on the factor of its scale. */
function study(names, scaleOf, negative) {
  const loadings = names.map((_, item) =>
    times(scaleOf(names.length - 1) + 1, (scale) => (scale === scaleOf(item) ? 0.7 : 0)),
  );
  return answers({ names, loadings, people: 200, negative });
}

const withAge = (table) =>
  table.map((row, line) => [line === 0 ? 'id' : 1000 + line, ...row, line === 0 ? 'age' : 18 + ((line * 7) % 40)]);

describe('A questionnaire', () => {
  it('is ready after Reverse all and Confirm, also after a reload, and its plan gives the same result', async () => {
    const names = [...'ACENO'].flatMap((scale) => times(5, (item) => `${scale}${item + 1}`));
    const [plain, turned] = [[], [0, 8, 9, 10, 11, 21, 24]].map((negative) =>
      study(names, (item) => Math.floor(item / 5), negative),
    );
    const alphas = await alphasOf(plain, 'A*', 'C*', 'E*', 'N*', 'O*');
    const isReady = async () => {
      await panel.showsScales('Alpha', alphas);
      await panel.shows(/Report alpha or omega/);
      assert.equal(await panel.locator('.unsettled').count(), 0);
    };
    await editor.analyse('study.csv', toCsv(withAge(turned)));
    await panel.shows(/Not ready to report/);
    await panel.role('button', 'Copy paragraph').click();
    await editor.toast('Not ready to report').waitFor();
    await panel.role('button', 'Reverse all 7').click();
    await panel.role('button', 'Confirm').click();
    await isReady();
    await editor.reload();
    await isReady();

    await panel.open('Set-up');
    await panel.role('button', 'Save plan').click();
    await panel.shows(/those of the plan study\.csv\.glb\.json/);
    editor.write('colleague.csv.glb.json', editor.read('study.csv.glb.json'));
    await editor.analyse('colleague.csv', toCsv(withAge(turned)));
    await panel.shows(/colleague\.csv/);
    await isReady();
  });

  it('keeps the scale in view when its plan is saved, and is undone past each save', async () => {
    const names = [...'AB'].flatMap((scale) => times(5, (item) => `${scale}${item + 1}`));
    const table = study(names, (item) => Math.floor(item / 5), [6, 7]);
    const showsB = async (items, reverse) => panel.showsGlb((await expected(table, { items, reverse })).glb);
    const savePlan = async () => {
      await panel.open('Set-up');
      await panel.role('button', 'Save plan').click();
    };
    await editor.analyse('undone.csv', toCsv(table));
    await panel.role('button', 'B: show this scale').click();
    await panel.open('Items');
    await panel.role('checkbox', 'Reverse B2').click();
    await showsB('B*', ['B2']);
    await savePlan();
    await panel.shows(/those of the plan/);
    await panel.open('Items');
    await showsB('B*', ['B2']);
    await panel.role('checkbox', 'Use B1').click();
    await showsB('B2:B5', ['B2']);
    await savePlan();
    await editor.page.getByRole('button', { name: 'Replace', exact: true }).click();
    await panel.shows(/those of the plan/);
    await panel.open('Items');
    await panel.role('button', 'Undo').click({ clickCount: 2 });
    await showsB('B*', ['B2']);
    await panel.role('button', 'Undo').click({ clickCount: 2 });
    await showsB('B*', []);
    await panel.role('button', 'Redo').click({ clickCount: 4 });
    await showsB('B2:B5', ['B2']);
    await editor.reload();
    await showsB('B2:B5', ['B2']);
  });

  it("of 120 columns is repaired without typing a column's name", async () => {
    // The names mislead: "mood" holds two scales, "early" and "late" are one, and the last "work" item is about sleep.
    const sizes = { mood: 40, early: 10, late: 10, work: 30, sleep: 28 };
    const names = Object.entries(sizes).flatMap(([stem, size]) => times(size, (item) => `${stem}${item + 1}`));
    const table = withAge(study(names, (item) => [20, 40, 60, 89].filter((start) => item >= start).length));
    table[7][2] = 9;
    const click = (name, modifiers) => panel.column(name).getByRole('rowheader').click({ modifiers });
    const scrollTo = (name) =>
      panel.locator('.grid').evaluate((grid, at) => grid.scrollTo(0, 28 * at), table[0].indexOf(name) - 2);
    const rename = (scale, name) => panel.role('textbox', `Name of ${scale}`).fill(name);
    await editor.analyse('large.csv', toCsv(table));
    await panel.role('button', 'Check the set-up').click();
    await panel.role('button', 'Answers to mood2, with 9').waitFor();

    await scrollTo('mood21');
    await click('mood21');
    await panel.role('button', 'Split here').click();
    await rename('Scale 6', 'Worry');
    // Each of these follows a rename at once.
    await panel.role('button', 'Turn round Scale 6').click();
    await rename('early', 'Sport');
    await editor.press('Enter');
    await panel.select('Merge late into', 'Sport');
    await scrollTo('work30');
    await click('work30');
    await panel.select('Move to', 'sleep');
    await click('sleep1');
    await click('sleep3', ['Shift']);
    await panel.role('button', 'Leave out').click();
    await click('sleep3');
    await editor.press('Shift+ArrowUp');
    await panel.role('button', 'Put back').click();
    await panel.role('button', '29 items: select those of work').click();
    await panel.role('button', 'Leave out').click();
    await panel.role('button', 'Undo').click();
    await panel.role('searchbox', 'Find columns').fill('left out');
    await eventually(async () =>
      assert.deepEqual(await panel.role('rowheader').allTextContents(), ['id', 'sleep1', 'age']),
    );
    await panel.role('button', 'Confirm').click();
    await panel.shows(/This set-up is confirmed/);
    await panel.shows(/High score: a low answer to mood/, panel.role('listitem', 'Scale Worry'));

    await panel.open('Result');
    const scale = [
      'mood=mood1:mood20',
      'Worry=mood21:mood40',
      'Sport=early1:late10',
      'work=work1:work29',
      'sleep=work30,sleep2:sleep28',
    ];
    const { scales } = (await expected(table, { scale, missingCodes: [9] })).report;
    await panel.showsScales(
      'Scale',
      scales.map(({ name }) => name),
    );
    await panel.showsScales(
      'Alpha',
      scales.map(({ result }) => result.alpha.value.toFixed(3)),
    );
    await panel.shows(/Report alpha or omega/);
  });

  it('in unknown words takes one step, by keyboard too', async () => {
    const words = ['pebble', 'stone', 'rock', 'boulder', 'cliff'];
    await editor.analyse('unknown.csv', toCsv(answers().map((row) => row.map((cell) => words[cell - 1] ?? cell))));
    await panel.role('button', 'Use this order').waitFor();
    const order = () => panel.locator('.word').allTextContents();
    for (const [place, word] of words.entries()) {
      for (let at = (await order()).indexOf(word); at > place; at--)
        await panel.role('button', `Move ${word} up`).press('Enter');
    }
    assert.deepEqual(await order(), words);
    await panel.role('checkbox', 'cliff means no answer').click();
    await panel.role('button', 'Use this order').click();
    await panel.showsGlb((await expected(answers(), { missingCodes: [5] })).glb);
  });

  it('whose items each have their own statements turns them all round at once', async () => {
    const states = ['is, all in all, as it was', 'is a little worse', 'troubles me', 'weighs on me', 'is beyond me'];
    const [names, ...rows] = answers();
    const written = rows.map((row) =>
      row.map((cell, at) => `"The matter that they call ${'xyzuvwst'[at]} ${states[cell - 1]}"`),
    );
    await editor.analyse('inventory.csv', toCsv([names, ...written]));
    await panel.role('button', 'Use this order').waitFor();
    const lists = () =>
      Promise.all(names.map((name) => panel.role('group', `Answers to ${name}`).locator('.word').allTextContents()));
    const first = await lists();
    assert.deepEqual(
      first.map(({ length }) => length),
      names.map(() => states.length),
    );
    await panel.role('button', `Turn all ${names.length} round`).click();
    await eventually(async () =>
      assert.deepEqual(
        await lists(),
        first.map((words) => words.toReversed()),
      ),
    );
    await panel.role('button', 'Use this order').click();
    await panel.open('Result');
    await panel.shows(new RegExp(`${rows.length} people × ${names.length} items`));
  });

  it('opens from SPSS at a right-click', async () => {
    const [names, ...rows] = answers();
    const bytes = writeSav(
      names.map((name) => ({ name })),
      rows,
    );
    await editor.analyse('survey.sav', bytes);
    await panel.shows(/SPSS data file/);
    await panel.showsGlb((await expected(answers())).glb);
  });
});

describe('An exam', () => {
  it('goes from letters through the key and its fix to saved scores', async () => {
    const [, header, key, ...pupils] = readFileSync(join(ROOT, 'media/samples/simulated-exam.csv'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    const right = key.with(7, 'A');
    await editor.analyse('exam.csv', toCsv([header, ...pupils]));
    await panel.role('textbox', 'Type or paste the key').waitFor();
    await panel.column('Q1').getByRole('rowheader').click();
    await editor.page.keyboard.type(key.slice(1).join('').toLowerCase(), { delay: 30 });
    await panel.role('button', 'Take A for Q7').click();
    await panel.open('Items');
    await panel.role('button', 'Q7').click();
    await eventually(async () => assert.equal((await panel.rows('Answers to Q7'))[0][0], 'A ✓'));
    await panel.open('Result');
    await panel.shows(/Report alpha or omega/);

    await panel.role('button', 'Save scores…').click();
    const saved = (await editor.acceptSaveDialog('exam-scores.csv')).trim().split('\n').slice(1);
    assert.deepEqual(
      saved.map((line) => line.split(',').slice(1, 3)),
      pupils.map((row) => [row[0], String(row.filter((answer, at) => answer === right[at]).length)]),
    );
  });

  it('in two versions takes a typed key for one, and a clicked key for the other', async () => {
    const { table, keys, totals } = examInVersions();
    await editor.analyse('versions.csv', toCsv(table));
    await panel.enter('Type or paste the key of version A', 'ABC');
    await panel.shows(/3 answers, but there are 8 questions/, panel.locator('.field [role=alert]'));
    await panel.enter('Type or paste the key of version A', keys.A.join(' '));
    await panel.role('button', 'Version A 8 of 8').waitFor();
    await panel.role('button', 'Version B 0 of 8').click();
    for (const [at, answer] of keys.B.entries())
      await panel
        .role('group', `Key of Q${at + 1}`)
        .getByRole('button', { name: answer })
        .click();
    await panel.role('button', 'Version B 8 of 8').waitFor();
    await panel.role('button', 'Confirm').click();
    await panel.shows(/This set-up is confirmed/);

    await panel.open('Result');
    await panel.role('button', 'Save scores…').click();
    const [header, ...saved] = (await editor.acceptSaveDialog('versions-scores.csv'))
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(','));
    assert.deepEqual(
      saved.map((row) => Number(row[header.indexOf('Total')])),
      totals,
    );
  });
});
