import * as Plot from '@observablehq/plot';
import { formatCount } from '../common/format';
import type { Report } from '../report/report';
import { numberColumn } from '../report/tabulate';
import type { Chart, ChartOptions } from './chart';
import { frame } from './frame';
import { filled, stroked } from './palette';

export function drawTotals(
  { total: { distribution: bars = [] }, decisions }: Report,
  options: ChartOptions,
): Chart | null {
  if (bars.length < 2) return null;
  // A whole total stands in the middle of its bar.
  const margin = (bars[1].from - bars[0].to) / 2;
  const rangeOf = ({ from, to }: (typeof bars)[number]): string => (from === to ? String(from) : `${from} to ${to}`);
  const commonest = bars.reduce((a, b) => (b.count > a.count ? b : a));
  const words = {
    title: decisions ? 'Total scores and the pass mark' : 'Total scores',
    description: `How many people have each total. The commonest is ${rangeOf(commonest)}.${decisions ? ` Those to the right of the line reach the pass mark of ${decisions.passMark}.` : ''}`,
    table: {
      title: 'Total scores',
      columns: ['Total', 'People'].map(numberColumn),
      rows: bars.map((bar) => [rangeOf(bar), formatCount(bar.count)]),
      notes: [],
    },
  };
  const marks = decisions ? [margin > 0 ? Math.ceil(decisions.passMark) - margin : decisions.passMark] : [];
  const whole = (tick: number): string => (Number.isInteger(tick) ? formatCount(tick) : '');
  return frame(words, options, {
    height: 190,
    marginTop: 26,
    marginLeft: 20 + 8 * formatCount(commonest.count).length,
    marginBottom: 40,
    x: { label: 'Total score', labelAnchor: 'center', labelArrow: false, ...(margin > 0 && { tickFormat: whole }) },
    y: { label: 'People', labelArrow: false, grid: true, ticks: 4, tickSize: 0, tickFormat: whole },
    marks: [
      Plot.rectY(bars, {
        x1: ({ from }) => from - margin,
        x2: ({ to }) => (to as number) + margin,
        y: 'count',
        insetLeft: 0.5,
        insetRight: 0.5,
        ...filled('blue'),
      }),
      Plot.ruleY([0], { strokeOpacity: 0.5 }),
      ...marks.flatMap((x) => [
        Plot.ruleX([x], { strokeWidth: 2, ...stroked('orange') }),
        Plot.text(['Pass'], { x, frameAnchor: 'top', lineAnchor: 'bottom', dy: -3 }),
      ]),
    ],
  });
}
