import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { eventually } from '../support/eventually.mjs';
import { answers, expected, slowForProjection, toCsv } from '../support/scores.mjs';
import { editor, panel } from '../support/shared-editor.mjs';

const table = answers({ loadings: Array(6).fill([0.7]) });

describe('Nothing is lost', () => {
  it('of a selection whose lines move while its panel is hidden, or while the window is closed', async () => {
    editor.write('part.csv', toCsv(table));
    await editor.open('part.csv');
    await editor.goTo(52);
    await editor.press('Control+Shift+End');
    await editor.compute();
    const { glb } = await expected([table[0], ...table.slice(51)]);
    await panel.showsGlb(glb);

    await editor.tab('Reliability: part.csv').click();
    await editor.run('View: Join All Editor Groups');
    await editor.open('part.csv');
    await editor.goTo(2);
    await editor.press('Control+Shift+K', 10);
    await editor.press('Control+S');
    await eventually(() => assert.equal(editor.read('part.csv'), toCsv([table[0], ...table.slice(11)])));
    await editor.reload();
    await editor.tab('Reliability: part.csv').click();
    await panel.shows(/part\.csv, lines 42–111/);
    await panel.showsGlb(glb);

    await editor.reload(() => editor.write('part.csv', toCsv([table[0], ...table.slice(31)])));
    await panel.shows(/part\.csv, lines 22–91/);
    await panel.showsGlb(glb);

    await editor.reload(() => editor.write('part.csv', toCsv(answers({ seed: 2 }))));
    await panel.shows(/The selection is no longer in part\.csv/);
  });

  it('of an untitled file that is saved under a name', async () => {
    await editor.run('File: New Untitled Text File');
    await editor.page.locator('.monaco-editor.focused[data-uri^="untitled"]').waitFor();
    await editor.page.keyboard.insertText(toCsv(table));
    await editor.compute();
    const { glb } = await expected(table);
    await panel.showsGlb(glb);
    await editor.run('File: Save As...');
    const dialog = editor.page.locator('.quick-input-widget');
    await eventually(async () => assert.match(await dialog.locator('.quick-input-box input').inputValue(), /q1/));
    await dialog.locator('.quick-input-box input').fill(`${editor.folder}/named.csv`);
    await editor.acceptSaveDialog('named.csv');
    await editor.tab('Reliability: named.csv').waitFor();
    await panel.shows(/named\.csv/);
    await panel.showsGlb(glb);
  });

  it('of the solvers that were compared before Cancel, and their times are in view', async () => {
    await editor.analyse('slow.csv', slowForProjection());
    await panel.showsGlb((await expected(slowForProjection())).glb);
    await panel.role('tab', /^Solver/).click();
    await panel.role('button', 'Run all solvers').click();
    await eventually(async () => assert.ok((await panel.rows('Solvers compared')).length >= 2));
    await panel.role('button', 'Cancel').click();
    await panel.role('button', 'Cancel').waitFor({ state: 'detached' });
    const [[solver, time], second] = await panel.rows('Solvers compared');
    assert.deepEqual([solver, second[0]], ['auto', 'sqp-projection']);
    assert.match(time, /\d.*s$/);
    await panel.shows(/Not finished: .*projection\./);
    const right = await panel.role('columnheader', 'Time').evaluate((cell) => cell.getBoundingClientRect().right);
    assert.ok(right <= (await panel.element.boundingBox()).width);
  });
});
