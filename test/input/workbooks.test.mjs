import { CFB, utils } from '@e965/xlsx';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { GlbError } from '../../src/common/errors';
import { openSource } from '../../src/input/formats/readers';
import { codesOf, expectScores, itemNames, ratings, refusalOf, workbook } from '../support/tables.mjs';
import { ods, odsRows, withParts, worksheet, written, xlsxRows } from '../support/workbooks.mjs';

const scores = ratings(20, 4);
const table = [itemNames(4), ...scores];
const withCell = (row, column, cell) => table.with(row, table[row].with(column, cell));
const xlsx = (...parts) => workbook({ S: worksheet(...parts) });
const messageOf = ({ notices }, wanted) => notices.find(({ code }) => code === wanted)?.message;
const open = (bytes) => openSource(bytes, {}, {});
const cellsOf = async (bytes) => [...(await open(bytes)).rows()].map(({ cells }) => cells);

describe.each(['xlsx', 'biff8', 'biff5', 'ods'])('a workbook written as %s', (type) => {
  const book = written(type, { About: [['Wave', 1]], Autumn: [['A title'], [], ...table], Spring: table.slice(0, 9) });

  test('has its likeliest sheet read, or the one that is asked for', async () => {
    const dataset = await expectScores(book, scores);
    expect(dataset.summary.layout).toMatchObject({
      sheet: 'Autumn',
      sheets: ['About', 'Autumn', 'Spring'],
      headerLine: 3,
    });
    expect(codesOf(dataset)).toEqual(['other-sheets']);
    await expectScores(book, scores.slice(0, 8), { sheet: 'spring' });
  });

  test('keeps each kind of value', async () => {
    const day = { t: 'n', v: 45352.5, z: 'm/d/yy' };
    const cells = await cellsOf(written(type, { S: [[' Size ', -0.1, true, day, 'a\nb']] }));
    expect(cells).toEqual([['Size', -0.1, 'TRUE', '2024-03-01T12:00:00.000Z', 'a b']]);
  });

  test('is refused wherever it is cut, unless only padding is lost', async () => {
    const whole = await cellsOf(book);
    let refused = 0;
    for (let length = 8; length < book.length; length += 97) {
      const outcome = await cellsOf(book.subarray(0, length)).catch((error) => error);
      if (Array.isArray(outcome)) expect(outcome).toEqual(whole);
      else expect(outcome).toMatchObject({ code: 'damaged-file', message: expect.stringContaining('cut short') });
      if (!Array.isArray(outcome)) refused++;
    }
    expect(refused).toBeGreaterThan((book.length - 1024) / 97);
  });

  test('gives rows or a plain refusal with any byte changed', async () => {
    for (let at = 0; at < book.length; at += 211) {
      const outcome = await cellsOf(book.with(at, book[at] ^ (1 << (at % 8)))).catch((error) => error);
      expect(Array.isArray(outcome) || outcome instanceof GlbError).toBe(true);
    }
  });
});

test.each(['xlsx', 'ods'])('a score that changed inside an .%s fails its checksum', async (type) => {
  const bytes = Buffer.from(zipSync(unzipSync(written(type, { S: table })), { level: 0 }));
  await expectScores(bytes, scores);
  const [before, after] = type === 'xlsx' ? ['<v>4<', '<v>1<'] : ['value="4"', 'value="1"'];
  bytes.write(after, bytes.indexOf(before));
  expect((await refusalOf(bytes)).code).toBe('damaged-file');
});

test('records with no container, as from Excel 2', () => expectScores(written('biff2', { S: table }), scores));

test('the text of Excel 95 is in its code page', async () => {
  const bytes = Buffer.from(written('biff5', { S: [['YES', 1]] }));
  bytes.writeUInt16LE(1251, bytes.indexOf('42000200', 'hex') + 4);
  bytes.write('ede5f2', bytes.indexOf('YES'), 'hex');
  expect(await cellsOf(bytes)).toEqual([['нет', 1]]);
});

test('an .xlsx whose parts are in no folder', () => {
  const moved = withParts(xlsx(xlsxRows(table)), { '[Content_Types].xml': (xml) => xml.replaceAll('/xl/', '/') });
  const parts = Object.entries(unzipSync(moved)).map(([name, part]) => [name.replace('xl/', ''), part]);
  return expectScores(zipSync(Object.fromEntries(parts)), scores);
});

test.each(['xlsx', 'ods'])('an .%s that was zipped with backslashes', (type) => {
  const parts = Object.entries(unzipSync(written(type, { S: table })));
  return expectScores(
    zipSync(Object.fromEntries(parts.map(([name, part]) => [name.replaceAll('/', '\\'), part]))),
    scores,
  );
});

describe.each(['xlsx', 'biff8', 'ods'])('a merged cell of %s', (type) => {
  const merged = (rows, ...ranges) =>
    written(type, { S: rows }, (book) => (book.Sheets.S['!merges'] = ranges.map(utils.decode_range)));
  const body = [
    ['Red', 1, 2],
    [null, 2, 3],
    ['Blue', 3, 4],
    [null, 4, 5],
    [null, 5, 1],
  ];
  const classes = ['Red', 'Red', 'Blue', 'Blue', 'Blue'];
  const firstColumn = async (bytes) => (await cellsOf(bytes)).map(([cell]) => cell);

  test('holds for all its rows below the header, and adds no row', async () => {
    const bytes = merged([['Class', 'Calm', 'Tense'], [null, 'q1', 'q2'], ...body], 'A1:A2', 'A3:A4', 'A5:A9');
    expect(await firstColumn(bytes)).toEqual(['Class', '', ...classes]);
  });

  test('holds from the first row where there is no header', async () => {
    expect(await firstColumn(merged(body, 'A1:A2', 'A3:A5'))).toEqual(classes);
  });
});

test('a sheet of letters is chosen beside a cover and a class list', async () => {
  const answers = [itemNames(4), ...scores.map((row) => row.map((score) => 'ABCDE'[score - 1]))];
  const list = [['Number', 'Name', 'Year'], ...scores.map((_, at) => [1001 + at, `Pupil ${at}`, 2008 + (at % 2)])];
  const sheets = [
    [
      'Cover',
      [
        ['Biology', 2024],
        ['Questions', 4],
      ],
    ],
    ['Class', list],
    ['Answers', answers],
  ];
  for (const order of [sheets, sheets.toReversed()])
    expect((await open(written('xlsx', Object.fromEntries(order)))).layout.sheet).toBe('Answers');
});

test('a hidden sheet is passed over', async () => {
  const hide = (book) => (book.Workbook = { Sheets: [{ Hidden: 1 }, {}] });
  await expectScores(written('biff8', { Old: table.slice(0, 9), New: table }, hide), scores);
  await expectScores(ods({ Old: odsRows(table.slice(0, 9)), New: odsRows(table) }, ['Old']), scores);
});

/** An .xls whose stream of records was changed. */
function changedXls(change) {
  const container = CFB.read(written('biff8', { S: table }), { type: 'array' });
  CFB.utils.cfb_add(container, '/Workbook', change(Buffer.from(CFB.find(container, 'Workbook').content)));
  return new Uint8Array(CFB.write(container, { type: 'array' }));
}
const beforeLastRecord = (hex) => (records) =>
  Buffer.concat([records.subarray(0, -4), Buffer.from(hex, 'hex'), records.subarray(-4)]);

describe('damage', () => {
  test.each([
    ['a text that is not there', xlsx(xlsxRows(withCell(2, 1, '<c t="s"><v>7</v></c>')))],
    ['an .ods that stops', withParts(ods({ S: odsRows(table) }), { 'content.xml': (xml) => xml.slice(0, 2000) })],
    ['records that were zeroed', changedXls(beforeLastRecord('00'.repeat(512)))],
    ['records that stop', changedXls((records) => records.subarray(0, -400))],
  ])('%s', async (_, bytes) => expect((await refusalOf(bytes)).code).toBe('damaged-file'));

  test('sectors that form a loop are followed once', async () => {
    const bytes = Buffer.from(written('biff8', { S: table }));
    const [directory, firstTable] = [48, 76].map((at) => bytes.readInt32LE(at));
    bytes.writeInt32LE(directory, 512 * (firstTable + 1) + 4 * directory);
    await expectScores(bytes, scores);
  });

  test('a password is named as the cause', async () => {
    const container = CFB.utils.cfb_new();
    CFB.utils.cfb_add(container, '/EncryptedPackage', Buffer.alloc(100));
    for (const bytes of [
      new Uint8Array(CFB.write(container, { type: 'array' })),
      changedXls(beforeLastRecord('2f0002000000')),
      withParts(ods({}), { 'META-INF/manifest.xml': '<manifest><encryption-data/></manifest>' }),
    ])
      expect((await refusalOf(bytes)).message).toContain('a workbook with a password');
  });
});

describe('what the sheet does not show', () => {
  const third = (attribute) => (at) => (at === 2 ? ` ${attribute}` : '');
  const odsColumns = '<table:table-column/><table:table-column table:visibility="collapse"/>';
  // A Row record and a ColInfo record, each with its flag set.
  const hiding = '08021000020000000400ff000000000020010f00' + '7d000c000100010000090f0001000000';

  test.each([
    ['.xlsx', xlsx(xlsxRows(table, third('hidden="1"')), '<cols><col min="2" max="2" hidden="true"/></cols>')],
    ['.ods', ods({ S: odsColumns + odsRows(table, third('table:visibility="filter"')) })],
    ['.xls', changedXls(beforeLastRecord(hiding))],
  ])('hidden cells of an %s are used, and named', async (_, bytes) => {
    expect(messageOf(await expectScores(bytes, scores), 'hidden-cells')).toContain('row 3; column B ("q2")');
  });

  test('hidden rows and columns with nothing in them are not named', async () => {
    const bytes = xlsx(`${xlsxRows(table)}<row hidden="1"/>`, '<cols><col min="5" max="16384" hidden="1"/></cols>');
    expect(codesOf(await expectScores(bytes, scores))).toEqual([]);
  });

  const withColumn = (cell) => table.map((row, at) => [...row, at === 0 ? 'q5' : cell]);
  const toCalculate = (bytes) =>
    withParts(bytes, { 'xl/workbook.xml': (xml) => xml.replace('</workbook>', '<calcPr fullCalcOnLoad="1"/>$&') });

  test.each([
    ['an empty value', xlsx(xlsxRows(withColumn('<c><f>6-A2</f><v/></c>')))],
    [
      'a shared formula',
      xlsx(xlsxRows(withColumn('<c t="str"><f t="shared" si="0"/></c>')).replace('si="0"/>', 'si="0">6-A2</f>')),
    ],
    ['zeros that await a calculation', toCalculate(xlsx(xlsxRows(withColumn('<c><f>6-A2</f><v>0</v></c>'))))],
    ['an .ods', ods({ S: odsRows(withColumn('<table:table-cell table:formula="of:=6-[.A2]"/>')) })],
  ])('formulas with no saved value are named: %s', async (_, bytes) => {
    const message = messageOf(await expectScores(bytes, scores), 'unsaved-formulas');
    expect(message).toContain('20 formulas in column E ("q5")');
  });

  test('a saved 0 or an empty text is a value', async () => {
    const row = ['<c><f>A</f><v>0</v></c>', '<c t="str"><f>B</f><v></v></c>', '<c><f>C</f><v>2</v></c>'];
    const bytes = toCalculate(xlsx(xlsxRows([row])));
    expect(await cellsOf(bytes)).toEqual([[0, '', 2]]);
    expect((await open(bytes)).notices).toEqual([]);
  });

  const odsError =
    '<table:table-cell office:value-type="string" office:string-value="" calcext:value-type="error"><text:p>Fehler:502</text:p></table:table-cell>';

  test.each([
    ['.xlsx', xlsx(xlsxRows(withCell(1, 0, '<c t="e"><v>#SPILL!</v></c>')))],
    ['.xls', written('biff8', { S: withCell(1, 0, { t: 'e', v: 0x1d }) })],
    ['.ods', ods({ S: odsRows(withCell(1, 0, odsError)) })],
  ])('an error in an %s is a missing answer', async (_, bytes) => {
    expect((await cellsOf(bytes))[1][0]).toBe('#N/A');
    await expectScores(bytes, scores.slice(1));
  });
});

describe('places', () => {
  test('a cell with no reference follows the one before', async () => {
    const row = [1, '<c/>', '<c r="D1"><v>2</v></c>', 3];
    expect(await cellsOf(xlsx(xlsxRows([row])))).toEqual([[1, '', '', 2, 3]]);
  });

  test('a line break in a question does not move the header', async () => {
    const questions = itemNames(4).map((name) => `How is\nit with\n${name}?`);
    const { summary } = await expectScores(xlsx(xlsxRows([table[0], questions, ...scores])), scores);
    expect(summary.layout.columns).toEqual(itemNames(4));
  });

  const corner = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
  const gap = '<table:table-row table:number-rows-repeated="1048554"><table:table-cell/></table:table-row>';
  const odsCorner = odsRows([['<table:table-cell table:number-columns-repeated="16383"/>', 1]]);

  test.each([
    ['.xlsx', workbook({ S: worksheet(xlsxRows(table) + corner), Other: worksheet(corner) })],
    ['.ods', ods({ S: odsRows(table) + gap + odsCorner, Other: gap + odsCorner })],
  ])('a stray cell in the far corner of an %s is left out, and named', async (_, bytes) => {
    expect(messageOf(await expectScores(bytes, scores), 'stray-cells')).toContain('cell XFD1048576');
  });

  test('people far down are kept, and a far column costs the rows no room', async () => {
    const apart = xlsxRows(table, (at) => (at === 15 ? ' r="900000"' : ''));
    await expectScores(xlsx(`${apart}<row r="1048576" ht="20"><c r="XFD1048576" s="1"/></row>`), scores);
    const far = xlsxRows(table.map((row, at) => [...row, `<c r="XFD${at + 1}"><v>7</v></c>`]));
    expect((await cellsOf(xlsx(far)))[1]).toEqual([...scores[0], '', 7]);
  });

  test('repeats in an .ods are spelled out, up to a limit', async () => {
    const repeated = (columns, rows) => {
      const cell = `<table:table-cell table:number-columns-repeated="${columns}" office:value-type="float" office:value="3"/>`;
      return ods({ S: odsRows([[cell, 1]], () => ` table:number-rows-repeated="${rows}"`) });
    };
    expect(await cellsOf(repeated(2, 2))).toEqual(Array(2).fill([3, 3, 1]));
    expect((await refusalOf(repeated(16_000, 1e6))).message).toContain('limit of 4,000,000');
  });

  test('so are repeated spaces', async () => {
    const spaced = (count) =>
      ods({ S: odsRows([[`<table:table-cell><text:p>a<text:s text:c="${count}"/>b</text:p></table:table-cell>`]]) });
    expect(await cellsOf(spaced(2))).toEqual([['a  b']]);
    for (const count of [6e6, 4e9]) expect((await refusalOf(spaced(count))).code).toBe('too-large');
  });

  test('an .xlsx is refused past the limit on cells, empty ones too', async () => {
    for (const bytes of [xlsx(`<row>${'<c/>'.repeat(4_000_001)}</row>`), xlsx('', '<col min="1" max="4000000000"/>')])
      expect((await refusalOf(bytes)).message).toContain('more cells than the limit of 4,000,000');
  });

  test('a comment is no part of its cell', async () => {
    const comment = '<office:annotation><text:p>Check</text:p></office:annotation>';
    const cell = `<table:table-cell office:value-type="string">${comment}<text:p>Yes</text:p></table:table-cell>`;
    expect(await cellsOf(ods({ S: odsRows([[cell]]) }))).toEqual([['Yes']]);
  });
});

test('the runs of a text are joined, without the guide to its pronunciation', async () => {
  const strings = '<sst><si><r><t>はい </t></r><r><t>&amp;_x0041_</t></r><rPh><t>ハイ</t></rPh></si></sst>';
  const bytes = withParts(xlsx(xlsxRows([['<c t="s"><v>0</v></c>']])), { 'xl/sharedStrings.xml': strings });
  expect(await cellsOf(bytes)).toEqual([['はい &A']]);
});

test.each(['0.0 "days"', '[Red]0.00', '0.0E+00', 'General\\ \\m'])('the format %s is no date', async (z) => {
  expect(await cellsOf(written('xlsx', { S: [[{ t: 'n', v: 3, z }]] }))).toEqual([[3]]);
});
