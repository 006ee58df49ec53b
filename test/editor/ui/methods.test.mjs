import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { answers, expected, toCsv } from '../support/scores.mjs';
import { editor, panel } from '../support/shared-editor.mjs';

const showsIn = (title, text) => panel.section(title).getByText(text).first().waitFor();

describe('The methods on request', () => {
  it('shorten a test by its chart and by pins, make that a scale, and take a pass mark', async () => {
    const table = answers({ items: 10, people: 200 });
    const showsForm = async (options) => {
      const { items } = (await expected(table, options)).report.shortForm;
      await showsIn('Short form', `are ${items.slice(0, -1).join(', ')} and ${items.at(-1)}.`);
      await panel.finished();
      return items;
    };
    await editor.analyse('to-shorten.csv', toCsv(table));
    await panel.showsGlb((await expected(table)).glb);
    assert.doesNotMatch(await panel.body.innerText(), /Short|Pass mark|Retest/);
    await panel.open('More');
    await panel.enter('Pass mark', '30');
    const passed = table.slice(1).filter((row) => row.reduce((sum, score) => sum + score) >= 30);
    await showsIn('Pass mark', `${passed.length} of 200 passed`);
    await panel.role('button', 'Shorten…').click();
    await showsForm({ shorten: 5 });
    const tick = panel.locator('[data-chart=lengths] svg text').filter({ hasText: /^4$/ });
    await tick.click();
    const [chosen] = await showsForm({ shorten: 4 });
    await panel.select('Pin out…', chosen);
    const others = await showsForm({ shorten: 4, pinOut: [chosen] });
    const unchosen = table[0].find((item) => item !== chosen && !others.includes(item));
    await panel.select('Pin in…', unchosen);
    const items = await showsForm({ shorten: 4, pinOut: [chosen], pinIn: [unchosen] });
    await panel.role('button', 'Make it a scale').click();
    await panel.shows(/chosen on these same people/);
    await panel.role('button', 'Short form: show this scale').click();
    await panel.showsGlb((await expected(table, { items })).glb);
    await panel.role('button', 'No short form').click();
    await panel.section('Short form').waitFor({ state: 'detached' });
  });

  it('offer a retest, whose chart stays with one scale in view, and let its scales be picked', async () => {
    const names = ['pre', 'post'].flatMap((time) => [1, 2, 3, 4].map((item) => `${time}_${item}`));
    const table = answers({ names, loadings: names.map(() => [0.7]) });
    const { icc } = (await expected(table, { retest: 'pre,post' })).report.scalePairs[0];
    await editor.analyse('twice.csv', toCsv(table));
    await panel.role('button', 'Treat as a retest').click();
    await showsIn('Retest', `From pre to post, the agreement of the totals, ICC(2,1), is ${icc.value.toFixed(3)}`);
    await panel.role('button', 'pre: show this scale').click();
    await panel.role('button', 'Back to all scales').waitFor();
    await panel.locator('[data-chart=retest] svg').waitFor();
    await panel.open('More');
    await panel.role('button', 'Remove the retest pre,post').click();
    await panel.section('Retest').waitFor({ state: 'detached' });
    await panel.select('First time', 'post');
    await panel.select('Second time', 'pre');
    await showsIn('Retest', 'From post to pre');
  });

  it("offer the raters' agreement", async () => {
    const table = answers({ names: ['rater1', 'rater2', 'rater3'] });
    const { icc2 } = (await expected(table, { raters: true })).report.agreement;
    await editor.analyse('essays.csv', toCsv(table));
    await panel.role('button', 'Show their agreement').click();
    assert.deepEqual((await panel.rows('Intraclass correlations'))[0].slice(0, 2), ['ICC(2,1)', icc2.value.toFixed(3)]);
  });
});
