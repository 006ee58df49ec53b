import { countOf } from '../../common/format';
import type { Notice } from '../../common/notice';
import { say, sentences, told } from '../../common/phrase';
import { option } from '../../options/mention';
import type { Sample } from '../../statistics/sample';

/** Below either, the sample GLB tends to run several hundredths too high: see docs/cross-validation.md. */
const ENOUGH_PEOPLE = 200;
const ENOUGH_PER_ITEM = 20;

const UNKNOWN: Notice = {
  code: 'people-unknown',
  severity: 'info',
  ...told(
    sentences(
      say`The matrix does not say how many people it comes from. Give that number (${option('people')}) for alpha's interval,`,
      "the cross-validated GLB, the test of omega's fit and the number of factors.",
    ),
  ),
};

export function sampleSizeNotices({ names, people }: Sample): Notice[] {
  if (people === null) return [{ ...UNKNOWN }];
  if (people >= Math.max(ENOUGH_PEOPLE, ENOUGH_PER_ITEM * names.length)) return [];
  const message = `${countOf(people, 'person is', 'people are')} few for ${countOf(names.length, 'item')}, so the sample GLB runs high.`;
  return [{ code: 'few-people', severity: 'info', message }];
}

export function twoItemNotices({ names }: Sample): Notice[] {
  if (names.length > 2) return [];
  const message =
    'There are only two items. Dropping one leaves no test, so alpha and the GLB without it have no answer.';
  return [{ code: 'two-items', severity: 'info', message }];
}
