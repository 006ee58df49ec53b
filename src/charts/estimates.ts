// Coefficients with their intervals on one axis: those of one total, and those of each scale.
import * as Plot from '@observablehq/plot';
import { formatBetween, formatCoefficient, formatInterval, prose } from '../common/format';
import { compact } from '../common/collections';
import { printable } from '../common/printable';
import { COEFFICIENT_KEYS, COEFFICIENTS, intervalOf } from '../report/coefficients';
import { GLB_NAME, isForcedToOne } from '../report/describe';
import type { Report } from '../report/report';
import { briefCoefficientTable } from '../report/tabulate';
import { scaleTable } from '../report/tabulate-scales';
import type { Figure } from './frame';
import { shorten, widestText } from './lettering';
import { dotted, filled, stroked, type Style } from './palette';

interface Estimate {
  /** Counted in rows from the top. */
  y: number;
  /** Null for a GLB that did not converge, whose range is then its bracket. */
  value: number | null;
  range?: [low: number, high: number];
}

const [AXIS_HEIGHT, GAP] = [24, 12];
/** Alpha has no floor, and one far below this would squeeze all else into a corner. */
const LOWEST = -1;

/** A value off the scale is an arrow at its edge. */
function estimateMarks(estimates: Estimate[], style: Style): Plot.Markish[] {
  const known = estimates.filter(({ value }) => value !== null);
  const intervals = known.flatMap(({ y, range }) => (range ? { y, low: range[0], high: range[1] } : []));
  const dot = { x: 'value', y: 'y', ...dotted(style) };
  return [
    Plot.ruleY(intervals, { y: 'y', x1: 'low', x2: 'high', strokeWidth: 2, ...stroked(style.colour) }),
    Plot.dot(known, { ...dot, filter: known.map(({ value }) => value! >= LOWEST) }),
    Plot.dot(known, { ...dot, filter: known.map(({ value }) => value! < LOWEST), symbol: 'triangle', rotate: -90 }),
  ];
}

/** A named row for each label, on an axis that holds all the estimates. */
function rowsPlot(
  labels: string[],
  estimates: Estimate[],
  { rowHeight, marginRight, width }: Record<'rowHeight' | 'marginRight' | 'width', number>,
  marks: Plot.Markish[],
): Figure['plot'] {
  const values = estimates.flatMap(({ value, range = [] }) => [value ?? 1, ...range]);
  const domain = [Math.max(LOWEST, Math.floor(20 * Math.min(...values) - 0.1) / 20), Math.max(1, ...values)];
  const margins = { marginTop: 8, marginLeft: widestText(labels) + GAP, marginRight, marginBottom: AXIS_HEIGHT };
  const ticks = Math.max(3, (width - margins.marginLeft - marginRight) / 60);
  return {
    ...margins,
    height: margins.marginTop + rowHeight * labels.length + AXIS_HEIGHT,
    x: { domain, clamp: true, label: null, ticks, grid: true, tickSize: 4 },
    y: { domain: [labels.length, 0], axis: null },
    marks: [marks, Plot.text(labels, { y: (_, row) => row + 0.5, frameAnchor: 'left', dx: -margins.marginLeft })],
  };
}

/** The stretch up to 1 in which the reliability lies. */
function stretchOf(report: Report): { from: number; label: string; sentence: string } | null {
  const { solution, coefficients } = report;
  const from = intervalOf(coefficients.glbCrossValidated)?.[0];
  if (from !== undefined) {
    const sentence = `The reliability likely lies in the shaded stretch from ${formatCoefficient(from)}, the low end of the cross-validated GLB's interval, to 1.`;
    return { from, label: 'Where the reliability likely lies', sentence };
  }
  if (solution.bracket === null || isForcedToOne(report)) return null;
  const start = solution.status === 'certified' ? 'the GLB' : "the low end of the GLB's bracket";
  const sentence = `If this matrix were the population's, the reliability would lie in the shaded stretch from ${start} to 1.`;
  return { from: solution.bracket[0], label: 'Reliability, if this were the population', sentence };
}

/** From this width there is room for full names, and for each interval in figures. */
const WIDE = 540;
const DIAMOND: Style = { colour: 'blue', symbol: 'diamond2', r: 6 };
const DOT: Style = { colour: 'plain', symbol: 'circle', r: 4 };
const SHADE = { ...filled('blue'), fillOpacity: 0.16 };
const DASH = { ...filled('plain'), symbol: { draw: (context: CanvasPath) => context.rect(-7, -1, 14, 2) } };
const BAR = { draw: (context: CanvasPath) => context.rect(0, -6, 0, 12) };

export function boundsFigure(report: Report, width: number): Figure | null {
  const { coefficients, solution } = report;
  const { status, glb, bracket } = solution;
  const isWide = width >= WIDE;
  const keys = COEFFICIENT_KEYS.filter((key) => COEFFICIENTS[key].bound && coefficients[key]!.value !== null);
  // A GLB that did not converge has no point, only the two ends of its bracket.
  const open = status === 'not-converged' ? bracket : undefined;
  const bounds = compact([
    bracket && { name: isWide ? GLB_NAME : 'GLB', style: DIAMOND, value: open ? null : glb, range: open },
    ...keys.map((key) => ({
      name: COEFFICIENTS[key][isWide ? 'name' : 'bound']!,
      style: key === 'glbCrossValidated' ? DIAMOND : DOT,
      value: coefficients[key]!.value,
      range: intervalOf(coefficients[key]!),
    })),
  ]).map((bound, row) => ({ ...bound, y: row + 0.5 }));
  if (bounds.length === 0) return null;

  const stretch = stretchOf(report);
  const names = bounds.map(({ name }) => name);
  const values = bounds.map(({ value }) => (value === null ? '?' : formatCoefficient(value)));
  const ranges = bounds.map(({ value, range }) => (value === null ? 'not converged' : formatInterval(range)));
  const valueWidth = GAP + 4 + widestText(values);
  const textWidth = valueWidth + (isWide ? GAP + widestText(ranges) : 0);
  const beside = { y: 'y', frameAnchor: 'right', fontVariant: 'tabular-nums' } as const;
  const ofBracket = { y: 0.5, ...stroked('blue'), strokeWidth: 2 };
  const unproven = compact([open && `The solver did not converge: the GLB lies ${formatBetween(open)}.`]);
  return {
    title: 'Reliability bounds',
    description: prose('Each coefficient on one axis.', ...unproven, stretch?.sentence),
    table: { ...briefCoefficientTable(report, keys), title: 'Reliability bounds', notes: unproven },
    legend: compact([
      stretch && { label: stretch.label, key: { ...SHADE, fillOpacity: 0.3, symbol: 'square' as const, r: 7 } },
      keys.some((key) => intervalOf(coefficients[key]!)) && { label: '95% interval', key: DASH },
    ]),
    plot: rowsPlot(names, bounds, { rowHeight: 24, marginRight: textWidth + 2, width }, [
      stretch && Plot.rectX([stretch], { x1: 'from', x2: 1, ...SHADE }),
      stretch && Plot.ruleX([stretch.from], { ...stroked('blue'), strokeDasharray: '3 3' }),
      Plot.ruleY(bounds, { y: 'y', strokeOpacity: 0.1 }),
      bounds.map((bound) => estimateMarks([bound], bound.style)),
      open && Plot.ruleY([open], { ...ofBracket, x1: open[0], x2: open[1], strokeDasharray: '2 2' }),
      open && Plot.dotX(open, { ...ofBracket, symbol: BAR }),
      Plot.text(bounds, { ...beside, text: values, dx: valueWidth, fontWeight: 600 }),
      isWide ? Plot.text(bounds, { ...beside, text: ranges, dx: textWidth }) : null,
    ]),
  };
}

/** From top to bottom in a scale's row. */
const SCALE_SERIES = [
  { key: 'glb', label: 'GLB', colour: 'plain', symbol: 'diamond2', r: 4 },
  { key: 'glbCrossValidated', label: 'Cross-validated GLB', colour: 'blue', symbol: 'diamond2', r: 5 },
  { key: 'alpha', label: 'Alpha', colour: 'orange', symbol: 'circle', r: 3.5 },
  { key: 'omega', label: 'Omega', colour: 'green', symbol: 'square', r: 3.5 },
] as const;

export function scalesFigure(report: Report, width: number): Figure | null {
  const { scales } = report;
  const series = SCALE_SERIES.map((style, place) => ({
    style,
    estimates: scales.flatMap(({ result: { [style.key]: coefficient } }, row) => {
      const y = row + (place + 1) / (SCALE_SERIES.length + 1);
      return coefficient.value === null ? [] : { y, value: coefficient.value, range: intervalOf(coefficient) };
    }),
  })).filter(({ estimates }) => estimates.length > 0);
  if (series.length === 0) return null;
  const names = scales.map(({ name }) => shorten(printable(name), width / 3));
  const all = series.flatMap(({ estimates }) => estimates);
  return {
    title: 'Reliability of each scale',
    description: "Each scale's GLB, cross-validated GLB, alpha and omega on one axis, with their 95% intervals.",
    table: scaleTable(report),
    legend: series.map(({ style }) => ({ label: style.label, key: dotted(style) })),
    plot: rowsPlot(names, all, { rowHeight: 56, marginRight: 16, width }, [
      Plot.ruleY([...scales.keys(), scales.length], { strokeOpacity: 0.2 }),
      series.map(({ estimates, style }) => estimateMarks(estimates, style)),
    ]),
  };
}
