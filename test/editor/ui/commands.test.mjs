import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { SOLVER_NAMES } from '../support/manifest.mjs';
import { COMPUTE } from '../support/editor.mjs';
import { EQUAL_CORRELATIONS, answers, columnsOf, expected, slowForProjection, toCsv } from '../support/scores.mjs';
import { editor, panel } from '../support/shared-editor.mjs';

const table = answers();
const { glb } = await expected(table);

async function open(name, content) {
  editor.write(name, content);
  await editor.open(name);
}

describe('Compute greatest lower bound', () => {
  it("runs from the Explorer's menu, on a file that is not open", async () => {
    await editor.analyse('EXPLORER.CSV', toCsv(table));
    await panel.showsGlb(glb);
    await panel.shows(/Read 120 people × 6 items/);
  });

  it("is not in the Explorer's menu for other files", async () => {
    editor.write('notes.md', 'Some notes');
    await editor.clickInExplorer('notes.md', { button: 'right' });
    await editor.page.getByRole('menuitem', { name: 'Open to the Side' }).waitFor();
    assert.equal(await editor.page.getByRole('menuitem', { name: COMPUTE }).count(), 0);
  });

  it("runs from a tab's menu", async () => {
    await open('tab.tsv', EQUAL_CORRELATIONS.csv.replaceAll(',', '\t'));
    await editor.chooseFromMenu(() => editor.tab('tab.tsv').click({ button: 'right' }), COMPUTE);
    await panel.showsGlb(EQUAL_CORRELATIONS.glb);
  });

  it('runs from the palette on the active file, unsaved edits included', async () => {
    await open('palette.csv', toCsv(table));
    await editor.goTo(42);
    await editor.press('Control+Shift+End');
    await editor.press('Delete');
    await editor.compute();
    await panel.showsGlb((await expected(table.slice(0, 41))).glb);
    assert.equal(editor.read('palette.csv'), toCsv(table));
  });

  it("runs from the editor's menu on selected rows, which keep the header's names", async () => {
    await open('rows.csv', toCsv(table));
    await editor.goTo(62);
    await editor.press('Control+Shift+End');
    await editor.chooseFromMenu(() => editor.press('Shift+F10'), COMPUTE);
    await panel.showsGlb((await expected([table[0], ...table.slice(61)])).glb);
    await panel.shows(/rows\.csv, lines 62–121/);
    await panel.open('Items');
    assert.deepEqual(
      (await panel.rows('Items')).map(([name]) => name),
      table[0],
    );
  });

  it('runs on a block of columns made with several cursors', async () => {
    await open('block.csv', toCsv(table));
    await editor.goTo(2, 3);
    await editor.press('Shift+Alt+ArrowDown', 29);
    await editor.press('Shift+ArrowRight', 5);
    await editor.compute();
    await panel.showsGlb((await expected(columnsOf(table.slice(0, 31), [1, 2, 3]))).glb);
    await panel.open('Items');
    assert.deepEqual(
      (await panel.rows('Items')).map(([name]) => name),
      ['q2', 'q3', 'q4'],
    );
  });

  it("offers the workspace's tables and the sample when nothing is open", async () => {
    editor.write('term 2/offered.csv', toCsv(table));
    await editor.compute();
    await editor.pick('Simulated ratings').waitFor();
    await editor.pick('offered.csv').click();
    await panel.showsGlb(glb);
  });

  it('refuses a file past the limit by its size alone', async () => {
    editor.write('enormous.csv', '');
    truncateSync(join(editor.folder, 'enormous.csv'), 501 * 1024 * 1024);
    await editor.computeFromExplorer('enormous.csv');
    await panel.shows(/has 501 MB, and the limit is 500 MB/, panel.role('alert'));
  });
});

describe('Compute greatest lower bound with solver…', () => {
  async function computeWith(solver) {
    await editor.run(`Reliability: ${COMPUTE} with solver…`);
    for (const name of SOLVER_NAMES) await editor.pick(name).waitFor();
    assert.match(await editor.pick('current').innerText(), /^auto/);
    await editor.quickOpen(solver, solver);
  }

  it('asks, and uses the one chosen', async () => {
    await open('solver.csv', toCsv(table));
    await computeWith('projection-sqp');
    await panel.showsGlb(glb);
    await panel.shows(/Certified by the solver projection-sqp/);
  });

  it('shows the bracket of a long run, and stops at Cancel', async () => {
    await open('slow.csv', slowForProjection());
    await computeWith('projection');
    await panel.shows(/the GLB lies in [\d.]+ to [\d.]+/);
    await panel.role('button', 'Cancel').click();
    await panel.shows(/Cancelled\./);
    assert.equal(await panel.locator('#glb').count(), 0);

    await panel.open('Solver');
    await panel.select('Solver', 'auto');
    await panel.showsGlb((await expected(slowForProjection())).glb);
  });
});
