// The one path from a subject to its findings, for the total, a scale or a group.
import { GlbError } from '../common/errors';
import { withoutBlanks } from '../plan/plan';
import { allUnavailable } from '../report/coefficients';
import type { Known, Solved } from './memory';
import type { Examination, Findings, Part } from './part';
import type { Subject } from './subject';

export const nothingFound = (coefficients = allUnavailable()): Examination => ({
  coefficients,
  items: [],
  total: { mean: null, sd: null },
  notices: [],
  pending: [],
  deferred: [],
});

/** Gives a new one, and leaves the one that the caller may already have seen as it is. */
function withFindings(
  found: Examination,
  { coefficients, items, total, notices = [], deferred = [], ...others }: Findings,
): Examination {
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

function solvedOf({
  solution: { certificate, notices: _notices, ...solution },
  sample,
  options,
  group,
}: Subject): Solved {
  const isCorrelated = options.correlations && !group && sample.names.length <= (options.mostCorrelated ?? Infinity);
  return {
    solution,
    ...(isCorrelated && { correlations: sample.correlations }),
    ...(options.certificate && { certificate }),
  };
}

const isDeferred = (part: Part, subject: Subject): boolean => !subject.options.full && !!part.isSlow?.(subject);

/** A subject's findings so far. It adds to what is `known`, and computes none of that again. */
export class Examiner {
  readonly solved: Solved;
  private readonly results: Map<Part, Findings>;
  private merged?: Examination;

  constructor(
    readonly subject: Subject,
    private readonly parts: readonly Part[],
    private readonly known: Known,
  ) {
    this.solved = known.solved ??= solvedOf(subject);
    this.results = new Map(known.results);
    for (const part of parts.filter((part) => this.awaits(part))) {
      const atOnce =
        part.decline?.(subject) || (isDeferred(part, subject) && { ...part.meanwhile, deferred: part.fills });
      if (atOnce) this.keep(part, atOnce);
    }
  }

  get found(): Examination {
    return (this.merged ??= {
      ...this.parts.flatMap((part) => this.results.get(part) ?? []).reduce(withFindings, nothingFound()),
      pending: this.parts.flatMap((part) => (this.results.has(part) ? [] : part.fills)),
    });
  }

  awaits(part: Part): boolean {
    return this.parts.includes(part) && !this.results.has(part);
  }

  async run(part: Part): Promise<void> {
    this.keep(part, await part.run(this.subject, this.found));
  }

  private keep(part: Part, findings: Findings): void {
    this.results.set(part, findings);
    if (!part.readsOtherScales) (this.known.results ??= new Map()).set(part, findings);
    this.merged = undefined;
  }
}

/** One that is refused does not spoil the others. */
export type Entry = Examiner | GlbError;

export const examinersIn = (entries: readonly Entry[]): Examiner[] =>
  entries.flatMap((entry) => (entry instanceof GlbError ? [] : entry));

/** Runs one part for all before the next, so that they fill in alike. `show` is called before each that may take time. */
export async function examine(entries: readonly Entry[], parts: readonly Part[], show?: () => void): Promise<void> {
  for (const part of parts) {
    const waiting = examinersIn(entries).filter((examiner) => examiner.awaits(part));
    if (waiting.length > 0 && part.fills.length > 0) show?.();
    for (const examiner of waiting) await examiner.run(part);
  }
}
