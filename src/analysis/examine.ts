// The one path from a subject to its findings, for the total, a scale or a group.
import type { Notice } from '../common/notice';
import { allUnavailable } from '../report/coefficients';
import type { Report, Requested } from '../report/report';
import { recall } from './memory';
import type { Findings, Part, Subject } from './part';

export type Examination = Pick<Report, 'coefficients' | 'items' | 'total' | 'structure' | 'pending' | 'deferred'> &
  Requested & {
    notices: Notice[];
  };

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
  { coefficients, items, total, structure, requested, notices = [] }: Findings = {},
): Examination {
  return {
    ...found,
    coefficients: { ...found.coefficients, ...coefficients },
    items: items?.map((item, at) => ({ ...found.items[at], ...item })) ?? found.items,
    total: { ...found.total, ...total },
    notices: [...found.notices, ...notices],
    ...(structure && { structure }),
    ...requested,
  };
}

const needsOf = (part: Part): [string, Part][] => Object.entries(part.needs ?? {});
const afterItsNeeds = (part: Part): Part[] => [...needsOf(part).flatMap(([, need]) => afterItsNeeds(need)), part];

/** A subject's findings so far, and the parts that are still to run, each after those that it needs. */
export interface Examiner {
  subject: Subject;
  due: Set<Part>;
  found(): Examination;
  run(part: Part): Promise<void>;
}

export function examinerOf(subject: Subject, parts: readonly Part[]): Examiner {
  let found = nothingFound();
  const results = new Map<Part, Findings>();
  const due = new Set<Part>();
  let remembered: Map<Part, Findings> | undefined;
  for (const part of new Set(parts.flatMap(afterItsNeeds))) {
    const declined = part.decline?.(subject);
    const waits = needsOf(part).some(([, need]) => !results.has(need) && !due.has(need));
    if (declined) {
      results.set(part, declined);
      found = withFindings(found, declined);
    } else if (waits || (!subject.options.full && part.isSlow?.(subject))) {
      found = { ...withFindings(found, part.meanwhile), deferred: [...found.deferred, ...part.fills] };
    } else due.add(part);
  }
  return {
    subject,
    due,
    found: () => ({ ...found, pending: [...due].flatMap(({ fills }) => fills) }),
    async run(part) {
      const needs = Object.fromEntries(needsOf(part).map(([name, need]) => [name, results.get(need)!]));
      const { memory } = subject.options;
      const known = memory && part.isRemembered && (remembered ??= recall(memory, subject));
      const findings = known?.get(part) ?? (await part.run(subject, needs));
      known?.set(part, findings);
      results.set(part, findings);
      found = withFindings(found, results.get(part));
      due.delete(part);
    },
  };
}

/** Runs one part for all before the next, so that they fill in alike. `show` is called before each that may take time. */
export async function examine(
  examiners: readonly Examiner[],
  parts: readonly Part[],
  show?: () => void,
): Promise<void> {
  for (const part of new Set(parts.flatMap(afterItsNeeds))) {
    const waiting = examiners.filter(({ due }) => due.has(part));
    if (waiting.length > 0 && part.fills.length > 0) show?.();
    for (const examiner of waiting) await examiner.run(part);
  }
}
