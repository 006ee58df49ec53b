import type { Report } from '../report/report';
import type { ChartName } from '../report/sections';
import { drawBounds } from './bounds';
import type { Chart, ChartOptions } from './chart';
import { drawCorrelations } from './correlations';
import { drawConvergence, drawRank } from './history';
import { drawRetests } from './retest';
import { drawScales } from './scales';
import { drawScree } from './scree';
import { drawLengths } from './short-form';
import { drawTotals } from './totals';

export type { Chart, ChartOptions } from './chart';

const NARROWEST = 280;

const DRAWERS: Record<ChartName, (report: Report, options: ChartOptions) => Chart | null> = {
  bounds: drawBounds,
  scales: drawScales,
  rank: drawRank,
  convergence: drawConvergence,
  correlations: drawCorrelations,
  totals: drawTotals,
  scree: drawScree,
  lengths: drawLengths,
  retest: drawRetests,
};

/** Null where the report has nothing for this chart. */
export function drawChart(name: ChartName, report: Report, { document, width }: ChartOptions): Chart | null {
  return DRAWERS[name](report, { document, width: Math.max(NARROWEST, Math.floor(width)) });
}
