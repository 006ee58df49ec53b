import { describe, expect, test } from 'vitest';
import { stataSource } from '../../../src/input/formats/stata/stata';
import { cellsOf, fixture, raw, utf8 } from './write-bytes.mjs';
import { writeDta } from './write-dta.mjs';

const open = (bytes, options = {}) => stataSource(bytes, options, {});
const kindsOf = (releases) =>
  releases.flatMap((release) => [false, true].map((isBigEndian) => ({ release, isBigEndian })));

test.each([8, 10, 12, 13, 14, 15])('reads what haven writes for Stata %i', (version) => {
  const source = open(fixture(`haven-${version}.dta`));
  expect([...source.rows()]).toEqual([
    { line: 1, cells: ['zufriedenheit_1', 'q2', 'day', 'remark'] },
    { line: 2, cells: [1, 0.25, '2021-03-04', version < 13 ? 'short' : 'aé'.repeat(900)] },
    { line: 3, cells: [3, '', '1959-12-31', ''] },
    { line: 4, cells: ['', 1000, '', 'Größe'] },
  ]);
  expect(source).toMatchObject({ lastLine: 4, maxRows: 4, notices: [], layout: { description: 'Stata data file' } });
  const valueLabels = [
    { label: 'Nie', score: 1 },
    { label: 'Häufig', score: 3 },
  ];
  expect(source.declarations).toEqual([{ label: 'Wie oft?', valueLabels }, {}, {}, {}]);
});

describe.each(kindsOf([113, 114, 115, 117, 118, 119]))('format $release, big-endian $isBigEndian', (settings) => {
  test('reads each type up to its largest value, and . to .z as missing', () => {
    const types = ['byte', 'int', 'long', 'float', 'double', 5];
    const values = [
      [-127, -32_767, -2_147_483_647, -0.5, -0.1, 'abcde'],
      [100, 32_740, 2_147_483_620, 2 ** 127 * (1 - 2 ** -24), 2 ** 1023 * (1 - 2 ** -53), 'a'],
    ];
    const missing = [0, 1, 26].map((letter) => [
      ...[101, 32_741, 2_147_483_621].map((first) => first + letter),
      ...[127, 1023].map((power) => 2 ** power * (1 + letter / 4096)),
      '\0junk',
    ]);
    const variables = types.map((type) => ({ name: `v${type}`, type }));
    const source = open(writeDta(variables, [...values, ...missing], settings));
    expect(cellsOf(source).slice(1)).toEqual([...values, ...missing.map((row) => row.map(() => ''))]);
  });

  test('reads labels, and names the weight', () => {
    const labels = Object.entries({ 5: 'Yes', [-1]: 'No', 2_147_483_622: 'Refused' });
    const variables = [
      { name: 'q', type: 'byte', label: 'Question', labels },
      { name: 'w', type: 'float' },
    ];
    const source = open(writeDta(variables, [[5, 1.5]], { ...settings, weight: 'w' }));
    const valueLabels = [
      { label: 'No', score: -1 },
      { label: 'Yes', score: 5 },
    ];
    expect(source.declarations).toEqual([{ label: 'Question', valueLabels }, { weight: 'sampling' }]);
  });

  test('refuses a wrong count of cases', () => {
    const write = (cases) => writeDta([{ name: 'q', type: 'double' }], [[1], [2], [3]], { ...settings, cases });
    const isTagged = settings.release >= 117;
    expect(() => open(write(2 ** 31))).toThrow(isTagged ? 'damaged' : 'ends after 3 of its 2,147,483,648 cases');
    expect(() => open(write(2))).toThrow(/damaged|cut short/);
  });
});

test.each(kindsOf([117, 118, 119]))('reads long strings of format $release, big-endian $isBigEndian', (settings) => {
  const variables = ['a', 'b'].map((name) => ({ name, type: 'strL' }));
  const rows = [
    ['x'.repeat(3000), 'shared'],
    ['shared', ''],
    ['1\0\x01', 'last'],
  ];
  const bytes = writeDta(variables, rows, settings);
  expect(cellsOf(open(bytes)).slice(1)).toEqual([rows[0], rows[1], ['(binary data)', 'last']]);
  bytes[bytes.lastIndexOf('GSO') + 3] ^= 4;
  expect(() => open(bytes)).toThrow('damaged: a case refers to a long string that is not there');
});

test.each([
  ['%td', -1, '1959-12-31'],
  ['%dD_m_Y', 366, '1961-01-01'],
  ['%-tdCCYY', 0, '1960-01-01'],
  ['%tc', 86_401_500, '1960-01-02T00:00:01.500'],
  ['%tC', Date.UTC(2017, 0, 1) - Date.UTC(1960, 0, 1) + 27_000, '2017-01-01T00:00:00'],
  ['%tC', Date.UTC(1972, 5, 30) - Date.UTC(1960, 0, 1), '1972-06-30T00:00:00'],
  ['%tw', 53, '1961-01-08'],
  ['%tm', -1, '1959-12-01'],
  ['%tq', 5, '1961-04-01'],
  ['%th', 3, '1961-07-01'],
  ['%ty', 2020, 2020],
  ['%td', 1e12, 1e12],
])('writes %s of %d as %s', (format, value, expected) => {
  expect(cellsOf(open(writeDta([{ name: 't', type: 'double', format }], [[value]])))[1]).toEqual([expected]);
});

test('takes text for UTF-8, then for Windows-1252, unless the option names its encoding', () => {
  const write = (text) => writeDta([{ name: 's', type: 9 }], [[text]], { release: 115 });
  const read = (source) => [cellsOf(source)[1][0], source.layout.encoding, source.notices.length];
  expect(read(open(write(utf8('Да\ufffd'))))).toEqual(['Да\ufffd', undefined, 0]);
  expect(read(open(write('\xc4\xe0')))).toEqual(['Äà', 'windows-1252', 1]);
  expect(open(write('\xc4\xe0')).notices[0].message).toContain('--encoding');
  expect(read(open(write('\xc4\xe0'), { encoding: 'windows-1251' }))).toEqual(['Да', 'windows-1251', 0]);
});

test('leaves other files alone, and names a format that it cannot read', () => {
  for (const other of [raw(''), raw('q1,q2\n1,2\n'), fixture('haven-byte.sav')]) expect(open(other)).toBeNull();
  for (const release of [103, 120])
    expect(() => open(writeDta([{ name: 'q', type: 'byte' }], [[1]], { release }))).toThrow(`has format ${release}`);
  expect(() => open(writeDta([], [], { cases: 2 ** 40 }))).toThrow('has no variables');
});

test.each([104, 105, 108, 110, 111].flatMap((release) => [false, true].map((isBigEndian) => [release, isBigEndian])))(
  'reads format %i, with its one missing value (big-endian: %s)',
  (release, isBigEndian) => {
    const variables = [
      {
        name: 'b',
        type: 'byte',
        label: 'How often?',
        labels: [
          [-1, 'Never'],
          [2, 'Everyday'],
        ],
      },
      ...['int', 'long', 'float', 'double', 3].map((type) => ({ name: `v${type}`, type })),
    ];
    const largest = [126, 32_766, 2_147_483_646, 0.5, -1e300, 'abc'];
    const missing = [127, 32_767, 2_147_483_647, 2 ** 127, release > 105 ? 2 ** 1023 : 2 ** 333, ''];
    const source = open(writeDta(variables, [largest, missing], { release, isBigEndian }));
    expect(cellsOf(source)).toEqual([variables.map(({ name }) => name), largest, Array(6).fill('')]);
    expect(source.declarations[0]).toEqual({
      label: 'How often?',
      valueLabels: [
        { label: 'Never', score: -1 },
        { label: 'Everyday', score: 2 },
      ],
    });
  },
);
