// A simulated survey that is as untidy as a real one, and populations that resample its people.
// No factor model is exact in it, and its answers are not normal variables cut into steps.
import { covarianceOf, createRandom, times } from '../support/simulate.mjs';

const [PEOPLE, ITEMS, FACETS, SMALL_FACTORS] = [3000, 36, 6, 12];
const PER_FACET = ITEMS / FACETS;
/** The share of people who answer at random. */
const CARELESS = 0.03;
const CUTS = [0, 0.7, 1.3, 1.9];

/** Rows of five-point answers. Most lie at the floor, as on a list of symptoms. Each six items share a facet. */
function simulateSurvey() {
  const random = createRandom(7);
  const skewed = () => -Math.log(1 - random.uniform()) - 1;
  const items = times(ITEMS, () => ({
    general: random.uniform(0.25, 0.6),
    facet: random.uniform(0.2, 0.6),
    small: times(SMALL_FACTORS, () => random.uniform(-0.2, 0.2)),
    // Some items nearly repeat the one before.
    echo: random.uniform() < 0.2 ? 0.6 : 0,
    difficulty: random.uniform(-0.7, 0.6),
  }));
  return times(PEOPLE, () => {
    if (random.uniform() < CARELESS) return times(ITEMS, () => random.integer(0, CUTS.length));
    const [general, facets, small] = [skewed(), times(FACETS, skewed), times(SMALL_FACTORS, random.normal)];
    // People differ in how far they go to the ends of the scale.
    const reach = Math.exp(0.3 * random.normal());
    let noise = 0;
    return items.map((item, at) => {
      noise = item.echo * noise + Math.sqrt(1 - item.echo ** 2) * random.normal();
      const shared = item.general * general + item.facet * facets[Math.floor(at / PER_FACET)];
      const level = item.small.reduce((total, loading, f) => total + loading * small[f], shared + 0.65 * noise);
      return CUTS.filter((cut) => reach * (level - item.difficulty) > cut).length;
    });
  });
}

/** Takes the first items of so many facets, and draws people with replacement. */
export function resampledPopulation({ items, factors }) {
  const chosen = times(items, (item) => (item % factors) * PER_FACET + Math.floor(item / factors));
  const rows = simulateSurvey().map((row) => chosen.map((item) => row[item]));
  const covariance = covarianceOf(rows).map((row) => row.map((entry) => (entry * (PEOPLE - 1)) / PEOPLE));
  const draw = (source, people) => {
    const drawn = times(people, () => rows[source.integer(0, PEOPLE - 1)]);
    return chosen.map((_, item) => Float64Array.from(drawn, (row) => row[item]));
  };
  return { covariance, draw };
}
