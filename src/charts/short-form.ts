import * as Plot from '@observablehq/plot';
import { formatCoefficient } from '../common/format';
import type { Report } from '../report/report';
import { lengthTable, SHORT_FORM_FIGURES } from '../report/short-form';
import type { Chart, ChartOptions } from './chart';
import { frame } from './frame';
import { legend } from './legend';
import { filled, stroked } from './palette';

const LINES = [
  { key: 'correlation', colour: 'blue', symbol: 'circle' },
  { key: 'droppedCorrelation', colour: 'orange', symbol: 'square' },
  { key: 'alpha', colour: 'green', symbol: 'triangle' },
] as const;

export function drawLengths({ shortForm }: Report, options: ChartOptions): Chart | null {
  if (!shortForm?.heldOut) return null;
  const { lengths, heldOut } = shortForm;
  const words = {
    title: 'What each length keeps',
    description: `In held-out people. The upright line marks ${heldOut.length} items, which correlate ${formatCoefficient(heldOut.correlation)} with the whole test.`,
    table: lengthTable(shortForm),
  };
  const keys = legend(
    LINES.map(({ key, colour, symbol }) => ({ label: SHORT_FORM_FIGURES[key], key: { symbol, ...filled(colour) } })),
    options.width,
  );
  const margins = { marginLeft: 40, marginTop: keys.height + 12 };
  return frame(words, options, {
    ...margins,
    height: 220 + keys.height,
    marginBottom: 40,
    inset: 6,
    x: {
      label: 'Items kept',
      labelAnchor: 'center',
      labelArrow: false,
      tickFormat: (tick: number) => (Number.isInteger(tick) ? String(tick) : ''),
    },
    y: { label: null, grid: true, nice: true, ticks: 5, tickSize: 0 },
    marks: [
      Plot.ruleX([heldOut.length], { strokeDasharray: '4 3' }),
      ...LINES.flatMap(({ key, colour, symbol }) => [
        Plot.line(lengths, { x: 'length', y: key, ...stroked(colour) }),
        Plot.dot(lengths, { x: 'length', y: key, r: 2.6, symbol, ...filled(colour) }),
      ]),
      ...keys.marks(margins),
    ],
  });
}
