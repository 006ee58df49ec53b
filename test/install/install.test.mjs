// Installs the package as a user would, outside the checkout, from a copy that holds nothing built.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const ROOT = resolve(import.meta.dirname, '../..');
const scratch = mkdtempSync(join(tmpdir(), 'glb-install-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// Two items of equal variance: the GLB is alpha, 4 × 1.5 / 8.
const SCORES = 'a,b\n1,2\n2,1\n3,5\n4,3\n5,4\n';
const GLB = 0.75;

// What npm test or a git hook sets for this checkout must not reach the other folders.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(GIT_|npm_(package|lifecycle|config_local_prefix))/.test(name)),
);

function run(cwd, command, ...args) {
  const shell = command === 'npm' && process.platform === 'win32';
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, shell, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

/** The working tree as a fresh clone would have it, with the changes that are not yet committed. */
function copyProject(name) {
  const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((file) => file && existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, file), join(scratch, name, file));
  }
  return join(scratch, name);
}

function tarball() {
  const project = copyProject('packed');
  symlinkSync(join(ROOT, 'node_modules'), join(project, 'node_modules'), 'junction');
  run(project, 'npm', 'pack');
  return join(
    project,
    readdirSync(project).find((file) => file.endsWith('.tgz')),
  );
}

function gitUrl() {
  const project = copyProject('repository');
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  run(project, 'git', 'init');
  run(project, 'git', 'add', '--all');
  run(project, 'git', ...identity, 'commit', '--message', 'A copy to install from');
  return `git+${pathToFileURL(project)}`;
}

const USES_LIBRARY = `
const { glb } = solve([[2.5, 1.5], [1.5, 2.5]]);
analyze(${JSON.stringify(SCORES)}).then((report) => console.log(JSON.stringify([glb, report.solution.glb])));`;

const USES_TYPES = `
import { GlbError, analyze, solve, type Report } from 'glb-reliability';
export const glb: number | null = solve([[1]], { solver: 'sqp' }).glb;
export const report: Promise<Report> = analyze('', { items: ['a'], missing: 'pairwise' });
export const code = (error: GlbError): string => error.code;
// @ts-expect-error There is no such solver, which types that had decayed to any would not know.
solve([[1]], { solver: 'simplex' });
// @ts-expect-error Nor such a field.
report.then(({ solution }) => solution.beta);`;

describe.each([
  ['the tarball of npm pack', tarball],
  ['a git URL', gitUrl],
])('npm install of %s', (_name, source) => {
  const user = join(scratch, `user-of-${source.name}`);
  const write = (file, content) => writeFileSync(join(user, file), content);
  const glb = (...args) => run(user, 'npm', 'exec', '--no', '--', 'glb', ...args);

  beforeAll(() => {
    mkdirSync(user);
    write('package.json', '{ "private": true }');
    write('scores.csv', SCORES);
    run(user, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source());
  });

  test('brings only what runs, and no other package', () => {
    const list = (folder) => readdirSync(join(user, 'node_modules', folder)).filter((name) => !name.startsWith('.'));
    expect(list('')).toEqual(['glb-reliability']);
    expect(list('glb-reliability').filter((name) => name !== 'README.md')).toEqual([
      'CHANGELOG.md',
      'CITATION.cff',
      'LICENSE',
      'THIRD-PARTY-NOTICES.md',
      'dist',
      'package.json',
    ]);
    // npm always packs the manifest's "main", which VS Code requires to be the extension.
    expect(list('glb-reliability/dist')).toEqual([
      'cli.js',
      'command.cache',
      'command.js',
      'extension.js',
      'index.js',
      'pages.js',
      'sheetjs.js',
      'types',
    ]);
  });

  test('gives the command', () => {
    expect(glb('scores.csv')).toContain('Greatest lower bound: 0.750');
    expect(glb('scores.csv', '--format', 'html')).toContain('<svg');
    glb('scores.csv', '--certificate', '--output', 'report.json');
    expect(glb('verify', 'report.json')).toMatch(/^Verified/);
  });

  test.each([
    ['require', 'use.cjs', "const { analyze, solve } = require('glb-reliability');"],
    ['import', 'use.mjs', "import { analyze, solve } from 'glb-reliability';"],
  ])('gives the library by %s', (_how, file, loading) => {
    write(file, loading + USES_LIBRARY);
    expect(JSON.parse(run(user, process.execPath, file))).toEqual([expect.closeTo(GLB, 7), expect.closeTo(GLB, 7)]);
  });

  test('gives its types to both kinds of module, with no need of the DOM or Node', () => {
    const files = ['typed.cts', 'typed.mts'];
    for (const file of files) write(file, USES_TYPES);
    const options = ['--strict', '--noEmit', '--module', 'node16', '--lib', 'es2022'];
    expect(run(user, process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc'), ...options, ...files)).toBe('');
  });
});
