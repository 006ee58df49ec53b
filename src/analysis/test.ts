// From what was read and what the user asked for to the Test that is analysed.
import { GlbError } from '../common/errors';
import type { Pace } from '../common/pace';
import type { Contents } from '../input/contents';
import { changeColumns, type CompletePlan } from '../plan/plan';
import type { Check } from '../proposal/checks';
import { proposeSoFar } from '../proposal/propose';
import type { Test } from '../scoring/dataset';
import { testOf } from '../scoring/score';
import type { Request } from './options';
import { orRefusal, sampleFrom } from './subject';
import { suspectsIn } from './suspects';

/** With the plan of the whole file, and the notices of its proposal. */
export type PlannedTest = Test & { plan: CompletePlan; checks: Check[] };

function withSuggestedReversals(test: Test, plan: CompletePlan, pace: Pace): CompletePlan {
  const suggested = (test.scales.length > 0 ? test.scales : [{ items: undefined }]).flatMap(({ items }) => {
    const suspects = orRefusal(() => suspectsIn(sampleFrom(test.score(items), pace), test, pace));
    // An item takes its direction from its subscale, which a total of subscales could otherwise tear apart.
    const inSmaller = new Set(test.scales.flatMap((scale) => (scale.items.length < items!.length ? scale.items : [])));
    return suspects instanceof GlbError ? [] : suspects.map(({ name }) => name).filter((name) => !inSmaller.has(name));
  });
  return changeColumns(plan, suggested, (column) => ({ ...column, reversed: column.reversed ?? true }));
}

type Proposed = ReturnType<typeof proposeSoFar>;
const last = new WeakMap<Contents, { request: string; proposed: Proposed }>();

/** After an edit the Set-up and the Report ask for the same proposal, so the last is kept. */
export function proposalFor(contents: Contents, request: Request): Proposed {
  const text = JSON.stringify(request);
  if (last.get(contents)?.request !== text)
    last.set(contents, { request: text, proposed: proposeSoFar(contents, request, request) });
  return last.get(contents)!.proposed;
}

export function testFor(contents: Contents, request: Request, pace: Pace): PlannedTest {
  const { plan: proposed, checks, notices, refusal } = proposalFor(contents, request);
  if (refusal) throw refusal;
  const plan = request.reverseSuggested ? withSuggestedReversals(testOf(contents, proposed), proposed, pace) : proposed;
  const test = testOf(contents, plan);
  return { ...test, plan, checks, notices: [...notices, ...test.notices] };
}
