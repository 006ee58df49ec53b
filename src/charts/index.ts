import type { Report } from '../report/report';
import type { ChartName } from '../report/sections';
import { correlationsFigure } from './correlations';
import { boundsFigure, scalesFigure } from './estimates';
import { draw, type Chart, type Figure } from './frame';
import { convergenceFigure, rankFigure } from './history';
import { lengthsFigure, screeFigure } from './lines';
import { retestFigure, totalsFigure } from './totals';

export type { Chart };

/** In pixels. */
const NARROWEST = 280;

const FIGURES: Record<ChartName, (report: Report, width: number) => Figure | null> = {
  bounds: boundsFigure,
  scales: scalesFigure,
  rank: rankFigure,
  convergence: convergenceFigure,
  correlations: correlationsFigure,
  totals: totalsFigure,
  scree: screeFigure,
  lengths: lengthsFigure,
  retest: retestFigure,
};

/** Null where the report has nothing for this chart. The document makes the elements, and is not changed. */
export function drawChart(name: ChartName, report: Report, on: { document: Document; width: number }): Chart | null {
  const width = Math.max(NARROWEST, Math.floor(on.width));
  const figure = FIGURES[name](report, width);
  return figure && draw(figure, on.document, width);
}
