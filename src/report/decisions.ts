// A pass mark: its fields in a Report, and its sentence. They count people, and never name one.
import { countOf, formatCount, formatPercent, formatTotal } from '../common/format';

export interface Decisions {
  /** The lowest total that passes. */
  passMark: number;
  /** The highest possible total, where the mark was given as a share of it. */
  outOf?: number;
  /** Those who have a total, and the share of them who passed. */
  people: number;
  passed: number;
  /** The share who would get the same decision on another such test. Null where alpha is negative. */
  consistency: number | null;
  /** Those whose 95% band holds the mark, and their lowest and highest total. Absent where there are none. */
  tooClose?: { people: number; from: number; to: number };
}

export function describeDecisions({ passMark, outOf, people, passed, consistency, tooClose }: Decisions): string {
  const outcome = `With a pass mark of ${passMark}${outOf ? ` out of ${formatTotal(outOf)}` : ''}, ${formatCount(Math.round(passed * people))} of ${formatCount(people)} passed (${formatPercent(passed)}).`;
  if (consistency === null) return `${outcome} As there is no alpha from 0 to 1, nothing says how sure that is.`;
  const totals = tooClose && [...new Set([tooClose.from, tooClose.to].map(formatTotal))].join(' to ');
  return [
    outcome,
    `On another such test, about ${Math.min(99, Math.round(100 * consistency))} in 100 would get the same decision.`,
    tooClose
      ? `Too close to call: ${countOf(tooClose.people, 'person', 'people')} with a total of ${totals}, whose 95% band holds the mark. The saved scores say who.`
      : 'Nobody is too close to call.',
  ].join(' ');
}
