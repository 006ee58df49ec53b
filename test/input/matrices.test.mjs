import { describe, expect, test } from 'vitest';
import { blocking, codesOf, csv, expectScores, refusalOf, readInput } from '../support/tables.mjs';

const F = [
  [4.1, 1.2, 0.9, -0.5],
  [1.2, 3.3, 1.1, 0.4],
  [0.9, 1.1, 2.7, 0.8],
  [-0.5, 0.4, 0.8, 5.6],
];
const R = [
  [1, 0.45, 0.32, -0.21],
  [0.45, 1, 0.51, 0.12],
  [0.32, 0.51, 1, 0.28],
  [-0.21, 0.12, 0.28, 1],
];
const NAMES = ['calm', 'rest', 'mood', 'pain'];
const BARE = ['V1', 'V2', 'V3', 'V4'];
const lines = (...parts) => parts.flat().join('\n');
const rows = (matrix, between, write = (text) => text) => matrix.map((row, i) => write(row.join(between), i));
const labelled = (matrix) => matrix.map((row, i) => [NAMES[i], ...row]);
const lower = (matrix, offset) => matrix.map((row, i) => row.slice(0, i + offset));
const upper = (matrix, offset, blank) =>
  matrix.map((row, i) => row.flatMap((entry, j) => (j >= i + offset ? entry : blank)));
const columns = (from, to) => F.map((row) => row.slice(from, to));
const printed = (matrix, label) =>
  matrix.map((row, i) => label(i).padEnd(5) + row.map((entry) => `${entry}`.padStart(6)).join(''));
const block = (from, to, head, label) =>
  [printed([head.slice(from, to)], () => ''), printed(columns(from, to), label)].flat();
const apa = (entry) => entry.toFixed(2).replace('0.', '.').replace('-', '−') + (Math.abs(entry) > 0.3 ? '**' : '');
const journal = lower(R, 0).map((row) => row.map(apa));

async function expectMatrix(text, covariance, items, options) {
  const dataset = await readInput(text, options);
  expect(dataset).toMatchObject({ kind: 'matrix', covariance, summary: { items } });
  return dataset;
}

test.each([
  ['bare', csv(F), BARE],
  ['names above', csv([NAMES, ...F]), NAMES],
  ['names on both sides, under a title', `Covariances\n\n${csv([['', ...NAMES], ...labelled(F)])}`, NAMES],
  ['names on the right', csv(F.map((row, i) => [...row, NAMES[i]])), NAMES],
  ['remarks on the right', csv([['', ...NAMES, 'source'], ...labelled(F).map((row) => [...row, 'wave one'])]), NAMES],
  [
    "R's dput",
    `structure(c(${F.flat()}), dim = c(4L, 4L), dimnames = list(c("${NAMES.join('", "')}"), c("${NAMES.join('", "')}")))`,
    NAMES,
  ],
  [
    'that of a covariance list',
    `list(cov = structure(c(${F.flat()}), dim = c(4L, 4L), dimnames = list(NULL, c("${NAMES.join('", "')}"))), center = c(3, 2, 1, 4), n.obs = 80L)`,
    NAMES,
  ],
  [
    'a list of arrays, each on two lines',
    `[${F.map((row) => `array([${row.slice(0, 3)},\n${row[3]}])`).join(',\n')}]`,
    BARE,
  ],
  ["a list of NumPy's numbers", JSON.stringify(F).replace(/-?[\d.]+/g, 'np.float64($&)'), BARE],
  ["lavaan's string", lines("lower <- '", rows(lower(F, 1), ' '), "'"), BARE],
  [
    "R's list",
    lines(
      '$cov',
      block(0, 4, NAMES, (i) => NAMES[i]),
      '',
      '$center',
      'calm rest mood pain',
      '3.1 2.2 1.5 4.2',
      '',
      '$n.obs',
      '[1] 80',
    ),
    NAMES,
  ],
  ['columns in another order', csv([['', ...NAMES], ...labelled(F)].map((row) => row.toReversed())), NAMES],
  ['no corner cell', csv([NAMES, ...labelled(F)], '\t'), NAMES],
  ['numbers on both sides', csv([['', 0, 1, 2, 3], ...F.map((row, i) => [i, ...row])]), BARE],
  ['decimal commas', csv(F, ';').replaceAll('.', ','), BARE],
  [
    "R's console",
    lines(
      '> cov(x)',
      block(0, 4, NAMES, (i) => NAMES[i]),
    ),
    NAMES,
  ],
  [
    "R's console, wrapped",
    lines(
      block(0, 3, NAMES, (i) => NAMES[i]),
      block(3, 4, NAMES, (i) => NAMES[i]),
    ),
    NAMES,
  ],
  [
    "R's console, wrapped, with no names",
    lines([0, 2].flatMap((at) => block(at, at + 2, ['[,1]', '[,2]', '[,3]', '[,4]'], (i) => `[${i + 1},]`))),
    BARE,
  ],
  [
    "knitr's output",
    lines(
      '```r',
      'cov(x)',
      block(0, 4, NAMES, (i) => NAMES[i]).map((line) => `#> ${line}`),
      '```',
    ),
    NAMES,
  ],
  [
    'pandas, wrapped',
    lines(
      block(0, 2, [0, 1, 2, 3], String).map((line, i) => (i ? line : `${line}  \\`)),
      '',
      block(2, 4, [0, 1, 2, 3], String),
    ),
    BARE,
  ],
  [
    "lavaan's wrapped triangle",
    lines('     calm rest', rows(labelled(lower(columns(0, 2), 1)), ' '), '     mood pain', 'mood 2.7', 'pain 0.8 5.6'),
    NAMES,
  ],
  [
    "Stata's triangle",
    lines(
      '(obs=74)',
      '     | calm rest mood pain',
      '-----+-------------',
      rows(lower(F, 1), '  ', (row, i) => `${NAMES[i]} | ${row}`),
    ),
    NAMES,
  ],
  [
    "MATLAB's console",
    lines(
      'F =',
      '',
      '   1.0e+01 *',
      '',
      '  Columns 1 through 3',
      rows(columns(0, 3), 'x'),
      '  Column 4',
      rows(columns(3, 4), ''),
    )
      .replace(/-?\d\.\d(?!e)/g, (n) => ` ${(n / 10).toFixed(4)}`)
      .replaceAll('x', ' '),
    BARE,
  ],
  ['MATLAB source', lines('% covariances', `F = [${rows(F, ', ').join(' % row\n')}];`), BARE],
  ['MATLAB source with continuations', `F = [ ...\n${rows(F, ' ').join('; ...\n')}];`, BARE],
  [
    'NumPy source',
    lines(
      'import numpy as np',
      'F = np.array([',
      rows(F, ', ', (row) => `  [${row}],`),
      '], dtype=float)',
    ),
    BARE,
  ],
  [
    "NumPy's print, with long rows folded",
    `[${rows(F, ' ', (row) => `[ ${row.replace(/ (?=\S+$)/, '\n  ')}]`).join('\n ')}]`,
    BARE,
  ],
  ['a DataFrame', `pd.DataFrame(${JSON.stringify(F)}, columns=${JSON.stringify(NAMES)})`, NAMES],
  ['TypeScript', `const F: number[][] = ${JSON.stringify(F)};`, BARE],
  ['JSON, indented', JSON.stringify(F, null, 2), BARE],
  ['JSON with names', JSON.stringify({ names: NAMES, covariance: F }), NAMES],
  [
    "pandas' JSON",
    JSON.stringify(
      Object.fromEntries(F.map((row, i) => [NAMES[i], Object.fromEntries(row.map((entry, j) => [NAMES[j], entry]))])),
    ),
    NAMES,
  ],
  ["R's matrix()", `S <- matrix(c(${F.flat().join(', ')}), 4, 4)`, BARE],
  [
    "R's matrix() with names",
    `S <- matrix(c(\n${rows(F, ', ').join(',\n')}\n), nrow = 4, byrow = TRUE, dimnames = list(NULL, c("${NAMES.join('", "')}")))`,
    NAMES,
  ],
  ["R's rbind()", `rbind(${rows(F, ', ', (row) => `c(${row})`).join(',\n')})`, BARE],
  [
    "lavaan's getCov()",
    `S <- getCov('\n${rows(lower(F, 1), ' ').join('\n')}', names = c("${NAMES.join('", "')}"))`,
    NAMES,
  ],
  ['LaTeX', `$$ F = \\begin{pmatrix} ${rows(F, ' & ').join(' \\\\ ')} \\end{pmatrix} $$`, BARE],
  [
    'a LaTeX table',
    lines(
      '\\begin{tabular}{l*{4}{r}}',
      '\\toprule',
      ` & ${NAMES.join(' & ')} \\\\ \\midrule`,
      rows(labelled(F), ' & ', (row) => `${row.replace('-', '$-$')} \\\\`),
      '\\bottomrule',
      '\\end{tabular}',
    ),
    NAMES,
  ],
  [
    'Markdown',
    lines(
      '## Covariances',
      '',
      `| | ${NAMES.join(' | ')} |`,
      '|:-|-:|-:|-:|-:|',
      rows(F, ' | ', (row, i) => `| **${NAMES[i]}** | ${row} |`),
    ),
    NAMES,
  ],
  ['a lower triangle', csv(lower(F, 1), ' '), BARE],
  ['an upper triangle', csv([['', ...NAMES], ...labelled(upper(F, 0, ''))]), NAMES],
  ['an upper triangle, pushed left', csv(upper(F, 0, []), ' '), BARE],
  ['an upper triangle over NA', csv([NAMES, ...upper(F, 0, 'NA')]), NAMES],
  ['an upper triangle over zeros', csv(upper(F, 0, 0)), BARE],
])('%s', (_, text, items) => expectMatrix(text, F, items));

describe('correlations', () => {
  const numbered = (make) => journal.map((row, i) => [`${i + 1}. ${NAMES[i]}`, ...make(row, i)]);
  const withStatistics = [['Variable', 'M', 'SD', 1, 2, 3], ...numbered((row, i) => [`3.${i}5`, `0.9${i}`, ...row])];
  const spss = R.flatMap((row, i) => [
    [NAMES[i], 'Pearson Correlation', ...row.map((entry) => (entry === 1 ? 1 : apa(entry)))],
    ['', 'Sig. (2-tailed)', ...row.map((entry) => (entry === 1 ? '' : '<.001'))],
    ['', 'N', 90, 90, 90, 90],
  ]);
  test.each([
    ['a lower triangle without its diagonal', csv(lower(R, 0), ' '), BARE],
    ['an upper one', csv(upper(R, 1, '')), BARE],
    [
      'rows that start at the second variable',
      csv([['', ...NAMES.slice(0, 3)], ...labelled(lower(R, 0)).slice(1)]),
      NAMES,
    ],
    ['dashes', csv([['Variable', 1, 2, 3, 4], ...numbered((row) => [...row, '—'])], '\t'), NAMES],
    [
      'dashes, from a PDF',
      rows([['Variable', 1, 2, 3, 4], ...numbered((row) => [...row, '–'])], ' ').join('\n'),
      NAMES,
    ],
    ['dashes in a full matrix', csv([['', ...NAMES], ...labelled(R.map((row, i) => row.with(i, '-')))]), NAMES],
    [
      'reliabilities in brackets',
      csv(
        numbered((row) => [...row, '(.85)']),
        '\t',
      ),
      NAMES,
    ],
    [
      'reliabilities without them',
      csv(
        numbered((row) => [...row, '.85']),
        '\t',
      ),
      NAMES,
    ],
    ['no last column', csv([['', 1, 2, 3], ...numbered((row, i) => (i < 3 ? [...row, '1.00'] : row))], '\t'), NAMES],
    ['means at the left', csv(withStatistics, '\t'), NAMES],
    [
      'means at the left, from a PDF',
      lines('Table 2', 'Means and correlations', rows(withStatistics, ' '), '** p < .01'),
      NAMES,
    ],
    ['statistics in another language', csv(withStatistics.with(0, ['', 'Moy.', 'É.-T.', 1, 2, 3]), '\t'), NAMES],
    [
      'an upper triangle that starts at column 2',
      csv([['', 2, 3, 4], ...upper(R, 1, '').map((row, i) => [`${i + 1}. ${NAMES[i]}`, ...row.slice(1)])]),
      NAMES,
    ],
    [
      'means below',
      csv(
        [['', 1, 2, 3, 4], ...numbered((row) => [...row, '—']), ['M', 3.1, 3.2, 3.3, 3.4], ['SD', 1.1, 1.2, 1.3, 1.4]],
        '\t',
      ),
      NAMES,
    ],
    [
      'labels of several words',
      lines(
        'Measure 1 2 3 4',
        rows(journal, ' ', (row, i) => `${i + 1}. Self rated ${NAMES[i]} ${row}`),
      ),
      NAMES.map((name) => `Self rated ${name}`),
    ],
    ['the Big Five', csv([['', ...'ENAC'], ...R.map((row, i) => ['ENAC'[i], ...row])]), [...'ENAC']],
    [
      "SPSS's table",
      csv([['Correlations'], ['', '', ...NAMES], ...spss, ['**. Significant at the 0.01 level.']], '\t'),
      NAMES,
    ],
  ])('%s', async (_, text, items) => {
    expect(codesOf(await expectMatrix(text, R, items))).toContain('correlation-matrix');
  });

  test('--diagonal overrides the guess', async () => {
    const text = '.5\n.2 .5\n.1 .2 .5';
    expect(codesOf(await readInput(text))).toEqual(['diagonal-guessed']);
    expect((await readInput(text, { diagonal: 'yes' })).covariance).toHaveLength(3);
    expect((await readInput(text, { diagonal: 'no' })).covariance[3]).toEqual([0.1, 0.2, 0.5, 1]);
  });

  test('the rounding error is half of the last digit', async () => {
    expect((await readInput(csv(R))).roundingError).toBeCloseTo(0.005, 12);
  });
});

test('the number of people comes from a covariance list or a note, unless it is given', async () => {
  const list = csv([
    ['', ...NAMES.map((name) => `cov.${name}`), 'center', 'n.obs'],
    ...labelled(F).map((row) => [...row, 0, 112]),
  ]);
  expect((await expectMatrix(list, F, NAMES)).summary.people).toBe(112);
  expect((await readInput(list, { people: 50 })).summary.people).toBe(50);
  expect((await readInput(`${csv(R)}Note. N = 1,204.`)).summary.people).toBe(1204);
  expect((await readInput(`${csv(R)}Note. N = 180–204.`)).summary.people).toBeNull();
});

test('items are chosen and reversed', () =>
  expectMatrix(
    csv([NAMES, ...F]),
    [
      [4.1, 0.5],
      [0.5, 5.6],
    ],
    ['calm', 'pain'],
    { items: '1,pain', reverse: 'pain' },
  ));

describe('damage', () => {
  const changed = (value) => R.with(2, R[2].with(0, value));
  test('a difference in the last digit is averaged', async () => {
    const { covariance } = await readInput(csv(changed(0.33)));
    expect([covariance[0][2], covariance[2][0]]).toEqual([0.325, 0.325]);
  });

  test('a mismatch names both cells', async () => {
    const { message } = await refusalOf(csv([NAMES, ...changed(0.23)]));
    expect(message).toMatch(/not symmetric.*0\.32 at line 2, column mood.*0\.23 at line 4, column calm/);
  });

  test.each([
    ['a missing entry', csv(changed('NA')), 'bad-matrix', 3],
    ['a missing variance', csv(F.with(0, F[0].with(0, 'NA'))), 'bad-matrix', 1],
    ['a typo', csv(changed('0.3z')), 'not-a-number', 3],
    ['a typo in a triangle', csv(lower(F, 1)).replace('1.1', '1.l'), 'not-a-number', 3],
    ['a minus apart from its number', csv(lower(F, 1), ' ').replace('-', '- '), 'bad-matrix', 4],
    ['a missing row', csv(F.slice(0, 3)), 'bad-matrix'],
    ['two matrices', csv([NAMES, ...F, NAMES, ...R]), 'bad-matrix'],
    [
      'columns out of order, with no names on the rows',
      csv([NAMES, ...F].map((row) => row.toReversed())),
      'not-symmetric',
      2,
    ],
    ['the same in correlations', csv(R.map(([a, b, c, d]) => [c, a, d, b])), 'not-symmetric', 1],
    ['the same in small whole numbers', '1,2,9,3\n4,1,3,8\n2,7,2,1\n6,2,1,4', 'not-symmetric', 1],
    ['a negative variance', csv(F.with(1, F[1].with(1, -3.3))), 'bad-variance', 2],
    ['a print that is cut short', '[[1.0 0.5 ... 0.2]\n [0.5 1.0 ... 0.1]\n ...\n [0.2 0.1 ... 1.0]]', 'cut-short', 1],
    ['scores in an open bracket', '[[1, 2], [3, 5], [4, 4]', 'bad-notation', 1],
  ])('%s is refused, not read as scores', async (_, text, code, line) => {
    const error = await refusalOf(text);
    expect([error.code, error.line]).toEqual([code, line]);
  });
});

test.each([
  ['names above', [NAMES, ...lower(F, 1)]],
  ['names on both sides', [['', ...NAMES], ...labelled(lower(F, 1))]],
  ['numbered columns', [['Variable', 1, 2, 3, 4], ...journal.map((row, i) => [`${i + 1}. ${NAMES[i]}`, ...row, '—'])]],
  ['an upper triangle', [['', ...NAMES], ...labelled(upper(F, 0, ''))]],
])('the top of a triangle blocks, and the whole does not: %s', async (_, table) => {
  expect(blocking(await readInput(csv(table)))).toEqual([]);
  expect(blocking(await readInput(csv(table.slice(0, -1))))).toMatchObject([
    { code: 'partial-matrix', message: expect.stringMatching(/4 variables.+only 3/) },
  ]);
});

test('a square of scores is scores, and --kind overrides the guess', async () => {
  const square = [
    [3, 4, 2],
    [4, 5, 5],
    [1, 2, 2],
  ];
  await expectScores(csv(square), square);
  expect((await refusalOf(csv(square), { kind: 'matrix' })).code).toBe('not-symmetric');
  await expectScores(csv(F), F, { kind: 'scores' });
});

const SPACED = ['feels calm', 'sleeps well', 'good mood', 'no pain'];
const wrapped = (matrix) =>
  lines(
    [0, 2].flatMap((from) =>
      [['', ...SPACED], ...matrix.map((row, i) => [SPACED[i], ...row])].map(([label, ...cells]) =>
        [label.padEnd(11), ...[from, from + 1].map((j) => `${cells[j]}`.padStart(SPACED[j].length))].join(' '),
      ),
    ),
  );

test.each([
  ['a full matrix', F],
  ['an upper triangle', upper(F, 0, '')],
])('R wraps %s whose names have spaces', (_, matrix) => expectMatrix(wrapped(matrix), F, SPACED));

describe('an article', () => {
  const around = (table) =>
    `Table 2\nMeans, Standard Deviations, and Correlations Among the Study Variables\n\n${table}\nNote. N = 212. *p < .05.\n`;
  const starred = R.map((row) => row.map(apa));
  const statistics = [
    ['M', 3.1, 3.2, 2.9, 3.3],
    ['SD', 0.8, 0.9, 1.1, 1.2],
  ];

  test.each([',', ' ', '\t'])('its title is no header, with the delimiter %j', async (delimiter) => {
    const table = csv([['Variable', ...NAMES], ...labelled(upper(starred, 1, '')), ...statistics], delimiter);
    expect((await expectMatrix(around(table), R, NAMES)).summary.people).toBe(212);
  });

  test('a name may end in a number, or start like a note', () => {
    const names = ['Note taking', 'Time 2', 'mood', 'Item 9'];
    const table = lines(
      'Variable 1 2 3 4',
      journal.map((row, i) => [`${i + 1}.`, names[i], ...row, '—'].join(' ')),
    );
    return expectMatrix(around(table), R, names);
  });

  test('the blank diagonal of a full table may be lost', () =>
    expectMatrix(lines(labelled(starred.map((row, i) => row.toSpliced(i, 1))).map((row) => row.join(' '))), R, NAMES));
});

test('the last digit of small covariances is averaged too', async () => {
  const { covariance } = await readInput('.25 .11 .08\n.10 .24 .07\n.08 .07 .21');
  expect(covariance[0][1]).toBeCloseTo(0.105, 12);
});
