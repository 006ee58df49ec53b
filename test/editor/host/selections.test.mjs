import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { configure, diagnostics, execute, lensText, openFile, rangeOf, showsResult, vscode } from '../support/host.mjs';
import { EQUAL_CORRELATIONS, answers, columnsOf, expected, toCsv } from '../support/scores.mjs';

async function computeOn(...ranges) {
  vscode.window.activeTextEditor.selections = ranges.map(({ start, end }) => new vscode.Selection(start, end));
  await execute('glb.compute');
}

const range = (...numbers) => new vscode.Range(...numbers);

describe('A selection', () => {
  it('of rows is taken whole, under the names of the header', async () => {
    const table = answers({ negative: [2] });
    const document = await openFile('scores.csv', toCsv(table));
    await computeOn(range(21, 3, 100, 4));
    await showsResult(document, await expected([table[0], ...table.slice(21, 101)]));
    const notice = diagnostics(document).find(({ code }) => code === 'negative-item');
    assert.equal(document.getText(notice.range), 'q3');
  });

  it('made with several cursors is a block of columns', async () => {
    const table = answers({ negative: [3], loadings: Array(6).fill([0.7]) });
    const document = await openFile('scores.csv', toCsv(table));
    await computeOn(...table.slice(1).map((_, row) => range(row + 1, 2, row + 1, 9)));
    await showsResult(document, await expected(columnsOf(table, [1, 2, 3, 4])));
    const notice = diagnostics(document).find(({ code }) => code === 'negative-item');
    assert.equal(document.getText(notice.range), 'q4');
  });

  it('that covers other columns on some line is refused', async () => {
    const document = await openFile('scores.csv', toCsv(answers()));
    await computeOn(range(1, 0, 1, 5), range(2, 0, 2, 5), range(3, 2, 3, 7));
    assert.match(await lensText(document), /On line 4 the selection covers other columns/);
  });

  it('is refused with the line of the file, not of the selection', async () => {
    const table = answers();
    table[70][4] = '3o';
    const document = await openFile('scores.csv', toCsv(table));
    await computeOn(range(50, 0, 110, 0));
    const [refusal] = diagnostics(document);
    assert.match(refusal.message, /line 71, column q5/i);
    assert.equal(document.getText(refusal.range), '3o');
  });

  it('may be a matrix in any kind of file', async () => {
    const literal = '[[1, 0.5, 0.5], [0.5, 1, 0.5], [0.5, 0.5, 1]]';
    const document = await openFile('program.js', `const size = 3;\nconst m = ${literal};\n`);
    await computeOn(rangeOf(document, literal));
    await showsResult(document, EQUAL_CORRELATIONS);
  });

  // Two blocks of two items that correlate .6, and .2 across. Each θ is .4, so the GLB is 1 − 1.6 / 8, and alpha is 2/3.
  const rows = ['[1.0, 0.6, 0.2, 0.2]', '[0.6, 1.0, 0.2, 0.2]', '[0.2, 0.2, 1.0, 0.6]', '[0.2, 0.2, 0.6, 1.0]'];
  const program = `import numpy as np\nS = np.array([\n${rows.map((row) => `    ${row},  # an item\n`).join('')}])\n`;

  for (const solver of ['projection-sqp', 'sqp-projection']) {
    it(`of a matrix's rows, without its brackets, is solved by ${solver}`, async () => {
      await configure('solver', solver);
      const document = await openFile('model.py', program);
      await computeOn(range(2, 0, 6, 0));
      await showsResult(document, { brief: 'GLB 0.800 · alpha 0.667' });
      const target = vscode.Uri.joinPath(document.uri, '../report.json');
      await execute('glb.saveReport', undefined, target);
      const { input, solution } = JSON.parse(readFileSync(target.fsPath, 'utf8'));
      assert.deepEqual([input.kind, input.items.length, solution.solver], ['matrix', 4, solver]);
      assert.ok(Math.abs(solution.glb - 0.8) < 1e-6, `${solution.glb}`);
    });
  }

  it("of some of a matrix's rows is refused", async () => {
    const document = await openFile('model.py', program);
    await computeOn(range(3, 0, 6, 0));
    assert.match(await lensText(document), /matrix.* 3 rows of up to 4 numbers/);
  });

  it('of one word in a table means the whole table', async () => {
    const document = await openFile('scores.csv', toCsv(answers()));
    await computeOn(rangeOf(document, 'q2'));
    await showsResult(document, await expected(answers()));
  });
});

describe('With no selection', () => {
  it('a new, unsaved file is computed', async () => {
    const document = await vscode.workspace.openTextDocument({ content: toCsv(answers()) });
    await vscode.window.showTextDocument(document);
    await execute('glb.compute');
    await showsResult(document, await expected(answers()));
  });
});
