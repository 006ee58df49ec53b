import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { drawChart } from '../../src/charts';
import { CHART_NAMES } from '../../src/report/sections';
import { blockOrder } from '../../src/charts/correlations-data';
import { shorten } from '../../src/charts/lettering';
import { toSvg } from '../../src/export/svg';
import { itemNames, reports } from '../support/reports.mjs';
import { times } from '../support/simulate.mjs';

const study = await reports.study({ retest: 'a,<b>' });
const { document } = parseHTML('<!doctype html><html></html>');
const draw = (name, report, width = 640) => drawChart(name, report, { document, width });
const all = (chart, selector) => [...chart.svg.querySelectorAll(selector)];
const texts = (chart) => all(chart, 'text').map(({ textContent }) => textContent);
const xOf = (element) => Number(/translate\(([^,]+)/.exec(element.getAttribute('transform'))[1]);
const ordinary = await reports.ordinary({ correlations: true, shorten: 3, passMark: 0 });
const reportFor = (name) => (['scales', 'retest'].includes(name) ? study : ordinary);

describe.each(CHART_NAMES)('the %s chart', (name) => {
  test.each([280, 900])('at %i px has no inline style, one label, and its numbers as text', (width) => {
    const chart = draw(name, reportFor(name), width);
    expect(chart.svg.getAttribute('width')).toBe(String(width));
    expect(chart.svg.outerHTML).not.toMatch(/<style| style=|NaN/);
    expect(chart.svg.getAttribute('role')).toBe('img');
    expect(all(chart, '[aria-label]')).toEqual([]);
    expect(chart.table.rows.length).toBeGreaterThan(1);
  });

  test('gives each colour a class, for the theme to override', () => {
    const coloured = all(draw(name, reportFor(name)), '[fill^="#"], [stroke^="#"]');
    expect(coloured.length).toBeGreaterThan(0);
    for (const mark of coloured) expect(mark.getAttribute('class')).toMatch(/^glb-(fill|stroke)-/);
  });
});

describe('the bounds chart', () => {
  /** The ends of the shaded stretch, read off the axis. */
  function stretch(report) {
    const chart = draw('bounds', report);
    const [first, second] = all(chart, 'text').map((tick) => ({ x: xOf(tick), value: Number(tick.textContent) }));
    const valueAt = (x) => first.value + ((x - first.x) * (second.value - first.value)) / (second.x - first.x);
    const rect = chart.svg.querySelector('rect');
    if (!rect) return null;
    const [x, width] = ['x', 'width'].map((key) => Number(rect.getAttribute(key)));
    return [valueAt(x), valueAt(x + width)];
  }
  const upToOne = (from) => [expect.closeTo(from, 6), expect.closeTo(1, 6)];

  test('shades from the low end of the cross-validated interval, or else from the GLB', async () => {
    expect(stretch(ordinary)).toEqual(upToOne(ordinary.coefficients.glbCrossValidated.interval[0]));
    const matrix = await reports.matrix();
    expect(stretch(matrix)).toEqual(upToOne(matrix.solution.glb));
  });

  test('shades nothing where the GLB is missing or forced', async () => {
    expect([stretch(await reports.indefinite()), stretch(await reports.singular())]).toEqual([null, null]);
  });

  test('shows a GLB that did not converge as a bracket with no value', async () => {
    const chart = draw('bounds', await reports.notConverged());
    expect(texts(chart)).toContain('not converged');
    expect(chart.description).toContain('the GLB lies between');
    expect(chart.table.rows[0]).toEqual(['Greatest lower bound', '—', '']);
  });

  test('keeps a far negative alpha on the page, with its true value', () => {
    const coefficients = { ...ordinary.coefficients, alpha: { value: -50, interval: [-80, -30], method: '' } };
    const chart = draw('bounds', { ...ordinary, coefficients });
    expect(texts(chart)).toContain('-50.000');
    expect(Math.min(...all(chart, 'path[transform]').map(xOf))).toBeGreaterThan(0);
  });
});

describe('the history charts', () => {
  const withHistory = (history) => ({ ...ordinary, solution: { ...ordinary.solution, history } });
  const step = (stage, iteration, residual) => ({ stage, iteration, rank: 2, objective: 1, residual });

  test('tell stages apart by shape and name, not only by colour', () => {
    const chart = draw('rank', withHistory([step('projection', 1, 1), step('sqp', 2, 0.1)]));
    expect(texts(chart)).toEqual(expect.arrayContaining(['Projection', 'l1SQP']));
    const shapes = ['orange', 'blue'].map((colour) => chart.svg.querySelector(`.glb-fill-${colour} > *`).localName);
    expect(shapes).toEqual(['path', 'circle']);
  });

  test('put a residual of 0 on the log scale', () => {
    const chart = draw('convergence', withHistory([step('sqp', 1, 1e-3), step('sqp', 2, 1e-6), step('sqp', 3, 0)]));
    const [first, second, third] = all(chart, 'circle').map((dot) => Number(dot.getAttribute('cy')));
    expect((second - first) / (third - second)).toBeCloseTo(3, 6);
  });

  test('draw one step, and nothing for none', () => {
    expect(draw('rank', withHistory([step('sqp', 1, 1)])).svg.outerHTML).not.toContain('NaN');
    expect(['rank', 'convergence'].map((name) => draw(name, withHistory([])))).toEqual([null, null]);
  });
});

describe('the heat map', () => {
  const blocks = (size, blockOf) =>
    times(size, (i) => times(size, (j) => (i === j ? 1 : blockOf(i) === blockOf(j) ? 0.5 : 0.1)));

  test('brings interleaved scales together, and leaves adjacent ones as they are', () => {
    expect(blockOrder(blocks(9, (i) => i % 3))).toEqual({ order: [0, 3, 6, 1, 4, 7, 2, 5, 8], reordered: true });
    expect(blockOrder(blocks(9, (i) => Math.floor(i / 3))).reordered).toBe(false);
  });

  test('marks a reversed item, and dashes each negative cell', async () => {
    const report = await reports.hostile();
    const chart = draw('correlations', report, 300);
    expect(texts(chart)).toContain('Reversed');
    const dashes = chart.svg.querySelector('.glb-stroke-plain path').getAttribute('d').match(/M/g);
    expect(dashes).toHaveLength(report.correlations.flat().filter((value) => value < -0.025).length);
  });

  test('shortens a name in its middle, and sooner where its characters are wide', () => {
    const names = ['q1', 'abcdefghnopqrstu', 'この授業に満足した'];
    expect(names.map((name) => shorten(name, 60))).toEqual(['q1', 'abc…stu', 'この…した']);
  });

  test('stays light at 2,000 items', () => {
    const input = { ...ordinary.input, items: itemNames(2000) };
    const chart = draw('correlations', { ...ordinary, input, correlations: blocks(2000, (i) => i % 4) }, 900);
    expect(all(chart, '*').length).toBeLessThan(200);
    expect(chart.svg.outerHTML.length).toBeLessThan(150_000);
    expect(chart.table.rows[4]).toEqual(['q5', '0.20', '0.10', 'q2', '0.50', 'q1']);
  });
});

test('the chart of the scales has each with its intervals, and not all the items together', () => {
  const chart = draw('scales', study);
  expect(texts(chart)).toEqual(expect.arrayContaining(['a', '<b>', 'GLB', 'Alpha', 'Omega']));
  expect(texts(chart)).not.toContain('All items together');
  const lines = all(chart, '.glb-stroke-orange line');
  const widths = lines.map((line) => line.getAttribute('x2') - line.getAttribute('x1'));
  const [a, b] = study.scales.map(({ result }) => result.alpha.robustInterval[1] - result.alpha.robustInterval[0]);
  expect(widths[0] / widths[1]).toBeCloseTo(a / b, 6);
  expect(draw('scales', ordinary)).toBeNull();
});

test.each(['scales', 'retest'])("the %s chart spells out a control character in a scale's name", async (name) => {
  const report = await reports.study({ scale: ['a\x1b=q1:q3', 'b=q4:q6'], retest: 'a\x1b,b' });
  expect(texts(draw(name, report)).join()).toContain('a\\u001b');
  expect(toSvg(name, report)).not.toContain('\x1b');
});
