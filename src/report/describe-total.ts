// Plain sentences on the total score and on the factors behind it.
import { countOf, formatCoefficient, formatCount, formatPercent, formatPoints, prose } from '../common/format';
import type { Report } from './report';

/** Rodriguez, Reise and Haviland (2016) call a total essentially one-dimensional from .8. Under half, it mostly is not. */
const [ONE_THING, MOSTLY_ONE_THING] = [0.8, 0.5];

export function describeTotal({ total: { mean, sd, target }, coefficients, input }: Report): string | null {
  if (sd === null) return null;
  const error = coefficients.standardErrorOfMeasurement.value;
  const size = input.items.length;
  return prose(
    `The total score has ${mean === null ? '' : `a mean of ${formatPoints(mean)} and `}an SD of ${formatPoints(sd)}.`,
    error !== null &&
      `One person's score is uncertain: in 95 of 100 cases it lies within ${formatPoints(1.96 * error)} points of their average over many such tests.`,
    target &&
      (target.items > size
        ? `To reach a reliability of ${target.reliability}, the test would need about ${countOf(target.items, 'such item')} in place of ${formatCount(size)}.`
        : `A reliability of ${target.reliability} takes about ${countOf(target.items, 'such item')}, and the test has ${formatCount(size)}.`),
  );
}

/** Whether one total is defensible. */
export function describeStructure({ structure, coefficients: { omegaHierarchical: general } }: Report): string | null {
  const count =
    structure &&
    `Parallel analysis finds ${structure.factors === 0 ? 'no factor beyond chance' : countOf(structure.factors, 'factor')}.`;
  if (typeof general?.value !== 'number') {
    if (!structure) return null;
    const verdicts = ['The items show too little in common to justify a total.', 'One total is defensible.'];
    return `${count} ${verdicts[structure.factors] ?? 'One total may mix different things.'}`;
  }
  const verdict =
    general.value >= ONE_THING
      ? 'so one total is defensible'
      : general.value >= MOSTLY_ONE_THING
        ? 'so one total is defensible, but its parts also differ'
        : 'so one total mixes different things, and is hard to defend';
  const share = `${formatPercent(general.value)} of the total's variance is common to all the items (omega hierarchical ${formatCoefficient(general.value)}), ${verdict}.`;
  return prose(count, share);
}
