import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { COMPUTE } from '../support/editor.mjs';
import { HOSTILE_NAMES, answers, expected, quoted, toCsv } from '../support/scores.mjs';
import { editor, panel } from '../support/shared-editor.mjs';

const thread = () => editor.page.locator('.review-widget');
const hover = () => editor.page.locator('.monaco-hover:visible');

async function computeInPlace(name, table) {
  editor.write(name, toCsv(table));
  await editor.open(name);
  await editor.lens(COMPUTE).click();
  const result = await expected(table);
  await editor.showsFinishedLens(result.brief);
  return result;
}

describe('Inline results', () => {
  it('open under the line at one click, with the bounds, notices, weakest items and a link to the panel', async () => {
    const { brief, glb, alpha } = await computeInPlace('inline.csv', answers({ negative: [1] }));
    await editor.lens(brief).click();
    const pattern = `Greatest lower bound: ${glb}[^]*Cronbach's alpha ${alpha}[^]*Notices[^]*q2[^]*Weakest items\\s+q2`;
    await panel.shows(new RegExp(pattern), thread());
    assert.equal(await editor.page.locator('.comments-panel').isVisible(), false);
    await thread().getByText('Open the full report').click();
    await panel.showsGlb(glb);
    await editor.lens(brief).click();
    await thread().waitFor({ state: 'detached' });
  });

  it('follow typing, and a quick fix', async () => {
    const table = answers({ negative: [1] });
    await computeInPlace('typing.csv', table);
    await editor.goTo(3);
    await editor.page.keyboard.type('x');
    await editor.lens(/line 3, column q1/i).waitFor();
    await editor.press('Backspace');
    await editor.showsFinishedLens((await expected(table)).brief);

    await editor.goTo(1, 5);
    await editor.quickFix('Reverse q2');
    await editor.lens((await expected(table, { reverse: ['q2'] })).brief).waitFor();
  });
});

describe('Hostile names', () => {
  const markup = 'img[src=x], a[data-href*=closeAll], a[href*=closeAll], .codicon-rm';

  it('stay text in the panel', async () => {
    const table = answers({ names: HOSTILE_NAMES.map(quoted), negative: [0, 3] });
    await editor.analyse('hostile.csv', toCsv(table));
    await panel.showsGlb((await expected(table)).glb);
    await panel.open('Set-up');
    assert.deepEqual(await panel.role('rowheader').allTextContents(), HOSTILE_NAMES);
    assert.equal(await panel.locator(`${markup}, img, a`).count(), 0);
    await panel.open('Items');
    assert.deepEqual(
      (await panel.rows('Items')).map(([name]) => name),
      HOSTILE_NAMES,
    );
    assert.equal(await panel.locator(`${markup}, img, a`).count(), 0);
  });

  for (const names of [HOSTILE_NAMES.slice(0, 3), HOSTILE_NAMES.slice(3)]) {
    it(`stay text in the inline panel and the hover: ${names.join(' ')}`, async () => {
      const table = answers({ names: names.map(quoted) });
      const { brief } = await computeInPlace(`hostile-${names[0].length}.csv`, table);
      for (const [index, name] of names.entries()) {
        await editor.goTo(1, table[0].slice(0, index).join(',').length + 3);
        await editor.run('Show or Focus Hover');
        await hover().locator('th').getByText(name, { exact: true }).waitFor();
        assert.equal(await hover().locator(markup).count(), 0);
        await editor.press('Escape');
      }
      await editor.lens(brief).click();
      for (const name of names) await thread().locator('li strong').getByText(name, { exact: true }).waitFor();
      assert.equal(await thread().locator(markup).count(), 0);
    });
  }
});
