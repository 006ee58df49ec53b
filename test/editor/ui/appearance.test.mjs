import axe from 'axe-core';
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { THEME_NAMES } from '../support/editor.mjs';
import { eventually } from '../support/eventually.mjs';
import { examInVersions, toCsv, twoScales } from '../support/scores.mjs';
import { editor, panel } from '../support/shared-editor.mjs';

/** Fills every section: it has scales, an ID, a missing answer, and a value that looks like a missing code. */
function untidyTable() {
  const table = twoScales().map((row, line) => [line === 0 ? 'id' : 1000 + line, ...row]);
  [table[4][2], table[9][3]] = ['', -99];
  return toCsv(table);
}

async function start(name) {
  await editor.analyse(name, untidyTable());
  await panel.role('button', 'Confirm').waitFor();
  await panel.finished();
}

/** Calls `look` on each tab, with all that it can show. */
async function onEachTab(look) {
  const unfoldAll = async () => {
    const closed = panel.locator('.fold > * > button[aria-expanded=false]');
    while ((await closed.count()) > 0) await closed.first().dispatchEvent('click');
  };
  for (const tab of ['Result', 'Set-up', 'Items', 'Solver', 'More']) {
    await panel.open(tab);
    await unfoldAll();
    if (tab === 'Set-up') await panel.column('A2').getByRole('rowheader').click();
    if (tab === 'Items') await panel.role('button', 'A1').click();
    await look(tab);
  }
}

async function violations() {
  if (!(await panel.body.evaluate(() => 'axe' in globalThis)))
    await panel.body.evaluate(`void function () { ${axe.source} }()`);
  const { violations, passes } = await panel.body.evaluate(() => globalThis.axe.run({ iframes: false }));
  assert.ok(
    passes.some(({ id }) => id === 'color-contrast'),
    'axe-core checked no contrast.',
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} ${target} ${failureSummary}`),
  );
}

// The controls take their colours a frame or two after the page does.
const passesAxe = (where) => eventually(async () => assert.deepEqual(await violations(), [], where));

describe('The look of the panel', () => {
  it('passes axe-core on each tab, in the four kinds of theme', async () => {
    await start('themes.csv');
    for (const theme of THEME_NAMES.toReversed()) {
      await editor.useTheme(theme);
      await panel.locator(`body[data-vscode-theme-kind=vscode-${theme}]`).waitFor();
      await onEachTab((tab) => passesAxe(`${theme} ${tab}`));
    }
  });

  it("passes it with one scale's result, a column's answers, a refused entry and an exam that lacks a key", async () => {
    await start('states.csv');
    await panel.role('button', 'A: show this scale').click();
    await panel.showsGlb(/^0\.\d+$/);
    await passesAxe('one scale');
    await panel.open('Set-up');
    await panel.role('button', /^Answers to A3/).click();
    await panel.enter('Highest possible answer', '3');
    await panel.shows(/Someone answered 4/, panel.role('alert'));
    await passesAxe('answers');
    await editor.analyse('letters.csv', toCsv(examInVersions().table));
    await panel.role('group', 'Key of Q1').getByRole('button', { name: 'A' }).click();
    await panel.role('button', 'Version A 1 of 8').waitFor();
    await passesAxe('exam');
  });

  it("passes it with an import's notices and a short form, in a dark and a light theme", async () => {
    editor.write('scales.R', "model <- 'calm =~ A1 + A2 + A3 + A4\n sleep =~ S1 + S2'\n");
    const inBothThemes = async (where) => {
      for (const theme of ['light', 'dark']) {
        await editor.useTheme(theme);
        await panel.locator(`body[data-vscode-theme-kind=vscode-${theme}]`).waitFor();
        await passesAxe(`${theme} ${where}`);
      }
    };
    await start('on-request.csv');
    await panel.open('Set-up');
    await panel.role('button', 'Import scales…').click();
    await editor.pick('scales.R').click();
    await panel.shows(/Took 1 scale from scales\.R[^]*sleep/);
    await inBothThemes('import');
    await panel.open('Items');
    await panel.role('button', 'Shorten…').click();
    await panel.select('Pin in…', 'A1');
    await panel.role('button', 'Unpin A1').waitFor();
    await panel.locator('[data-chart=lengths] svg').waitFor();
    await panel.finished();
    await inBothThemes('short form');
  });

  it('fits into 320 pixels, with only its tables scrolling sideways', async () => {
    await start('narrow.csv');
    const fits = (tab) =>
      eventually(async () => {
        const [window, content] = await panel.locator('html').evaluate((html) => [html.clientWidth, html.scrollWidth]);
        assert.ok(window <= 320 && content === window, `${tab} has ${content} pixels in ${window}`);
      });
    await editor.withPanelWidth(320, () => onEachTab(fits));
  });

  it('keeps Confirm beside Import scales… in a narrow panel', async () => {
    await start('confirm.csv');
    await panel.open('Set-up');
    const areLevel = async () => {
      const [link, button] = await Promise.all(
        ['Import scales…', 'Confirm'].map((name) => panel.role('button', name).boundingBox()),
      );
      assert.ok(
        (await panel.element.boundingBox()).width <= 400 && button.y <= link.y,
        'Confirm is on a line of its own.',
      );
    };
    await editor.withPanelWidth(400, () => eventually(areLevel));
  });

  it("rings a field that has the focus in the theme's colour", async () => {
    await start('focus.csv');
    await panel.open('Set-up');
    const ringOf = async (control) => {
      await control.press('Shift');
      return control.evaluate((element) => globalThis.getComputedStyle(element).outlineColor);
    };
    await editor.press('Tab');
    const ofTheme = await ringOf(panel.role('button', 'Import scales…'));
    assert.equal(await ringOf(panel.role('searchbox', 'Find columns')), ofTheme);
    assert.equal(await ringOf(panel.role('combobox', 'Merge A into')), ofTheme);
  });

  it('shades the edge of a table while more columns lie beyond it', async () => {
    await start('shaded.csv');
    const table = panel.locator('.scales .scroller');
    const isShaded = (expected) =>
      eventually(async () => {
        const shadow = await table.evaluate((scroller) => globalThis.getComputedStyle(scroller).boxShadow);
        assert.equal(shadow.includes('-16px'), expected);
      });
    await isShaded(false);
    await editor.withPanelWidth(320, async () => {
      await isShaded(true);
      await table.evaluate((scroller) => scroller.scrollTo(scroller.scrollWidth, 0));
      await isShaded(false);
    });
  });

  it('is under a policy that admits no inline script or style, and no network', async () => {
    await start('policy.csv');
    const policy = await panel.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
    assert.match(policy, /^default-src 'none'; style-src [^;]+; script-src 'nonce-[^']+'$/);
    assert.doesNotMatch(policy, /unsafe/);

    // This also shows that the errors of the page, of which no test may leave any, do reach the tests.
    await panel.body.evaluate((body) => body.insertAdjacentHTML('beforeend', '<p style="color: red"></p>'));
    await eventually(() => assert.match(editor.pageErrors.pop() ?? '', /Content Security Policy/));
  });
});
