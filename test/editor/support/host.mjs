// For the tests that run inside the extension host, with the real API.
import assert from 'node:assert/strict';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { eventually } from './eventually.mjs';

/** The host provides this module only to `require`. */
export const vscode = createRequire(import.meta.url)('vscode');
export const execute = vscode.commands.executeCommand;

const { scratch } = JSON.parse(process.env.GLB_TESTS);
const changedSettings = new Set();

/** In a folder of its own, so that no test meets the remembered choices of another. */
export function createFile(name, content) {
  const path = join(mkdtempSync(join(scratch, 'test-')), name);
  writeFileSync(path, content);
  return vscode.Uri.file(path);
}

export async function openFile(name, content) {
  return (await vscode.window.showTextDocument(createFile(name, content))).document;
}

export async function replace(document, range, text) {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, range, text);
  assert.ok(await vscode.workspace.applyEdit(edit));
}

/** As the Explorer does. */
export async function rename(from, name) {
  const edit = new vscode.WorkspaceEdit();
  const to = vscode.Uri.joinPath(from, '..', name);
  edit.renameFile(from, to);
  assert.ok(await vscode.workspace.applyEdit(edit));
  return to;
}

export function rangeOf(document, text) {
  const start = document.getText().indexOf(text);
  assert.notEqual(start, -1, `The document lacks ${text}`);
  return new vscode.Range(document.positionAt(start), document.positionAt(start + text.length));
}

export const replaceAll = (document, text) => replace(document, rangeOf(document, document.getText()), text);

export function configure(name, value) {
  changedSettings.add(name);
  return vscode.workspace.getConfiguration('glb').update(name, value, vscode.ConfigurationTarget.Global);
}

export async function lenses({ uri }) {
  const found = await execute('vscode.executeCodeLensProvider', uri);
  return found.map(({ range, command }) => ({ line: range.start.line, ...command }));
}

export const lensText = async (document) => (await lenses(document)).map(({ title }) => title).join(' | ');

export async function clickLens(document, title) {
  const lens = await eventually(async () => {
    const found = (await lenses(document)).find((candidate) => candidate.title.includes(title));
    return found?.command ? found : assert.fail(`No lens says ${title}`);
  });
  await execute(lens.command, ...lens.arguments);
}

/** Waits until a lens shows this result as finished and current. */
export function showsResult(document, { brief }) {
  return eventually(async () => {
    const text = await lensText(document);
    assert.ok(text.includes(`${brief} | Open report`) && !text.includes('Cancel'), `${text} lacks ${brief}`);
  });
}

export const diagnostics = ({ uri }) => vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'GLB');

export async function quickFixes({ uri }, { range }) {
  return execute('vscode.executeCodeActionProvider', uri, range, vscode.CodeActionKind.QuickFix.value);
}

export async function applyFix(document, diagnostic, title) {
  const fixes = await quickFixes(document, diagnostic);
  const fix = fixes.find((candidate) => candidate.title === title);
  assert.ok(fix, `${title} is not among: ${fixes.map((candidate) => candidate.title).join(', ')}`);
  assert.equal(fix.edit, undefined);
  await execute(fix.command.command, ...fix.command.arguments);
}

export const rootHooks = {
  async beforeAll() {
    await vscode.extensions.getExtension('glb-reliability.glb-reliability').activate();
  },
  async afterEach() {
    for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
      await vscode.window.showTextDocument(document);
      await execute('workbench.action.revertAndCloseActiveEditor');
    }
    await execute('workbench.action.closeAllEditors');
    for (const name of changedSettings) await configure(name, undefined);
    changedSettings.clear();
  },
};
