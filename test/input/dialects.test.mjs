import { describe, expect, test } from 'vitest';
import { readLayout } from '../../src/input/read';
import {
  codesOf,
  csv,
  excludedOf,
  expectScores,
  itemNames,
  ratings,
  refusalOf,
  readInput,
} from '../support/tables.mjs';

const scores = ratings(30, 4);
const names = itemNames(4);
const clean = csv([names, ...scores]);
const body = csv(scores);
const halves = scores.map((row) => row.map((score) => score / 2));
const written = (rows, write, delimiter) => csv([names, ...rows.map((row) => row.map(write))], delimiter);
const withComma = (value) => String(value).replace('.', ',');

describe('bytes', () => {
  const accented = csv([['café’s', 'größe €', 'q3', 'q4'], ...scores]);
  test.each([
    ['UTF-8', Buffer.from(accented), undefined],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${accented}`), undefined],
    ['UTF-16 with a mark', Buffer.from(`\ufeff${accented}`, 'utf16le'), 'utf-16le'],
    ['UTF-16 without one', Buffer.from(accented, 'utf16le'), 'utf-16le'],
    ['big-endian UTF-16', Buffer.from(`\ufeff${accented}`, 'utf16le').swap16(), 'utf-16be'],
    ['Windows-1252', Buffer.from(accented.replace('’', '\x92').replace('€', '\x80'), 'latin1'), 'windows-1252'],
  ])('%s', async (_, bytes, encoding) => {
    const { summary } = await expectScores(bytes, scores);
    expect(summary.items.slice(0, 2)).toEqual(['café’s', 'größe €']);
    expect(summary.layout.encoding).toBe(encoding);
  });

  test('another code page is doubted, and can be named', async () => {
    const bytes = Buffer.from(clean.replace('q1', '\xe2\xee\xef'), 'latin1');
    expect(codesOf(await readInput(bytes))).toEqual(['encoding-guessed']);
    expect((await readInput(bytes, { encoding: 'windows-1251' })).summary.items[0]).toBe('воп');
  });

  test('lines keep their numbers across chunks, CR LF and quoted line breaks', async () => {
    const row = '"é, a\r\nlong remark",1,2\r\n"x",2,5\r\n';
    const error = await refusalOf(Buffer.from(`note,a,b\r\n${row.repeat(40_000)}y,1o,2\r\n`));
    expect(error).toMatchObject({ line: 120_002, column: 'a', columnIndex: 1 });
  });
});

const records = scores.map((row) => Object.fromEntries(row.map((score, i) => [names[i], score])));

test.each([
  ['CR line ends', clean.replaceAll('\n', '\r')],
  ['no last line end, and Ctrl+Z', `${clean.trim()}\x1a`],
  ['pipes', clean.replaceAll(',', '|')],
  ['spaces', clean.replaceAll(',', '   ')],
  ['padding', clean.replaceAll(',', ' , ')],
  ['padded quotes', clean.replace(/\w+/g, ' "$&" ')],
  ['a sep= line', `sep=^\n${clean.replaceAll(',', '^')}`],
  ['delimiters at the ends of lines', clean.replaceAll('\n', ',\n')],
  ['delimiters at the ends of the rows only', `${names}\n${body.replaceAll('\n', ',\n')}`],
  ['blank rows and columns', `,,\n${clean.replace(/^/gm, ',').replaceAll('\n', '\n,,,,\n')}`],
  ['a title and details', `Autumn quiz\nClass,7B\nYear,2024\n\n${clean}`],
  ['a padded title and details', `Autumn quiz,,,\nYear,2024,,\n${clean}`],
  ['a title with as many commas as the header', `Quiz one, class B, Tuesday, room two\n\n${clean}`],
  ['comments', `# by hand, on Monday\n${clean.replace('\n', '\n# checked, 1, 2, 3\n')}// end\n`],
  ['a title that looks like code', `Scale = [1, 5]\n${clean}`],
  ['names in a comment', `# ${clean}`],
  ['a note below', `${clean}\nSource: the school, in May\n`],
  ['the most marks above the names', `5,5,5,5\n${clean}`],
  ['each line in quotes', clean.replace(/.+/g, '"$&"')],
  ['JSON lines', records.map((record) => JSON.stringify(record)).join('\n')],
  ['JSON records by their numbers', JSON.stringify({ ...records })],
  ['groups above the names', `Part A,,Part B,\n${clean}`],
  ['the header again', `${names}\n${csv(scores.slice(0, 9))}${names}\n${csv(scores.slice(9))}`],
  ['a selection far below its header', `${names}${'\n'.repeat(500_000)}${body}`],
  ["R's write.table", `"q1" "q2" "q3" "q4"\n${scores.map((row, i) => `"${i + 1}" ${row.join(' ')}\n`).join('')}`],
  ["a spreadsheet's text guards", written(scores, (score) => `="${score}"`)],
  ['percentages', written(scores, (score) => `${score}%`)],
  ['marks out of five', written(scores, (score) => `${score}/5`)],
  [
    'a Markdown table',
    `| ${names.join(' | ')} |\n|---|---|---|---|\n${scores.map((row) => `|${row.join('|')}|\n`).join('')}`,
  ],
  ['JSON records', JSON.stringify(records)],
  ['JSON rows', JSON.stringify([names, ...scores])],
])('%s', async (name, text) => {
  const dataset = await expectScores(text, scores);
  expect(dataset.summary.items).toEqual(names);
  expect(codesOf(dataset)).toEqual(name === 'groups above the names' ? ['unconfirmed'] : []);
});

describe('numbers', () => {
  const thousands = scores.map((row) => row.map((score) => score * 450.5));
  const local = (locale) => (value) => value.toLocaleString(locale);
  test.each([
    ['decimal commas and semicolons', written(halves, withComma, ';'), halves],
    ['decimal commas in quotes', written(halves, withComma), halves],
    ['decimal commas and tabs', written(halves, withComma, '\t'), halves],
    ['decimal commas and spaces', written(halves, withComma, ' '), halves],
    ['decimal commas and no header', written(halves, withComma, ';').replace(/.*\n/, ''), halves],
    ...['en-US', 'de-DE', 'fr-FR', 'de-CH', 'ar-EG'].map((locale) => [
      locale,
      written(thousands, local(locale), ';'),
      thousands,
    ]),
    ['a Unicode minus', written(scores, (score) => `−${score}`), scores.map((row) => row.map((score) => -score))],
    ['exponents', written(halves, (score) => score.toExponential(18)), halves],
  ])('%s', (_, text, rows) => expectScores(text, rows));

  test('a decimal comma may first occur late in the file', async () => {
    const rows = [...ratings(700, 4), [1.5, 2, 3, 4]];
    await expectScores(written(rows, withComma, ';'), rows);
  });

  test('1.234 beside 987 is doubted, and --decimal settles it', async () => {
    const text = 'a;b\n987;1.234\n1.050;875\n640;2.100\n';
    const dataset = await expectScores(text, [
      [987, 1234],
      [1050, 875],
      [640, 2100],
    ]);
    expect(codesOf(dataset)).toContain('decimal-guessed');
    expect((await readInput(text, { decimal: 'point' })).columns[1][0]).toBe(1.234);
  });

  test('a list of ticked boxes is no decimal', async () => {
    const text = csv([[...names, 'pets'], ...scores.map((row, i) => [...row, ['1,3', '2', '2,4', '1'][i % 4]])]);
    expect(excludedOf(await expectScores(text, scores))).toEqual(['pets']);
  });
});

describe('the header', () => {
  const named = scores.map((row, i) => [`Pupil ${String.fromCharCode(65 + (i % 26), 97 + (i % 7))}`, ...row]);
  test.each([
    ['none', body, ['V1', 'V2', 'V3', 'V4']],
    ['none, under a title', `Autumn quiz\n${body}`, ['V1', 'V2', 'V3', 'V4']],
    ['none, with names in the rows', csv(named), ['V2', 'V3', 'V4', 'V5']],
    ['numbers after a name', csv([['Name', 1, 2, 3, 4], ...named]), ['1', '2', '3', '4']],
    ['numbers of parts', csv([[1.1, 1.2, 2.1, 2.2], ...scores]), ['1.1', '1.2', '2.1', '2.2']],
    ["pandas' numbers", csv([[0, 1, 2, 3], ...scores]), ['0', '1', '2', '3']],
    [
      "pandas' numbers and index",
      csv([['', 0, 1, 2, 3], ...scores.map((row, i) => [i, ...row])]),
      ['0', '1', '2', '3'],
    ],
    [
      'numbered questions',
      csv([['1. I am calm', '2. I rest', '3. I eat', '4. I run'], ...scores]),
      ['1. I am calm', '2. I rest', '3. I eat', '4. I run'],
    ],
    ['repeated names', `q,q,q (2),\n${body}`, ['q', 'q (3)', 'q (2)', 'V4']],
    [
      'whole questions',
      csv([['I am calm,\nmostly', 'I say "no"', 'a; b; c', '質問'], ...scores]),
      ['I am calm, mostly', 'I say "no"', 'a; b; c', '質問'],
    ],
  ])('%s', async (_, text, items) => {
    expect((await expectScores(text, scores)).summary.items).toEqual(items);
  });

  test('a first row that counts upward is doubted, and --header settles it', async () => {
    const text = `1,2,3,4\n${body}`;
    expect(codesOf(await expectScores(text, [[1, 2, 3, 4], ...scores]))).toEqual(['header-guessed']);
    expect((await expectScores(text, scores, { header: 1 })).notices).toEqual([]);
    await expectScores(`0,1,2,3\n${body}`, [[0, 1, 2, 3], ...scores], { header: 'none' });
    await expectScores(`9,9,9,9\n1;2\n${clean}`, scores, { header: 3 });
  });

  test('readLayout gives the names despite a bad cell', async () => {
    expect((await readLayout(`${clean}1,x,3,4\n`, { items: 'gone' })).columns).toEqual(names);
  });
});

test('aligned columns may have empty cells and names with spaces', async () => {
  const text = [
    'Name       Item 1  Item 2  Item 3',
    'Ann Lee         1       2       5',
    'Bo              3               1',
    'Cy de Wit       4       4       2',
    'Di Ray          2       1       4',
  ];
  const { summary } = await expectScores(text.join('\n'), [
    [1, 2, 5],
    [4, 4, 2],
    [2, 1, 4],
  ]);
  expect(summary.items).toEqual(['Item 1', 'Item 2', 'Item 3']);
});

test("a data frame that R's console wrapped", async () => {
  const block = (from) =>
    `   ${names.slice(from, from + 2).join(' ')}\n${scores.map((row, i) => `${i + 1}  ${row.slice(from, from + 2).join('  ')}\n`).join('')}`;
  expect((await expectScores(block(0) + block(2), scores)).summary.items).toEqual(names);
});

test('aligned full names stand under one name', () => {
  const rows = [['name', ...names], ...scores.map((row, i) => [`Ann ${['Lee', 'Roy'][i % 2]}`, ...row])];
  return expectScores(rows.map((row) => row.map((cell) => `${cell}`.padStart(9)).join('')).join('\n'), scores);
});

test('a second header row is shown, and is no dropped person', async () => {
  const { summary, notices } = await expectScores(
    `${names}\nI am calm,I sleep well,I eat well,I rest\n${body}`,
    scores,
  );
  expect(summary.droppedRows).toEqual([]);
  expect(notices).toMatchObject([{ code: 'header-guessed', severity: 'info', line: 2 }]);
});

test('a name with spaces in a data frame does not swallow the item beside it', async () => {
  const line = (cells) => `${cells.map((cell, i) => `${cell}`.padStart([2, 7, 2, 2, 2, 2][i])).join(' ')}\n`;
  const text = [['', 'name', ...names], ...scores.map((row, i) => [i + 1, `Ann ${'ABC'[i % 3]}`, ...row])]
    .map(line)
    .join('');
  expect((await expectScores(text, scores)).summary.items).toEqual(names);
});

describe('a print that leaves out rows or columns', () => {
  const ends = (gap, write) => [...scores.slice(0, 5).map(write), gap, write(scores[5], 98), write(scores[6], 99)];
  const dots = (cells) => cells.toSpliced(3, 0, '...').join('\t');
  test.each([
    [
      'data.table',
      [`     ${names.join(' ')}`, ...ends(' ---', (row, i) => `${i + 1}:`.padStart(4) + `  ${row.join('  ')}`)],
      7,
    ],
    [
      "a notebook's rows",
      [['', ...names].join('\t'), ...ends('...\t'.repeat(4) + '...', (row, i) => [i, ...row].join('\t'))],
      7,
    ],
    ['its columns', [dots(['', ...names]), ...scores.map((row, i) => dots([i, ...row])), '20 rows × 30 columns'], 1],
  ])('is refused: %s', async (_, lines, line) => {
    expect(await refusalOf(lines.join('\n'))).toMatchObject({ code: 'cut-short', line });
  });
});

test("a JSON key that only some records have may be named like an object's own", () =>
  expectScores(JSON.stringify(scores.map((row, i) => ({ ...row, ...(i === 0 && { constructor: 'x' }) }))), scores));
