import { existsSync, truncateSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { MAX_FILE_BYTES } from '../../src/common/limits';
import { INDEFINITE_MATRIX, itemNames, reports, simulatedTable } from '../support/reports.mjs';
import { csv, ratings, sum } from '../support/tables.mjs';
import { commandLine, isWindows } from './command-line.mjs';

const { glb, shell, write, read, path } = commandLine();
write('scores.csv', simulatedTable());
write('indefinite.csv', INDEFINITE_MATRIX);
write('typo.csv', 'a,b\n1,2\n2,1\n3,5\n4,3x\n5,4\n2,2\n');

test('a file and standard input give the report of the library', async () => {
  const expected = JSON.parse(JSON.stringify(await reports.ordinary({ seed: 7 })));
  for (const run of [
    glb(['scores.csv', '--json', '--seed', '7']),
    glb(['-', '--json', '--seed=7'], { input: simulatedTable() }),
  ]) {
    expect(run).toMatchObject({ status: 0, stderr: '' });
    expect(JSON.parse(run.stdout)).toEqual(expected);
  }
});

test("a large file's bytes are freed, and its names and scores are not", () => {
  const rows = ratings(30_000, 5).map((row, i) => [`A pupil with a long name ${i}x`, ...row]);
  write('large.csv', csv([['name', ...itemNames(5)], ...rows]));
  const { status, stdout } = glb(['large.csv', '--format', 'scores']);
  const [name, ...answers] = rows.at(-1);
  expect(status).toBe(0);
  expect(stdout).toContain(`${name},${sum(answers)},`);
});

test.each([
  [[], /^Greatest lower bound: 0\.\d{3}\n/],
  [['--format', 'markdown'], /^# Greatest lower bound/],
  [['--format', 'csv'], /^section,name,value/],
  [['--format', 'html'], /^<!doctype html>.*<h2>Correlations/s],
  [['--format', 'svg'], /^<svg.*<title>Reliability bounds/s],
  [['--chart', 'correlations'], /^<svg.*<title>Correlations/s],
  [['--format', 'apa'], /\nReferences\n/],
  [['--help'], /^Usage: glb FILE.*Examples:/s],
  [['--version'], new RegExp(`^${version}\n$`)],
])('prints with %j', (args, output) => {
  expect(glb(['scores.csv', ...args])).toMatchObject({ status: 0, stdout: expect.stringMatching(output), stderr: '' });
});

test.each([
  [['indefinite.csv'], 'none, as the matrix is indefinite'],
  [['scores.csv', '--max-steps', '1'], 'not converged, between'],
])('%j gives a report and the status 1', (args, says) => {
  expect(glb(args)).toMatchObject({ status: 1, stdout: expect.stringContaining(says), stderr: '' });
});

test.each([
  [[], 'Name a file'],
  [['scores.csv', 'typo.csv'], 'Name one file'],
  [['absent.csv'], 'Cannot read absent.csv: no such file'],
  [['bin'], 'Cannot read bin: it is a folder'],
  [['typo.csv'], 'line 5, column b'],
  [['scores.csv', '--tolerance', '-1'], 'tolerance'],
  [['scores.csv', '--json', '--format', 'csv'], 'cannot both be given'],
  [['scores.csv', '--json', '--chart', 'rank'], '--chart goes with the format svg'],
  [['indefinite.csv', '--chart', 'rank'], 'no rank chart'],
  [['\x1b[2J'], 'Cannot read \\u001b[2J'],
])('%j is refused in one line, with the status 2', (args, says) => {
  const run = glb(args);
  expect(run).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/^glb: .*\n$/) });
  expect(run.stderr).toContain(says);
});

test('a scale whose GLB is not certified gives the status 1, whatever all the items together have', () => {
  // The first scale's total does not vary.
  const rows = ratings(60, 4).map(([first, ...rest]) => [first, 6 - first, ...rest]);
  write('scales.csv', csv([itemNames(5), ...rows]));
  const run = glb(['scales.csv', '--scale', 'a=q1:q2', '--scale', 'b=q3:q5', '--json']);
  const { solution, scales } = JSON.parse(run.stdout);
  expect([solution, ...scales.map(({ result }) => result.solution)].map(({ status }) => status)).toEqual([
    'certified',
    'unavailable',
    'certified',
  ]);
  expect(run.status).toBe(1);
  expect(glb(['scores.csv', '--scale', 'a=q1:q3', '--scale', 'b=q4:q6']).status).toBe(0);
});

test('a file past the limit is refused', () => {
  write('huge.csv', '');
  truncateSync(path('huge.csv'), MAX_FILE_BYTES + 1);
  expect(glb(['huge.csv'])).toMatchObject({
    status: 2,
    stderr: 'glb: Cannot read huge.csv: it is larger than the limit of 500 MB.\n',
  });
});

describe.skipIf(isWindows)('in a pipe', () => {
  const LONG_REPORT = 'glb long.csv --json --certificate --correlations';
  write('long.csv', simulatedTable(itemNames(60), 100));

  test('a slow reader gets all of a report that is larger than the pipe', () => {
    const { stdout } = shell(`${LONG_REPORT} | { read -r first; sleep 1; echo "$first"; cat; }`);
    expect(stdout.length).toBeGreaterThan(2 * 65536);
    expect(JSON.parse(stdout).certificate.covariance).toHaveLength(60);
  });

  test('a reader that leaves early is no failure', () => {
    expect(shell(`{ ${LONG_REPORT}; echo "status $?" >&2; } | head -c 1`)).toMatchObject({
      stdout: '{',
      stderr: 'status 0\n',
    });
  });

  test('a named pipe is read', () => {
    expect(shell('mkfifo pipe; cat scores.csv > pipe & glb pipe').stdout).toContain('120 people');
  });

  test.skipIf(!existsSync('/dev/full'))('a full disk is a failure', () => {
    expect(shell('glb scores.csv > /dev/full')).toMatchObject({
      status: 2,
      stderr: 'glb: Cannot print the report: no space left on device.\n',
    });
  });
});

test('the charts stay out of the bundle that every start loads', () => {
  const holdsPlot = (file) => read(file).includes('--plot-background');
  expect(['bin/command.js', 'bin/pages.js'].map(holdsPlot)).toEqual([false, true]);
});

test('saved scores come with the number of people who have none', () => {
  const run = glb(['-', '--format', 'scores'], { input: simulatedTable().replace(/\n[^,]+/, '\n') });
  expect(run).toMatchObject({ status: 0, stderr: expect.stringContaining('empty for 1 of 120 people') });
});

test('saving a plan says what it confirms, and does not ask for a plan', () => {
  write('study.csv', simulatedTable(['a1', 'a2', 'a3', 'b1', 'b2', 'b3']));
  const { stderr } = glb(['study.csv', '--output', 'study.glb.json']);
  expect(stderr).toMatch(/Guessed: the items form 2 scales.*\. Using the plan confirms this/);
  expect(stderr).not.toMatch(/Not ready|--format plan/);
  expect(glb(['study.csv', '--plan', 'study.glb.json', '--format', 'apa']).stderr).toBe('');
  for (const format of ['apa', 'svg']) expect(glb(['study.csv', '--format', format]).stderr).toContain('Not ready');
});
