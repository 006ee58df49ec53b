// What every chart shares: its words, its legend and its axes.
import * as Plot from '@observablehq/plot';
import { formatCount } from '../common/format';
import { compact } from '../common/collections';
import type { Table } from '../report/table';
import { FONT_SIZE, LINE_HEIGHT, textWidth } from './lettering';

export interface LegendEntry {
  label: string;
  key: Plot.DotOptions;
}

/** A chart before it is drawn. The legend comes on top of its height and its top margin. */
export interface Figure {
  title: string;
  /** What the chart shows, in a sentence or two: its caption. */
  description: string;
  /** The chart's numbers as text. */
  table: Table;
  legend?: LegendEntry[];
  plot: Plot.PlotOptions & { height: number };
}

export type Chart = Pick<Figure, 'title' | 'description' | 'table'> & { svg: SVGSVGElement };

const [KEY_WIDTH, GAP] = [18, 12];
/** With room for the labels of both axes. */
const MARGINS = { marginTop: 26, marginLeft: 40, marginBottom: 40 };

/** Labels no tick between two whole numbers. */
export const wholeTick = (tick: number): string => (Number.isInteger(tick) ? formatCount(tick) : '');

/** Plot's own legends are HTML with inline styles. This one is drawn inside the SVG, and so is saved with it. */
function layOutLegend(entries: LegendEntry[], width: number): (LegendEntry & { left: number; bottom: number })[] {
  let [next, bottom] = [0, LINE_HEIGHT];
  return entries.map((entry) => {
    const length = KEY_WIDTH + textWidth(entry.label);
    if (next > 0 && next + length > width) [next, bottom] = [0, bottom + LINE_HEIGHT];
    const left = next;
    next += length + GAP;
    return { ...entry, left, bottom };
  });
}

/** Draws a plot that a strict Content Security Policy admits, and that a screen reader takes as one picture. */
export function draw({ plot, legend = [], ...words }: Figure, document: Document, width: number): Chart {
  const { marginTop, marginLeft, marginBottom } = { ...MARGINS, ...plot };
  const entries = layOutLegend(legend, width);
  const legendHeight = entries.at(-1)?.bottom ?? 0;
  const keys = entries.flatMap(({ label, key, left, bottom }) => {
    const corner = { frameAnchor: 'top-left', dy: bottom - LINE_HEIGHT / 2 - legendHeight - marginTop } as const;
    return [
      Plot.dot([0], { r: 4, ...key, ...corner, dx: left - marginLeft + KEY_WIDTH / 2 - 1 }),
      Plot.text([label], { ...corner, dx: left - marginLeft + KEY_WIDTH, lineAnchor: 'middle' }),
    ];
  });
  // Plot would put the label of y where the legend is.
  const underLegend = { frameAnchor: 'top-left', dx: 3 - marginLeft, dy: 5 - marginTop } as const;
  const svg = Plot.plot({
    ...plot,
    document,
    width,
    height: plot.height + legendHeight,
    marginTop: marginTop + legendHeight,
    marginLeft,
    marginBottom,
    className: 'glb-chart',
    figure: false,
    x: { labelAnchor: 'center', labelArrow: false, ...plot.x },
    y: { tickSize: 0, grid: plot.y?.axis !== null, ...plot.y, label: null },
    marks: [plot.marks, keys, Plot.text(compact([plot.y?.label]), underLegend)],
  }) as SVGSVGElement;
  svg.querySelector('style')?.remove();
  for (const group of svg.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
  svg.setAttribute('font-size', String(FONT_SIZE));
  svg.setAttribute('role', 'img');
  svg.setAttribute('aria-label', `${words.title}. ${words.description}`);
  return { ...words, svg };
}
