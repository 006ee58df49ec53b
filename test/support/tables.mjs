// Simulated tables, and ways to write and read them, for the tests of reading.
import { strToU8, zipSync } from 'fflate';
import { expect } from 'vitest';
import { readFor } from '../../src/analysis/analyze';
import { toRequest } from '../../src/analysis/options';
import { testFor } from '../../src/analysis/test';
import { GlbError } from '../../src/common/errors';
import { columnsOf } from '../../src/common/view';
import { createRandom, randomLoadings, simulateScores, times } from './simulate.mjs';

/** Simulated answers from 1 to `points`. */
export function ratings(people, items, { seed = 1, points = 5 } = {}) {
  const random = createRandom(seed);
  const rate = (z) => Math.min(points, Math.max(1, Math.round((points + 1) / 2 + (z * points) / 4)));
  return simulateScores(random, randomLoadings(random, items), people).map((row) => row.map(rate));
}

export const itemNames = (count) => times(count, (index) => `q${index + 1}`);
export const sum = (values) => values.reduce((a, b) => a + b, 0);

export function csv(rows, delimiter = ',') {
  const cell = (value) =>
    /["\n]/.test(value) || `${value}`.includes(delimiter) ? `"${value.replaceAll('"', '""')}"` : value;
  return rows.map((row) => `${row.map(cell).join(delimiter)}\n`).join('');
}

/** The dataset that would be analysed, with its scores as `columns`. */
export async function readInput(content, options = {}, control = {}) {
  const request = { ...toRequest(options), ...control };
  const test = testFor(await readFor(content, request), request);
  const dataset = test.score();
  return {
    ...dataset,
    plan: test.plan,
    scales: test.scales,
    notices: [...test.notices, ...dataset.notices],
    columns: dataset.view && columnsOf(dataset.view),
  };
}

export const rowsOf = ({ columns }) => Array.from(columns[0], (_, person) => columns.map((column) => column[person]));
export const codesOf = ({ notices }) => notices.map(({ code }) => code);
export const blocking = ({ notices }) => notices.filter(({ blocks }) => blocks);
export const excludedOf = ({ summary }) => summary.excluded.map(({ name }) => name);

/** Reads the content, and checks that exactly these scores come out. */
export async function expectScores(content, rows, options) {
  const dataset = await readInput(content, options);
  expect(dataset.kind).toBe('scores');
  expect(rowsOf(dataset)).toEqual(rows);
  return dataset;
}

export async function refusalOf(content, options) {
  const outcome = await readInput(content, options).catch((error) => error);
  expect(outcome).toBeInstanceOf(GlbError);
  return outcome;
}

function sheetXml(rows) {
  const cell = (value, reference) =>
    typeof value === 'number'
      ? `<c r="${reference}"><v>${value}</v></c>`
      : `<c r="${reference}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (cells, y) => cells.map((value, x) => cell(value, `${String.fromCharCode(65 + x)}${y + 1}`)).join('');
  return `<worksheet><sheetData>${rows.map((cells, y) => `<row r="${y + 1}">${row(cells, y)}</row>`).join('')}</sheetData></worksheet>`;
}

/** The least that is an .xlsx file. Each sheet is its rows, or its XML; null is a chart. */
export function workbook(sheets, hidden = []) {
  const entries = Object.entries(sheets);
  const each = (write) => entries.map(([name], index) => write(index + 1, name)).join('');
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const files = {
    '[Content_Types].xml':
      '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/><Override PartName="/xl/sharedStrings.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"/></Types>',
    'xl/workbook.xml': `<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="${type}"><sheets>${each((id, name) => `<sheet name="${name}" sheetId="${id}" state="${hidden.includes(name) ? 'hidden' : 'visible'}" r:id="rId${id}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((id, name) => `<Relationship Id="rId${id}" Type="${type}/${sheets[name] ? 'worksheet' : 'chartsheet'}" Target="worksheets/sheet${id}.xml"/>`)}</Relationships>`,
  };
  entries.forEach(([, rows], index) => {
    files[`xl/worksheets/sheet${index + 1}.xml`] = rows
      ? typeof rows === 'string'
        ? rows
        : sheetXml(rows)
      : '<chartsheet/>';
  });
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])));
}
