// Simulated files with their options, for the tests of the script's text and for the comparison in R.
import { readFileSync } from 'node:fs';
import { exam } from '../../support/exams.mjs';
import { createRandom, simulateScores, times } from '../../support/simulate.mjs';
import { written } from '../../support/workbooks.mjs';

const random = createRandom(1);
const NAMES = ['a1', 'a2', 'a3', 'a4', 'b1', 'b2', 'b3', 'b4'];
export const AWKWARD_NAMES = [
  'say "x"',
  'back\\slash',
  '`tick`',
  'two\nlines',
  'größe 满意',
  'a ~ b',
  '=1+1',
  'recursive',
];
const WORDS = ['nie "ganz"', 'a\\b', 'recursive', 'öfter', '`总是`'];

const rate = (z) => Math.min(5, Math.max(1, Math.round(3 + z)));
const ratings = simulateScores(
  random,
  NAMES.map(() => [random.uniform(0.6, 0.9)]),
  240,
).map((row) => row.map(rate));
const withGaps = (rows, gap = '') => rows.map((row) => row.map((cell) => (random.uniform(0, 1) < 0.06 ? gap : cell)));
const about = (at) => [`p${at % 200}`, ['north', 'South', 'south'][at % 3], 60 + at, at % 4, (at % 7) / 3];
const survey = (rows, names = NAMES) => [
  ['id', 'site', 'seconds', 'count', 'share', ...names],
  ...rows.map((row, at) => [...about(at), ...row]),
];
const quoted = (cell) => (/["\n,]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
const csv = (rows, separator = ',') => `${rows.map((row) => row.map(quoted).join(separator)).join('\n')}\n`;
const fixture = (path) => readFileSync(new URL(`../../fixtures/${path}`, import.meta.url));

const scale = ['A=a1:a4', 'B=b1:b4'];
const gappy = csv(survey(withGaps(ratings)));
const ofSurvey = (options) => ['survey.csv', gappy, { scale, ...options }];
const [first, second] = [exam(150, 8, 1), exam(150, 8, 2)];
const questions = times(8, (at) => `Q${at + 1}`);
const long = ratings.flatMap((row, person) => row.map((score, at) => [`p${person}`, AWKWARD_NAMES[at], score]));
const GAPS = ['listwise', 'pairwise', 'ml', 'zero'];

/** By name: the file's name, its content and the options. */
export const EXAMPLES = {
  ...Object.fromEntries(GAPS.map((missing) => [missing, ofSurvey({ missing, reverse: 'a1,a2,a3,a4' })])),
  ...Object.fromEntries(GAPS.map((missing) => [`weighted, ${missing}`, ofSurvey({ missing, weight: 'share' })])),
  counts: ofSurvey({ weight: 'count', by: 'site' }),
  filters: ofSurvey({ where: ['site=SOUTH', 'seconds>=90', 'count!=2'], longestRun: 4 }),
  'last attempt': ofSurvey({ attempts: 'last' }),
  'best attempt': ofSurvey({ attempts: 'best', reverse: 'b1', longestRun: 5 }),
  codes: ['codes.csv', csv(survey(withGaps(ratings, -99))), { scale, missingCodes: '-99' }],
  'decimal comma': [
    'comma.csv',
    csv([NAMES, ...ratings.map((row) => row.map((score) => score + 0.25))], ';').replaceAll('.', ','),
    {},
  ],
  title: ['title.csv', `A study\n\n${gappy}`, { scale }],
  words: [
    'words.csv',
    csv([AWKWARD_NAMES, ...withGaps(ratings.map((row) => row.map((score) => WORDS[score - 1])))]),
    { items: '1-8', labels: WORDS.map(quoted).join() },
  ],
  key: [
    'exam.csv',
    csv([
      ['name', ...questions],
      ['KEY', ...first.key],
      ...withGaps(first.answers).map((row, at) => [`p${at}`, ...row]),
    ]),
    {},
  ],
  versions: [
    'versions.csv',
    csv([
      ['Version', ...questions],
      ...first.answers.map((row) => ['A', ...row]),
      ...second.answers.map((row) => ['B', ...row]),
    ]),
    { key: `Version A=${first.key.join('')},Version B=${second.key.join('')}` },
  ],
  workbook: [
    'book.xlsx',
    written('xlsx', { Notes: [['none']], Data: [['A study'], [], ...survey(withGaps(ratings))] }),
    { scale, sheet: 'Data' },
  ],
  merged: [
    'merged.xlsx',
    written(
      'xlsx',
      { Data: survey(ratings) },
      ({ Sheets }) => (Sheets.Data['!merges'] = [{ s: { r: 1, c: 1 }, e: { r: 60, c: 1 } }]),
    ),
    { scale, by: 'site' },
  ],
  'tick boxes': [
    'redcap.csv',
    csv([
      ['record_id', ...times(8, (at) => `box___${at + 1}`), 'form_complete'],
      ...first.marks.map((row, at) => [at + 1, ...(at % 9 ? [...row, 2] : [...row.map(() => 0), 0])]),
    ]),
    {},
  ],
  rds: ['ordered.rds', fixture('r-files/ordered.rds'), {}],
  workspace: ['workspace.RData', fixture('r-files/workspace.RData'), {}],
  long: ['long.csv', csv([['person', 'item', 'score'], ...long]), {}],
  matrix: [
    'matrix.csv',
    'a,b,c,d\n2,-0.9,0.8,0.5\n-0.9,3,-1,-0.7\n0.8,-1,2,0.9\n0.5,-0.7,0.9,1.5\n',
    { reverse: 'b', people: 90 },
  ],
};
