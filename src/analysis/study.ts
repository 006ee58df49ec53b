// All the items, each scale and each group, with what has been found of them so far.
import { GlbError } from '../common/errors';
import { describeAlphas, describeGlbAndAlpha } from '../report/describe';
import type { ItemSet, ScalePair } from '../report/report';
import { ALL_ITEMS } from '../report/scale-report';
import type { Group } from '../scoring/dataset';
import { examine, Examiner, examinersIn, type Entry } from './examine';
import type { Recall } from './memory';
import { outcomeOf } from './outcome';
import type { Part } from './part';
import { FIRST_PARTS, GROUP_PARTS } from './parts';
import { quickPart } from './parts/quick';
import { orRefusal, Subject } from './subject';
import type { PlannedTest } from './test';

const TASK = 'Analysing each scale and group';

/** A scale, or else all the items: of everyone, and of each group. */
export interface Whole {
  scale?: ItemSet;
  entry: Entry;
  groups: Entry[];
}

export const entriesOf = ({ entry, groups }: Whole): Entry[] => [entry, ...groups];

export class Study {
  scalePairs?: ScalePair[];
  private readonly wholes = new Map<ItemSet | undefined, Whole>();

  constructor(
    readonly test: PlannedTest,
    readonly recall: Recall,
  ) {}

  get total(): Whole {
    return this.wholes.get(undefined)!;
  }

  get scales(): Whole[] {
    return this.test.scales.flatMap((scale) => this.wholes.get(scale) ?? []);
  }

  wholeOf(name?: string): Whole | undefined {
    return this.scales.find(({ scale }) => scale!.name === name) ?? (name === ALL_ITEMS ? this.total : undefined);
  }

  /** Computes the GLB and alpha of each, and tells them at once for what may be in view. */
  async begin(ofScales: readonly Part[], ofTotal: readonly Part[]): Promise<void> {
    const { test, wholes } = this;
    const all = [...test.scales, undefined];
    const inView = all.filter((scale) => (scale?.name ?? ALL_ITEMS) === test.options.scaleInView);
    for (const scale of new Set([...inView, ...all])) {
      if (scale) await test.pace.step(TASK, wholes.size / all.length);
      const entry = this.enter(scale ? ofScales : ofTotal, scale);
      wholes.set(scale, { scale, entry, groups: [] });
      await examine([entry], [quickPart]);
      if (wholes.size === 1) this.previewOne(entry, scale);
      if (scale && this.scales.length === test.scales.length) this.previewAlphas();
    }
    if (examinersIn([...wholes.values()].map(({ entry }) => entry)).length === 0) throw this.total.entry as GlbError;
  }

  async addGroups(wholes: readonly Whole[], parts: readonly Part[]): Promise<void> {
    const ofGroups = GROUP_PARTS.filter((part) => parts.includes(part));
    for (const [at, { scale, groups }] of wholes.entries()) {
      for (const group of this.test.groups) {
        await this.test.pace.step(TASK, (at + groups.length / this.test.groups.length) / wholes.length);
        groups.push(this.enter(ofGroups, scale, group));
        await examine(groups.slice(-1), FIRST_PARTS);
      }
    }
  }

  private previewOne(entry: Entry, scale?: ItemSet): void {
    if (entry instanceof GlbError) return;
    const { scales, options } = this.test;
    const text = describeGlbAndAlpha({ ...entry.found, ...entry.solved, input: entry.subject.dataset.summary });
    options.onPreview?.({ scale: scales.length > 0 ? (scale?.name ?? ALL_ITEMS) : undefined, text });
  }

  private previewAlphas(): void {
    const { options } = this.test;
    const coefficients = this.scales.map(({ entry }) => outcomeOf(entry, options).coefficients);
    options.onPreview?.({ text: describeAlphas(coefficients) });
  }

  private enter(parts: readonly Part[], scale?: ItemSet, group?: Group): Entry {
    return orRefusal(() => {
      const subject = new Subject(this.test, scale?.items, group);
      return new Examiner(subject, parts, this.recall(scale ? [scale.items] : [], group?.name));
    });
  }
}
