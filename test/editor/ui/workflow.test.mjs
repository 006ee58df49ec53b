import { strFromU8, unzipSync } from 'fflate';
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/commands.mjs';
import { eventually } from '../support/eventually.mjs';
import { answers, expected, toCsv } from '../support/scores.mjs';
import { editor, panel } from '../support/shared-editor.mjs';

const WORDS = ['Strongly disagree', 'Disagree', 'Neutral', 'Agree', 'Strongly agree'];
const MODEL = `library(lavaan)
first <- 'calm =~ Q1 + Q2 + Q3'
model <- '
  calm =~ Q1 + Q2 + Q3 + Q4 + Q5
  drive =~ Q6 + Q7 + Q8 + Q9 + Q10
  sleep =~ S1 + S2 + S3
'
`;

/** Simulated. Every tenth person fails the check, every 13th agrees with everything, and every 17th leaves a gap. */
function rawExport() {
  const names = Array.from({ length: 10 }, (_, at) => `Q${at + 1}`);
  const loadings = names.map((_, at) => (at < 5 ? [0.7, 0.1] : [0.1, 0.7]));
  const [, ...rows] = answers({ names, people: 200, loadings });
  const people = rows.map((row, at) => [
    `R_${1000 + at}`,
    60 + ((at * 37) % 400),
    1 + (at % 4) / 4,
    ...row.map((score, item) => (at % 13 === 1 ? WORDS[4] : at % 17 === 2 && item === 3 ? '' : WORDS[score - 1])),
    WORDS[at % 10 === 0 ? 0 : 3],
  ]);
  return toCsv([['ResponseId', 'seconds', 'wt', ...names, 'attention_check'], ...people]);
}

const glb = (...flags) =>
  execFileSync(process.execPath, [join(ROOT, 'dist/cli.js'), 'export.csv', '--scales-from', 'model.R', ...flags], {
    cwd: editor.folder,
    encoding: 'utf8',
  });
const alphas = (...flags) =>
  JSON.parse(glb(...flags, '--format', 'json')).scales.map(({ result }) => result.alpha.value.toFixed(3));

describe('From a raw export and a lavaan model', () => {
  it('to saved means and a Word file, with the numbers of the command line', async () => {
    editor.write('model.R', MODEL);
    editor.write('plots.R', 'plot(1:10)\n');
    await editor.analyse('export.csv', rawExport());
    await panel.open('Set-up');
    await panel.role('button', 'Import scales…').click();
    await editor.pick('plots.R').click();
    await panel.shows(/Took no scales from plots\.R[^]*defines no scale of this file/);
    await panel.role('button', 'Import scales…').click();
    await editor.pick('model.R').click();
    await editor.pick('Line 4').waitFor();
    await editor.pick('Line 4').click();
    await panel.shows(/Took 2 scales from model\.R[^]*sleep.* on line 6[^]*recoding.*not followed/);
    await panel.role('button', /^Undo/).click();
    await panel.role('listitem', 'Scale calm').waitFor({ state: 'detached' });
    await panel.role('button', /^Redo/).click();
    await panel.role('listitem', 'Scale calm').waitFor();

    await panel.open('Result');
    await panel.showsScales('Alpha', alphas());
    const drop = (finding) => panel.locator('.notice').filter({ hasText: finding }).getByText('Drop them').click();
    await drop('20 people did not give the usual answer');
    const flags = ['--where', 'attention_check=Agree'];
    await panel.showsScales('Alpha', alphas(...flags));
    await drop('gave one answer to all 10 items');
    flags.push('--longest-run', '9');
    await panel.showsScales('Alpha', alphas(...flags));

    await panel.open('Set-up');
    await panel.unfold('Missing answers, rows and groups');
    assert.equal(await panel.role('textbox', 'Longest run').inputValue(), '9');
    await panel.enter('Only rows where', 'attention_check=Agree, seconds>=90');
    await panel.select('Weight', 'wt');
    await panel.unfold('Saved scores');
    await panel.select('Saved scores', 'Means');
    await panel.enter('Answers that a score needs', '80%');
    await panel.enter('Columns to save too', 'seconds');
    flags.push('--where', 'seconds>=90', '--weight', 'wt', '--score', 'mean');
    flags.push('--least-answers', '80%', '--keep', 'seconds');
    await panel.open('Result');
    const last = alphas(...flags);
    await panel.showsScales('Alpha', last);

    await panel.role('button', 'Save scores…').click();
    const saved = await editor.acceptSaveDialog('export-scores.csv');
    assert.equal(saved.trim(), glb(...flags, '--format', 'scores').trim());
    await panel.role('button', 'Save report…').click();
    await editor.pick('Word').click();
    await editor.acceptSaveDialog('export-reliability.docx');
    const text = await eventually(() =>
      strFromU8(unzipSync(readFileSync(join(editor.folder, 'export-reliability.docx')))['word/document.xml']),
    );
    for (const part of ['calm', 'drive', ...last.map((alpha) => Number(alpha).toFixed(2).slice(1))])
      assert.ok(text.includes(part), part);
  });
});

describe("A file's own weight", () => {
  it('is applied, and can be put aside and taken again', async () => {
    const bytes = readFileSync(join(ROOT, 'test/fixtures/statistics-files/weighted.sav'));
    const [weighted, plain] = [await expected(bytes), await expected(bytes, { weight: 'none' })];
    assert.notEqual(weighted.glb, plain.glb);
    await editor.analyse('weighted.sav', bytes);
    await panel.showsGlb(weighted.glb);
    await panel.open('Set-up');
    await panel.unfold('Missing answers, rows and groups');
    await panel.select('Weight', 'None');
    await panel.showsGlb(plain.glb);
    await panel.select('Weight', "The file's own: count");
    await panel.showsGlb(weighted.glb);
  });
});
