// People's totals: how they are spread, and how they changed at a retest.
import * as Plot from '@observablehq/plot';
import { formatCount, formatPoints, prose } from '../common/format';
import { printable } from '../common/printable';
import { retestsOf } from '../report/agreement';
import type { Report } from '../report/report';
import { numeric, table } from '../report/table';
import { wholeTick, type Figure } from './frame';
import { filled, stroked } from './palette';

const HEIGHT = 190;

export function totalsFigure({ total: { distribution = [] }, decisions }: Report): Figure | null {
  if (distribution.length < 2) return null;
  // A whole total stands in the middle of its bar.
  const margin = (distribution[1].from - distribution[0].to) / 2;
  const bars = distribution.map(({ from, to, count }) => {
    return { range: from === to ? String(from) : `${from} to ${to}`, left: from - margin, right: to + margin, count };
  });
  const commonest = bars.reduce((a, b) => (b.count > a.count ? b : a));
  const rows = bars.map(({ range, count }) => [range, formatCount(count)]);
  const passLine = decisions ? [margin > 0 ? Math.ceil(decisions.passMark) - margin : decisions.passMark] : [];
  return {
    title: decisions ? 'Total scores and the pass mark' : 'Total scores',
    description: prose(
      `How many people have each total. The commonest is ${commonest.range}.`,
      decisions && `Those to the right of the line reach the pass mark of ${decisions.passMark}.`,
    ),
    table: table('Total scores', [numeric('Total', 'People')], rows),
    plot: {
      height: HEIGHT,
      marginLeft: 20 + 8 * formatCount(commonest.count).length,
      x: { label: 'Total score', ...(margin > 0 && { tickFormat: wholeTick }) },
      y: { label: 'People', ticks: 4, tickFormat: wholeTick },
      marks: [
        Plot.rectY(bars, { x1: 'left', x2: 'right', y: 'count', insetLeft: 0.5, insetRight: 0.5, ...filled('blue') }),
        Plot.ruleY([0], { strokeOpacity: 0.5 }),
        Plot.ruleX(passLine, { strokeWidth: 2, ...stroked('orange') }),
        Plot.textX(passLine, { text: ['Pass'], frameAnchor: 'top', lineAnchor: 'bottom', dy: -3 }),
      ],
    },
  };
}

/** Bland and Altman's plot, with a row for each retest. */
export function retestFigure(report: Report): Figure | null {
  const retests = retestsOf(report).map((retest) => ({ ...retest, name: retest.times.toReversed().join(' − ') }));
  if (retests.length === 0) return null;
  const points = retests.flatMap(({ name, points }) => points.map((point) => ({ name, ...point })));
  const changes = (side: number): number[] => retests.map((each) => each.meanChange.value + side * each.smallestChange);
  const rows = points.map((at) => [at.name, formatPoints(at.mean), formatPoints(at.change), formatCount(at.people)]);
  const rule = { fy: 'name', ...stroked('orange') };
  return {
    title: 'Change against mean',
    description:
      'A larger dot stands for more people. The solid line is the mean change, and error alone keeps 95% of people between the dashed ones.',
    table: table('Change against mean', [numeric('Retest', 'Mean total', 'Change', 'People')], rows),
    plot: {
      height: 66 + HEIGHT * retests.length,
      inset: 8,
      x: { label: 'Mean of the two totals' },
      y: { label: 'Change', ticks: 5, insetTop: 24 },
      fy: { axis: null, domain: retests.map(({ name }) => name) },
      r: { domain: [0, points.reduce((most, { people }) => Math.max(most, people), 4)], range: [0, 6] },
      marks: [
        Plot.text(retests, {
          fy: 'name',
          text: ({ name }: { name: string }) => printable(name),
          frameAnchor: 'top-right',
        }),
        Plot.dot(points, { fy: 'name', x: 'mean', y: 'change', r: 'people', fillOpacity: 0.7, ...filled('blue') }),
        Plot.ruleY(retests, { ...rule, y: changes(0) }),
        [-1, 1].map((side) => Plot.ruleY(retests, { ...rule, y: changes(side), strokeDasharray: '4 3' })),
      ],
    },
  };
}
