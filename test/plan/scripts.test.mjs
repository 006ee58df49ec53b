import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { importScales } from '../../src/plan/scripts/import';
import { csv, ratings } from '../support/tables.mjs';

const NAMES = ['id', 'a1', 'a2', 'a3', 'b1', 'b2', 'b3'];
const [A, B] = [NAMES.slice(1, 4), NAMES.slice(4)];
const FILE = csv([NAMES, ...ratings(80, 6).map((row, person) => [`p${person}`, ...row])]);
const scalesOf = (script) =>
  Object.fromEntries(importScales(script, NAMES).scales.map(({ name, items }) => [name, items]));

describe('two scales are read from', () => {
  test.each([
    ['a lavaan model', `m <- '\n  A =~ a1 + a2 +\n    a3\n  B =~ b1 + b2 + b3\n  A ~~ B\n'`],
    ['loadings that are fixed or labelled', `m <- "A =~ NA*a1 + l2*a2 + c(1, 1)*a3 + 0*b1; B =~ 1*b1 + b2 + b3"`],
    ['a factor on several lines', `m <- 'A =~ a1 + a2\nB =~ b1 + b2 + b3\nA =~ a3'`],
    ['a model among comments', `# A =~ b1 + b2\nm <- 'A =~ a1 + a2 + a3 # + b1\n! B =~ a1 + a2\nB =~ b1 + b2 + b3'`],
    ['Quarto', "Text.\r\n<!-- C =~ a1 + b1 -->\r\n```{r}\r\nm <- 'A =~ a1+a2+a3\r\nB =~ b1+b2+b3'\r\n```"],
    ['strings that are pasted', `m <- paste('A =~ a1 + a2',\n '+ a3; B =~ b1 + ', 'b2 + b3')`],
    ['a series of names', `list(A = c("a1", paste0("a", 2:3)), B = paste0("b", 1:3))`],
    ['names without quotes', 'list(A = cs(a1, a2, a3), B = cs(b1, b2, b3))'],
    ['a name that is replaced', 'alpha a1-a3, gen(A, replace)\nalpha b?, gen(B)'],
    [
      "psych's keys",
      `keys <- list(A = c("a1", "a2", "a3"),\n  "B" = c('b1', 'b2', 'b3'))\nplot(x, col = c("a1", "b1"))`,
    ],
    [
      "SPSS's RELIABILITY",
      "* RELIABILITY /VARIABLES=a1 b1.\nRELIABILITY\n  /VARIABLES=A1 TO a3\n  /SCALE('A') ALL\n  /MODEL=ALPHA.\nreliability var=a1 to b3 /scale(B)=b1, b2 b3.",
    ],
    [
      "Stata's alpha",
      "* alpha a1 b1\nalpha a1-a3, item gen(A) // b1\nlocal rest b*\nquietly alpha `rest' ///\n  if id > 2, generate(B)",
    ],
  ])('%s', (_, script) => expect(scalesOf(script)).toEqual({ A, B }));
});

test('a factor of factors holds all their items', () => {
  expect(scalesOf(`'A =~ a1 + a2 + a3\nB =~ b1 + b2 + b3\nG =~ A + B'`)).toEqual({ A, B, G: [...A, ...B] });
});

test('the last definition of a name counts, and the plan holds the scales and not the script', async () => {
  const scalesFrom = `one <- 'A =~ a1 + a2'\ntwo <- 'A =~ a1 + a2 + a3\nB =~ b1 + b2 + b3'`;
  const report = await analyze(FILE, { scalesFrom });
  expect(report.scales).toEqual((await analyze(FILE, { scale: ['A=a1:a3', 'B=b1:b3'] })).scales);
  expect(report.notices.map(({ code }) => code)).toContain('script-not-run');
  expect(JSON.stringify(report.plan)).not.toMatch(/scalesFrom|=~/);
  expect((await analyze(FILE, { plan: report.plan })).scales).toEqual(report.scales);
});

test.each([`list(A = c("a1", "-a2", "a3"))`, 'alpha a1-a3, reverse(a2)'])('%s reverses an item', async (scalesFrom) => {
  expect((await analyze(FILE, { scalesFrom })).input.reversed).toEqual(['a2']);
});

test('a definition that names other columns is skipped, with its line', () => {
  const { scales, notices } = importScales(`m <- '\nA =~ a1 + a2 + a3\nC =~ b1 + c2\n'`, NAMES);
  expect(scales.map(({ name }) => name)).toEqual(['A']);
  expect(notices[0]).toMatchObject({ code: 'definition-skipped', message: expect.stringMatching(/line 3 .*"c2"/) });
});

test('a scale that runs an item the other way than an earlier one is skipped', async () => {
  const { input, notices } = await analyze(FILE, { scalesFrom: 'list(A = c("a1", "a2"), C = c("-a1", "b1"))' });
  expect(input).toMatchObject({ items: ['a1', 'a2'], reversed: [] });
  expect(notices.map(({ code }) => code)).toContain('definition-skipped');
});

test.each(['', 'x <- 1', `'C =~ c1 + c2'`])('the script %j is refused', async (scalesFrom) => {
  await expect(analyze(FILE, { scalesFrom })).rejects.toMatchObject({ code: 'bad-script' });
});

test.each([
  `paste0('B =~ b1 + b2 + ', paste(rest, collapse = '+'))`,
  `paste('B =~ b1 + b2', more, sep = ' + ')`,
  `'B =~ b1 + b2:b3'`,
  `list(B = c("b1", "b2", rest))`,
  `make.keys(d, list(B = c(-4, 5:6)))`,
  "foreach s in b {\n  alpha `s'1-`s'3\n}",
])('%j is neither read in part nor passed over in silence', (script) => {
  const { scales, notices } = importScales(`m <- 'A =~ a1 + a2 + a3'\n${script}`, NAMES);
  expect(scales.map(({ name }) => name)).toEqual(['A']);
  expect(notices.map(({ code }) => code)).toEqual(['definition-skipped', 'script-not-run']);
});

// As PSPP reads them: in SCALE, TO and ALL go by the list in VARIABLES, and there by the file.
test.each([
  ['a1 a3 b2 b3', 'a1 TO b2', ['a1', 'a3', 'b2']],
  ['b3 b1 a1 TO a3', 'b3 TO a2', ['b3', 'b1', 'a1', 'a2']],
  ['a1 TO a3 c1', 'a1 TO a3', A],
  ['ALL', 'b1 TO b3', B],
  ['all', 'ALL', NAMES],
])("among SPSS's VARIABLES=%s, SCALE=%s", (variables, scale, items) => {
  expect(scalesOf(`RELIABILITY /VARIABLES=${variables} /SCALE(S)=${scale}.`)).toEqual({ S: items });
});

test.each(['a1 TO a3', 'ALL'])("SPSS's SCALE=%s is not read in part, over a variable that the file lacks", (scale) => {
  expect(() => scalesOf(`RELIABILITY /VARIABLES=a1 a2r a3 /SCALE(S)=${scale}.`)).toThrow('"a2r", which the file lacks');
});
