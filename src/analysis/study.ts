// The result of each scale and each group.
import { GlbError } from '../common/errors';
import { SMALLEST_GROUP } from '../common/limits';
import type { Notice } from '../common/notice';
import type { Pace } from '../common/pace';
import type { AnalyzeOptions, GroupResult, Report } from '../report/report';
import type { Group } from '../scoring/dataset';
import { alphaDifference } from '../statistics/alpha-difference';
import type { Sample } from '../statistics/sample';
import { examine, examinerOf, type Examiner } from './examine';
import { noticesOfScales } from './notices/of-scales';
import { resultOf, scaleResultOf, type Entry } from './outcome';
import type { Part } from './part';
import { FIRST_PARTS, ROW_PARTS } from './parts';
import { pairScales } from './scale-pairs';
import { orRefusal, subjectOf } from './subject';
import type { PlannedTest } from './test';

export type Study = Pick<Report, 'scales' | 'scalePairs' | 'groups' | 'alphaDifference' | 'pending' | 'deferred'> & {
  notices: Notice[];
};

function differenceOf({ plan }: PlannedTest, groups: GroupResult[]): Pick<Report, 'alphaDifference'> {
  const takesPart = ({ result }: GroupResult): boolean =>
    !!result.alpha.robustInterval && result.people! >= SMALLEST_GROUP;
  const tested = groups
    .filter(takesPart)
    .map(({ result }) => ({ robustInterval: result.alpha.robustInterval!, people: result.people! }));
  const without = groups.filter((group) => !takesPart(group)).map(({ name }) => name);
  const difference = plan.by !== undefined && alphaDifference(tested);
  return difference ? { alphaDifference: { ...difference, ...(without.length > 0 && { without }) } } : {};
}

/** Computes the GLB and alpha of each. `finish` adds the other parts, and the pairs of scales. */
export async function beginStudy(
  test: PlannedTest,
  options: AnalyzeOptions,
  pace: Pace,
  parts: readonly Part[],
): Promise<{
  hasResult: boolean;
  current(): Study;
  finish(total: Sample | undefined, show: () => void): Promise<void>;
}> {
  const examiners: Examiner[] = [];
  const count = (test.scales.length + 1) * (test.groups.length + 1);
  // The number of factors that was asked for is that of all the items.
  const ownOptions = { ...options, factors: undefined };
  async function enter(items?: string[], group?: Group): Promise<Entry> {
    await pace.step('Analysing each scale and group', examiners.length / count);
    const subject = orRefusal(() => subjectOf(test, ownOptions, pace, items, group));
    if (subject instanceof GlbError) return subject;
    const examiner = examinerOf(subject, group ? parts.filter((part) => ROW_PARTS.includes(part)) : parts);
    examiners.push(examiner);
    await examine([examiner], FIRST_PARTS);
    return examiner;
  }
  async function enterGroups(items?: string[]): Promise<() => GroupResult[]> {
    const own: Entry[] = [];
    for (const group of test.groups) own.push(await enter(items, group));
    return () => own.map((entry, at) => ({ name: test.groups[at].name, result: resultOf(entry, options) }));
  }

  const scales: { name: string; items: string[]; entry: Entry; groups: () => GroupResult[] }[] = [];
  for (const scale of test.scales)
    scales.push({ ...scale, entry: await enter(scale.items), groups: await enterGroups(scale.items) });
  const groups = await enterGroups();
  const sampled = scales.flatMap(({ name, items, entry }) =>
    entry instanceof GlbError ? [] : [{ name, items, sample: entry.subject.sample }],
  );
  // With the columns that are left out of it.
  const members = new Map(test.plan.scales.map(({ name, items }) => [name, items]));
  let scalePairs: Study['scalePairs'] | undefined;

  return {
    hasResult: sampled.length > 0,
    current() {
      const results = scales.map(({ name, items, entry, groups }) => ({
        name,
        items,
        result: scaleResultOf(entry, options, members.get(name) ?? items),
        ...(test.groups.length > 0 && { groups: groups(), ...differenceOf(test, groups()) }),
      }));
      return {
        scales: results,
        scalePairs: scalePairs ?? [],
        groups: groups(),
        ...differenceOf(test, groups()),
        notices: noticesOfScales(results, test.summary),
        pending: examiners.length > 0 && !scalePairs ? ['scales'] : [],
        deferred: examiners.flatMap((examiner) => examiner.found().deferred),
      };
    },
    async finish(total, show) {
      await examine(examiners, parts, show);
      scalePairs = await pairScales(test, sampled, total, pace);
    },
  };
}
