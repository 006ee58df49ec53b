import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { eventually } from '../support/eventually.mjs';
import { answers, columnsOf, expected, toCsv } from '../support/scores.mjs';
import { editor, panel } from '../support/shared-editor.mjs';

const names = async () => (await panel.rows('Items')).map(([name]) => name);
const focused = () =>
  panel.body.evaluate(({ ownerDocument: { activeElement } }) => activeElement.ariaLabel ?? activeElement.textContent);
const hasFocus = (label) => eventually(async () => assert.equal(await focused(), label));

async function tabTo(label) {
  for (let presses = 0; (await focused()) !== label; presses++) {
    assert.ok(presses < 60, `Tab does not reach ${label}`);
    await editor.press('Tab');
  }
}

describe('The table of items', () => {
  it('sorts up, down, and back into the order of the file', async () => {
    const { report, glb } = await expected(answers());
    const ascending = report.items.toSorted((a, b) => a.itemRest - b.itemRest).map(({ name }) => name);
    await editor.analyse('sorted.csv', toCsv(answers()));
    await panel.showsGlb(glb);
    await panel.open('Items');
    for (const order of [ascending, ascending.toReversed(), report.input.items]) {
      await panel.role('button', 'Item-rest r').click();
      await eventually(async () => assert.deepEqual(await names(), order));
    }
  });

  it('is worked by keyboard alone, and keeps the focus as the result changes', async () => {
    const table = answers({ negative: [2] });
    editor.write('keyboard.csv', toCsv(table));
    await editor.open('keyboard.csv');
    await editor.run('Reliability: Open report');
    await panel.showsGlb((await expected(table)).glb);
    await tabTo('Result');
    await editor.press('ArrowRight', 2);
    await hasFocus('Items');
    await tabTo('Use q1');
    await editor.press('ArrowDown');
    await hasFocus('Use q2');
    await editor.press('Space');
    await panel.showsGlb((await expected(table, { exclude: ['q2'] })).glb);
    await hasFocus('Use q2');
    await tabTo('Reverse q2');
    await editor.press('ArrowDown');
    await hasFocus('Reverse q3');
    await editor.press('Space');
    await panel.showsGlb((await expected(table, { exclude: ['q2'], reverse: ['q3'] })).glb);
    await editor.press('Control+z');
    await panel.showsGlb((await expected(table, { exclude: ['q2'] })).glb);
  });

  it('draws only a window on 2,000 rows, and reaches all by scrolling, by keys and by sorting', async () => {
    const wide = answers({ items: 2000, people: 40 });
    await editor.analyse('wide.csv', toCsv(wide));
    await panel.open('Items');
    await panel.shows(/2,000 of 2,000 used/);
    assert.ok((await names()).length < 60);
    await panel.locator('.windowed').evaluate((scroller) => scroller.scrollTo(0, scroller.scrollHeight / 2));
    await eventually(async () => assert.ok((await names()).includes('q1005')));
    await panel.role('checkbox', 'Use q1005').press('End');
    await hasFocus('Use q2000');
    await editor.press('Home');
    await hasFocus('Use q1');
    await panel.role('button', 'Item').click({ clickCount: 2 });
    await eventually(async () => assert.equal((await names())[0], 'q2000'));
    assert.ok((await names()).length < 60);

    // The Set-up's grid does the same, on the file that is already there.
    await panel.open('Set-up');
    await panel.column('q3').getByRole('rowheader').click();
    await editor.press('Shift+End');
    await panel.shows(/1,998 selected/);
    await panel.column('q2000').waitFor();
    assert.ok((await panel.locator('.grid [data-row]').count()) < 60);
    await editor.press('Delete');
    await panel.shows(/Left out/, panel.column('q2000'));
    await panel.showsGlb((await expected(columnsOf(wide, [0, 1]))).glb);
  });
});
