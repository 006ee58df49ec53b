import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { eventually } from '../support/eventually.mjs';
import { answers, expected, toCsv } from '../support/scores.mjs';
import { editor, panel } from '../support/shared-editor.mjs';

const table = answers({ negative: [3], loadings: Array(6).fill([0.7]) });

describe('Choices follow a closed file', () => {
  it('that is renamed in a window where nothing else has been done', async () => {
    const { glb } = await expected(table, { reverse: ['q4'] });
    await editor.analyse('before.csv', toCsv(table));
    await panel.role('button', 'Reverse q4').click();
    await panel.showsGlb(glb);
    await editor.run('View: Close All Editors');
    await editor.reload();
    await editor.run('Developer: Show Running Extensions');
    await editor.page.locator('.runtime-extensions-editor .extension', { hasText: 'Greatest Lower Bound' }).waitFor();
    await editor.chooseFromMenu(() => editor.clickInExplorer('before.csv', { button: 'right' }), /^Rename/);
    await editor.page.locator('.explorer-folders-view input').fill('after.csv');
    await editor.press('Enter');
    await editor.computeFromExplorer('after.csv');
    await panel.showsGlb(glb);
  });
});

describe('A saved plan, in a window where nothing else has been done,', () => {
  const plan = JSON.stringify({ planVersion: 2, reverse: ['q4'] });
  const reloadWith = async (name) => {
    editor.write(name, toCsv(table));
    editor.write(`${name}.glb.json`, plan);
    await editor.reload();
    await editor.run('Developer: Show Running Extensions');
    await editor.page.locator('.runtime-extensions-editor .extension', { hasText: 'Greatest Lower Bound' }).waitFor();
  };
  const rename = async (name, to) => {
    await editor.chooseFromMenu(() => editor.clickInExplorer(name, { button: 'right' }), /^Rename/);
    await editor.page.locator('.explorer-folders-view input').fill(to);
    await editor.press('Enter');
    await eventually(() => assert.equal(editor.read(`${to}.glb.json`), plan));
    assert.throws(() => editor.read(`${name}.glb.json`), { code: 'ENOENT' });
  };

  it('follows its data to a new name, and into another folder', async () => {
    await reloadWith('planned.csv');
    await rename('planned.csv', 'renamed.csv');
    await rename('renamed.csv', 'wave1/moved.csv');
    await editor.quickOpen('moved.csv', 'moved.csv');
    await editor.page.locator('.monaco-editor.focused[data-uri$="/moved.csv"]').waitFor();
    await editor.compute();
    await panel.showsGlb((await expected(table, { reverse: ['q4'] })).glb);
  });

  it('still holds where the first step is to choose a solver', async () => {
    await reloadWith('solved.csv');
    await editor.open('solved.csv');
    await editor.run('Reliability: Compute greatest lower bound with solver…');
    await editor.pick('sqp-projection').click();
    await panel.section('Rank history').waitFor();
    await panel.showsGlb((await expected(table, { reverse: ['q4'] })).glb);
  });
});

describe('The panel comes back', () => {
  it('after a reload, with its choices, also of columns that were renamed or removed meanwhile', async () => {
    await editor.analyse('kept.csv', toCsv(table));
    await panel.role('button', 'Reverse q4').click();
    await panel.open('Items');
    await panel.role('checkbox', 'Use q1').click();
    const { glb } = await expected(table, { reverse: ['q4'], exclude: ['q1'] });
    await panel.showsGlb(glb);

    const changed = table.map((row) => row.slice(1).map((cell) => (cell === 'q4' ? 'worry' : cell)));
    await editor.reload(() => editor.write('kept.csv', toCsv(changed)));
    await panel.role('button', 'Use worry for q4').click();
    await panel.showsGlb(glb);
    assert.ok(await panel.role('checkbox', 'Reverse worry').isChecked());
  });

  it('after a reload, on the selection that it showed', async () => {
    editor.write('part.csv', toCsv(table));
    await editor.open('part.csv');
    await editor.goTo(52);
    await editor.press('Control+Shift+End');
    await editor.compute();
    await panel.role('button', 'Reverse q4').click();
    const { glb } = await expected([table[0], ...table.slice(51)], { reverse: ['q4'] });
    await panel.showsGlb(glb);
    await editor.reload();
    await panel.showsGlb(glb);
    await panel.shows(/part\.csv, lines 52–121/);
  });

  it('from behind another tab, on the same tab, sorted and unfolded as it was', async () => {
    await editor.analyse('hidden.csv', toCsv(table));
    await panel.showsGlb((await expected(table)).glb);
    await panel.open('More');
    await panel.unfold('Total scores');
    await panel.open('Items');
    await panel.role('button', 'Item-rest r').click();
    await editor.open('hidden.csv');
    await editor.tab('Reliability: hidden.csv').click();
    assert.equal((await panel.rows('Items'))[0][0], 'q4');
    await panel.open('More');
    await panel.locator('[data-chart=totals]').waitFor();
  });
});
