// Starts a real VS Code on loopback, with a profile of its own, and shows it in Chromium.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { ensureWorkbench } from '../../../scripts/install-workbench.mjs';
import { PATIENCE_MS } from './eventually.mjs';

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.enableExperiments': false,
  'workbench.tips.enabled': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'workbench.editor.languageDetection': false,
  'editor.minimap.enabled': false,
  'files.autoSave': 'off',
  'git.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'remote.autoForwardPorts': false,
};

const SERVER_FLAGS = [
  '--bind-addr=127.0.0.1:0',
  '--auth=none',
  '--disable-telemetry',
  '--disable-update-check',
  '--disable-proxy',
];
const BROWSER_FLAGS = [
  ...['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
  ...['--disable-sync', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
];

/** An empty gallery turns the marketplace off, and XDG_* keeps the server out of the home folder. */
function environmentIn(home) {
  const env = {
    ...process.env,
    EXTENSIONS_GALLERY: '{}',
    XDG_DATA_HOME: home,
    XDG_CONFIG_HOME: home,
    XDG_CACHE_HOME: home,
  };
  delete env.PORT;
  delete env.VSCODE_IPC_HOOK_CLI;
  return env;
}

function originOf(server) {
  let log = '';
  return new Promise((resolve, reject) => {
    const fail = () => reject(new Error(`VS Code did not start:\n${log}`));
    const read = (chunk) => {
      const found = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec((log += chunk));
      if (found) resolve(found[1]);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('exit', fail);
    setTimeout(fail, PATIENCE_MS).unref();
  });
}

/** The server leads a process group of its own, so that its extension hosts end with it. */
function endGroup(server) {
  try {
    process.kill(-server.pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

/** Returns a blank page, the address of the workbench, its empty workspace folder, `install` and `stop`. */
export async function startWorkbench({ vsix, restricted = false, settings, screen } = {}) {
  const programs = ensureWorkbench();
  const home = mkdtempSync(join(tmpdir(), 'glb-workbench-'));
  const folder = join(home, 'scores');
  const settingsFile = join(home, 'data/User/settings.json');
  for (const path of [folder, join(home, 'data/User')]) mkdirSync(path, { recursive: true });
  writeFileSync(settingsFile, JSON.stringify({ ...SETTINGS, ...settings }));

  const env = environmentIn(home);
  const base = [programs.server, '--user-data-dir', join(home, 'data'), '--extensions-dir', join(home, 'extensions')];
  const install = (file) => execFileSync(process.execPath, [...base, '--install-extension', file], { env });
  if (vsix) install(vsix);
  const trust = restricted ? [] : ['--disable-workspace-trust'];
  const server = spawn(process.execPath, [...base, ...SERVER_FLAGS, ...trust], { env, detached: true });
  const exited = once(server, 'exit');
  const endServer = () => endGroup(server);
  process.once('exit', endServer);

  let browser;
  async function stop() {
    await browser?.close();
    process.off('exit', endServer);
    endServer();
    await exited;
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  try {
    const origin = await originOf(server);
    browser = await chromium.launch({ executablePath: programs.browser, args: BROWSER_FLAGS });
    const permissions = ['clipboard-read', 'clipboard-write'];
    const page = await browser.newPage({
      viewport: { width: 1500, height: 900 },
      locale: 'en-US',
      permissions,
      ...screen,
    });
    page.setDefaultTimeout(PATIENCE_MS);
    return { page, url: `${origin}/?folder=${encodeURIComponent(folder)}`, folder, install, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** The address that does what flags such as --extensionDevelopmentPath do on the desktop. */
export function withPaths(url, paths) {
  const payload = Object.entries(paths).map(([name, path]) => [name, `vscode-remote://${new URL(url).host}${path}`]);
  return `${url}&payload=${encodeURIComponent(JSON.stringify(payload))}`;
}
