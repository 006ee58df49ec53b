import { expect, test } from 'vitest';
import { isMissing } from '../../../src/input/cells/kinds';
import { inWords, scored } from '../../support/words.mjs';
import { codesOf, csv, expectScores, itemNames, ratings } from '../../support/tables.mjs';

const table = (rows) => csv([itemNames(4), ...rows]);
const rows = ratings(40, 4);
const written = (list) => inWords(rows, list.split(','));
const withCell = (all, cell) => all.with(3, all[3].with(1, cell));
const CODED = 'Awful (1),Weak (2),Middling (3),Fine (4),Superb (5)';

test.each([
  '1 Awful,2 Weak,3 Middling,4 Fine,5 Superb',
  '(1) dull,(2),(3),(4),(5) lively',
  '1 dull,2,3,4,5 lively',
  'dull 1,2,3,4,lively 5',
  '1 = dull,2,3,4,5 = lively',
  '1分,2分,3分,4分,5分',
  '1 star,2 stars,3 stars,4 stars,5 stars',
  '1、很差,2、较差,3、尚可,4、较好,5、很好',
  '①싫다,②별로,③그냥,④좋다,⑤최고',
  '很差(1分),较差(2分),尚可(3分),较好(4分),很好(5分)',
  'A1,A2,A3,A4,A5',
  'AO01,AO02,AO03,AO04,AO05',
  'L001,L002,L003,L004,L005',
  'Always (1),Often (2),Sometimes (3),Rarely (4),Never (5)',
  'Never (1),Rarely (2),Sometimes (3),Occasionally (4),Always (5)',
  "Disagree (1),Somewhat disagree (2),Don't know (3),Somewhat agree (4),Agree (5)",
])('%s are their numbers', async (list) => {
  expect(codesOf(await expectScores(table(written(list)), rows))).toEqual([]);
});

test('a comma may follow the number', async () => {
  const file = table(inWords(rows, [1, 2, 3, 4, '5, Strongly agree']));
  expect(codesOf(await expectScores(file, rows))).toEqual([]);
});

test.each(['1 hour,2 hours,3 hours,4 hours,5 hours', 'Week 1,Week 2,Week 3,Week 4,Week 5', 'A1,A2,B1,B2,C1'])(
  '%s are not',
  (list) => expect(scored(written(list)).wordings.filter((wording) => wording?.strays.length === 0)).toEqual([]),
);

test.each(['4 maybe', '3 or 4', 'A3'])('%s among numbers is no score', (cell) => {
  expect(scored(rows.with(3, Array(4).fill(cell))).scores[3]).toEqual(Array(4).fill(NaN));
});

test.each(['Not applicable (8)', 'N/A (6)', '999 = Weiß nicht', '9 No sabe', '不适用(0)', '-oth-'])(
  '%s is a missing answer',
  (cell) => expectScores(table(withCell(written(CODED), cell)), rows.toSpliced(3, 1)),
);

test.each(['Not applicable (8)', "Don't know"])('%s among numbers is a missing answer', (cell) =>
  expectScores(table(withCell(rows, cell)), rows.toSpliced(3, 1)),
);

test.each(['8', 'never tried', 'Never tried (8)'])('--missing-codes %s matches a coded word', (missingCodes) =>
  expectScores(table(withCell(written(CODED), 'Never tried (8)')), rows.toSpliced(3, 1), { missingCodes }),
);

test.each([
  'Strongly disagree (1),Disagree (2),Neutral (3),Agree (8),Strongly agree (4)',
  'Strongly disagree (1),Disagree (4),Neutral (5),Agree (6),Strongly agree (7)',
  'Never (1),Rarely (5),Sometimes (2),Often (3),Always (4)',
])('the words win in %s', async (list) => {
  const { notices } = await expectScores(table(written(list)), rows);
  expect(notices).toMatchObject([{ code: 'codes-out-of-order', items: itemNames(4) }]);
});

test('a column that lacks the misplaced word is scored like the others', () => {
  const some = rows.map((row) => row.with(0, Math.min(row[0], 3)));
  const words = ['Never (0)', 'Rarely (1)', 'Sometimes (2)', 'Often (9)', 'Always (3)'];
  expect(scored(inWords(some, words)).scores).toEqual(some);
});

test('spreadsheet errors are missing in any language', () => {
  const errors = '#NAME? #SPILL! #ERROR! #WERT! #¡VALOR! #¿NOMBRE? #ЗНАЧ! #ДЕЛ/0! #Н/Д #N/A #NV #SAYI/0! #YOK Err:502';
  expect(errors.split(' ').filter((text) => !isMissing(text))).toEqual([]);
  expect(['#', '#1', '#12!', '#ID', '#####', '# a note!', 'NAME?'].filter(isMissing)).toEqual([]);
});
