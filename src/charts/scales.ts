import * as Plot from '@observablehq/plot';
import { intervalOf } from '../report/coefficients';
import type { Report } from '../report/report';
import { scaleTable } from '../report/tabulate-scales';
import { domainOf, LOWEST } from './bounds';
import type { Chart, ChartOptions } from './chart';
import { frame } from './frame';
import { legend } from './legend';
import { shorten, widestText } from './lettering';
import { filled, stroked } from './palette';

const TITLE = 'Reliability of each scale';
const DESCRIPTION = "Each scale's GLB, cross-validated GLB, alpha and omega on one axis, with their 95% intervals.";
const [ROW_HEIGHT, AXIS_HEIGHT, GAP] = [56, 24, 12];

/** From top to bottom in a scale's row. Their shapes tell them apart without colour. */
const SERIES = [
  { key: 'glb', label: 'GLB', colour: 'plain', symbol: 'diamond2', r: 4 },
  { key: 'glbCrossValidated', label: 'Cross-validated GLB', colour: 'blue', symbol: 'diamond2', r: 5 },
  { key: 'alpha', label: 'Alpha', colour: 'orange', symbol: 'circle', r: 3.5 },
  { key: 'omega', label: 'Omega', colour: 'green', symbol: 'square', r: 3.5 },
] as const;

/** All the scales with their intervals, on one axis. */
export function drawScales(report: Report, options: ChartOptions): Chart | null {
  const { scales } = report;
  const series = SERIES.map(({ key, ...style }, place) => ({
    ...style,
    points: scales.flatMap(({ result: { [key]: coefficient } }, row) => {
      const y = row + (place + 1) / (SERIES.length + 1);
      return coefficient.value === null ? [] : [{ y, value: coefficient.value, range: intervalOf(coefficient) }];
    }),
  })).filter(({ points }) => points.length > 0);
  if (series.length === 0) return null;
  const names = scales.map(({ name }) => shorten(name, options.width / 3));
  const key = legend(
    series.map(({ label, colour, symbol, r }) => ({ label, key: { ...filled(colour), symbol, r } })),
    options.width,
  );
  const margins = {
    marginTop: key.height + 8,
    marginLeft: widestText(names) + GAP,
    marginRight: 16,
    marginBottom: AXIS_HEIGHT,
  };
  const ticks = Math.max(3, (options.width - margins.marginLeft) / 70);
  const domain = domainOf(series.flatMap(({ points }) => points));
  return frame({ title: TITLE, description: DESCRIPTION, table: scaleTable(report) }, options, {
    ...margins,
    height: margins.marginTop + ROW_HEIGHT * scales.length + AXIS_HEIGHT,
    x: { domain, clamp: true, label: null, ticks, grid: true, tickSize: 4 },
    y: { domain: [scales.length, 0], axis: null },
    marks: [
      Plot.ruleY([...scales.keys(), scales.length], { strokeOpacity: 0.2 }),
      ...series.flatMap(({ points, colour, symbol, r }) => {
        const intervals = points.flatMap(({ y, range }) => (range ? [{ y, low: range[0], high: range[1] }] : []));
        const dot = { x: 'value', y: 'y', r, ...filled(colour) };
        const isOff = ({ value }: { value: number }): boolean => value < LOWEST;
        return [
          Plot.ruleY(intervals, { y: 'y', x1: 'low', x2: 'high', strokeWidth: 2, ...stroked(colour) }),
          Plot.dot(points, { ...dot, filter: (point: { value: number }) => !isOff(point), symbol }),
          Plot.dot(points, { ...dot, filter: isOff, symbol: 'triangle', rotate: -90 }),
        ];
      }),
      Plot.text(names, { y: (_, row) => row + 0.5, frameAnchor: 'left', dx: -margins.marginLeft }),
      key.marks(margins),
    ],
  });
}
