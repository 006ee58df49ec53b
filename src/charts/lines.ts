// Figures against a count: of factors, and of the items that a short form keeps.
import * as Plot from '@observablehq/plot';
import { formatCoefficient, formatCount } from '../common/format';
import type { Report } from '../report/report';
import { numeric, table } from '../report/table';
import { wholeTick, type Figure } from './frame';
import { dotted, stroked } from './palette';

/** The eigenvalues that are shown after the last one that counts. */
const BEYOND = 8;

export function screeFigure({ structure }: Report): Figure | null {
  if (!structure) return null;
  const points = structure.eigenvalues
    .slice(0, structure.factors + BEYOND)
    .map((value, at) => ({ factor: at + 1, value, chance: structure.chance[at] }));
  const rows = points.map((at) => [String(at.factor), formatCoefficient(at.value), formatCoefficient(at.chance)]);
  return {
    title: 'Scree plot',
    description: 'A factor counts while its dot stands above the dashed line, which unrelated items reach by chance.',
    table: table('Eigenvalues', [numeric('Factor', 'Eigenvalue', 'By chance')], rows),
    plot: {
      height: 200,
      inset: 6,
      x: { label: 'Factor', ticks: Math.min(points.length - 1, 8), tickFormat: wholeTick },
      y: { label: 'Eigenvalue', zero: true, ticks: 4 },
      marks: [
        Plot.line(points, { x: 'factor', y: 'chance', strokeDasharray: '4 3', ...stroked('orange') }),
        Plot.line(points, { x: 'factor', y: 'value', ...stroked('blue') }),
        Plot.dot(points, { x: 'factor', y: 'value', ...dotted({ colour: 'blue' }) }),
      ],
    },
  };
}

const FORM_LINES = [
  { key: 'correlation', label: 'With the whole test', colour: 'blue', symbol: 'circle' },
  { key: 'droppedCorrelation', label: 'With the dropped items', colour: 'orange', symbol: 'square' },
  { key: 'alpha', label: 'Alpha', colour: 'green', symbol: 'triangle' },
] as const;

export function lengthsFigure({ shortForm }: Report): Figure | null {
  if (!shortForm?.heldOut) return null;
  const { lengths, heldOut } = shortForm;
  const rows = lengths.map((form) => [
    formatCount(form.length),
    ...FORM_LINES.map(({ key }) => formatCoefficient(form[key])),
  ]);
  return {
    title: 'What each length keeps',
    description: `In held-out people. The upright line marks ${heldOut.length} items, which correlate ${formatCoefficient(heldOut.correlation)} with the whole test.`,
    table: table('What each length keeps', [numeric('Items', ...FORM_LINES.map(({ label }) => label))], rows),
    legend: FORM_LINES.map((line) => ({ label: line.label, key: dotted(line) })),
    plot: {
      height: 220,
      marginTop: 12,
      inset: 6,
      x: { label: 'Items kept', tickFormat: wholeTick },
      y: { nice: true, ticks: 5 },
      marks: [
        Plot.ruleX([heldOut.length], { strokeDasharray: '4 3' }),
        FORM_LINES.map((line) => Plot.line(lengths, { x: 'length', y: line.key, ...stroked(line.colour) })),
        FORM_LINES.map((line) => Plot.dot(lengths, { x: 'length', y: line.key, ...dotted(line), r: 2.6 })),
      ],
    },
  };
}
