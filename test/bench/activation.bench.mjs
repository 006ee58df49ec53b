// How long the installed extension takes to activate in a real VS Code, by the editor's own measurement, beside a
// built-in extension in the same window. And what a tick in the panel, and finding matrices after an edit, cost.
import { build } from 'esbuild';
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { ROOT } from '../../scripts/commands.mjs';
import { packVsix } from '../../scripts/vsix.mjs';
import { COMPUTE, Editor } from '../editor/support/editor.mjs';
import { answers, toCsv } from '../editor/support/scores.mjs';
import { figure, median, printTable, timeOf } from './measure.mjs';

const WINDOWS = 5;
const EXTENSIONS = ['Greatest Lower Bound', 'Emmet'];

/** The editor's clock also runs while other extensions load, so Emmet is started alone. Ours starts with the window. */
const REST_MS = 6000;

/** Each window has a new extension host, so the code is loaded afresh. Any language starts Emmet. */
async function activationTimes(editor) {
  await setTimeout(REST_MS);
  await editor.open('other.ini');
  await setTimeout(REST_MS);
  await editor.open('scores.csv');
  await editor.lens(COMPUTE).waitFor();
  await editor.run('Developer: Show Running Extensions');
  const times = [];
  for (const name of EXTENSIONS) {
    const row = editor.page.locator('.runtime-extensions-editor .extension', { hasText: name });
    times.push(Number(/(\d+)ms/.exec(await row.locator('.activation-time').innerText())[1]));
  }
  await editor.run('View: Close All Editors');
  await editor.reload();
  return times;
}

function study() {
  const scales = [...'ABCDEFGHIJKLMNOPQRST'].map((letter, at) =>
    answers({
      seed: at + 1,
      people: 3000,
      names: Array.from({ length: 8 - (at % 2) }, (_, item) => `${letter}${item + 1}`),
    }),
  );
  return scales[0].map((_, row) => scales.flatMap((rows) => rows[row]));
}

/** From the click until the panel's top line holds another GLB and alpha, by the page's own clock. */
async function tickTimes(editor) {
  const { panel } = editor;
  await editor.analyse('ticks.csv', toCsv(study()));
  await panel.open('Items');
  const times = [];
  for (const item of [1, 1, 2, 2, 3, 3, 4, 4, 5]) {
    await panel.finished();
    await setTimeout(500);
    const tick = async (box) => {
      const glb = () => box.ownerDocument.querySelector('.status-line strong').textContent;
      const [before, start] = [glb(), performance.now()];
      box.click();
      await new Promise((resolve) => {
        const observer = new globalThis.MutationObserver(() => glb() !== before && resolve(observer.disconnect()));
        observer.observe(box.ownerDocument.body, { subtree: true, childList: true, characterData: true });
      });
      return performance.now() - start;
    };
    times.push(await panel.role('checkbox', `Use A${item}`).evaluate(tick));
  }
  return times;
}

async function measureActivation(folder) {
  const vsix = join(folder, 'extension.vsix');
  await packVsix(vsix);
  const editor = await Editor.start({
    vsix,
    files: {
      'scores.csv': readFileSync(join(ROOT, 'media/samples/simulated-class.csv')),
      'other.ini': 'key = value\n',
    },
  });
  const runs = [];
  try {
    for (let window = 0; window < WINDOWS; window++) runs.push(await activationTimes(editor));
    const ticks = await tickTimes(editor);
    console.log(
      `A tick at 3,000 × 150 in 20 scales shows the new GLB after ${figure(median(ticks))} ms: ${ticks.map(figure).join(', ')}.`,
    );
  } finally {
    await editor.stop();
  }
  const rows = EXTENSIONS.map((name, i) => [
    name,
    median(runs.map((run) => run[i])),
    runs.map((run) => run[i]).join(', '),
  ]);
  console.log(`\nThe .vsix has ${figure(statSync(vsix).size / 1e6)} MB.\n`);
  printTable(['Loading and activating', 'Median, ms', 'Each window, ms'], rows);
}

async function measureSearch(folder) {
  const outfile = join(folder, 'find-matrices.cjs');
  await build({ entryPoints: [join(ROOT, 'src/document/find-matrices.ts')], outfile, bundle: true, platform: 'node' });
  const { findMatrices } = createRequire(import.meta.url)(outfile);
  const code =
    'def step(rows, i):\n    total = sum(rows[i][0:10]) * 0.5\n    weights = [0.25, 0.5, 0.25]\n    return total + 1\n\n';
  const rows = [1000, 10_000].map((lines) => {
    const text = code.repeat(lines / 5);
    return [figure(lines), figure(timeOf(() => findMatrices(text)))];
  });
  printTable(['Lines of Python', 'Search for matrices, ms'], rows);
}

export default async function activation() {
  const folder = mkdtempSync(join(tmpdir(), 'glb-activation-'));
  try {
    await measureActivation(folder);
    await measureSearch(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
