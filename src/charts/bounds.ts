import * as Plot from '@observablehq/plot';
import { NO_VALUE, formatBetween } from '../common/format';
import type { Report } from '../report/report';
import { numberColumn, textColumn, type Table } from '../report/tabulate';
import { boundsOf, stretchOf, type Bound, type Stretch } from './bounds-data';
import type { Chart, ChartOptions } from './chart';
import { frame } from './frame';
import { legend, type LegendEntry } from './legend';
import { widestText } from './lettering';
import { filled, stroked } from './palette';

const TITLE = 'Reliability bounds';
const ROW_HEIGHT = 24;
const AXIS_HEIGHT = 24;
const GAP = 12;
/** From this width there is room for full names, and for each interval in figures. */
const WIDE = 540;
/** Alpha has no floor, and one far below this would squeeze all else into a corner. */
export const LOWEST = -1;
const SHADE = { ...filled('blue'), fillOpacity: 0.16 };

export function domainOf(bounds: Pick<Bound, 'value' | 'range'>[]): [number, number] {
  const values = bounds.flatMap(({ value, range = [] }) => [value ?? 1, ...range]);
  const low = Math.floor(20 * Math.min(...values) - 0.1) / 20;
  return [Math.max(LOWEST, low), Math.max(1, ...values)];
}

/** The GLBs are diamonds and the others dots. A value off the scale is an arrow at its edge. */
function boundMarks(bounds: Bound[], isGlb: boolean): Plot.Markish[] {
  const colour = isGlb ? 'blue' : 'plain';
  const group = bounds.filter((bound) => bound.isGlb === isGlb && bound.value !== null);
  const intervals = group.flatMap(({ name, range }) => (range ? [{ name, low: range[0], high: range[1] }] : []));
  const dot = { y: 'name', x: 'value', ...filled(colour) };
  const onScale = ({ value }: { value: number }): boolean => value >= LOWEST;
  const offScale = ({ value }: { value: number }): boolean => value < LOWEST;
  return [
    Plot.ruleY(intervals, { y: 'name', x1: 'low', x2: 'high', strokeWidth: 2, ...stroked(colour) }),
    Plot.dot(group, { ...dot, filter: onScale, symbol: isGlb ? 'diamond2' : 'circle', r: isGlb ? 6 : 4 }),
    Plot.dot(group, { ...dot, filter: offScale, symbol: 'triangle', rotate: -90, r: 4 }),
  ];
}

/** A GLB that did not converge has no point, only the two ends of its bracket. */
function bracketMarks([first]: Bound[]): Plot.Markish[] {
  if (first.value !== null || !first.range) return [];
  const [low, high] = first.range;
  const style = { y: () => first.name, ...stroked('blue'), strokeWidth: 2 };
  const bar = { draw: (context: CanvasPath) => context.rect(0, -6, 0, 12) };
  return [
    Plot.ruleY([first], { ...style, x1: () => low, x2: () => high, strokeDasharray: '2 2' }),
    Plot.dot([low, high], { ...style, x: Plot.identity, symbol: bar }),
  ];
}

function stretchMarks(stretch: Stretch | null): Plot.Markish[] {
  if (!stretch) return [];
  return [
    Plot.rectX([stretch], { x1: 'from', x2: () => 1, ...SHADE }),
    Plot.ruleX([stretch.from], { ...stroked('blue'), strokeDasharray: '3 3' }),
  ];
}

function legendEntries(bounds: Bound[], stretch: Stretch | null): LegendEntry[] {
  const entries: LegendEntry[] = [];
  if (stretch) entries.push({ label: stretch.label, key: { ...SHADE, fillOpacity: 0.3, symbol: 'square', r: 7 } });
  if (bounds.some(({ value, range }) => value !== null && range)) {
    const dash = { draw: (context: CanvasPath) => context.rect(-7, -1, 14, 2) };
    entries.push({ label: '95% interval', key: { ...filled('plain'), symbol: dash } });
  }
  return entries;
}

function boundsTable(bounds: Bound[]): Table {
  return {
    title: TITLE,
    columns: [textColumn('Coefficient'), numberColumn('Value'), numberColumn('95% interval')],
    rows: bounds.map(({ name, value, valueText, rangeText }) =>
      value === null ? [name, NO_VALUE, ''] : [name, valueText, rangeText],
    ),
    notes: bounds.flatMap(({ value, range }) =>
      value === null && range ? [`The solver did not converge: the GLB lies ${formatBetween(range)}.`] : [],
    ),
  };
}

/** Every coefficient with its interval, on one axis. */
export function drawBounds(report: Report, options: ChartOptions): Chart | null {
  const bounds = boundsOf(report);
  if (bounds.length === 0) return null;
  const stretch = stretchOf(report);
  const wide = options.width >= WIDE;
  const label = (bound: Bound): string => (wide ? bound.name : bound.shortName);
  const valueWidth = GAP + 4 + widestText(bounds.map(({ valueText }) => valueText));
  const rangeWidth = wide ? GAP + widestText(bounds.map(({ rangeText }) => rangeText)) : 0;
  const key = legend(legendEntries(bounds, stretch), options.width);
  const margins = {
    marginTop: key.height + 8,
    marginLeft: widestText(bounds.map(label)) + GAP,
    marginRight: valueWidth + rangeWidth + 2,
    marginBottom: AXIS_HEIGHT,
  };
  const ticks = Math.max(3, (options.width - margins.marginLeft - margins.marginRight) / 60);
  const beside = { y: 'name', frameAnchor: 'right', fontVariant: 'tabular-nums' } as const;
  const table = boundsTable(bounds);
  const description = ['Each coefficient on one axis.', ...table.notes, stretch?.sentence].filter(Boolean).join(' ');
  return frame({ title: TITLE, description, table }, options, {
    ...margins,
    height: margins.marginTop + ROW_HEIGHT * bounds.length + AXIS_HEIGHT,
    x: { domain: domainOf(bounds), clamp: true, label: null, ticks, grid: true, tickSize: 4 },
    y: { domain: bounds.map(({ name }) => name), type: 'point', axis: null },
    marks: [
      stretchMarks(stretch),
      Plot.ruleY(bounds, { y: 'name', strokeOpacity: 0.1 }),
      boundMarks(bounds, false),
      boundMarks(bounds, true),
      bracketMarks(bounds),
      Plot.text(bounds, { y: 'name', text: label, frameAnchor: 'left', dx: -margins.marginLeft }),
      Plot.text(bounds, { ...beside, text: 'valueText', dx: valueWidth, fontWeight: 600 }),
      wide ? Plot.text(bounds, { ...beside, text: 'rangeText', dx: valueWidth + rangeWidth }) : null,
      key.marks(margins),
    ],
  });
}
