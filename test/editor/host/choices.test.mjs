import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { eventually } from '../support/eventually.mjs';
import {
  applyFix,
  diagnostics,
  execute,
  openFile,
  quickFixes,
  rangeOf,
  replace,
  replaceAll,
  showsResult,
  vscode,
} from '../support/host.mjs';
import { answers, columnsOf, expected, toCsv } from '../support/scores.mjs';

const table = answers({ negative: [2] });
const reversed = await expected(table, { reverse: ['q3'] });

async function openAndReverse() {
  const document = await openFile('scores.csv', toCsv(table));
  await execute('glb.compute');
  const notice = diagnostics(document).find(({ code }) => code === 'negative-item');
  await applyFix(document, notice, 'Reverse q3');
  await showsResult(document, reversed);
  return document;
}

describe('A choice', () => {
  it("is offered to the column that has taken its name's place", async () => {
    const document = await openAndReverse();
    await replace(document, rangeOf(document, 'q3'), 'worry');
    const refusal = await eventually(
      () => diagnostics(document).find(({ code }) => code === 'unknown-column') ?? assert.fail('No refusal'),
    );
    const [{ title }] = await quickFixes(document, refusal);
    assert.match(title, /worry/);
    await applyFix(document, refusal, title);
    await showsResult(document, reversed);
    await execute('glb.copyCommandLine', document.uri);
    assert.match(await vscode.env.clipboard.readText(), /--reverse worry$/);
  });

  it('is passed over while its column is gone, and holds again when it is back', async () => {
    const document = await openAndReverse();
    const without = columnsOf(table, [0, 1, 3, 4, 5]);
    await replaceAll(document, toCsv(without));
    await showsResult(document, await expected(without));
    await replaceAll(document, toCsv(table));
    await showsResult(document, reversed);
  });

  it('follows its file to a new name', async () => {
    const { uri } = await openAndReverse();
    const renamed = vscode.Uri.joinPath(uri, '../renamed.csv');
    const edit = new vscode.WorkspaceEdit();
    edit.renameFile(uri, renamed);
    assert.ok(await vscode.workspace.applyEdit(edit));
    const { document } = await vscode.window.showTextDocument(renamed);
    await execute('glb.compute', renamed);
    await showsResult(document, reversed);
  });

  it('holds for a selection of the same file', async () => {
    const document = await openAndReverse();
    await vscode.window.showTextDocument(document, { selection: new vscode.Range(1, 0, 61, 0) });
    await execute('glb.compute');
    await showsResult(document, await expected(table.slice(0, 61), { reverse: ['q3'] }));
  });

  it('can be reset', async () => {
    const document = await openAndReverse();
    await execute('glb.resetChoices', document.uri);
    await showsResult(document, await expected(table));
  });
});
