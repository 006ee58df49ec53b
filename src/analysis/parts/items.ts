import { gapsIn } from '../../scoring/missing-notices';
import type { ItemStatistics } from '../../report/report';
import { againstTheRest, glbIfDropped } from '../../statistics/item-statistics';
import { omegaWithout } from '../../statistics/omega';
import { exceeds, part, type Findings, type Subject } from '../part';
import { factorPart } from './factor';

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
export const itemsPart = part({ fills: [], run: (subject) => ({ items: itemStatistics(subject) }) });

const isLong = ({ sample }: Subject): boolean => exceeds(sample, { items: 150 });

export const droppingPart = part({
  fills: ['glbIfDropped'],
  isRemembered: true,
  decline: ({ sample }) => sample.names.length === 2 && {},
  isSlow: isLong,
  async run({ sample, solution, pace }): Promise<Findings> {
    const values = await glbIfDropped(sample, solution.certificate, pace);
    return { items: values.map((value) => ({ glbIfDropped: value })) };
  },
});

export const omegaDroppingPart = part({
  fills: ['omegaIfDropped'],
  isRemembered: true,
  needs: { factor: factorPart },
  decline: ({ sample }) => sample.names.length < 4 && {},
  isSlow: isLong,
  async run({ sample, pace }, { factor: { loadings } }): Promise<Findings> {
    if (!loadings) return {};
    const items = [];
    for (const item of loadings.keys()) {
      await pace.step('Dropping each item', item / loadings.length);
      items.push({ omegaIfDropped: omegaWithout(item, sample, loadings) });
    }
    return { items };
  },
});
