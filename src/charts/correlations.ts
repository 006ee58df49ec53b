import * as Plot from '@observablehq/plot';
import { formatCoefficient, prose } from '../common/format';
import { groupBy } from '../common/collections';
import { printable } from '../common/printable';
import type { Report } from '../report/report';
import { blockOrder, correlationTable, groupItems, meanCorrelation } from './correlations-data';
import type { Figure, LegendEntry } from './frame';
import { shorten, widestText } from './lettering';
import { filled, stroked } from './palette';

const MOST_CELLS = 80;
const SHADES = 20;
const LARGEST_SIDE = 560;
const CELL = { smallest: 5, labelled: 13, numbered: 34, largest: 56 };
/** Between the names and the cells, for the marks of reversed items. */
const GUTTER = 22;

interface Grid {
  /** The items of each row and column. */
  groups: number[][];
  cell: number;
  labelWidth: number;
}

interface Cell {
  x: number;
  y: number;
  value: number;
}

function layOut(names: string[], order: number[], width: number): Grid {
  const labelWidth = Math.min(widestText(names) + 2, Math.round(width / 4), 160);
  const side = Math.min(LARGEST_SIDE, width - labelWidth - GUTTER - 2);
  const groups = groupItems(order, Math.min(MOST_CELLS, Math.floor(side / CELL.smallest)));
  return { groups, labelWidth, cell: Math.min(CELL.largest, Math.floor(side / groups.length)) };
}

/** Marks beside the rows, which stay visible where a cell is the mean of many items. */
function flagsOf({ input, notices }: Report, { groups }: Grid): (LegendEntry & { rows: number[] })[] {
  const rowsOf = (names: string[]): number[] =>
    groups.flatMap((group, row) => (group.some((item) => names.includes(input.items[item])) ? row + 0.5 : []));
  const negative = notices.flatMap((notice) => (notice.code === 'negative-item' ? (notice.items ?? []) : []));
  return [
    { label: 'Reversed', key: { ...stroked('plain'), symbol: 'circle' as const }, rows: rowsOf(input.reversed) },
    { label: 'Runs against the rest', key: { ...filled('red'), symbol: 'triangle' as const }, rows: rowsOf(negative) },
  ].filter(({ rows }) => rows.length > 0);
}

/** Where not all names fit, every few rows are named, after their first item. */
function nameMarks(names: string[], { groups, cell, labelWidth }: Grid, upright: boolean): Plot.Markish[] {
  const every = cell >= CELL.labelled ? 1 : Math.ceil(20 / cell);
  const labels = groups.flatMap(([item], row) => (row % every === 0 ? [{ at: row + 0.5, name: names[item] }] : []));
  const text = { text: ({ name }: { name: string }) => shorten(name, labelWidth), title: 'name' };
  const below = upright ? { dy: 12 } : ({ dy: 6, rotate: -90, textAnchor: 'end' } as const);
  return [
    Plot.text(labels, { ...text, y: 'at', frameAnchor: 'left', textAnchor: 'end', dx: -GUTTER }),
    Plot.text(labels, { ...text, x: 'at', frameAnchor: 'bottom', lineAnchor: 'middle', ...below }),
  ];
}

/** Blue for positive and red for negative. Figures must stay legible on the strongest shade. */
function shade(correlation: number, isNumbered: boolean): Plot.DotOptions {
  const fillOpacity = Number(((isNumbered ? 0.6 : 1) * Math.min(1, Math.abs(correlation))).toFixed(3));
  return { ...filled(correlation < 0 ? 'red' : 'blue'), fillOpacity };
}

/** One path for each shade, so that thousands of cells make only a few elements. */
function cellMarks(cells: Cell[], size: number, isNumbered: boolean): Plot.Markish[] {
  const path = (some: Cell[], style: Plot.DotOptions, box: number[]): Plot.Markish => {
    const [left, top, width, height] = box.map((share) => Math.round(share * size));
    const draw = (context: CanvasPath): void =>
      some.forEach(({ x, y }) => context.rect(x * size + left, y * size + top, width, height));
    return Plot.dot([0], { ...style, frameAnchor: 'top-left', symbol: { draw }, shapeRendering: 'crispEdges' });
  };
  const byShade = groupBy(cells, ({ value }) => Math.round(value * SHADES) / SHADES);
  const negative = [...byShade].flatMap(([value, some]) => (value < 0 ? some : []));
  const text = cells.map(({ value }) => formatCoefficient(value, 2).replace('0.', '.'));
  return [
    [...byShade].map(([value, some]) => (value === 0 ? null : path(some, shade(value, isNumbered), [0, 0, 1, 1]))),
    // The sign in a figure or a dash, for readers who cannot tell red from blue.
    isNumbered
      ? Plot.text(cells, { x: cells.map(({ x }) => x + 0.5), y: cells.map(({ y }) => y + 0.5), text })
      : path(negative, { ...stroked('plain'), strokeWidth: 1 }, [0.3, 0.5, 0.4, 0]),
  ];
}

/** A heat map. Past MOST_CELLS items, each cell is the mean of a block. */
export function correlationsFigure(report: Report, width: number): Figure | null {
  const { correlations, input } = report;
  if (!correlations) return null;
  const names = input.items.map(printable);
  const { order, reordered } = blockOrder(correlations);
  const grid = layOut(names, order, width);
  const { groups, cell, labelWidth } = grid;
  const cells = groups
    .flatMap((rows, y) => groups.map((columns, x) => ({ x, y, value: meanCorrelation(correlations, rows, columns) })))
    .filter((each): each is Cell => each.value !== null);
  const [isNumbered, isUpright] = [cell >= CELL.numbered, labelWidth <= cell];
  const flags = flagsOf(report, grid);
  const scale = [-1, -0.5, 0.5, 1].map((value): LegendEntry => ({
    label: String(value),
    key: { ...shade(value, isNumbered), symbol: 'square', r: 7 },
  }));
  const side = cell * groups.length;
  const margins = { marginLeft: labelWidth + GUTTER, marginTop: 8, marginBottom: isUpright ? 24 : labelWidth + 8 };
  const size = groups[0].length;
  return {
    title: 'Correlations',
    description: prose(
      size === 1 ? 'The correlation of each pair of items.' : `Mean correlations between groups of ${size} items.`,
      reordered && 'Related items are placed together.',
      `Blocks along the diagonal suggest scales, and a stripe of negative${isNumbered ? '' : ', dashed'} cells an item to reverse.`,
    ),
    table: correlationTable(input.items, correlations),
    legend: [...scale, ...flags],
    plot: {
      ...margins,
      marginRight: width - margins.marginLeft - side,
      height: margins.marginTop + side + margins.marginBottom,
      x: { domain: [0, groups.length], axis: null },
      y: { domain: [groups.length, 0], axis: null },
      marks: [
        cellMarks(cells, cell, isNumbered),
        Plot.frame({ strokeOpacity: 0.3 }),
        nameMarks(names, grid, isUpright),
        flags.map(({ key, rows }, at) => Plot.dotY(rows, { ...key, frameAnchor: 'left', dx: -7 - 9 * at, r: 3 })),
      ],
    },
  };
}
