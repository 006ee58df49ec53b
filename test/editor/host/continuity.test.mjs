// A result and its choices outlast what happens to the text and the file, and nothing is said twice or left unsaid.
import { afterEach, describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '../support/eventually.mjs';
import * as host from '../support/host.mjs';
import { EQUAL_CORRELATIONS, answers, expected, slowForProjection, toCsv, twoScales } from '../support/scores.mjs';

const { clickLens, configure, diagnostics, execute, lensText, lenses, openFile, rename, showsResult, vscode } = host;
const { extensionUri } = vscode.extensions.getExtension('glb-reliability.glb-reliability');
/** The extension's own copy of the API. */
const { window } = createRequire(vscode.Uri.joinPath(extensionUri, 'dist/extension.js').fsPath)('vscode');

const originals = { ...Object.getOwnPropertyDescriptors(window) };
const table = answers({ loadings: Array(6).fill([0.7]) });
const rows = (from, to) => [table[0], ...table.slice(from, to)];
const lines = (from, to) => new vscode.Selection(from, 0, to, 0);
const tabs = () => vscode.window.tabGroups.all.flatMap((group) => group.tabs.map(({ label }) => label));
const idOf = async (document) => (await lenses(document)).find(({ title }) => title === 'Open report').arguments[0];
const reverseFirst = async (document) =>
  execute('_glb.run', await idOf(document), { action: 'set', name: 'reverse', value: ['q1'] });

/** Answers in the user's place, and returns the calls. */
function answer(name, reply = () => undefined) {
  const calls = [];
  window[name] = async (...given) => (calls.push(given), reply(...given));
  return calls;
}

async function computeOn(selection) {
  vscode.window.activeTextEditor.selection = selection;
  await execute('glb.compute');
}

async function remove(document, range) {
  const editor = await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
  assert.ok(await editor.edit((edit) => edit.delete(range)));
}

describe('Continuity', () => {
  afterEach(() => {
    for (const name of ['showQuickPick', 'showSaveDialog', 'showWarningMessage', 'withProgress'])
      Object.defineProperty(window, name, originals[name]);
  });

  it('a selection keeps its choices with another solver, and its result at Esc', async () => {
    const document = await openFile('scores.csv', toCsv(table));
    await computeOn(lines(20, 100));
    await reverseFirst(document);
    const result = await expected(rows(20, 100), { reverse: ['q1'] });
    answer('showQuickPick', () => ({ label: 'sqp-projection' }));
    await execute('glb.computeWithSolver');
    await showsResult(document, result);

    const asked = answer('showQuickPick');
    for (const selection of [lines(20, 100), lines(1, 50)]) {
      vscode.window.activeTextEditor.selection = selection;
      await execute('glb.computeWithSolver');
      await showsResult(document, result);
    }
    assert.equal(asked[0][0].find(({ description }) => description === 'current').label, 'sqp-projection');
  });

  it('a matrix that is deleted leaves no error, and has its result again after an undo', async () => {
    const document = await openFile('model.py', 'x = 1\nS = [[1, 0.5, 0.5], [0.5, 1, 0.5], [0.5, 0.5, 1]]\ny = 2\n');
    await computeOn(lines(1, 1));
    const id = await idOf(document);
    await remove(document, lines(1, 2));
    await execute('_glb.run', id);
    assert.deepEqual(diagnostics(document), []);
    await execute('undo');
    await showsResult(document, EQUAL_CORRELATIONS);
    assert.equal(await idOf(document), id);
    assert.ok(diagnostics(document).every(({ code }) => code !== 'gone'));
  });

  it('a selection has its own rows again when a deletion over its edge is undone', async () => {
    const document = await openFile('scores.csv', toCsv(table));
    await computeOn(lines(40, 100));
    await remove(document, lines(10, 60));
    await showsResult(document, await expected(rows(60, 100)));
    await execute('undo');
    await showsResult(document, await expected(rows(40, 100)));
  });

  it('a result follows its file, and its folder, to a new name', async () => {
    const document = await openFile('old.csv', toCsv(table));
    await execute('glb.compute');
    await reverseFirst(document);
    await computeOn(lines(40, 100));
    const results = [await expected(table, { reverse: ['q1'] })];
    const file = await rename(document.uri, 'new.csv');
    const folder = await rename(vscode.Uri.joinPath(file, '..'), `renamed-${Date.now()}`);
    const { document: moved } = await vscode.window.showTextDocument(vscode.Uri.joinPath(folder, 'new.csv'), {
      viewColumn: vscode.ViewColumn.One,
    });
    await showsResult(moved, results[0]);
    await eventually(async () => assert.match(await lensText(moved), /Selection: [^|]*alpha [-−\d.]+ \| Open report/));
    assert.ok(tabs().includes('Reliability: new.csv'));
    assert.deepEqual(diagnostics(document), []);
  });

  it("a plan follows its file to a new name, but does not take another plan's place", async () => {
    const warnings = answer('showWarningMessage');
    const document = await openFile('old.csv', toCsv(table));
    await execute('glb.compute');
    await reverseFirst(document);
    await execute('glb.savePlan', document.uri);
    const plan = readFileSync(`${document.uri.fsPath}.glb.json`, 'utf8');
    const file = await rename(document.uri, 'new.csv');
    await eventually(() => assert.deepEqual(readdirSync(dirname(file.fsPath)), ['new.csv', 'new.csv.glb.json']));
    await showsResult({ uri: file }, await expected(table, { reverse: ['q1'] }));

    const other = '{ "planVersion": 2 }';
    writeFileSync(join(dirname(file.fsPath), 'taken.csv.glb.json'), other);
    const taken = await rename(file, 'taken.csv');
    await eventually(() =>
      assert.equal(warnings.at(-1)?.[0], 'new.csv.glb.json did not follow taken.csv: it has a plan already.'),
    );
    const kept = [file, taken].map(({ fsPath }) => readFileSync(`${fsPath}.glb.json`, 'utf8'));
    assert.deepEqual(kept, [plan, other]);
  });

  it('a result follows an untitled file when it is saved', async () => {
    const file = vscode.Uri.joinPath(host.createFile('other.txt', ''), '../saved.csv');
    const untitled = await vscode.workspace.openTextDocument(file.with({ scheme: 'untitled' }));
    const editor = await vscode.window.showTextDocument(untitled);
    await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), toCsv(table)));
    await computeOn(lines(0, 0));
    await reverseFirst(untitled);
    await execute('workbench.action.files.save');
    await eventually(() => assert.ok(existsSync(file.fsPath)));
    await showsResult({ uri: file }, await expected(table, { reverse: ['q1'] }));
    assert.ok(tabs().includes('Reliability: saved.csv'));
  });

  it('a long run has a notification only while its panel is out of sight', async () => {
    let open = 0;
    const shown = answer('withProgress', async (_, task) => {
      open++;
      await task({ report() {} }, new vscode.CancellationTokenSource().token);
      open--;
    });
    await configure('solver', 'projection');
    const document = await openFile('slow.csv', slowForProjection());
    const run = execute('glb.compute');
    await eventually(() => assert.ok(tabs().includes('Reliability: slow.csv')));
    await sleep(2500);
    assert.equal(shown.length, 0);
    await vscode.window.showTextDocument(document, vscode.ViewColumn.Two);
    await eventually(() => assert.equal(open, 1));
    await execute('glb.showReport', document.uri);
    await eventually(() => assert.equal(open, 0));
    await clickLens(document, 'Cancel');
    await run;
  });

  it("nothing from a sample is saved into the extension's folder", async () => {
    const asked = answer('showSaveDialog');
    answer('showQuickPick', ([first]) => first);
    await execute('glb.openSample');
    for (const command of ['glb.saveReport', 'glb.saveScores', 'glb.savePlan']) await execute(command);
    assert.equal(asked.length, 3);
    for (const [{ defaultUri }] of asked) assert.ok(!defaultUri.path.startsWith(extensionUri.path), defaultUri.path);
  });

  it('saved scores say how many people have none', async () => {
    const warnings = answer('showWarningMessage');
    const gaps = (data) => data.map((row, line) => (line === 3 || line === 7 ? ['', ...row.slice(1)] : row));
    for (const data of [table, gaps(table), gaps(twoScales())]) {
      const uri = host.createFile('scores.csv', toCsv(data));
      const target = vscode.Uri.joinPath(uri, '../totals.csv');
      await execute('glb.saveScores', uri, target);
      assert.equal(readFileSync(target.fsPath, 'utf8').trim().split('\n').length, data.length);
    }
    const said = warnings.map(([message]) => message).filter((message) => message.includes('left empty'));
    assert.equal(said.length, 2);
    assert.match(said[0], /2 of 120 people:/);
    assert.match(said[1], /2 of 200 people, on one or more scales \(A\b/);
  });
});
