// The one path from a subject to its findings, for the total, a scale or a group.
import { GlbError } from '../common/errors';
import { say, told, wordsOf, type Words } from '../common/phrase';
import { DEFAULT_SOLVER } from '../options/solvers';
import { withoutBlanks } from '../plan/plan';
import { allUnavailable, PENDING } from '../report/coefficients';
import type { Group } from '../scoring/dataset';
import { withoutBounds } from '../solvers/solve';
import type { Known } from './memory';
import type { Examination, Findings, Part, Solved } from './part';
import { orRefusal, Subject } from './subject';
import type { PlannedTest } from './test';

function nothingFound(input: Examination['input'], solved: Solved, why: Words): Examination {
  const [coefficients, total] = [allUnavailable(why), { mean: null, sd: null }];
  return { input, coefficients, items: [], total, notices: [], pending: [], deferred: [], ...solved };
}

/** Gives a new one, and leaves the one that the caller may already have seen as it is. */
function withFindings(found: Examination, findings: Findings): Examination {
  const { coefficients, items, total, notices = [], deferred = [], ...others } = findings;
  return {
    ...found,
    ...withoutBlanks(others),
    coefficients: { ...found.coefficients, ...coefficients },
    items: items?.map((item, at) => ({ ...found.items[at], ...item })) ?? found.items,
    total: { ...found.total, ...total },
    notices: [...found.notices, ...notices],
    deferred: [...found.deferred, ...deferred],
  };
}

function solvedOf({ solution: whole, sample, options, group }: Subject): Solved {
  const { certificate, notices: _notices, ...solution } = whole;
  const isCorrelated = options.correlations && !group && sample.names.length <= (options.mostCorrelated ?? Infinity);
  return {
    solution,
    ...(isCorrelated && { correlations: sample.correlations }),
    ...(options.certificate && { certificate }),
  };
}

/** What a part says at once, in place of its findings. */
const atOnce = (part: Part, subject: Subject): Findings | false | undefined =>
  part.decline?.(subject) ||
  (!subject.options.full && part.isSlow?.(subject) && { ...part.meanwhile, deferred: part.fills });

/** A subject's findings so far. It adds to what is `known`, and computes none of that again. */
class Examiner {
  private readonly start: Examination;
  private readonly results: Map<Part, Findings>;
  private merged?: Examination;

  constructor(
    readonly subject: Subject,
    private readonly parts: readonly Part[],
    private readonly known: Known,
  ) {
    this.start = nothingFound(subject.dataset.summary, (known.solved ??= solvedOf(subject)), PENDING);
    this.results = new Map(known.results);
    for (const part of parts) {
      const findings = this.awaits(part) && atOnce(part, subject);
      if (findings) this.keep(part, findings);
    }
  }

  get found(): Examination {
    return (this.merged ??= {
      ...this.parts.flatMap((part) => this.results.get(part) ?? []).reduce(withFindings, this.start),
      pending: this.parts.flatMap((part) => (this.results.has(part) ? [] : part.fills)),
    });
  }

  awaits(part: Part): boolean {
    return this.parts.includes(part) && !this.results.has(part);
  }

  keep(part: Part, findings: Findings): void {
    this.results.set(part, findings);
    if (!part.readsOtherScales) (this.known.results ??= new Map()).set(part, findings);
    this.merged = undefined;
  }
}

/** One that is refused does not spoil the others. */
export type Entry = (Examiner & { refusal?: never }) | { refusal: GlbError; found: Examination; subject?: never };

export function entryFor(test: PlannedTest, parts: Part[], known: Known, items?: string[], group?: Group): Entry {
  const entry = orRefusal(() => new Examiner(new Subject(test, items, group), parts, known));
  if (!(entry instanceof GlbError)) return entry;
  const words = say`There is no result. ${wordsOf(entry)}`;
  const solution = { status: 'unavailable' as const, ...withoutBounds(test.options.solver ?? DEFAULT_SOLVER) };
  const found = nothingFound(test.summary, { solution }, wordsOf(entry));
  found.notices = [{ code: 'no-total', severity: 'warning', ...told(words), fixes: entry.fixes ?? [] }];
  return { refusal: entry, found };
}

/** Runs one part for all before the next, so that they fill in alike. `show` is called before each that may take time. */
export async function examine(entries: readonly Entry[], parts: readonly Part[], show?: () => void): Promise<void> {
  for (const part of parts) {
    const waiting = entries.flatMap((entry) => (entry.subject && entry.awaits(part) ? entry : []));
    if (waiting.length > 0 && part.fills.length > 0) show?.();
    for (const entry of waiting) entry.keep(part, await part.run(entry.subject, entry.found));
  }
}
