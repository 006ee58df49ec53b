import { gapsIn } from '../../scoring/missing';
import type { ItemStatistics } from '../../report/report';
import { againstTheRest, glbIfDropped } from '../../statistics/item-statistics';
import { omegaWithout } from '../../statistics/omega';
import { exceeds, type Part } from '../part';
import type { Subject } from '../subject';
import { loadingsIn } from './factor';

function itemStatistics({ dataset, sample, solution }: Subject): ItemStatistics[] {
  return againstTheRest(sample).map((rest, item) => {
    const variance = sample.covariance[item][item];
    const errorVariance = solution.status === 'certified' ? solution.theta[item] : null;
    return {
      name: sample.names[item],
      mean: sample.scores?.means[item] ?? null,
      sd: Math.sqrt(variance),
      variance,
      missing: dataset.kind === 'scores' ? gapsIn(dataset.items[item]) : null,
      errorVariance,
      errorShare: errorVariance === null ? null : errorVariance / variance,
      ...rest,
      glbIfDropped: null,
      loading: null,
      omegaIfDropped: null,
    };
  });
}

/** The statistics of each item that cost next to nothing. */
export const itemsPart: Part = { fills: [], run: (subject) => ({ items: itemStatistics(subject) }) };

const isLong = ({ sample }: Subject): boolean => exceeds(sample, { items: 150 });

export const droppingPart: Part = {
  fills: ['glbIfDropped'],
  decline: ({ sample }) => sample.names.length === 2 && {},
  isSlow: isLong,
  async run({ sample, solution, pace }) {
    const values = await glbIfDropped(sample, solution.certificate, pace);
    return { items: values.map((value) => ({ glbIfDropped: value })) };
  },
};

export const omegaDroppingPart: Part = {
  fills: ['omegaIfDropped'],
  decline: ({ sample }) => sample.names.length < 4 && {},
  isSlow: isLong,
  async run({ sample, pace }, found) {
    const loadings = loadingsIn(found);
    if (!loadings) return {};
    const items = [];
    for (const item of loadings.keys()) {
      await pace.step('Dropping each item', item / loadings.length);
      items.push({ omegaIfDropped: omegaWithout(item, sample, loadings) });
    }
    return { items };
  },
};
