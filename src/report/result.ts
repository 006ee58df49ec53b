// The few figures that stand for a total, a scale or a group in a row of a table, or in a sentence of the paragraph.
import { compact, groupBy, type Absent } from '../common/collections';
import { formatBetween, formatBracket } from '../common/format';
import { doubted, unavailable, type Coefficient } from './coefficients';
import { isForcedToOne, isLooselyCertified } from './describe';
import type { Report, Result } from './report';
import { namedReports } from './scale-report';

type Found = Pick<Report, 'input' | 'solution' | 'total' | 'coefficients' | 'notices'>;

function glbOf(found: Found): Coefficient {
  const { input, solution, coefficients } = found;
  // Where the scores were refused, every coefficient gives that reason.
  if (solution.status === 'unavailable') return coefficients.alpha;
  if (solution.status === 'indefinite') return unavailable('The matrix is indefinite, so it has no GLB.');
  if (solution.status === 'not-converged')
    return unavailable(`The solver proved only that the GLB lies in ${formatBracket(solution.bracket)}.`);
  if (isForcedToOne(found))
    return unavailable('A singular matrix forces a GLB of 1, which says nothing about the scale.');
  const isFew = (input.people ?? Infinity) <= input.items.length;
  const cause = isFew ? 'There are no more people than items' : 'An item repeats others';
  return doubted<Coefficient>(
    { value: solution.glb, method: 'Certified for this sample' },
    solution.dependentItems.length > 0 && `${cause}, which raises the GLB.`,
    isLooselyCertified(found) && `The GLB is proven only to lie ${formatBetween(solution.bracket)}.`,
  );
}

export function resultOf(found: Found): Result {
  const { input, total, coefficients, notices } = found;
  const { glbCrossValidated, alpha, omega, averageVarianceExtracted, alphaOrdinal, omegaCategorical } = coefficients;
  const negativeItems = notices.find(({ code }) => code === 'negative-item')?.items;
  return {
    people: input.people || null,
    mean: total.mean,
    sd: total.sd,
    glb: glbOf(found),
    glbCrossValidated,
    alpha,
    omega,
    averageVarianceExtracted,
    ...(alphaOrdinal && { alphaOrdinal, omegaCategorical }),
    ...(negativeItems && { negativeItems }),
  };
}

export interface Row {
  name: string;
  items: number;
  result: Result;
}

export const rowOf = (report: Report, name = report.scale ?? 'Total'): Row => ({
  name,
  items: report.input.items.length,
  result: resultOf(report),
});

export const scaleRows = ({ scales }: Report): Row[] =>
  scales.map(({ name, items, result }) => ({ name, items: result.items.length || items.length, result }));

const groupLabel = (group: string, scale?: string): string => (scale === undefined ? group : `${scale}: ${group}`);

export const groupRows = (report: Report, nameOf = groupLabel): Row[] =>
  namedReports(report).flatMap(([scale, { groups, input }]) =>
    groups.map(({ name, result }) => ({ name: nameOf(name, scale), items: input.items.length, result })),
  );

/** Each remark once, with the names of the rows of which it is made. */
export function sharedRemarks(rows: Row[], remarksOn: (result: Result) => (string | Absent)[]): [string, string[]][] {
  const all = rows.flatMap(({ name, result }) => compact(remarksOn(result)).map((remark) => ({ name, remark })));
  return [...groupBy(all, ({ remark }) => remark)].map(([remark, some]) => [remark, some.map(({ name }) => name)]);
}
