import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { eventually } from '../support/eventually.mjs';
import { answers, expected, toCsv } from '../support/scores.mjs';
import { editor, panel } from '../support/shared-editor.mjs';

const { glb } = await expected(answers());

describe("The panel's buttons", () => {
  it('copy the paragraph and the command', async () => {
    await editor.analyse('my class.csv', toCsv(answers()));
    await panel.showsGlb(glb);
    await panel.role('button', 'Copy paragraph').click();
    await eventually(async () => assert.match(await editor.clipboard(), /Cronbach/));
    await panel.open('Items');
    await panel.role('checkbox', 'Use q2').click();
    await panel.open('Result');
    await panel.role('button', 'Copy command').click();
    await eventually(async () => assert.equal(await editor.clipboard(), "glb 'my class.csv' --exclude q2"));
  });

  it('offer to drop a slip, and copy a command that is as confirmed as the panel', async () => {
    const rows = answers({ people: 25, names: [1, 2, 3, 4, 5, 6].map((number) => `Q${number} (/5)`) });
    await editor.analyse('slip.csv', toCsv(rows.with(4, rows[4].with(1, 6))));
    await panel.role('button', 'Treat “6” as missing').waitFor();
    await panel.role('button', 'Go to line 5').waitFor();
    await panel.shows(/Cross-validated GLB: .*30 people/);
    await panel.open('Set-up');
    await panel.shows(/6 at line 5/);
    await panel.role('button', 'Treat “6” as missing').waitFor();
    await panel.open('Result');
    await panel.role('button', 'Confirm').click();
    await panel.role('button', 'Confirm').waitFor({ state: 'detached' });
    await panel.role('button', 'Copy command').click();
    await eventually(async () => assert.match(await editor.clipboard(), /^glb slip.csv .*--accept unconfirmed/));
  });

  it('save the report and a chart beside the data', async () => {
    await editor.analyse('saved.csv', toCsv(answers()));
    await panel.showsGlb(glb);
    await panel.role('button', 'Save report…').click();
    await editor.pick('Markdown').click();
    assert.ok((await editor.acceptSaveDialog('saved-reliability.md')).includes(glb));
    await panel.role('button', 'Save as SVG: Reliability bounds').click();
    assert.match(await editor.acceptSaveDialog('saved-bounds.svg'), new RegExp(`<svg[^]*${glb}`));
  });

  it("save the report to a file on the browser's own machine", async () => {
    await editor.analyse('remote.csv', toCsv(answers()));
    await panel.showsGlb(glb);
    await panel.role('button', 'Save report…').click();
    await editor.pick('Markdown').click();
    assert.ok((await editor.saveLocally()).includes(glb));
  });

  it('say so when they will not save over the data', async () => {
    await editor.analyse('data.csv', toCsv(answers()));
    await panel.showsGlb(glb);
    await panel.role('button', 'Save report…').click();
    await editor.pick('spreadsheet').click();
    await editor.saveOver('data-reliability.csv', 'data.csv');
    await editor.toast('data.csv was not saved: it holds the data').waitFor();
    assert.equal(editor.read('data.csv'), toCsv(answers()));
  });
});
