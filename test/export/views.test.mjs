import { expect, it } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { withFlags } from '../../src/common/phrase';
import * as html from '../../src/export/html';
import { escapeMarkup } from '../../src/export/svg';
import { WRITERS } from '../../src/export/render';
import { COEFFICIENTS } from '../../src/report/coefficients';
import { SECTIONS } from '../../src/report/sections';
import { csv, ratings } from '../support/tables.mjs';

const names = ['group', 'a1', 'a2', 'a3', 'a4', 'b1', 'b2', 'b3', 'b4'];
const content = csv([names, ...ratings(150, 8).map((row, person) => [['left', 'right'][person % 2], ...row])]);
const report = await analyze(content, {
  by: 'group',
  ordinal: true,
  factors: 2,
  compare: true,
  correlations: true,
  full: true,
});
const asked = [
  { retest: 'a,b' },
  { items: 'a*', raters: true },
  { items: 'a*', passMark: 12, shorten: 3, by: 'group' },
];
const reports = [report, ...(await Promise.all(asked.map((options) => analyze(content, options))))];
const write = (format, each = report) => WRITERS[format](each, { width: 400 }, async () => html);

it('computes every coefficient that is declared', () => {
  expect(Object.keys(COEFFICIENTS).filter((key) => typeof report.coefficients[key]?.value !== 'number')).toEqual([]);
});

it.each([
  ['text', (text) => text],
  ['markdown', (text) => text],
  ['html', escapeMarkup],
])('%s has every coefficient, and every table of every section', async (format, escape) => {
  const written = (await Promise.all(reports.map((each) => write(format, each)))).join().toLowerCase();
  const blocks = Object.values(SECTIONS).map((section) => reports.flatMap((each) => section.blocks(each, withFlags)));
  expect(blocks.filter(({ length }) => length === 0)).toEqual([]);
  const titles = blocks.flat().flatMap(({ table }) => table?.title ?? []);
  const wanted = [...Object.values(COEFFICIENTS).map(({ name }) => name), ...titles];
  expect(wanted.filter((text) => !written.includes(escape(text).toLowerCase()))).toEqual([]);
});

it('csv has every coefficient', async () => {
  const written = await write('csv');
  expect(Object.keys(COEFFICIENTS).filter((key) => !written.includes(`\ncoefficient,${key},`))).toEqual([]);
});
