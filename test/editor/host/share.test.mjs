import { parseHTML } from 'linkedom';
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { linkSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Papa from 'papaparse';
import { ROOT } from '../../../scripts/commands.mjs';
import {
  applyFix,
  configure,
  createFile,
  diagnostics,
  execute,
  openFile,
  replaceAll,
  vscode,
} from '../support/host.mjs';
import { HOSTILE_NAMES, answers, expected, quoted, toCsv } from '../support/scores.mjs';

const CLI = join(ROOT, 'dist/cli.js');
/** On the desktop, the host's program is Electron. */
const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
const hostile = answers({ names: HOSTILE_NAMES.map(quoted), negative: [4] });

async function save(uri, name) {
  const target = vscode.Uri.joinPath(uri, '..', name);
  await execute('glb.saveReport', uri, target);
  return readFileSync(target.fsPath, 'utf8');
}

describe('Saving', () => {
  it('as JSON gives a certificate that the command line verifies', async () => {
    const uri = createFile('scores.csv', toCsv(hostile));
    const saved = JSON.parse(await save(uri, 'report.json'));
    assert.deepEqual(saved.input.items, HOSTILE_NAMES);
    assert.equal(saved.solution.glb.toFixed(3), (await expected(hostile)).glb);
    assert.ok(saved.certificate);
    execFileSync(process.execPath, [CLI, 'verify', join(dirname(uri.fsPath), 'report.json')], { env });
  });

  it('as HTML gives one page with the charts, in which names stay text', async () => {
    const { document } = parseHTML(await save(createFile('scores.csv', toCsv(hostile)), 'report.html'));
    assert.ok(document.querySelectorAll('svg').length >= 3);
    assert.equal(document.querySelector('img, script, a[href^=command]'), null);
    for (const name of HOSTILE_NAMES) assert.ok(document.body.textContent.includes(name), name);
  });

  it('as CSV starts no cell with a formula', async () => {
    const cells = Papa.parse(await save(createFile('scores.csv', toCsv(hostile)), 'report.csv')).data.flat();
    assert.ok(cells.some((cell) => cell.includes('=1+1')));
    assert.ok(!cells.some((cell) => cell.startsWith('=')));
  });

  it('as Markdown makes no link or image of a name', async () => {
    const markdown = await save(createFile('scores.csv', toCsv(hostile)), 'report.md');
    const html = await execute('markdown.api.render', markdown);
    const { document } = parseHTML(`<html><body>${html}</body></html>`);
    assert.equal(document.querySelector('img, a[href^=command]'), null);
    const cells = [...document.querySelectorAll('td')].map((cell) => cell.textContent);
    for (const name of HOSTILE_NAMES) assert.ok(cells.includes(name), name);
  });

  it('as an R script reads the same file', async () => {
    const script = await save(createFile('scores.csv', toCsv(answers({ people: 77 }))), 'check.R');
    assert.match(script, /read\.csv\(\s*"scores\.csv"/);
    assert.ok(script.includes('reported = c(77, '));
  });

  it('brings a result up to date first', async () => {
    await configure('recomputeOnEdit', false);
    const document = await openFile('scores.csv', toCsv(answers()));
    await execute('glb.compute');
    await replaceAll(document, toCsv(answers({ people: 77 })));
    assert.match(await save(document.uri, 'report.md'), /77 people/);
  });

  it('never overwrites the data, under any of its names', async () => {
    const uri = createFile('scores.csv', toCsv(answers()));
    linkSync(uri.fsPath, join(dirname(uri.fsPath), 'twin.csv'));
    for (const name of ['scores.csv', 'twin.csv']) assert.equal(await save(uri, name), toCsv(answers()));
  });

  it('replaces an old report, leaves a folder of that name alone, and leaves no draft behind', async () => {
    const uri = createFile('scores.csv', toCsv(answers()));
    const folder = dirname(uri.fsPath);
    writeFileSync(join(folder, 'old.md'), 'old');
    assert.match(await save(uri, 'old.md'), /120 people/);
    mkdirSync(join(folder, 'folder.md/inner'), { recursive: true });
    await execute('glb.saveReport', uri, vscode.Uri.file(join(folder, 'folder.md')));
    assert.deepEqual(readdirSync(folder, { recursive: true }).sort(), [
      'folder.md',
      join('folder.md', 'inner'),
      'old.md',
      'scores.csv',
    ]);
  });
});

describe('Copying', () => {
  it('the paragraph gives the result with its references', async () => {
    await execute('glb.copyParagraph', createFile('scores.csv', toCsv(answers())));
    const paragraph = await vscode.env.clipboard.readText();
    assert.match(paragraph, /greatest lower bound/i);
    assert.match(paragraph, /Cronbach, L\. J\. \(1951\)/);
  });

  it('the command gives one that reproduces the result, whatever the names', async () => {
    const document = await openFile("it's $(here).csv", toCsv(hostile));
    await execute('glb.compute');
    const notice = diagnostics(document).find(({ code }) => code === 'negative-item');
    await applyFix(document, notice, 'Reverse $\u200b(rm x)');
    await execute('glb.copyCommandLine', document.uri);
    const command = `${await vscode.env.clipboard.readText()} --json`;
    const [shell, flag, script] =
      process.platform === 'win32'
        ? ['powershell', '-Command', `function glb { & $env:NODE $env:CLI @args | Out-String }; ${command}`]
        : ['sh', '-c', `glb() { "$NODE" "$CLI" "$@"; }; ${command}`];
    const options = { cwd: dirname(document.uri.fsPath), env: { ...env, NODE: process.execPath, CLI } };
    const report = JSON.parse(execFileSync(shell, [flag, script], options));
    assert.deepEqual(report.input.reversed, ['$(rm x)']);
    assert.equal(report.solution.glb.toFixed(3), (await expected(hostile, { reverse: ['$(rm x)'] })).glb);
  });
});
