import { GlbError } from '../common/errors';
import type { Pace } from '../common/pace';
import type { ItemSet, ScalePair } from '../report/report';
import { betweenScales } from '../statistics/between-scales';
import type { Sample } from '../statistics/sample';
import { retestFigures, retestsIn } from './retests';
import { orRefusal, sampleFrom } from './subject';
import { areOccasions } from './suspects';
import type { PlannedTest } from './test';

/** Past this many scales nobody reads the pairs, but for the retests. */
const MOST_PAIRED = 40;

interface Sampled extends ItemSet {
  sample: Sample;
}

export async function pairScales(
  test: PlannedTest,
  scales: readonly Sampled[],
  total: Sample | undefined,
  pace: Pace,
): Promise<ScalePair[]> {
  const pairs: ScalePair[] = [];
  const retests = scales.length > 1 ? retestsIn(test) : [];
  for (const [at, a] of scales.entries()) {
    for (const b of scales.slice(at + 1)) {
      const times = retests.find((pair) => pair.every(({ name }) => name === a.name || name === b.name));
      if (!times && scales.length > MOST_PAIRED) continue;
      await pace.step('Correlating the scales', at / scales.length);
      // The total's people completed both. If they are all who completed one of the two, there are no others.
      const isTotal = total && [a, b].some(({ sample }) => sample.people === total.people);
      const both = isTotal
        ? total
        : orRefusal(() => sampleFrom(test.score([...a.sample.names, ...b.sample.names]), pace));
      const positions = ({ sample }: Sampled): number[] =>
        sample.names.map((name) => (both as Sample).names.indexOf(name)).filter((index) => index >= 0);
      const figures =
        both instanceof GlbError
          ? { people: null, correlation: null, htmt: null }
          : { people: both.people, ...betweenScales(both, positions(a), positions(b)) };
      pairs.push({
        scales: [a.name, b.name],
        ...figures,
        ...((times ?? areOccasions(a, b)) && { htmt: null }),
        ...(times && retestFigures(test, times)),
      });
    }
  }
  return pairs;
}
