import { describe, expect, it } from 'vitest';
import { analyzeContents, readFor } from '../../../src/analysis/analyze';
import { toRequest } from '../../../src/analysis/options';
import { SCRIPT_PARTS } from '../../../src/analysis/parts';
import { formatOfFile } from '../../../src/common/file-formats';
import { toRScript } from '../../../src/export/r/script';
import { comment, list, text } from '../../../src/export/r/syntax';
import { AWKWARD_NAMES, EXAMPLES } from './examples.mjs';

async function write([file, content, options]) {
  const request = toRequest(options);
  const contents = await readFor(content, request);
  const report = await analyzeContents(contents, request, SCRIPT_PARTS);
  return { report, script: toRScript(report, contents, file) };
}

const codeOf = (script) => script.replace(/"(?:[^"\\\n]|\\.)*"|#.*/g, '');

describe("R's literals", () => {
  it.each([
    ['say "x"', '"say \\"x\\""'],
    ['ends in \\', '"ends in \\\\"'],
    ['two\nlines', '"two\\u000alines"'],
    ['`größe` 满意', '"`größe` 满意"'],
    ['\u202eturned', '"\\u202eturned"'],
    ['\0\ud800', '"\\ufffd\\ufffd"'],
  ])('keep %j as text', (value, expected) => expect(text(value)).toBe(expected));

  it('keep a comment on its line', () => expect(comment('a\r\nquit()')).toBe('# a quit()'));
  it('name entries by strings', () => expect(list([['a b', '1']])).toBe('list("a b" = 1)'));
});

describe('the R script', () => {
  it('is implied by the ending', () => expect(formatOfFile('check.R')).toBe('r'));

  it.each([
    ['listwise', ['complete.cases(x)', 'range = c(1, 5)', 'scores[items] <- 1 + 5 - scores[items]']],
    ['pairwise', ['use = "pairwise.complete.obs"']],
    ['ml', ['missing = "fiml"']],
    ['zero', ['scores[is.na(scores)] <- 0']],
    ['weighted, listwise', ['weight <- number(data[["share"]])', 'cov.wt(x, w)']],
    ['weighted, ml', ['sampling.weights = "w"']],
    ['counts', ['rep(seq_len(nrow(data)), pmax(0, number(data[["count"]])', 'rows = data[["site"]] %in% "north"']],
    ['filters', ['tolower("SOUTH")', '[["seconds"]]) >= 90', '!(number(data[["count"]]) %in% 2)', '.run <= 4']],
    ['last attempt', ['paste(data[["id"]])', 'rev(seq_len(nrow(data)))']],
    ['best attempt', ['order(-round(rowSums(scores']],
    ['codes', ['number(x) %in% -99']],
    ['decimal comma', ['sep = ";"', 'chartr(",", ".", x)']],
    ['title', ['skip = 2']],
    ['words', ['"nie \\"ganz\\"" = 1, "a\\\\b" = 2, "recursive" = 3']],
    ['key', ['!line %in% 2', '"Q1" = "B", "Q2" = "C"']],
    ['versions', ['"Q1" = "B"', '"Q1" = "C"', 'took <- data[["Version"]] %in% "B"']],
    ['workbook', ['readxl::read_excel(', 'sheet = "Data"', 'cell_limits(c(3, 1), c(NA, 13))']],
    ['rds', ['readRDS("ordered.rds")']],
    ['long', ['read.csv("long-scores.csv"', '--format scores', '"\'=1+1"']],
    ['merged', ['read.csv("merged-scores.csv"']],
    ['tick boxes', ['read.csv("redcap-scores.csv"']],
    ['matrix', ['c(2, -0.9, 0.8, 0.5)', 'items %in% "b", -1, 1', 'n = 90']],
  ])('has the steps for %s', async (name, steps) => {
    const { script } = await write(EXAMPLES[name]);
    for (const step of steps) expect(script).toContain(step);
  });

  it("holds each scale's values, and says what it cannot check", async () => {
    const { report, script } = await write(EXAMPLES.listwise);
    const calls = [...script.matchAll(/check\("(\w)", items, reported = c\((.*)\)\)/g)];
    expect(calls.map(([, name, values]) => [name, ...values.split(',').map(Number)])).toEqual(
      report.scales.map(({ name, result: { people, alpha, omega, glb } }) => [
        name,
        people,
        ...[alpha, omega, glb].map(({ value }) => expect.closeTo(value, 7)),
      ]),
    );
    expect(script).toContain('The cross-validated GLB has no counterpart');
  });

  it.each(['words', 'long'])('has names only in strings and comments, for %s', async (name) => {
    const [, content, options] = EXAMPLES[name];
    const { script } = await write(['data"\nquit().csv', content, options]);
    for (const each of AWKWARD_NAMES.slice(0, 3)) expect(script).toContain(text(each));
    expect(codeOf(script)).not.toMatch(/["`\\]|quit|tick|two|größe|recursive/);
  });

  it('takes the saved scores where there is no file, with the groups and the weight', async () => {
    const { script } = await write(EXAMPLES.counts.with(0, undefined));
    expect(script).toContain('--keep a1,a2,a3,a4,b1,b2,b3,b4,site,count --format scores');
    expect(script).toContain('read.csv("data-scores.csv"');
  });
});
