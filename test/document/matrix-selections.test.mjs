// Simulated matrices, written in each notation and selected in each way. The GLB depends on nothing but the entries.
import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { checkedExcerpt } from '../../src/document/excerpt';
import { createRandom, times, typicalCovariance } from '../support/simulate.mjs';
import { expectScores, ratings, readInput, refusalOf } from '../support/tables.mjs';

const name = (i) => ['calm', 'rest', 'mood', 'pain', 'hope', 'fear', 'zeal', 'care'][i];
const listed =
  (open, close, between = ', ') =>
  (cells) =>
    `${open}${cells.join(between)}${close}`;
const padded = (cells) => cells.map((cell) => `${cell}`.padStart(9)).join('');
const record = (cells) => `{${cells.map((cell, j) => `"${name(j)}": ${cell}`).join(', ')}}`;
const triangle = (write) => (cells, i) => write(cells.slice(0, i + 1));

/** `end` parts the rows. The frame is `open` and `close`, or a `header`. */
const NOTATIONS = {
  NumPy: { open: 'S = np.array([', row: listed('[', ']'), end: ',', close: '], dtype=float)', comment: '#' },
  "NumPy's print": { open: '[', row: listed('[', ']', ' '), close: ']' },
  tuples: { open: 'S = (', row: listed('(', ')'), end: ',', close: ')', comment: '#' },
  'a dict': { open: 'S = {', row: (cells, i) => `'${name(i)}': [${cells}]`, end: ',', close: '}', comment: '#' },
  TypeScript: { open: 'const S: number[][] = [', row: listed('[', ']'), end: ',', close: '];', comment: '//' },
  C: { open: 'double S[8][8] = {', row: listed('{', '}'), end: ',', close: '};', comment: '//' },
  'a nested triangle': {
    open: 'S = [',
    row: triangle(listed('[', ']')),
    end: ',',
    close: ']',
    comment: '#',
    isTriangle: true,
  },
  'indented JSON': { open: '[', row: listed('[\n', '\n]', ',\n'), end: ',', close: ']' },
  'JSON columns': { open: '{', row: (cells, i) => `"${name(i)}": [${cells}]`, end: ',', close: '}', isJson: true },
  'JSON records': { open: '[', row: record, end: ',', close: ']', isJson: true },
  "pandas' JSON": {
    open: '{',
    row: (cells, i) => `"${name(i)}": ${record(cells)}`,
    end: ',',
    close: '}',
    isJson: true,
  },
  rbind: { open: 'S <- rbind(', row: listed('c(', ')'), end: ',', close: ')', comment: '#' },
  'named rbind': {
    open: 'S <- rbind(',
    row: (cells, i) => `${name(i)} = c(${cells})`,
    end: ',',
    close: ')',
    comment: '#',
  },
  "R's matrix": {
    open: 'S <- matrix(c(',
    row: listed('', ''),
    end: ',',
    close: '), nrow = k, byrow = TRUE)',
    comment: '#',
  },
  lavaan: { open: "S <- getCov('", row: triangle(listed('', '', ' ')), close: "')", isTriangle: true },
  MATLAB: { open: 'S = [', row: listed('', '', ' '), end: ';', close: '];', comment: '%' },
  'MATLAB with commas': { open: 'S = [', row: listed('', ''), end: ';', close: '];', comment: '%' },
  'MATLAB, continued': { open: 'S = [', row: listed('', '', ' '), end: '; ...', close: '];' },
  Julia: { open: 'S = [', row: listed('', '', ' '), close: ']', comment: '#' },
  LaTeX: { open: '\\begin{pmatrix}', row: listed('', '', ' & '), end: ' \\\\', close: '\\end{pmatrix}', comment: '%' },
  tabular: {
    open: '\\begin{tabular}{lrrr}',
    row: (cells, i) => [name(i), ...cells].join(' & '),
    end: ' \\\\ \\hline',
    close: '\\end{tabular}',
    comment: '%',
  },
  Markdown: {
    header: (names) => `| | ${names.join(' | ')} |\n|-|${'-:|'.repeat(names.length)}`,
    row: (cells, i) => `| ${name(i)} | ${cells.join(' | ')} |`,
  },
  "R's console": {
    header: (names) => `    ${padded(names.map((_, j) => `[,${j + 1}]`))}`,
    row: (cells, i) => `[${i + 1},]${padded(cells)}`,
  },
  pandas: { header: (names) => `    ${padded(names)}`, row: (cells, i) => name(i) + padded(cells) },
  Stata: {
    header: (names) => `     |${padded(names)}\n-----+------`,
    row: (cells, i) => `${name(i)} |${padded(cells.slice(0, i + 1))}`,
    isTriangle: true,
  },
  "MATLAB's console": { header: () => 'S =\n', row: padded },
  CSV: { header: (names) => names.join(), row: listed('', '', ','), isTableFile: true },
  'labelled TSV': {
    header: (names) => `\t${names.join('\t')}`,
    row: (cells, i) => [name(i), ...cells].join('\t'),
    isTableFile: true,
    isNamed: true,
  },
};

/** Correlations, covariances, or covariances in whole numbers, as they are printed. */
function printedMatrix(random) {
  const covariance = typicalCovariance(random.integer(1, 1e6), random.integer(3, 8));
  const write = [
    (entry, i, j) => (entry / Math.sqrt(covariance[i][i] * covariance[j][j])).toFixed(3),
    (entry) => (3 * entry).toFixed(2),
    (entry) => (400 * entry).toFixed(0),
  ][random.integer(0, 2)];
  return covariance.map((row, i) => row.map((entry, j) => write(entry, i, j).replace(/^-(?=[0.]+$)/, '')));
}

/** A document, with the span of the frame and of each row. */
function written(notation, matrix, random) {
  const { row, end = '', close = '', comment, header, isTableFile, isJson } = notation;
  const toss = () => random.uniform() < 0.5;
  const isHugged = !header && toss();
  const [hasComments, endsLast, newline] = [comment && toss(), !isJson && toss(), toss() ? '\n' : '\r\n'];
  let text = isTableFile ? '' : `Some words.${newline}${newline}`;
  const put = (more) => ({ start: text.length, end: (text += more.replaceAll('\n', newline)).length });
  const { start } = put((header?.(matrix.map((_, i) => name(i))) ?? notation.open) + (isHugged ? '' : '\n'));
  const rows = matrix.map((cells, i) => {
    const isLast = i === matrix.length - 1;
    const line = put(header || (isHugged && i === 0) ? '' : '  ').start;
    const span = put(row(cells, i));
    if (isLast && isHugged) return { ...span, line, ended: span.end, next: span.end };
    const ended = put(isLast && !endsLast ? '' : end).end;
    return { ...span, line, ended, next: put(`${hasComments ? `  ${comment} ${name(i)} (item ${i + 1})` : ''}\n`).end };
  });
  const frame = { start, end: put(close.replace('= k', `= ${matrix.length}`)).end };
  const lineEnd = put('\n').end;
  put(isTableFile ? '' : '\nMore words.\n');
  return { text, frame, rows, lineEnd, isHugged };
}

/** Each place at which a selection of whole rows may start and end. The last of each lies inside a number. */
function edgesOf({ text, frame, rows, lineEnd }, first, last) {
  const [from, to] = [rows[first], rows[last]];
  const numbers = ({ start, end }) =>
    Array.from(text.slice(start, end).matchAll(/(?<!\[(?=\d,\]))-?\d[\d.]+/g), ({ 0: { length }, index }) => [
      start + index,
      start + index + length,
    ]);
  const [inFirst, inLast] = [numbers(from)[0][0], numbers(to).at(-1)[1]];
  return {
    starts: [...(first === 0 ? [frame.start] : []), from.line, from.start, inFirst, inFirst + 1],
    ends: [...(last === rows.length - 1 ? [frame.end, lineEnd] : []), to.next, to.ended, to.end, inLast, inLast - 1],
  };
}

const outcomeOf = (reading) =>
  reading.then(
    ({ kind, covariance }) => covariance ?? kind,
    ({ code, message }) => `${code}: ${message}`,
  );
const readSelection = async (text, spans, isTableFile = false) =>
  readInput((await checkedExcerpt(text, spans, isTableFile)).text);

describe.each(Object.entries(NOTATIONS))('%s', (_, notation) => {
  const samples = (seed) => {
    const random = createRandom(seed);
    return times(6, () => {
      const matrix = printedMatrix(random);
      return { random, entries: matrix.map((row) => row.map(Number)), ...written(notation, matrix, random) };
    });
  };

  test('all of its rows are the matrix, wherever the selection starts and ends', async () => {
    for (const sample of samples(1)) {
      const { text, entries, frame, rows } = sample;
      const { starts, ends } = edgesOf(sample, 0, rows.length - 1);
      for (const span of starts.flatMap((start) => ends.map((end) => ({ start, end })))) {
        const outcome = await outcomeOf(readSelection(text, [span], notation.isTableFile));
        // JSON with objects in it needs its brackets in pairs.
        const isPaired = [
          [frame.start, frame.end],
          [rows[0].start, rows.at(-1).end],
        ].some(([start, end]) => start === span.start && end === span.end);
        if (notation.isJson && !isPaired && /^[\w-]+: /.test(outcome)) continue;
        expect(outcome, text.slice(span.start, span.end)).toEqual(entries);
      }
    }
  });

  test('some of its rows are refused as a part of a matrix, in the editor and by themselves', async () => {
    for (const { random, text, rows, entries } of samples(2)) {
      for (let first = 0; first < rows.length - 1; first++) {
        const last = random.integer(first + 1, rows.length - (first === 0 ? 2 : 1));
        const span = { start: rows[first].line, end: rows[last].next };
        const part = text.slice(span.start, span.end);
        for (const reading of [() => readSelection(text, [span], notation.isTableFile), () => readInput(part)]) {
          const outcome = await outcomeOf(reading());
          // The top of a triangle is the matrix of those items, and so are rows whose names stand above their columns.
          const isSmaller = notation.isTriangle ? first === 0 : notation.isNamed && Array.isArray(outcome);
          const within = (list) => list.slice(first, last + 1);
          if (isSmaller) expect(outcome, part).toEqual(within(entries).map(within));
          else expect(outcome, part).toMatch(/^bad-matrix: .* matrix/);
        }
      }
    }
  });
});

describe('several cursors in a matrix', () => {
  const text = 'S = [\n1.0 0.5 0.4 0.3\n0.5 1.0 0.2 0.6\n0.4 0.2 1.0 0.1\n0.3 0.6 0.1 1.0\n]';
  const block = (rows, from, to) => rows.map((row) => ({ start: 6 + 16 * row + 4 * from, end: 9 + 16 * row + 4 * to }));

  test('the same rows and columns are the matrix of those items', async () => {
    const { covariance } = await readSelection(text, block([1, 2], 1, 2));
    expect(covariance.flat()).toEqual([1, 0.2, 0.2, 1]);
  });

  test.each([
    ['rows that are no neighbours', block([0, 1, 3], 0, 3), /^bad-matrix: .*3 rows of up to 4 numbers/],
    ['other columns than rows', block([0, 1, 2], 1, 3), /^not-symmetric/],
  ])('%s are refused', async (_, spans, refusal) =>
    expect(await outcomeOf(readSelection(text, spans))).toMatch(refusal),
  );
});

test('rows on one line have the GLB of equal correlations, nr / (1 + (n − 1)r)', async () => {
  for (const rows of [
    '1 .5 .5; .5 1 .5; .5 .5 1',
    '1, .5, .5, .5, 1, .5, .5, .5, 1',
    '[1, .5, .5], [.5, 1, .5], [.5, .5, 1]',
    '1 & .5 & .5 \\\\ .5 & 1 & .5 \\\\ .5 & .5 & 1',
  ])
    expect((await analyze(rows)).solution.glb, rows).toBeCloseTo(0.75, 6);
});

describe('scores in code lose no column', () => {
  const scores = ratings(40, 5);
  const lines = (write) => scores.map(write).join('\n');

  test.each([
    ['lists', (row) => `  [${row.join(', ')}],`],
    ['tuples', (row) => `(${row}), # a person`],
    ["MATLAB's rows", (row) => `${row.join(' ')};`],
  ])('%s are read', (_, write) => expectScores(lines(write), scores));

  const columns = scores[0].map((_, j) => scores.map((row) => row[j]));
  const named = (write) => columns.map((column, j) => write(`q${j + 1}`, column)).join(',\n');
  const vectors = named((name, column) => `${name} = c(${column})`);
  const words = ['Always', 'Never', 'Often', 'Rarely', 'Sometimes'];
  const factors = named(
    (name, column) =>
      `${name} = structure(c(${column.map((score) => `${[2, 4, 5, 3, 1][score - 1]}L`)}), levels = c("${words.join('", "')}"), class = "factor")`,
  );

  test.each([
    ["R's data frame", `data.frame(${vectors}, stringsAsFactors = FALSE)`],
    ['its dput', `structure(list(${vectors}), class = "data.frame", row.names = c(NA, -40L))`],
    ['that of factors', `structure(list(${factors}), class = "data.frame", row.names = c(NA, -40L))`],
    ['that with an ID', `structure(list(id = 1:40, ${vectors}), class = "data.frame", row.names = c(NA, -40L))`],
    ['a tibble', `d <- tibble::tibble(${vectors})`],
    ["pandas' dict", `df = pd.DataFrame({${named((name, column) => `'${name}': [${column}]`)}})`],
  ])('%s is read by its named columns', async (_, text) => {
    expect((await expectScores(text, scores)).summary.items).toEqual(['q1', 'q2', 'q3', 'q4', 'q5']);
  });

  test.each([
    ['byrow by its place', `matrix(c(${scores}), 40, 5, TRUE)`],
    ['shortened arguments', `matrix(c(${scores}), nc = 5, by = T)`],
    ['an argument left out', `matrix(c(${columns}), , 5)`],
    ['an array', `array(c(${columns}), dim = c(40, 5))`],
    ['t()', `t(matrix(c(${scores}), nrow = 5))`],
    ['rows in a data frame', `as.data.frame(rbind(${scores.map((row) => `c(${row})`)}))`],
    ['a dict of people', `pd.DataFrame.from_dict({${scores.map((row, i) => `'p${i}': [${row}]`)}}, orient='index')`],
    ['names that are computed', `matrix(c(${columns}), 40, dimnames = list(NULL, paste0("q", 1:5)))`],
    ['a type', `np.array(${JSON.stringify(scores)}).astype(float)`],
    ['zipped columns', `pd.DataFrame(zip(${columns.map((column) => `[${column}]`)}))`],
    ["NumPy's .T", `np.array(${JSON.stringify(columns)}).T`],
    ["MATLAB's transpose", `X = [${columns.join(';\n')}]';`],
  ])('%s keeps the people in the rows', (_, text) => expectScores(text, scores));

  test('a flat list of scores is not folded into a square, nor is a column taken from rep()', async () => {
    expect((await refusalOf(`x <- c(${scores.slice(0, 20)})`)).code).toBe('too-few-people');
    expect((await refusalOf(`data.frame(${vectors}, q6 = rep(1:5, 8))`)).code).toBe('bad-notation');
  });

  test.each(['6 - c(…)', '6-c(…)', '-c(…)', 'c(…) * 10', 'rev(c(…))'])('a column of %s is refused', async (column) => {
    const text = `data.frame(${vectors},\nq6 = ${column.replace('…', columns[0])})`;
    expect(await refusalOf(text)).toMatchObject({ code: 'bad-notation', line: 6 });
  });

  test.each([
    ['reshape', `np.array(${JSON.stringify(columns)}).reshape(40, 5)`],
    ['a slice', `np.array(${JSON.stringify(scores)})[:, 1:]`],
    ['stack', `np.stack(${JSON.stringify(columns)}, axis=1)`],
    ['cov', `np.cov(${JSON.stringify(columns)})`],
    ["R's pipe", `matrix(c(${scores}), nrow = 5) |> t()`],
    ["magrittr's pipe", `matrix(c(${scores}), nrow = 5) %>% t()`],
    ["R's list without names", `list(${columns.map((column) => `c(${column})`)})`],
  ])('code that may turn or change the scores is refused: %s', async (_, text) => {
    expect(await refusalOf(text)).toMatchObject({ code: 'bad-notation', line: 1 });
  });

  test.each([
    ['vectors, which may be rows or columns', (row) => `c(${row}),`],
    ['columns with keys', (row, i) => `'p${i}': [${row}],`],
    ['calls', (row) => `rows.append([${row.join(', ')}])`],
    ['lists with a name', (row, i) => `["p${i}", ${row.join(', ')}],`],
    ['one variable each', (row, i) => `p${i} = [${row.join(' ')}]`],
  ])('%s are refused', async (_, write) => {
    expect(await refusalOf(lines(write))).toMatchObject({ code: 'bad-notation', line: 1 });
  });
});
