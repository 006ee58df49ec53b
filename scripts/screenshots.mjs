// `npm run screenshots`: photographs the installed extension at work on simulated files, for the docs.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMPUTE, Editor } from '../test/editor/support/editor.mjs';
import { answers, toCsv } from '../test/editor/support/scores.mjs';
import { times } from '../test/support/simulate.mjs';
import { ROOT, main } from './commands.mjs';
import { packVsix } from './vsix.mjs';

const [SAMPLE, EXAM, STUDY] = ['class', 'exam', 'study'].map((name) => `simulated-${name}.csv`);
const MATRIX = 'simulated-matrix.R';
const SETTINGS = { 'window.commandCenter': false, 'breadcrumbs.enabled': false };

/** Four scales beside an ID and an age, with three items worded the other way round. */
function simulatedStudy() {
  const scales = ['Interest', 'Effort', 'Worry', 'Belonging'];
  const names = scales.flatMap((scale) => times(5, (item) => `${scale}${item + 1}`));
  const loadings = names.map((_, item) => [
    0.3,
    ...scales.map((_, scale) => (Math.floor(item / 5) === scale ? 0.75 - 0.04 * scale - 0.05 * (item % 5) : 0)),
  ]);
  const [, ...rows] = answers({ names, loadings, people: 420, negative: [2, 8, 19] });
  return toCsv([
    ['id', 'age', ...names],
    ...rows.map((row, person) => [1001 + person, 18 + ((person * 7) % 11), ...row]),
  ]);
}

const MATRIX_IN_R = `# Made-up correlations
r <- rbind(
  c(1, .62, .55, .31, .24, .28),
  c(.62, 1, .49, .22, .35, .19),
  c(.55, .49, 1, .27, .21, .33),
  c(.31, .22, .27, 1, .58, .46),
  c(.24, .35, .21, .58, 1, .52),
  c(.28, .19, .33, .46, .52, 1)
)
`;

async function photographMatrix(editor) {
  const { panel, page } = editor;
  await editor.run('View: Close All Editors');
  await page.setViewportSize({ width: 1400, height: 1200 });
  await editor.quickOpen(MATRIX, MATRIX);
  await editor.goTo(3);
  await editor.press('Shift+ArrowDown', 6);
  await editor.run('Reliability: Compute greatest lower bound with solver…');
  await editor.pick('projection-sqp').click();
  await panel.locator('[data-chart=rank]').waitFor();
  await panel.finished();
  // Drags the border between the two editors, to widen the panel.
  const { x } = await panel.element.boundingBox();
  await page.mouse.move(x - 1, 500);
  await page.mouse.down();
  await page.mouse.move(520, 500, { steps: 5 });
  await page.mouse.up();
  await photograph(editor, 'matrix', { x: 48, y: 30, width: 1352, height: 1148 });
}

async function photograph({ page }, name, clip) {
  await page.mouse.move(0, 0);
  // Scroll bars fade, and the lenses follow a result after a short delay.
  await page.waitForTimeout(2500);
  await page.screenshot({ path: join(ROOT, `docs/images/${name}.png`), clip, caret: 'hide' });
}

async function takeAll(editor) {
  const { panel, page } = editor;
  await editor.open(STUDY);
  await editor.run('View: Toggle Primary Side Bar Visibility');
  await editor.lens(COMPUTE).click();
  await editor.lens('Open report').click();
  await editor.run('View: Toggle Maximize Editor Group');
  await panel.open('Set-up');
  await panel.role('button', 'Reverse all 3').waitFor();
  await photograph(editor, 'setup', await panel.element.boundingBox());
  await panel.role('button', 'Reverse all 3').click();
  await panel.role('button', 'Confirm').click();
  await panel.open('Result');
  await panel.shows(/Report alpha or omega/);
  await panel.finished();
  await photograph(editor, 'study', await panel.element.boundingBox());

  await editor.run('View: Close All Editors');
  await editor.quickOpen(SAMPLE, SAMPLE);
  await editor.lens(COMPUTE).click();
  await editor.showsFinishedLens('Open report');
  await editor.lens('GLB').click();
  await page.locator('.review-widget').getByText('Weakest items').waitFor();
  await photograph(editor, 'inline', { x: 48, y: 35, width: 952, height: 600 });

  await editor.run('View: Close All Editors');
  await editor.useTheme('light');
  await editor.quickOpen(EXAM, EXAM);
  await editor.compute();
  await panel.role('button', 'Take A for Q7').waitFor();
  await editor.run('Reliability: Open report');
  await editor.run('View: Toggle Maximize Editor Group');
  await photograph(editor, 'exam', { ...(await panel.element.boundingBox()), height: 520 });
  await panel.open('Items');
  await panel.role('button', 'Q7').click();
  await photograph(editor, 'items', { ...(await panel.element.boundingBox()), height: 722 });
  await photographMatrix(editor);
}

await main(async () => {
  await import('../esbuild.mjs');
  const folder = mkdtempSync(join(tmpdir(), 'glb-screenshots-'));
  const vsix = join(folder, 'extension.vsix');
  await packVsix(vsix);
  const sample = (name) => readFileSync(join(ROOT, 'media/samples', name));
  const files = { [SAMPLE]: sample(SAMPLE), [EXAM]: sample(EXAM), [STUDY]: simulatedStudy(), [MATRIX]: MATRIX_IN_R };
  const editor = await Editor.start({
    vsix,
    files,
    settings: SETTINGS,
    screen: { viewport: { width: 1000, height: 820 } },
  });
  try {
    await takeAll(editor);
  } finally {
    await editor.stop();
    rmSync(folder, { recursive: true });
  }
});
