import { GlbError } from '../common/errors';
import type { Pace } from '../common/pace';
import type { Contents } from '../input/responses';
import type { Options } from '../options/table';
import type { Test } from '../scoring/dataset';
import { selectTest } from '../scoring/score';
import { orRefusal, sampleFrom } from './subject';
import { suspectsIn } from './suspects';

/** The items as the options choose them, with the suggested reversals where those are asked for. */
export function testFor(contents: Contents, options: Options, pace: Pace): Test {
  const test = selectTest(contents, options);
  if (!options.reverseSuggested) return test;
  const suggested = (test.scales.length > 0 ? test.scales : [{ items: undefined }]).flatMap(({ items }) => {
    const suspects = orRefusal(() => suspectsIn(sampleFrom(test.score(items), pace), test, pace));
    return suspects instanceof GlbError ? [] : suspects.map(({ name }) => name);
  });
  const reversed = selectTest(contents, { ...options, reverse: [...test.summary.reversed, ...suggested] });
  return { ...reversed, notices: [...reversed.notices, ...test.notices.filter(({ code }) => code === 'not-reversed')] };
}
