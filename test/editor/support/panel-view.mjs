// The report panel, as a reader sees it.
import assert from 'node:assert/strict';
import { eventually } from './eventually.mjs';

export class PanelView {
  constructor(page) {
    this.element = page.locator('iframe.webview.ready');
    this.frame = this.element.contentFrame().frameLocator('#active-frame');
    this.body = this.frame.locator('body');
  }

  locator(selector) {
    return this.frame.locator(selector);
  }

  role(role, name) {
    return this.frame.getByRole(role, { name, exact: typeof name === 'string' });
  }

  section(title) {
    return this.role('region', title);
  }

  /** The text of the first match, once it fits the pattern. */
  shows(pattern, locator = this.body) {
    return eventually(async () => {
      const text = await locator.first().innerText({ timeout: 5000 });
      assert.match(text, pattern);
      return text;
    });
  }

  async open(tab) {
    await this.role('tab', tab).click();
    await this.locator(`[role=tab][aria-selected=true]:text-is("${tab}")`).waitFor();
  }

  async finished() {
    await this.locator('header:not(:has(.stale)) + main[aria-busy=false]').waitFor({ state: 'attached' });
  }

  /** Waits until the panel shows a finished, current result with this GLB: on Result, or else in the line above the tabs. */
  async showsGlb(glb) {
    const figure = this.locator('main[aria-busy=false] .figures:not(.stale) #glb');
    const line = this.locator(
      'header:has(+ main[aria-busy=false]):has(#tab-result[aria-selected=false]) p:not(.stale) strong',
    );
    await eventually(async () => {
      const text = await figure.or(line).innerText({ timeout: 5000 });
      const shown = /GLB (\S+)/.exec(text)?.[1] ?? text;
      if (glb instanceof RegExp) assert.match(shown, glb);
      else assert.equal(shown, glb);
    });
  }

  /** A row of the Set-up's grid. */
  column(name) {
    return this.locator('.grid [data-row]').filter({ has: this.frame.getByRole('rowheader', { name, exact: true }) });
  }

  /** Waits until the table of scales is current, and has these values in a column. */
  showsScales(label, values) {
    return eventually(async () => {
      await this.locator('main[aria-busy=false] .scales:not(.stale)').waitFor({ timeout: 5000 });
      const column = (await this.locator('.scales thead th').allTextContents()).indexOf(label);
      assert.deepEqual(
        (await this.rows('Scales')).slice(0, -1).map((row) => row[column].split(' ')[0]),
        values,
      );
    });
  }

  /** The cells of a table's body, row by row. */
  async rows(title) {
    const table = this.role('table', title);
    await table.waitFor();
    return table.locator(':scope > tbody > tr:not(.spacer, .detail)').evaluateAll((rows) => {
      return rows.map((row) => [...row.cells].map((cell) => cell.textContent));
    });
  }

  /** Opens a section or a fold. */
  async unfold(title) {
    const heading = this.locator('.fold > :is(h2, h3) > button').filter({ hasText: title });
    if ((await heading.getAttribute('aria-expanded')) === 'false') await heading.click();
  }

  async select(label, option) {
    await this.role('combobox', label).focus();
    await this.role('combobox', label).selectOption(option);
  }

  async enter(label, text) {
    await this.role('textbox', label).fill(text);
    await this.role('textbox', label).press('Enter');
  }
}
