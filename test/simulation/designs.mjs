import { createRandom, times } from '../support/simulate.mjs';

const design = (items, people, scores, factors, rest) => ({ items, people, scores, factors, ...rest });

const MODEL_DESIGNS = [
  design(10, 30, 'five-point', 2),
  design(40, 30, 'right or wrong', 1),
  design(6, 50, 'normal', 1),
  design(10, 50, 'five-point', 3),
  design(20, 64, 'normal', 3),
  design(6, 100, 'right or wrong', 1),
  design(10, 100, 'right or wrong', 1),
  design(20, 100, 'skewed five-point', 2),
  design(8, 200, 'log-normal', 2),
  design(12, 200, 'right or wrong', 3),
  design(12, 200, 'five-point', 3),
  design(40, 200, 'normal', 1),
  design(16, 300, 'normal', 2, { minor: 8 }),
  design(40, 400, 'right or wrong', 2),
  design(6, 500, 'five-point', 3),
  design(24, 1000, 'skewed five-point', 1, { minor: 8 }),
  design(12, 2000, 'five-point', 3),
];

const SMALL_FACTORS = { minor: 14, minorSize: 0.3, strength: [0.5, 0.7] };

/** Complete scores. */
export const MAIN_DESIGNS = [
  ...MODEL_DESIGNS,
  design(6, 100, 'normal', 1, SMALL_FACTORS),
  design(14, 200, 'normal', 1, SMALL_FACTORS),
  design(10, 500, 'five-point', 2, SMALL_FACTORS),
  design(6, 60, 'survey', 1),
  design(12, 100, 'survey', 2),
  design(24, 150, 'survey', 6),
  design(12, 500, 'survey', 4),
];

const WEAK = { strength: [0.2, 0.4] };

/** Outside the range of the main designs: weak items, and very short, very long and very small tests. */
export const EDGE_DESIGNS = [
  design(2, 150, 'normal', 1, WEAK),
  design(3, 50, 'normal', 1, WEAK),
  design(4, 50, 'normal', 1, WEAK),
  design(4, 150, 'five-point', 1, WEAK),
  design(6, 30, 'normal', 1, WEAK),
  design(6, 50, 'normal', 1, WEAK),
  design(20, 100, 'right or wrong', 1, WEAK),
  design(80, 100, 'five-point', 2),
];

/** Where the scores are incomplete, or only their matrix is given. */
export const OTHER_DESIGNS = [
  design(10, 50, 'five-point', 1, { gaps: '15% gaps', missing: 'ml' }),
  design(10, 200, 'five-point', 1, { gaps: '15% gaps', missing: 'ml' }),
  design(10, 200, 'right or wrong', 2, { gaps: '15% gaps', missing: 'ml' }),
  design(6, 300, 'five-point', 1, { gaps: 'a third gaps', missing: 'pairwise' }),
  design(10, 400, 'normal', 1, { gaps: 'half each', missing: 'ml' }),
  design(10, 300, 'normal', 1, { gaps: 'gaps by answers', missing: 'ml' }),
  design(12, 200, 'survey', 3, { gaps: '15% gaps', missing: 'ml' }),
  design(10, 50, 'normal', 1, { asMatrix: true }),
  design(20, 200, 'five-point', 3, { asMatrix: true }),
  design(12, 200, 'skewed five-point', 1, { asMatrix: true }),
];

/** For alpha's interval. */
export const ALPHA_DESIGNS = [
  ...[200, 100, 50].flatMap((people) => ['symptoms', 'one in ten'].map((scores) => design(10, people, scores, 1))),
  design(10, 200, 'symptoms', 1, { gaps: '15% gaps', missing: 'ml' }),
  design(10, 200, 'symptoms', 1, { gaps: '15% gaps', missing: 'pairwise' }),
  design(10, 40, 'five-point', 1),
];

/** Designs that nobody chose: each feature is drawn over the same range as those of the factor models span. */
export function randomDesigns(seed, count) {
  const random = createRandom(seed);
  const between = (low, high) => Math.round(Math.exp(random.uniform(Math.log(low), Math.log(high))));
  const kinds = [...new Set(MODEL_DESIGNS.map(({ scores }) => scores))];
  return times(count, (index) => {
    const items = between(6, 40);
    const people = between(Math.max(50, 5 * items), 2000);
    return design(items, people, kinds[index % kinds.length], random.integer(1, 3), {
      minor: 8 * random.integer(0, 1),
    });
  });
}

export function nameOf({ items, people, scores, factors, minor, minorSize, strength, gaps, missing, asMatrix }) {
  return [
    `${items} × ${people.toLocaleString('en-US')}`,
    `${scores}, ${factors}${minorSize ? '++' : minor ? '+' : ''}${strength && !minor ? ', weak' : ''}${gaps ? `, ${gaps}, ${missing}` : ''}${asMatrix ? ', as a matrix' : ''}`,
  ];
}
