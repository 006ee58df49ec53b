import { unzipSync } from 'fflate';
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from '../../../scripts/commands.mjs';
import { EQUAL_CORRELATIONS, expected } from '../support/scores.mjs';
import { editor, panel, startAnother, vsix } from '../support/shared-editor.mjs';

const SAMPLE = join(ROOT, 'media/samples/simulated-class.csv');
const sample = await expected(readFileSync(SAMPLE, 'utf8'));

describe('The .vsix', () => {
  it('is under 2 MB, and holds only what runs', () => {
    const bytes = readFileSync(vsix);
    assert.ok(bytes.length < 2_000_000);
    const names = Object.keys(unzipSync(bytes)).filter((name) => name.startsWith('extension/'));
    const runs =
      /^extension\/(dist\/(extension|worker|webview)\.(js|css)|dist\/plan\.schema\.json|media\/(icon\.png|samples\/.*|walkthrough\/.*))$/;
    const papers = names
      .filter((name) => !runs.test(name))
      .map((name) => name.slice('extension/'.length).toLowerCase());
    assert.deepEqual(papers.sort(), [
      'changelog.md',
      'citation.cff',
      'license.txt',
      'package.json',
      'readme.md',
      'third-party-notices.md',
    ]);
  });

  it('has a walkthrough that leads to a result on the sample, which says that it is simulated', async () => {
    await editor.run('Welcome: Open Walkthrough...');
    await editor.pick('Find out how reliable a test is').click();
    await editor.page.locator('.getting-started-step').nth(2).waitFor();
    await editor.page.locator('.getting-started-step').getByText('Try the sample', { exact: true }).click();
    await editor.page.locator('.view-line', { hasText: /Simulated\sdata/ }).waitFor();
    await panel.showsGlb(sample.glb);
    await panel.role('button', 'Reverse bored').waitFor();
  });

  it('works in Restricted Mode', async () => {
    const other = await startAnother({ vsix, restricted: true });
    await other.page.locator('.statusbar').getByText('Restricted Mode').waitFor();
    await other.analyse('untrusted.csv', EQUAL_CORRELATIONS.csv);
    await other.panel.showsGlb(EQUAL_CORRELATIONS.glb);
  });
});

describe('A development window, as npm start and F5 open it', () => {
  it('analyses the sample by itself', async () => {
    const other = await startAnother({ paths: { extensionDevelopmentPath: resolve(ROOT), openFile: SAMPLE } });
    await other.panel.showsGlb(sample.glb);
  });
});
