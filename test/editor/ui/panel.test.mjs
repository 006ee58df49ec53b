import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { eventually } from '../support/eventually.mjs';
import { SOLVER_NAMES } from '../support/manifest.mjs';
import { answers, expected, toCsv } from '../support/scores.mjs';
import { editor, panel } from '../support/shared-editor.mjs';

const table = answers({ negative: [3] });
const { glb, report } = await expected(table);

describe('The panel', () => {
  it('has the figures and the bounds first, and the rest on its tabs', async () => {
    const chart = (name) => panel.locator(`[data-chart=${name}] svg[role=img]`).first();
    await editor.analyse('sections.csv', toCsv(table));
    await panel.showsGlb(glb);
    await chart('bounds').waitFor();
    const text = await panel.body.innerText();
    assert.match(text, /Greatest lower bound[^]*Cross-validated GLB[^]*alpha[^]*omega/);
    assert.doesNotMatch(text, /λ[156]|Rank history|Error variance|true score|\d\.\d{6}/);

    await panel.open('Items');
    await panel.role('button', 'More statistics').click();
    const [first] = await panel.rows('Items');
    for (const key of ['itemRest', 'glbIfDropped', 'mean', 'variance'])
      assert.ok(first.includes(report.items[0][key].toFixed(3)), key);
    await panel.open('Solver');
    for (const name of ['rank', 'convergence']) await chart(name).waitFor();
    await panel.unfold('Steps as numbers');
    assert.equal((await panel.rows('Steps')).length, report.solution.history.length);
    await panel.open('More');
    const shown = (await panel.rows('Coefficients')).map(([, value]) => value);
    for (const { value } of Object.values(report.coefficients)) assert.ok(shown.includes(value.toFixed(3)));
    await panel.unfold('Correlations');
    await chart('correlations').waitFor();
  });

  it('follows a fix, a tick and a reset, shows the change, and undoes each', async () => {
    await editor.analyse('ticks.csv', toCsv(table));
    await panel.role('button', 'Reverse q4').click();
    const reversed = await expected(table, { reverse: ['q4'] });
    await panel.showsGlb(reversed.glb);
    const gain = (reversed.report.solution.glb - report.solution.glb).toFixed(3);
    await panel.shows(new RegExp(`Change: GLB \\+${gain}`));
    await panel.open('Items');
    assert.ok(await panel.role('checkbox', 'Reverse q4').isChecked());

    await panel.role('checkbox', 'Use q1').click();
    await panel.showsGlb((await expected(table, { reverse: ['q4'], exclude: ['q1'] })).glb);
    await panel.role('checkbox', 'Use q1').click();
    await panel.showsGlb(reversed.glb);
    await panel.open('Set-up');
    await panel.role('button', 'Reset all choices').click();
    await panel.showsGlb(glb);
    await panel.role('button', 'Undo').click();
    await panel.showsGlb(reversed.glb);
    await panel.role('button', 'Redo').click();
    await panel.showsGlb(glb);
    assert.equal(editor.read('ticks.csv'), toCsv(table));
  });

  it('takes the solver and its options, and refuses a wrong one at its field', async () => {
    await editor.analyse('options.csv', toCsv(table));
    await panel.showsGlb(glb);
    await panel.open('Solver');
    await panel.select('Solver', 'sqp-projection');
    await panel.shows(/Certified by the solver sqp-projection/);
    await panel.enter('First rank', '5');
    await panel.unfold('Steps as numbers');
    await eventually(async () => assert.equal((await panel.rows('Steps'))[0][2], '5'));
    await panel.enter('Tolerance', '-1');
    await panel.shows(/tolerance must be/i, panel.locator('.field [role=alert]'));
    await panel.enter('First rank', 'five');
    await eventually(async () => assert.equal(await panel.locator('.field [role=alert]').count(), 2));
    await panel.showsGlb(glb);
    // Whoever chose a solver has its history on Result too.
    await panel.open('Result');
    await panel.section('Rank history').waitFor();
    await panel.open('Solver');
    assert.equal(await panel.role('textbox', 'First rank').inputValue(), '5');
  });

  it('compares the solvers on request', async () => {
    await editor.analyse('compare.csv', toCsv(table));
    await panel.showsGlb(glb);
    await panel.open('Solver');
    await panel.role('button', 'Run all solvers').click();
    await eventually(async () => {
      const rows = await panel.rows('Solvers compared');
      assert.deepEqual(rows.map(([solver]) => solver).sort(), SOLVER_NAMES.toSorted());
      assert.ok(rows.every(([, time]) => / m?s$/.test(time)));
    });
  });

  it('shows the GLB first, while the rest is still being computed', async () => {
    await editor.analyse('before.csv', toCsv(table));
    await panel.showsGlb(glb);
    await panel.body.evaluate((body) => {
      const note = () => (globalThis.whileBusy ??= body.querySelector('[aria-busy=true] .figures')?.textContent);
      new globalThis.MutationObserver(note).observe(body, { subtree: true, childList: true });
    });
    await editor.analyse('filling.csv', toCsv(answers({ items: 100, people: 500 })));
    await panel.shows(/100 items/);
    await panel.showsGlb(/^0\.\d+$/);
    const whileBusy = await panel.body.evaluate(() => globalThis.whileBusy);
    assert.match(whileBusy, /Greatest lower bound0\.\d+.*Cross-validated GLB…/);
    await panel.shows(/Cross-validated GLB\s+0\.\d+/, panel.locator('.figures'));
  });

  it('leaves slow parts for a request, which Cancel stops without losing the result', async () => {
    await editor.analyse('long.csv', toCsv(answers({ items: 400, people: 800 })));
    await panel.showsGlb(/^0\.\d+$/);
    await panel.shows(/Left out as slow at this size/);
    await panel.role('button', 'Compute the rest').first().click();
    await panel.role('button', 'Cancel').click();
    await panel.shows(/Cancelled\./);
    await panel.showsGlb(/^0\.\d+$/);
  });

  it('fills in the slow parts that were asked for', async () => {
    await editor.analyse('bootstrap.csv', toCsv(answers({ items: 5, people: 51_000 })));
    await panel.showsGlb(/^0\.\d+$/);
    await panel.open('More');
    const interval = async () => (await panel.rows('Coefficients')).find(([name]) => name.includes('λ2'))[2];
    assert.equal(await interval(), '');
    await panel.role('button', 'Compute the rest').click();
    await eventually(async () => assert.match(await interval(), /^0\.\d+ to 0\.\d+$/));
  });

  it('gives no number for an indefinite matrix, and says that a singular one tells nothing', async () => {
    await editor.analyse('indefinite.csv', '1,0.9,-0.9\n0.9,1,0.9\n-0.9,0.9,1\n');
    await panel.showsGlb(/^none/);
    await editor.analyse('singular.csv', toCsv(answers({ items: 12, people: 8 })));
    await panel.shows(/says nothing about/);
  });

  it('shows a refusal with its place, and leads to the cell', async () => {
    await editor.analyse('typo.csv', toCsv(table.with(30, table[30].with(1, '2x'))));
    await panel.shows(/line 31, column q2/i, panel.role('alert'));
    await panel.role('button', 'Go to line 31').click();
    await editor.page.locator('.statusbar').getByText('Ln 31, Col 5 (2 selected)').waitFor();
  });
});
