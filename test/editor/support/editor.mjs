// What a user does in VS Code, as the tests and the screenshots do it.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { eventually } from './eventually.mjs';
import { PanelView } from './panel-view.mjs';
import { startWorkbench, withPaths } from './workbench.mjs';

export const COMPUTE = 'Compute greatest lower bound';

const THEMES = {
  dark: ['Dark Modern', 'vs-dark'],
  light: ['Light Modern', 'vs'],
  'high-contrast': ['Dark High Contrast', 'hc-black'],
  'high-contrast-light': ['Light High Contrast', 'hc-light'],
};
export const THEME_NAMES = Object.keys(THEMES);

/** How long one try at an action may take. A busy workbench can drop a key press or close a menu. */
const TRY = { timeout: 10_000 };

export class Editor {
  /** What the panel's page has logged as an error or thrown. */
  pageErrors = [];

  static async start({ files = {}, paths, ...options }) {
    const editor = new Editor(await startWorkbench(options));
    try {
      for (const [name, content] of Object.entries(files)) editor.write(name, content);
      await editor.page.goto(paths ? withPaths(editor.url, paths) : editor.url);
      await editor.ready();
    } catch (error) {
      await editor.stop();
      throw error;
    }
    return editor;
  }

  constructor({ page, url, folder, install, stop }) {
    Object.assign(this, { page, url, folder, install, stop, panel: new PanelView(page) });
    const isOurs = (text) => /dist\/webview\.|style-src 'self' https:\/\/\*\.vscode-cdn/.test(text);
    page.on('pageerror', (error) => isOurs(error.stack ?? '') && this.pageErrors.push(error.stack));
    page.on('console', (message) => {
      if (message.type() === 'error' && isOurs(message.location().url + message.text()))
        this.pageErrors.push(message.text());
    });
  }

  async ready() {
    await this.page.locator('.monaco-workbench .statusbar').waitFor();
  }

  write(name, content) {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), content);
  }

  read(name) {
    return readFileSync(join(this.folder, name), 'utf8');
  }

  pick(text) {
    return this.page.locator('.quick-input-widget .monaco-list-row').filter({ hasText: text }).first();
  }

  lens(text) {
    return this.page.locator('.codelens-decoration a').filter({ hasText: text }).first();
  }

  async showsFinishedLens(text) {
    await this.page.locator('.codelens-decoration', { hasText: text, hasNotText: /Cancel|out of date/ }).waitFor();
  }

  /** Chooses among the quick fixes at the cursor. */
  async quickFix(title) {
    const row = this.page.locator('.action-widget .monaco-list-row.focused', { hasText: title });
    await eventually(async () => {
      await this.press('Escape');
      await this.press('Control+.');
      await row.waitFor(TRY);
    });
    await this.press('Enter');
  }

  toast(text) {
    return this.page.locator('.notifications-toasts .notification-list-item').filter({ hasText: text }).first();
  }

  tab(name) {
    return this.page.locator('.tabs-container .tab').filter({ has: this.page.getByText(name, { exact: true }) });
  }

  /** Types into the quick input, and chooses the row with this label. */
  async quickOpen(query, label) {
    const { page } = this;
    // The whole label must match: the highlighted start of a longer one would pass for the same text.
    const whole = new RegExp(`^${label.replace(/\W/g, '\\$&')}$`);
    const row = page.locator('.quick-input-widget .label-name', { hasText: whole }).first();
    await eventually(async () => {
      if (!(await page.locator('.quick-input-widget').isVisible())) await page.keyboard.press('F1');
      await page.locator('.quick-input-box input').fill('', TRY);
      await page.locator('.quick-input-box input').fill(query, TRY);
      await row.click(TRY);
    });
  }

  /** Runs a command by its full title in the palette. */
  run(title) {
    return this.quickOpen(`>${title}`, title);
  }

  compute() {
    return this.run(`Reliability: ${COMPUTE}`);
  }

  explorerRow(name) {
    return this.page.locator('.explorer-folders-view').getByRole('treeitem', { name, exact: true });
  }

  async clickInExplorer(name, options) {
    await this.explorerRow(name)
      .waitFor({ timeout: 2000 })
      .catch(() => this.run('Refresh Explorer'));
    await this.explorerRow(name).click({ ...TRY, ...options });
  }

  /** Opens a file with the focus in it. */
  async open(name) {
    await eventually(async () => {
      await this.clickInExplorer(name, { clickCount: 2 });
      await this.page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor(TRY);
    });
  }

  async goTo(line, column = 1) {
    await eventually(async () => {
      await this.page.keyboard.press('Control+g');
      await this.page.locator('.quick-input-box input').fill(`:${line}:${column}`, TRY);
      await this.pick(`Go to line ${line} `).click(TRY);
      await this.page.locator('.statusbar').getByText(`Ln ${line}, Col ${column}`, { exact: true }).waitFor(TRY);
    });
  }

  async press(key, times = 1) {
    for (let pressed = 0; pressed < times; pressed++) await this.page.keyboard.press(key);
  }

  /** Opens a menu in the given way, and chooses from it. */
  async chooseFromMenu(openMenu, title) {
    const menu = this.page.locator('.monaco-menu-container');
    await eventually(async () => {
      if (await menu.isVisible()) await this.page.keyboard.press('Escape');
      await openMenu();
      const item = menu.getByRole('menuitem', { name: title, exact: true });
      await item.hover(TRY);
      // A menu ignores a mouse-up that comes right after it opens.
      await item.click({ ...TRY, delay: 300 });
      await menu.waitFor({ ...TRY, state: 'hidden' });
    });
  }

  computeFromExplorer(name) {
    return this.chooseFromMenu(() => this.clickInExplorer(name, { button: 'right' }), COMPUTE);
  }

  /** Puts a table into the workspace, and computes it from the Explorer's menu. */
  async analyse(name, content) {
    this.write(name, content);
    await this.computeFromExplorer(name);
  }

  /** Accepts the name that the save dialog suggests, which must be this one, and returns what is saved under it. */
  async acceptSaveDialog(name) {
    const input = this.page.locator('.quick-input-box input');
    await eventually(async () => assert.equal(await input.inputValue(), join(this.folder, name)));
    return eventually(async () => {
      if (await input.isVisible())
        await this.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click(TRY);
      return this.read(name);
    });
  }

  /** Turns from the save dialog to the browser's picker. That cannot be driven, so it answers with a file of the page's storage. */
  async saveLocally() {
    await this.page.evaluate(async () => {
      const file = await (await navigator.storage.getDirectory()).getFileHandle(crypto.randomUUID(), { create: true });
      globalThis.showSaveFilePicker = async () => file;
    });
    await this.page.locator('.quick-input-widget').getByRole('button', { name: 'Show Local' }).click();
    return eventually(async () => {
      const text = await this.page.evaluate(async () =>
        (await (await globalThis.showSaveFilePicker()).getFile()).text(),
      );
      return text || assert.fail('The local file is empty.');
    });
  }

  /** Answers the save dialog with the name of a file that exists, and agrees to overwrite it. */
  async saveOver(suggested, name) {
    const dialog = this.page.locator('.quick-input-widget');
    await eventually(async () =>
      assert.equal(await dialog.locator('.quick-input-box input').inputValue(), join(this.folder, suggested)),
    );
    await dialog.locator('.quick-input-box input').fill(join(this.folder, name));
    await eventually(async () => {
      if (await dialog.isVisible()) await dialog.getByRole('button', { name: 'OK' }).click(TRY);
      await dialog.waitFor({ state: 'hidden', timeout: 2000 });
    });
  }

  async useTheme(name) {
    const [label, className] = THEMES[name];
    await this.run('Preferences: Color Theme');
    await this.page.getByPlaceholder('Select Color Theme').waitFor();
    await this.quickOpen(label, label);
    await this.page.locator(`.monaco-workbench.${className}`).waitFor();
  }

  async withPanelWidth(width, work) {
    const screen = this.page.viewportSize();
    await this.run('View: Toggle Primary Side Bar Visibility');
    await this.page.locator('.part.sidebar').waitFor({ state: 'hidden' });
    const { width: activityBar } = await this.page.locator('.part.activitybar').boundingBox();
    await this.page.setViewportSize({ ...screen, width: width + activityBar });
    await work();
    await this.page.setViewportSize(screen);
    await this.run('View: Toggle Primary Side Bar Visibility');
  }

  async reload(meanwhile) {
    const loaded = this.page.waitForEvent('load');
    await this.run('Developer: Reload Window');
    await loaded;
    meanwhile?.();
    await this.ready();
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** Leaves the window with no editor, menu or notification, and the workspace with no file. */
  async tidy() {
    await this.press('Escape', 2);
    const tabs = this.page.locator('.tabs-container .tab');
    await eventually(async () => {
      if ((await tabs.and(this.page.locator('.dirty')).count()) > 0) await this.run('File: Save All Files');
      if ((await tabs.count()) > 0) await this.run('View: Close All Editors');
      await tabs.first().waitFor({ ...TRY, state: 'detached' });
    });
    if (await this.toast('').isVisible()) await this.run('Notifications: Clear All Notifications');
    for (const name of readdirSync(this.folder)) rmSync(join(this.folder, name), { recursive: true });
  }
}
