// How many factors the items have, and what one total of them is then worth.
import { countOf } from '../../common/format';
import { doubted, unavailable, type Coefficient } from '../../report/coefficients';
import type { Structure } from '../../report/report';
import { mostFactors, type FitFailure } from '../../statistics/factors/fit-factors';
import { factorModel, type FactorModel } from '../../statistics/factors/omega-hierarchical';
import { parallelAnalysis } from '../../statistics/factors/parallel-analysis';
import { createRandom } from '../../statistics/random';
import { peopleBehind } from '../../statistics/sample';
import { listItems } from '../notices/place';
import { exceeds, lacking, type Findings, type Part } from '../part';
import type { Subject } from '../subject';

const FEWEST_IN_SCALE = 3;
/** A fit of several factors takes minutes past this, so its number of factors must be asked for. */
const MOST_FITTED = 150;

function explain(failure: FitFailure): string {
  if (failure.cause === 'too-many-factors') return `So few items can have at most ${countOf(failure.most, 'factor')}.`;
  if (failure.cause === 'not-positive-definite') return 'The matrix is singular or indefinite.';
  return failure.cause === 'undetermined'
    ? 'The items do not determine so many factors.'
    : 'The fit of the factors did not converge.';
}

function omegasOf(model: FactorModel, names: string[]): Findings['coefficients'] {
  const { general, omegaTotal, heywoodItems, groups } = model;
  const method = `${countOf(groups.length, 'factor')}, maximum likelihood; of standardised items`;
  const heywood =
    heywoodItems.length > 0 &&
    `The fit leaves ${listItems(heywoodItems.map((item) => names[item]))} almost no error variance, so it is doubtful.`;
  const omegaHierarchical = general
    ? doubted<Coefficient>(
        { value: general.omegaHierarchical, method },
        groups.length === 2 && 'Two factors do not determine a general one, so both were taken to load equally on it.',
        general.heywoodFactors.length > 0 && 'One factor is nearly the general factor itself, so it is doubtful.',
        heywood,
      )
    : unavailable("The factors' correlations determine no general factor.");
  return { omegaHierarchical, omegaTotal: doubted<Coefficient>({ value: omegaTotal, method }, heywood) };
}

function detailsOf({ general, communalities, groups }: FactorModel, { test, sample }: Subject): Partial<Structure> {
  const scales = groups.filter((items) => items.length >= FEWEST_IN_SCALE).sort((a, b) => a[0] - b[0]);
  const suggestedScales = scales.map((items, at) => ({
    name: `Factor ${at + 1} (found in these data)`,
    items: items.map((item) => sample.names[item]),
  }));
  const loadings =
    general &&
    communalities.map((communality, item) => ({
      general: general.generalLoadings[item],
      group: general.groupLoadings[item],
      communality,
    }));
  return { ...(loadings && { loadings }), ...(test.scales.length === 0 && scales.length > 1 && { suggestedScales }) };
}

/** The number of factors that was asked for is that of all the items. */
const factorsAsked = ({ options, items }: Subject): number | undefined => (items ? undefined : options.factors);

export const structurePart: Part = {
  fills: ['structure'],
  decline: (subject) =>
    !factorsAsked(subject) && (subject.sample.people === null || subject.sample.names.length < 3) && {},
  isSlow: (subject) => !factorsAsked(subject) && exceeds(subject.sample, { items: 60 }),
  async run(subject) {
    const [{ sample, seed, pace }, asked] = [subject, factorsAsked(subject)];
    const { correlations, names } = sample;
    const people = peopleBehind(sample) ?? 0;
    const structure = await parallelAnalysis(correlations, people, createRandom(seed, 'parallel'), pace);
    const factors =
      asked ?? Math.min(structure?.factors ?? 0, names.length > MOST_FITTED ? 0 : mostFactors(names.length));
    if (!asked && factors < 2) return { structure };
    const model = await factorModel(correlations, factors, createRandom(seed, 'factors'), pace);
    if (!model.ok) return { structure, ...lacking(['omegaHierarchical', 'omegaTotal'], explain(model)) };
    return {
      structure: structure && { ...structure, ...detailsOf(model, subject) },
      coefficients: omegasOf(model, names),
    };
  },
};
