// The coefficients of several scales or groups.
import { countOf, formatList } from '../../common/format';
import { intervalOf, type Coefficient } from '../../report/coefficients';
import type { Report, Result } from '../../report/report';
import { groupRows, scaleRows, type Row } from '../../report/tabulate-scales';
import { apaNumber, doubtOn, estimate, sizeOf, type Sentences } from './figures';
import { cite } from './references';

const NAMES = {
  glb: 'GLB',
  glbCrossValidated: 'cross-validated GLB',
  alpha: 'α',
  omega: 'ω',
  alphaOrdinal: 'ordinal α',
  omegaCategorical: 'categorical ω',
} satisfies Partial<Record<keyof Result, string>>;

const figuresOf = (result: Result): [string, Coefficient][] =>
  Object.entries(NAMES).flatMap(([key, name]) => {
    const coefficient = result[key as keyof typeof NAMES];
    return typeof coefficient?.value === 'number' ? [[name, coefficient] as [string, Coefficient]] : [];
  });

function rowSentence({ name, items, result }: Row): string {
  const size = [countOf(items, 'item'), sizeOf(result.people, 'n')].filter(Boolean).join(', ');
  const figures = figuresOf(result).map(([label, coefficient]) => `${label} = ${estimate(coefficient)}`);
  return `For ${name} (${size}), ${figures.join('; ') || 'no estimate was possible'}.`;
}

/** Rows with the same doubt share its sentence. */
export function doubtSentences(rows: readonly Row[]): string[] {
  const namesOf = new Map<string, string[]>();
  for (const { name, result } of rows) {
    const { fit } = result.omega;
    const doubts = [
      ...figuresOf(result).map(([label, coefficient]) =>
        doubtOn(`${label.includes('GLB') ? 'the ' : ''}${label} of @`, coefficient),
      ),
      fit?.poor && 'One factor fitted poorly in @, so ω may be off.',
      fit?.heywoodItem !== undefined && 'The fit had a Heywood case in @.',
    ];
    for (const doubt of doubts) if (doubt) namesOf.set(doubt, [...(namesOf.get(doubt) ?? []), name]);
  }
  return [...namesOf].map(([doubt, names]) => doubt.replace('@', () => formatList(names)));
}

export function methodSentences(rows: readonly Row[]): Sentences {
  const has = (key: keyof typeof NAMES): boolean => rows.some(({ result }) => typeof result[key]?.value === 'number');
  const interval = rows.some(({ result }) => result.alpha.robustInterval)
    ? `jackknife intervals (${cite('jackknife')})`
    : `Feldt's intervals (${cite('alphaInterval')})`;
  const coefficients = [
    `the greatest lower bound (GLB; ${cite('glb')})`,
    `Cronbach's α (${cite('alpha')})${rows.some(({ result }) => result.people !== null) ? ` with ${interval}` : ''}`,
    has('omega') &&
      `McDonald's ω from one factor (${cite('omega')})${rows.some(({ result }) => intervalOf(result.omega)) ? ' with bootstrap intervals' : ''}`,
    has('alphaOrdinal') &&
      `ordinal α, which describes the latent responses and not the total score (${cite('alphaOrdinal')})`,
    has('omegaCategorical') && `categorical ω (${cite('omegaCategorical')})`,
  ].filter((name) => name !== false);
  const bias = `sample GLB tends to overestimate the population value (${cite('glbBias')})`;
  return [
    `The coefficients were ${formatList(coefficients)}.`,
    has('glbCrossValidated')
      ? `Because the ${bias}, it was also cross-validated (the software's own method, not peer reviewed).`
      : `The ${bias}.`,
  ];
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
    ...rows.map(rowSentence),
    ...doubtSentences(rows),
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
    ...rows.map(rowSentence),
    ...doubtSentences(rows),
  ];
}
