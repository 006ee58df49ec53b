// The choices and the plan are as the panel of 0.1.0 stored them, and the expected figures are those that it showed.
import { createVSIX } from '@vscode/vsce';
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/commands.mjs';
import { startAnother, vsix } from '../support/shared-editor.mjs';

const released = (name) => readFileSync(join(ROOT, `test/fixtures/release-0.1.0/simulated-${name}`), 'utf8');

/** Version 0.1.0 of this extension, cut down to storing those choices under the key that it used. */
async function packFirstRelease(folder) {
  const { name, publisher, engines } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const manifest = { name, publisher, engines, version: '0.1.0', main: 'main.js', files: ['main.js'] };
  const activationEvents = ['onStartupFinished'];
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, activationEvents }));
  writeFileSync(
    join(folder, 'main.js'),
    `const { Uri, window, workspace } = require('vscode');
    exports.activate = async ({ globalState }) => {
      const file = Uri.joinPath(workspace.workspaceFolders[0].uri, 'remembered.csv');
      await globalState.update('choices:' + file.toString(), ${released('choices.json')});
      window.showWarningMessage('Stored by 0.1.0', 'OK');
    };`,
  );
  const packagePath = join(folder, 'first.vsix');
  await createVSIX({ cwd: folder, packagePath, dependencies: false, allowMissingRepository: true, skipLicense: true });
  return packagePath;
}

describe('Installing over 0.1.0', () => {
  it('keeps the remembered choices and the plan', async () => {
    const [study, plan] = [released('study.csv'), released('plan.json')];
    const files = { 'remembered.csv': study, 'planned.csv': study, 'planned.glb.json': plan };
    const folder = mkdtempSync(join(tmpdir(), 'glb-first-release-'));
    const editor = await packFirstRelease(folder)
      .then((first) => startAnother({ vsix: first, files }))
      .finally(() => rmSync(folder, { recursive: true }));
    const { panel } = editor;
    await editor.toast('Stored by 0.1.0').waitFor();
    editor.install(vsix);
    await editor.reload();

    // Scale A was renamed and in view, A2 and B3 were reversed, and A4 was left out.
    await editor.computeFromExplorer('remembered.csv');
    await panel.showsGlb('0.834');
    await panel.role('button', 'Back to all scales').click();
    await panel.role('button', 'Hope: show this scale').waitFor();
    await panel.showsScales('Alpha', ['0.822', '0.730']);
    await panel.showsScales('Items', ['3', '4']);

    await editor.computeFromExplorer('planned.csv');
    await panel.role('button', 'Calm: show this scale').waitFor();
    await panel.showsScales('GLB', ['0.912', '0.773']);
    await panel.showsScales('Alpha', ['0.873', '0.730']);
    await panel.open('Set-up');
    await panel.shows(/those of the plan planned\.glb\.json/);
    assert.equal(editor.read('planned.glb.json'), plan);
    assert.deepEqual(editor.pageErrors, []);
  });
});
