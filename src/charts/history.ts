// The solver's steps: the rank, and the convergence beside it.
import * as Plot from '@observablehq/plot';
import { countOf, formatList, formatScientific } from '../common/format';
import { STAGE_NAMES } from '../report/describe';
import type { Report } from '../report/report';
import { historyTable } from '../report/tabulate';
import type { HistoryStep, Stage } from '../solvers/solution';
import { wholeTick, type Figure } from './frame';
import { dotted, stroked, type Style } from './palette';

const STAGE_STYLES: Record<Stage, Style> = {
  projection: { colour: 'orange', symbol: 'square' },
  sqp: { colour: 'blue', symbol: 'circle' },
  coordinate: { colour: 'green', symbol: 'triangle' },
  interior: { colour: 'purple', symbol: 'diamond2' },
  newton: { colour: 'blue', symbol: 'circle' },
};
/** In pixels. */
const [MARKER_SPACING, TICK_SPACING] = [9, 60];

interface Series {
  value: (step: HistoryStep) => number;
  curve: Plot.CurveName;
  /** Of whole numbers. */
  axis: Plot.ScaleOptions & { domain: number[] };
}

const stagesOf = (history: HistoryStep[]): Stage[] => [...new Set(history.map(({ stage }) => stage))];

/** The first and last step of each stage, and between them as many as have room. */
function markedSteps(history: HistoryStep[], stepsPerMarker: number): HistoryStep[] {
  let last = -Infinity;
  return history.filter(({ stage, iteration }, index) => {
    const atEdge = history[index - 1]?.stage !== stage || history[index + 1]?.stage !== stage;
    if (!atEdge && iteration - last < stepsPerMarker) return false;
    last = iteration;
    return true;
  });
}

function stageMarks(history: HistoryStep[], marked: HistoryStep[], stage: Stage, series: Series): Plot.Markish[] {
  const style = STAGE_STYLES[stage];
  // The line into a step belongs to that step's stage. Elsewhere, NaN leaves a gap.
  const pieces = history.flatMap((step, index) => {
    if (step.stage === stage) return [[step.iteration, series.value(step)]];
    const gap = [step.iteration, NaN];
    return history[index + 1]?.stage === stage ? [gap, [step.iteration, series.value(step)]] : [gap];
  });
  const dots = marked.filter((step) => step.stage === stage);
  return [
    Plot.line(pieces, { curve: series.curve, ...stroked(style.colour) }),
    Plot.dot(dots, { x: 'iteration', y: series.value, ...dotted(style) }),
  ];
}

function historyFigure(report: Report, series: Series, width: number): Omit<Figure, 'title' | 'description'> {
  const { history } = report.solution;
  const { axis } = series;
  const stages = stagesOf(history);
  const steps = history.at(-1)!.iteration;
  const marked = markedSteps(history, (steps * MARKER_SPACING) / width);
  return {
    table: historyTable(report),
    legend: stages.map((stage) => ({ label: STAGE_NAMES[stage], key: dotted(STAGE_STYLES[stage]) })),
    plot: {
      height: 216,
      marginLeft: 46,
      inset: 6,
      x: { label: 'Step', domain: [1, steps], ticks: Math.min(steps, width / TICK_SPACING), tickFormat: wholeTick },
      y: { ...axis, ticks: Math.min(5, axis.domain[1] - axis.domain[0]) },
      marks: [
        Plot.frame({ anchor: 'bottom', strokeOpacity: 0.5 }),
        stages.map((stage) => stageMarks(history, marked, stage, series)),
      ],
    },
  };
}

export function rankFigure(report: Report, width: number): Figure | null {
  const { history } = report.solution;
  if (history.length === 0) return null;
  const ranks = history.map(({ rank }) => rank);
  const domain = [Math.max(0, Math.min(...ranks) - 1), Math.max(...ranks) + 1];
  const axis = { label: 'Rank', domain, tickFormat: wholeTick };
  const series: Series = { value: ({ rank }) => rank, curve: 'step-after', axis };
  const stages = formatList(stagesOf(history).map((stage) => STAGE_NAMES[stage]));
  const course = `${ranks[0]} at first, and ${ranks.at(-1)} after ${countOf(history.at(-1)!.iteration, 'step')}`;
  const description = `The rank of the true-score matrix as the solver estimated it: ${course} (${stages}).`;
  return { title: 'Rank history', description, ...historyFigure(report, series, width) };
}

export function convergenceFigure(report: Report, width: number): Figure | null {
  const residuals = report.solution.history.map(({ residual }) => residual);
  const exponents = residuals.filter((residual) => residual > 0).map(Math.log10);
  if (exponents.length === 0) return null;
  const hasZero = exponents.length < residuals.length;
  const low = Math.floor(Math.min(...exponents)) - Number(hasZero);
  const domain = [low, Math.max(low + 1, Math.ceil(Math.max(...exponents)))];
  const axis = { label: 'Residual (log scale)', domain, tickFormat: (power: number) => (power ? `1e${power}` : '1') };
  const series: Series = { value: ({ residual }) => Math.max(Math.log10(residual), low), curve: 'linear', axis };
  const [first, last] = [residuals[0], residuals.at(-1)!].map((residual) => formatScientific(residual));
  const zeros = hasZero ? ' A residual of 0 is drawn at the bottom.' : '';
  const description = `Each stage's own distance from convergence: ${first} at first, and ${last} at the end.${zeros}`;
  return { title: 'Convergence', description, ...historyFigure(report, series, width) };
}
