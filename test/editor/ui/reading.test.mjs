import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { eventually } from '../support/eventually.mjs';
import { answers, expected, toCsv, twoScales } from '../support/scores.mjs';
import { editor, panel } from '../support/shared-editor.mjs';
import { workbook } from '../support/workbook.mjs';

describe('What was read', () => {
  it('lists the columns left out with their reasons, and puts one back', async () => {
    const table = answers().map((row, line) => [line === 0 ? 'id' : 1000 + line, ...row]);
    await editor.analyse('ids.csv', toCsv(table));
    await panel.showsGlb((await expected(answers())).glb);
    await panel.open('Set-up');
    await panel.shows(/Left out: an identifier/, panel.column('id'));
    await panel.column('id').getByRole('rowheader').click();
    await panel.role('button', 'Put back').click();
    await panel.showsGlb((await expected(table, { include: ['id'] })).glb);
  });

  it('asks for Confirm, with dashed outlines, only where Result is not ready', async () => {
    const isDashed = (all) => all.some((each) => globalThis.getComputedStyle(each).borderLeftStyle === 'dashed');
    for (const [name, text, isGuessed] of [
      ['guessed.csv', toCsv(twoScales()), true],
      ['plain.csv', toCsv(answers()), false],
      ['matrix.csv', '1,0.5,0.4\n0.5,1,0.3\n0.4,0.3,1\n', false],
    ]) {
      await editor.analyse(name, text);
      await panel.shows(new RegExp(name));
      await panel.role('button', 'Copy paragraph').waitFor();
      assert.equal(await panel.locator('.unsettled').isVisible(), isGuessed);
      await panel.open('Set-up');
      const words = isGuessed ? /^Is this right\? What is dashed is only guessed\.$/ : /needs no confirming/;
      await panel.shows(words, panel.locator('.confirm-bar p'));
      assert.equal(await panel.role('button', 'Confirm').isVisible(), isGuessed);
      assert.equal(await panel.locator('.columns .guessed').evaluateAll(isDashed), isGuessed);
    }
  });

  it('lists the rows dropped, and follows the handling of missing answers', async () => {
    const table = answers().map((row, line) => ([5, 9, 14].includes(line) ? row.with(2, '') : row));
    await editor.analyse('gaps.csv', toCsv(table));
    await panel.showsGlb((await expected(table)).glb);
    await panel.open('More');
    await panel.unfold('Rows dropped');
    const [[count, , lines]] = await panel.rows('Rows dropped');
    assert.deepEqual([count, lines], ['3', '6, 10, 15']);
    await panel.open('Set-up');
    await panel.unfold('Missing answers');
    await panel.select('Missing answers', 'Zero: score it as 0');
    await panel.showsGlb((await expected(table, { missing: 'zero' })).glb);
  });

  it('shows the scores of answer words, which can be moved, added and marked as no answer', async () => {
    const words = ['Strongly disagree', 'Disagree', 'Neutral', 'Agree', 'Strongly agree'];
    await editor.analyse('words.csv', toCsv(answers().map((row) => row.map((cell) => words[cell - 1] ?? cell))));
    await panel.showsGlb((await expected(answers())).glb);
    await panel.open('Set-up');
    await panel.role('button', 'Answers to q1').click();
    const lists = (order) =>
      eventually(async () => assert.deepEqual(await panel.locator('.word').allTextContents(), order));
    const rescored = (scores) => expected(answers().map((row) => row.map((cell) => scores[cell - 1] ?? cell)));
    await lists(words);
    await panel.role('checkbox', 'No answer: Neutral').click();
    await panel.showsGlb((await rescored([1, 2, '', 3, 4])).glb);
    await panel.role('checkbox', 'No answer: Neutral').click();
    await panel.enter('Add an answer that nobody chose', 'Slightly agree');
    for (const word of ['Slightly agree', 'Slightly agree'])
      await panel.role('button', `Move ${word} up`).press('Enter');
    await lists(words.toSpliced(3, 0, 'Slightly agree'));
    await panel.showsGlb((await rescored([1, 2, 3, 5, 6])).glb);
  });

  it('refuses a column of text as the weight at its list, which returns to what it was', async () => {
    await editor.analyse('texts.csv', toCsv(answers().map((row, line) => [line ? 'xy'[line % 2] : 'class', ...row])));
    await panel.open('Set-up');
    await panel.unfold('Missing answers');
    await panel.select('Weight', 'class');
    await panel.shows(/is no weight/, panel.locator('.field [role=alert]'));
    assert.equal(await panel.role('combobox', 'Weight').inputValue(), '');
    await panel.showsGlb((await expected(answers())).glb);
  });

  it('offers the sheets of a workbook', async () => {
    await editor.analyse('terms.xlsx', workbook({ Autumn: answers(), Spring: answers({ seed: 2, people: 60 }) }));
    await panel.showsGlb((await expected(answers())).glb);
    await panel.select('Sheet', 'Spring');
    await panel.showsGlb((await expected(answers({ seed: 2, people: 60 }))).glb);
  });

  it('shows a row for each scale and one chart, and a chosen scale on every tab', async () => {
    const table = twoScales();
    const [all, a, b] = await Promise.all([undefined, 'A*', 'B*'].map((items) => expected(table, { items })));
    await editor.analyse('scales.csv', toCsv(table));
    await panel.showsScales('GLB', [a.glb, b.glb]);
    assert.deepEqual((await panel.rows('Scales')).at(-1).slice(0, 2), ['All items together', all.glb]);
    await panel.locator('[data-chart=scales] svg[role=img]').waitFor();
    await panel.role('button', 'B: show this scale').click();
    await panel.showsGlb(b.glb);
    await panel.open('Items');
    assert.deepEqual(
      (await panel.rows('Items')).map(([name, , itemRest]) => [name, itemRest]),
      b.report.items.map(({ name, itemRest }) => [name, itemRest.toFixed(3)]),
    );
    await panel.open('Solver');
    await panel.role('button', 'Run all solvers').click();
    assert.ok((await panel.rows('Solvers compared')).every((row) => row.some((cell) => Math.abs(cell - b.glb) < 1e-3)));
    await panel.select('Scale', 'All items together');
    await panel.showsGlb(all.glb);
    assert.equal(await panel.role('table', 'Solvers compared').count(), 0);
    await panel.open('Result');
    await panel.role('button', 'Back to all scales').click();
    await panel.locator('#glb').waitFor({ state: 'detached' });
  });

  it('names the chosen scale wherever its result stands, and keeps the report beside the data', async () => {
    const { glb } = await expected(twoScales(), { items: 'B*' });
    await editor.analyse('named-scale.csv', toCsv(twoScales()));
    await panel.role('button', 'B: show this scale').click();
    await panel.shows(new RegExp(`Scale B: GLB ${glb}`));
    await editor.open('named-scale.csv');
    await editor.lens('Open report').click();
    await panel.showsGlb(glb);
    await editor.lens(`Scale B: GLB ${glb}`).click();
    await editor.page.locator('.review-widget').getByText('Reliability of named-scale.csv, scale B').waitFor();
  });
});
