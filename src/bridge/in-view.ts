// The part of a Report that the user has chosen to look at.
import { formatChange } from '../common/format';
import { describeBriefly } from '../report/describe';
import type { Report } from '../report/report';
import { ALL_ITEMS, scaleReport } from '../report/scale-report';
import type { AnalysisState } from './state';

type Choice = Pick<AnalysisState, 'report' | 'scale' | 'comparedScale'>;

/** The chosen scale, if the Report has it. */
export const scaleInView = ({ report, scale }: Choice): string | undefined =>
  report?.lead === 'scales' && (scale === ALL_ITEMS || report.scales.some(({ name }) => name === scale))
    ? scale
    : undefined;

export function reportInView(choice: Choice): Report | undefined {
  const [{ report, comparedScale = ALL_ITEMS }, scale] = [choice, scaleInView(choice)];
  if (!report || scale === undefined) return report;
  const { comparison, ...whole } = report;
  return { ...scaleReport(whole, scale)!, ...(comparison && scale === comparedScale && { comparison }) };
}

// A remembered scale is easily forgotten, so it is named wherever its result is.

export function describeSubject(state: AnalysisState): string {
  const scale = scaleInView(state);
  if (scale === undefined) return state.title;
  return `${state.title}, ${scale === ALL_ITEMS ? scale.toLowerCase() : `scale ${scale}`}`;
}

export const ofScale = (scale: string | undefined, result: string): string =>
  scale === undefined ? result : `${scale === ALL_ITEMS ? '' : 'Scale '}${scale}: ${result}`;

export function describeResult(report: Report, { scale: chosen }: Choice): string {
  const scale = scaleInView({ report, scale: chosen });
  return ofScale(scale, describeBriefly(reportInView({ report, scale })!));
}

export function coefficientsOf({ solution, coefficients, lead, scales }: Report): AnalysisState['previous'] {
  if (lead === 'scales')
    return scales.map(({ name, result: { glb, alpha } }) => ({ scale: name, GLB: glb.value, alpha: alpha.value }));
  return [{ GLB: solution.status === 'certified' ? solution.glb : null, alpha: coefficients.alpha.value }];
}

/** What the last edit did to the result in view. */
export function describeChanges({ report, previous, scale }: AnalysisState): string {
  const [now, before] = [report && coefficientsOf(report), previous].map((all) =>
    all?.find((of) => of.scale === scale),
  );
  if (!now || !before) return '';
  const known = (['GLB', 'alpha'] as const).filter((name) => now[name] !== null && before[name] !== null);
  const changes = known.map((name) => [name, formatChange(now[name]! - before[name]!)]);
  if (changes.length === 2 && changes.every(([, change]) => Number(change) === 0)) return 'No change';
  return changes.length > 0 ? `Change: ${changes.map((change) => change.join(' ')).join(', ')}` : '';
}
