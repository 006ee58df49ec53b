// The coefficients of several scales or groups.
import { countOf, formatList } from '../../common/format';
import { compact } from '../../common/collections';
import { intervalOf } from '../../report/coefficients';
import type { Report, Result } from '../../report/report';
import { groupRows, scaleRows, sharedRemarks, type Row } from '../../report/result';
import { apaNumber, cautionOn, estimate, nounsOf, sizeOf, type Sentences } from './figures';
import { cite } from './references';
import { biasSentence } from './total-sentences';

const NAMES = {
  glb: 'GLB',
  glbCrossValidated: 'cross-validated GLB',
  alpha: 'α',
  omega: 'ω',
  alphaOrdinal: 'ordinal α',
  omegaCategorical: 'categorical ω',
};
const KEYS = Object.keys(NAMES) as (keyof typeof NAMES)[];

function rowSentence({ name, items, result }: Row, noun: string): string {
  const size = compact([countOf(items, noun), sizeOf(result.people, 'n')]).join(', ');
  const figures = KEYS.map(
    (key) => typeof result[key]?.value === 'number' && `${NAMES[key]} = ${estimate(result[key])}`,
  );
  return `For ${name} (${size}), ${compact(figures).join('; ') || 'no estimate was possible'}.`;
}

/** Rows with the same doubt share its sentence, in which their names replace the @. */
export function doubtSentences(rows: Row[]): string[] {
  const doubtsOn = (result: Result): Sentences => [
    result.glb.value === null && result.alpha.value !== null && `No GLB is given for @. ${result.glb.reason}`,
    ...KEYS.map((key) => cautionOn(`the ${NAMES[key]} of @`, result[key])),
    result.omega.fit?.poor && 'One factor fitted poorly in @, so ω may be biased.',
    result.omega.fit?.heywoodItem !== undefined && 'The fit had a Heywood case in @.',
  ];
  return sharedRemarks(rows, doubtsOn).map(([doubt, names]) => doubt.replace('@', () => formatList(names)));
}

const resultSentences = (report: Report, rows: Row[]): string[] => [
  ...rows.map((row) => rowSentence(row, nounsOf(report).item)),
  ...doubtSentences(rows),
];

function methodSentences(rows: Row[]): Sentences {
  const has = (key: keyof typeof NAMES): boolean => rows.some(({ result }) => typeof result[key]?.value === 'number');
  const interval = rows.some(({ result }) => result.alpha.robustInterval)
    ? `jackknife intervals (${cite('jackknife')})`
    : `Feldt's intervals (${cite('alphaInterval')})`;
  const coefficients = [
    `the greatest lower bound (GLB; ${cite('glb')})`,
    `Cronbach's α (${cite('alpha')})${rows.some(({ result }) => intervalOf(result.alpha)) ? ` with ${interval}` : ''}`,
    has('omega') &&
      `McDonald's ω from one factor (${cite('omega')})${rows.some(({ result }) => intervalOf(result.omega)) ? ' with bootstrap intervals' : ''}`,
    has('alphaOrdinal') &&
      `ordinal α, which describes the latent responses and not the total score (${cite('alphaOrdinal')})`,
    has('omegaCategorical') && `categorical ω (${cite('omegaCategorical')})`,
  ];
  return [`The coefficients were ${formatList(compact(coefficients))}.`, `${biasSentence(has('glbCrossValidated'))}.`];
}

export function scaleSentences(report: Report): Sentences {
  const rows = scaleRows(report);
  const spanOf = (values: (number | null)[]): string | undefined => {
    const known = values.filter((value) => value !== null);
    const ends = new Set([Math.min(...known), Math.max(...known)].map(apaNumber));
    return known.length === 0 ? undefined : ends.size === 1 ? [...ends][0] : `between ${[...ends].join(' and ')}`;
  };
  const variance = spanOf(rows.map(({ result }) => result.averageVarianceExtracted.value));
  const ratios = spanOf(report.scalePairs.map(({ htmt }) => htmt));
  return [
    ...methodSentences(rows),
    ...resultSentences(report, rows),
    variance && `The average variance extracted (${cite('ave')}) was ${variance}.`,
    ratios && `The heterotrait-monotrait ratio (${cite('htmt')}) of two scales was ${ratios}.`,
  ];
}

export function groupSentences(report: Report): Sentences {
  const { groupedBy } = report.input;
  const rows = groupRows(
    report,
    (group, scale) => `${scale === undefined ? '' : `${scale} in `}the group with ${groupedBy} = ${group}`,
  );
  return [
    rows.length > 0 && `The estimates were repeated for each value of ${groupedBy}.`,
    ...resultSentences(report, rows),
  ];
}
