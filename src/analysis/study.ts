// All the items, each scale and each group, with what has been found of them so far.
import { describeAlphas, describeGlbAndAlpha } from '../report/describe';
import type { ItemSet, ScalePair } from '../report/report';
import { ALL_ITEMS } from '../report/scale-report';
import { entryFor, examine, type Entry } from './examine';
import type { Recall } from './memory';
import type { Part } from './part';
import { FIRST_PARTS, GROUP_PARTS } from './parts';
import { quickPart } from './parts/quick';
import type { PlannedTest } from './test';

const TASK = 'Analysing each scale and group';

/** A scale, or else all the items: of everyone, and of each group. */
export interface Whole {
  name: string;
  scale?: ItemSet;
  entry: Entry;
  groups: Entry[];
}

export interface Study {
  test: PlannedTest;
  recall: Recall;
  total: Whole;
  scales: Whole[];
  scalePairs?: ScalePair[];
}

export const entriesOf = ({ entry, groups }: Whole): Entry[] => [entry, ...groups];

/** Computes the GLB and alpha of each scale and of all the items, and tells them at once for what may be in view. */
export async function beginStudy(test: PlannedTest, recall: Recall, ofScales: Part[], ofTotal: Part[]): Promise<Study> {
  const { scaleInView, onPreview } = test.options;
  const [all, wholes] = [[...test.scales, undefined], new Map<ItemSet | undefined, Whole>()];
  const scales = (): Whole[] => test.scales.flatMap((scale) => wholes.get(scale) ?? []);
  for (const scale of new Set([...all.filter((each) => (each?.name ?? ALL_ITEMS) === scaleInView), ...all])) {
    if (scale) await test.pace.step(TASK, wholes.size / all.length);
    const name = scale?.name ?? ALL_ITEMS;
    const entry = entryFor(test, scale ? ofScales : ofTotal, recall(scale ? [scale.items] : []), scale?.items);
    wholes.set(scale, { name, scale, entry, groups: [] });
    await examine([entry], [quickPart]);
    if (wholes.size === 1 && !entry.refusal)
      onPreview?.({ scale: all.length > 1 ? name : undefined, text: describeGlbAndAlpha(entry.found) });
    if (scale && scales().length === test.scales.length)
      onPreview?.({ text: describeAlphas(scales().map((each) => each.entry.found.coefficients)) });
  }
  const total = wholes.get(undefined)!;
  if (total.entry.refusal && scales().every(({ entry }) => entry.refusal)) throw total.entry.refusal;
  return { test, recall, total, scales: scales() };
}

export async function addGroups({ test, recall }: Study, wholes: Whole[], parts: Part[]): Promise<void> {
  const ofGroups = GROUP_PARTS.filter((part) => parts.includes(part));
  for (const [at, { scale, groups }] of wholes.entries()) {
    for (const group of test.groups) {
      await test.pace.step(TASK, (at + groups.length / test.groups.length) / wholes.length);
      groups.push(entryFor(test, ofGroups, recall(scale ? [scale.items] : [], group.name), scale?.items, group));
      await examine(groups.slice(-1), FIRST_PARTS);
    }
  }
}
