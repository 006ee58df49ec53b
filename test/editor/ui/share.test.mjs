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
