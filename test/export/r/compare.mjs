// Run by hand after a build: writes each example's script, runs it in R, and prints how far R's values are from ours.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/commands.mjs';
import { EXAMPLES } from './examples.mjs';

const MEASURE = `
cat("\\nlargest:", signif(apply(abs(sapply(results, "[[", "difference")), 1, max, na.rm = TRUE), 2), "\\n")`;
const folder = mkdtempSync(join(tmpdir(), 'glb-r-'));
const inFolder = { cwd: folder, encoding: 'utf8', stdio: 'pipe' };

const flagsOf = (options) =>
  Object.entries(options).flatMap(([name, values]) =>
    [values].flat().map((value) => `--${name.replace(/[A-Z]/, '-$&').toLowerCase()}=${value}`),
  );

function run(name, [file, content, options], changedContent = content) {
  const glb = (...args) =>
    execFileSync(process.execPath, [join(ROOT, 'dist/cli.js'), file, ...flagsOf(options), ...args], inFolder);
  writeFileSync(join(folder, file), content);
  glb('--output', 'check.R');
  const script = readFileSync(join(folder, 'check.R'), 'utf8');
  const [, keep] = /--keep '?(.*?)'? --format scores/.exec(script) ?? [];
  if (keep) glb(`--keep=${keep}`, '--format', 'scores', '--output', file.replace(/\.\w+$/, '-scores.csv'));
  writeFileSync(join(folder, file), changedContent);
  writeFileSync(join(folder, 'check.R'), script + MEASURE);
  const { status, stdout, stderr, error } = spawnSync('Rscript', ['check.R'], inFolder);
  if (error) throw error;
  const outcome = /largest: (.*)/.exec(stdout)?.[1] ?? stderr.split('\n')[0];
  console.log(`${name.padEnd(20)}${keep ? 'saved scores' : 'the file    '}  ${outcome}`);
  return { status, stdout };
}

/** The survey as haven writes it, with labels and a code that is declared missing. */
function byHaven(ending) {
  const code = `data <- read.csv("survey.csv")
    data$site <- haven::labelled(1 + (data$site == "north"), c(South = 1, North = 2))
    data$a1 <- haven::labelled_spss(replace(data$a1, 1:9, 9), c(Never = 1, Always = 5), na_values = 9)
    haven::write_sav(data, "survey.sav")
    haven::write_dta(haven::zap_missing(data), "survey.dta")`;
  const [file, content, { scale }] = EXAMPLES.listwise;
  writeFileSync(join(folder, file), content);
  execFileSync('Rscript', ['-'], { ...inFolder, input: code });
  return [`survey.${ending}`, readFileSync(join(folder, `survey.${ending}`)), { scale, where: 'site=South' }];
}

const examples = { ...EXAMPLES, spss: byHaven('sav'), stata: byHaven('dta') };
console.log('The largest differences in N, alpha, omega and the GLB:');
const chosen = Object.entries(examples).filter(([name]) => name.includes(process.argv[2] ?? ''));
const agree = chosen.map(([name, example]) => run(name, example).status === 0);
const shortened = run('fewer rows, to fail', EXAMPLES.zero, EXAMPLES.zero[1].replace(/.*\n$/, ''));
const notices = shortened.status !== 0 && shortened.stdout.includes('R has other people');
rmSync(folder, { recursive: true });
process.exitCode = agree.every(Boolean) && notices ? 0 : 1;
