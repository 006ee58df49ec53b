// The same .vsix in the browser's extension host, which is all that vscode.dev has.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { COMPUTE } from '../support/editor.mjs';
import { eventually } from '../support/eventually.mjs';
import { answers, expected, slowForProjection, toCsv } from '../support/scores.mjs';
import { startAnother, vsix } from '../support/shared-editor.mjs';
import { workbook } from '../support/workbook.mjs';

/** This workbench has both hosts, and would choose Node's. */
function withoutNodeEntry(path) {
  const files = unzipSync(readFileSync(path));
  const manifest = {
    ...JSON.parse(strFromU8(files['extension/package.json'])),
    main: undefined,
    extensionKind: undefined,
  };
  const changed = path.replace(/\.vsix$/, '-web.vsix');
  writeFileSync(changed, zipSync({ ...files, 'extension/package.json': strToU8(JSON.stringify(manifest)) }));
  return changed;
}

describe('In the browser', () => {
  it('the commands, the panel, inline results, Cancel and saving work, with the same numbers', async () => {
    const editor = await startAnother({ vsix: withoutNodeEntry(vsix) });
    const { panel, page } = editor;
    const table = answers({ negative: [1] });
    editor.write('web.csv', toCsv(table));
    await editor.open('web.csv');
    await editor.lens(COMPUTE).click();
    const { brief } = await expected(table);
    await editor.showsFinishedLens(brief);
    await editor.lens(brief).click();
    await page.locator('.review-widget').getByText('Open the full report').click();

    await panel.open('Set-up');
    await panel.role('checkbox', 'Reverse q2').click();
    await panel.open('Result');
    const { glb, report } = await expected(table, { reverse: ['q2'] });
    await panel.showsGlb(glb);
    await panel.role('button', 'Copy paragraph').click();
    await eventually(async () => assert.match(await editor.clipboard(), /Item q2 was reverse-scored/));
    for (const [label, name, holds] of [
      ['JSON', 'web-reliability.json', (text) => Math.abs(JSON.parse(text).solution.glb - report.solution.glb) < 1e-12],
      ['One page', 'web-reliability.html', (text) => text.includes('<svg')],
      ['Word', 'web-reliability.docx', (text) => text.includes('word/document.xml')],
    ]) {
      await panel.role('button', 'Save report…').click();
      await editor.pick(label).click();
      assert.ok(holds(await editor.acceptSaveDialog(name)), name);
    }

    await panel.role('button', 'Save report…').click();
    await editor.pick('JSON').click();
    assert.ok(Math.abs(JSON.parse(await editor.saveLocally()).solution.glb - report.solution.glb) < 1e-12);

    await editor.analyse('web.xlsx', workbook({ Scores: answers({ seed: 2 }) }));
    await panel.showsGlb((await expected(answers({ seed: 2 }))).glb);

    // Each compression has an unpacker of its own.
    for (const name of ['gzip.rda', 'bzip2.rda', 'xz.rda']) {
      await editor.analyse(name, readFileSync(new URL(`../../fixtures/r-files/${name}`, import.meta.url)));
      await panel.shows(new RegExp(`${name}[^]*30 people`));
    }

    await editor.analyse('slow.csv', slowForProjection());
    const slow = await expected(slowForProjection());
    await panel.showsGlb(slow.glb);
    await panel.open('Solver');
    await panel.select('Solver', 'projection');
    await panel.shows(/the GLB lies in/);
    await panel.role('button', 'Cancel').click();
    await panel.shows(/Cancelled\./);
    await panel.select('Solver', 'auto');
    await panel.showsGlb(slow.glb);
  });
});
