// From what was read and what the user asked for to the Test that is analysed.
import { keepingLast } from '../common/collections';
import { GlbError } from '../common/errors';
import { createPace, type Pace } from '../common/pace';
import type { Contents } from '../input/contents';
import { changeColumns, type CompletePlan } from '../plan/plan';
import type { Check } from '../proposal/checks';
import { proposeSoFar } from '../proposal/propose';
import type { Group, Test } from '../scoring/dataset';
import { testOf } from '../scoring/score';
import type { Sample } from '../statistics/sample';
import type { Request } from './options';
import { orRefusal, sampleFrom } from './subject';
import { suspectsIn } from './suspects';

/** With the plan of the whole file, and the notices of its proposal. */
export interface PlannedTest extends Test {
  plan: CompletePlan;
  checks: Check[];
  options: Request;
  pace: Pace;
  /** Each scale, or else all the items. */
  totals: { name: string; items?: string[] }[];
  /** Nothing where those scores are refused. */
  sampleOf(items?: string[], group?: Group): Sample | undefined;
}

/** They go into the request, so that its range holds for them too. */
function withSuggestedReversals(test: PlannedTest): Request {
  const suggested = test.totals.flatMap(({ items }) => {
    const sample = test.sampleOf(items);
    // An item takes its direction from its subscale, which a total of subscales could otherwise tear apart.
    const inSmaller = new Set(test.scales.flatMap((scale) => (scale.items.length < items!.length ? scale.items : [])));
    return (sample ? suspectsIn(sample, test) : []).filter((name) => !inSmaller.has(name));
  });
  const listed = changeColumns(test.options, test.summary.layout.columns, (column) => column);
  return changeColumns(listed, suggested, (column) => ({ ...column, reversed: column.reversed ?? true }));
}

type Proposed = ReturnType<typeof proposeSoFar>;
const lastProposed = keepingLast<Proposed>();

/** After an edit the Set-up and the Report ask for the same proposal, so the last is kept. */
export const proposalFor = (contents: Contents, request: Request): Proposed =>
  lastProposed(contents, JSON.stringify({ ...request, signal: undefined }), () =>
    proposeSoFar(contents, request, request),
  );

export function testFor(contents: Contents, options: Request): PlannedTest {
  const pace = createPace(options);
  const planned = ({ plan, checks, notices, refusal }: Proposed): PlannedTest => {
    if (refusal) throw refusal;
    const test = testOf(contents, plan);
    const totals = test.scales.length > 0 ? test.scales : [{ name: 'Total' }];
    const sampleOf: PlannedTest['sampleOf'] = (items, group) => {
      const sample = orRefusal(() => sampleFrom(test.score(items, group), pace));
      return sample instanceof GlbError ? undefined : sample;
    };
    return { ...test, plan, checks, options, pace, totals, sampleOf, notices: [...notices, ...test.notices] };
  };
  const test = planned(proposalFor(contents, options));
  return options.reverseSuggested ? planned(proposeSoFar(contents, withSuggestedReversals(test), options)) : test;
}
