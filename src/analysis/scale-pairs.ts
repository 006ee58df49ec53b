import type { ScalePair } from '../report/report';
import { betweenScales } from '../statistics/between-scales';
import type { Sample } from '../statistics/sample';
import { retestFigures, retestsIn } from './retests';
import type { Study } from './study';
import { areOccasions } from './suspects';

/** Past this many scales nobody reads the pairs, but for the retests. */
const MOST_PAIRED = 40;

function figuresOf(both: Sample | undefined, sets: string[][]): Omit<ScalePair, 'scales'> {
  if (!both) return { people: null, correlation: null, htmt: null };
  const [a, b] = sets.map((names) => names.map((name) => both.names.indexOf(name)).filter((index) => index >= 0));
  return { people: both.people, ...betweenScales(both, a, b) };
}

export async function pairScales({ test, recall, ...study }: Study): Promise<ScalePair[]> {
  const total = study.total.entry.subject;
  const scales = study.scales.flatMap(({ scale, entry }) =>
    entry.refusal ? [] : { scale: scale!, used: entry.found.input },
  );
  const pairs: ScalePair[] = [];
  const retests = retestsIn(test);
  for (const [at, a] of scales.entries()) {
    for (const b of scales.slice(at + 1)) {
      const times = retests.find((pair) => pair.includes(a.scale) && pair.includes(b.scale));
      if (!times && scales.length > MOST_PAIRED) continue;
      await test.pace.step('Correlating the scales', at / scales.length);
      const sets = [a.used.items, b.used.items];
      // The total's people completed both. If they are all who completed one of the two, there are no others.
      const figures =
        total && [a, b].some(({ used }) => used.people === total.dataset.summary.people)
          ? figuresOf(total.sample, sets)
          : (recall(sets).pair ??= figuresOf(test.sampleOf(sets.flat()), sets));
      pairs.push({
        scales: [a.scale.name, b.scale.name],
        ...figures,
        ...((times ?? areOccasions(a.scale, b.scale)) && { htmt: null }),
        ...(times && retestFigures(test, times)),
      });
    }
  }
  return pairs;
}
