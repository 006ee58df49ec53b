import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { eventually } from '../support/eventually.mjs';
import {
  applyFix,
  configure,
  createFile,
  diagnostics,
  execute,
  rename,
  showsResult,
  vscode,
} from '../support/host.mjs';
import { answers, expected, toCsv } from '../support/scores.mjs';

const table = answers({ negative: [2] });
const [asWritten, reversed] = [await expected(table), await expected(table, { reverse: ['q3'] })];
const beside = (uri, name) => join(dirname(uri.fsPath), name);
const plansBeside = (uri) => readdirSync(dirname(uri.fsPath)).filter((name) => name.endsWith('.glb.json'));

function writeBeside(uri, name, content) {
  writeFileSync(beside(uri, name), content);
  return vscode.Uri.file(beside(uri, name));
}

async function compute(uri) {
  const { document } = await vscode.window.showTextDocument(uri);
  await execute('glb.compute', uri);
  return document;
}

describe('A plan', () => {
  it('of study.csv is not that of study.tsv', async () => {
    const csv = createFile('study.csv', toCsv(table));
    const document = await compute(csv);
    await applyFix(
      document,
      diagnostics(document).find(({ code }) => code === 'negative-item'),
      'Reverse q3',
    );
    await execute('glb.savePlan', csv);
    assert.deepEqual(plansBeside(csv), ['study.csv.glb.json']);
    await showsResult(document, reversed);

    const tsv = writeBeside(csv, 'study.tsv', toCsv(table).replaceAll(',', '\t'));
    await showsResult(await compute(tsv), asWritten);
    await execute('glb.savePlan', tsv);
    assert.deepEqual(plansBeside(csv).sort(), ['study.csv.glb.json', 'study.tsv.glb.json']);
    await showsResult(await compute(csv), reversed);
  });

  it('gives a selection its reversed items and missing codes', async () => {
    const options = { reverse: ['q3'], missingCodes: ['5'] };
    const part = table.slice(0, 101);
    const wanted = await expected(part, options);
    for (const name of Object.keys(options))
      assert.notEqual((await expected(part, { ...options, [name]: undefined })).brief, wanted.brief);
    const uri = createFile('study.csv', toCsv(table));
    const plan = { planVersion: 2, missingCodes: ['5'], columns: [{ name: 'q3', reversed: true }] };
    writeBeside(uri, 'study.csv.glb.json', JSON.stringify(plan));
    const { document } = await vscode.window.showTextDocument(uri, { selection: new vscode.Range(1, 0, 101, 0) });
    await execute('glb.compute');
    await showsResult(document, wanted);
  });

  it('of version 1 is found under its old name, and saved anew beside it', async () => {
    const uri = createFile('study.csv', toCsv(table));
    const first = JSON.stringify({ planVersion: 1, reverse: ['q3'] });
    writeBeside(uri, 'study.glb.json', first);
    await showsResult(await compute(uri), reversed);

    await execute('glb.savePlan', uri);
    const { planVersion, columns } = JSON.parse(readFileSync(beside(uri, 'study.csv.glb.json'), 'utf8'));
    assert.deepEqual([planVersion, columns.filter((column) => column.reversed).map(({ name }) => name)], [2, ['q3']]);
    assert.equal(readFileSync(beside(uri, 'study.glb.json'), 'utf8'), first);
  });

  it('of version 1 is copied for a file that is renamed, and not for a script of that name', async () => {
    const uri = createFile('study.csv', toCsv(table));
    writeBeside(uri, 'study.glb.json', JSON.stringify({ planVersion: 1, reverse: ['q3'] }));
    await rename(writeBeside(uri, 'study.R', ''), 'model.R');
    const renamed = await rename(uri, 'wave1.csv');
    await eventually(() => assert.deepEqual(plansBeside(uri), ['study.glb.json', 'wave1.csv.glb.json']));
    await showsResult(await compute(renamed), reversed);
  });

  it("gives a colleague the same result, whatever the colleague's settings", async () => {
    const gaps = answers().map((row, line) => (line % 8 === 1 ? row.with(line % 6, '') : row));
    const [listwise, zero] = [await expected(gaps), await expected(gaps, { missing: 'zero' })];
    assert.notEqual(listwise.brief, zero.brief);
    const own = createFile('study.csv', toCsv(gaps));
    await execute('glb.savePlan', own);

    await configure('missing', 'zero');
    await showsResult(await compute(createFile('study.csv', toCsv(gaps))), zero);
    const copy = createFile('study.csv', toCsv(gaps));
    writeBeside(copy, 'study.csv.glb.json', readFileSync(beside(own, 'study.csv.glb.json')));
    await showsResult(await compute(copy), listwise);
  });
});
