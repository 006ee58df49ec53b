import * as Plot from '@observablehq/plot';
import { formatCount, formatPoints } from '../common/format';
import { retestsOf } from '../report/agreement';
import type { Report } from '../report/report';
import { numberColumn } from '../report/tabulate';
import type { Chart, ChartOptions } from './chart';
import { frame } from './frame';
import { filled, stroked } from './palette';

const ROW_HEIGHT = 190;

/** Bland and Altman's plot, with a row for each retest. */
export function drawRetests(report: Report, options: ChartOptions): Chart | null {
  const retests = retestsOf(report).map((retest) => ({ ...retest, name: retest.times.toReversed().join(' − ') }));
  if (retests.length === 0) return null;
  const points = retests.flatMap(({ name, points }) => points.map((point) => ({ name, ...point })));
  const limits = retests.flatMap(({ name, meanChange, smallestChange }) =>
    [-1, 1].map((side) => ({ name, change: meanChange.value + side * smallestChange })),
  );
  const words = {
    title: 'Change against mean',
    description:
      'A larger dot stands for more people. The solid line is the mean change, and error alone keeps 95% of people between the dashed ones.',
    table: {
      title: 'Change against mean',
      columns: ['Retest', 'Mean total', 'Change', 'People'].map(numberColumn),
      rows: points.map(({ name, mean, change, people }) => [
        name,
        ...[mean, change].map(formatPoints),
        formatCount(people),
      ]),
      notes: [],
    },
  };
  const most = points.reduce((most, { people }) => Math.max(most, people), 4);
  return frame(words, options, {
    height: 66 + ROW_HEIGHT * retests.length,
    marginTop: 26,
    marginBottom: 40,
    inset: 8,
    x: { label: 'Mean of the two totals', labelAnchor: 'center', labelArrow: false },
    y: { label: 'Change', labelArrow: false, grid: true, ticks: 5, tickSize: 0, insetTop: 24 },
    fy: { axis: null, domain: retests.map(({ name }) => name) },
    r: { domain: [0, most], range: [0, 6] },
    marks: [
      Plot.text(retests, { fy: 'name', text: 'name', frameAnchor: 'top-right' }),
      Plot.dot(points, { fy: 'name', x: 'mean', y: 'change', r: 'people', fillOpacity: 0.7, ...filled('blue') }),
      Plot.ruleY(retests, { fy: 'name', y: retests.map(({ meanChange }) => meanChange.value), ...stroked('orange') }),
      Plot.ruleY(limits, { fy: 'name', y: 'change', strokeDasharray: '4 3', ...stroked('orange') }),
    ],
  });
}
