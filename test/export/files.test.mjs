// Each format is read back by a parser of its own kind.
import { parseHTML } from 'linkedom';
import MarkdownIt from 'markdown-it';
import Papa from 'papaparse';
import sax from 'sax';
import { describe, expect, test } from 'vitest';
import { CHART_NAMES } from '../../src/report/sections';
import { toCsv } from '../../src/export/csv';
import { toHtml } from '../../src/export/html';
import { toJson } from '../../src/export/json';
import { escapeMarkdown, toMarkdown } from '../../src/export/markdown';
import { toSvg } from '../../src/export/svg';
import { HOSTILE_NAMES, reports } from '../support/reports.mjs';

const hostile = await reports.hostile({ certificate: true });
const requested = await reports.study({ retest: 'a,<b>', shorten: 2 });
const source = HOSTILE_NAMES.join(' ');
const SHOWN_NAMES = HOSTILE_NAMES.with(0, `${HOSTILE_NAMES[0]} (R)`);

function itemNamesIn(document) {
  const table = [...document.querySelectorAll('table')].find(({ textContent }) => textContent.includes('Item-rest'));
  return [...table.querySelectorAll('tbody tr')].map((row) => row.firstElementChild.textContent);
}

describe('Markdown', () => {
  const markdown = new MarkdownIt({ html: true, linkify: true });

  test('names stay text', () => {
    const { document } = parseHTML(`<html><body>${markdown.render(toMarkdown(hostile, { source }))}</body></html>`);
    expect(itemNamesIn(document)).toEqual(SHOWN_NAMES);
    expect(document.querySelectorAll('a, img, script, code, em, s')).toHaveLength(0);
    expect(document.body.textContent).toContain(source);
  });

  test.each(['1. first', '- dash', '# title', '> quote', '    indented', 'https://example.org', '---', '![a](b)'])(
    '"%s" stays a plain paragraph',
    (text) => {
      expect(markdown.render(escapeMarkdown(text))).toBe(`<p>${markdown.utils.escapeHtml(text.trim())}</p>\n`);
    },
  );
});

describe('CSV', () => {
  const parse = (report) => Papa.parse(toCsv(report), { header: true, dynamicTyping: true, skipEmptyLines: true });

  test('is one rectangle of unrounded numbers', async () => {
    const report = await reports.ordinary({ reverse: 'q1' });
    const { data, errors } = parse(report);
    const row = (name) => data.find((entry) => entry.name === name);
    expect(errors).toEqual([]);
    expect(row('glb')).toMatchObject({ value: report.solution.glb, low: null, note: 'certified' });
    expect([row('alpha').low, row('alpha').high]).toEqual(report.coefficients.alpha.interval);
    expect(report.items[0].itemRest).toBeLessThan(0);
    expect(row('q1')).toMatchObject({ ...report.items[0], section: 'item', note: 'reversed' });
  });

  test('gives no GLB that did not converge', async () => {
    const report = await reports.notConverged();
    const { data } = parse(report);
    const [low, high] = report.solution.bracket;
    expect(data[0]).toMatchObject({ name: 'glb', value: null, note: 'not-converged' });
    expect(data).toContainEqual(expect.objectContaining({ name: 'bracket', low, high }));
  });

  test('starts no formula, even where cells are split at semicolons', () => {
    const names = parse(hostile).data.flatMap(({ section, name }) => (section === 'item' ? [name] : []));
    expect(names).toEqual(HOSTILE_NAMES.with(1, "'=1+1").with(10, "'@SUM(A1);'=2+2"));
  });

  test('has a byte-order mark only on request', () => {
    expect([toCsv(hostile)[0], toCsv(hostile, { byteOrderMark: true })[0]]).toEqual(['s', '\ufeff']);
  });
});

describe('JSON', () => {
  test('reads back as the report', () => {
    expect(JSON.parse(toJson(hostile))).toEqual(JSON.parse(JSON.stringify(hostile)));
  });

  test('keeps control characters without printing them', () => {
    const report = { ...hostile, notices: [{ message: '\x1b\x9b\u202e😀' }] };
    expect(toJson(report)).toContain('"\\u001b\\u009b\\u202e😀"');
  });
});

describe('HTML', () => {
  test('names stay text, and the page holds all that it needs', () => {
    const { document } = parseHTML(toHtml(hostile, { source }));
    expect(itemNamesIn(document)).toEqual(SHOWN_NAMES);
    expect(document.querySelectorAll('a, img, script, link, [src], [href], [onerror]')).toHaveLength(0);
    const charts = [...document.querySelectorAll('figure:not(.narrow) svg')];
    expect(charts.map((svg) => svg.getAttribute('aria-label').split('.')[0])).toEqual([
      'Reliability bounds',
      'Total scores',
      'Scree plot',
      'Correlations',
      'Rank history',
      'Convergence',
    ]);
  });

  test.each(Object.keys(reports))('the %s report has no hole in it', async (name) => {
    expect(toHtml(await reports[name]())).not.toMatch(/undefined|null|NaN|Infinity|\[object/);
  });
});

describe('SVG', () => {
  function parseXml(xml) {
    const [parser, tags, texts] = [sax.parser(true, { strictEntities: true }), new Set(), []];
    parser.onopentag = ({ name }) => tags.add(name);
    parser.ontext = (text) => texts.push(text);
    parser.write(xml).close();
    return { tags, texts };
  }

  test.each(CHART_NAMES)('the %s chart is well-formed XML of shapes and text alone', (name) => {
    const { tags } = parseXml(toSvg(name, hostile) ?? toSvg(name, requested));
    expect(['svg', 'title', 'desc', 'g', 'rect', 'line', 'path', 'circle', 'text']).toEqual(
      expect.arrayContaining([...tags]),
    );
  });

  test('names stay text', () => {
    const report = structuredClone(hostile);
    report.input.items[2] = 'a\u00a0b\x1b';
    expect(parseXml(toSvg('correlations', report)).texts).toEqual(
      expect.arrayContaining(HOSTILE_NAMES.with(2, 'a\u00a0b\\u001b')),
    );
  });

  test('is null where there is nothing to draw', async () => {
    expect(toSvg('rank', await reports.indefinite())).toBeNull();
  });
});

test('the CSV calls a GLB plainly certified only if it can be quoted, and names the split', async () => {
  const noteOf = (report) => /^coefficient,glb,.*?,([^,]+),*$/m.exec(toCsv(report))[1];
  const report = await reports.ordinary();
  expect(noteOf(report)).toBe('certified');
  expect(noteOf(await reports.singular())).toBe('forced to 1 by a singular matrix');
  expect(noteOf({ ...report, solution: { ...report.solution, bracket: [0.8, 0.9] } })).toMatch(/^loosely/);
  expect(toCsv(report)).toMatch(/^coefficient,lambda4,.*The split is q1.* against q/m);
});
