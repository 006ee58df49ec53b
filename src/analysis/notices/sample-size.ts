// What it means that there are few people or items, or that people answered only some of the items.
import { compact } from '../../common/collections';
import { countOf, formatCoefficient, formatCount } from '../../common/format';
import type { Notice } from '../../common/notice';
import { say, sentences, told } from '../../common/phrase';
import { option } from '../../options/mention';
import { lengthened, rawAlpha } from '../../statistics/alpha';
import { traceOf } from '../../statistics/moments';
import type { Sample } from '../../statistics/sample';

/** Below either, the sample GLB tends to run several hundredths too high: see docs/cross-validation.md. */
const ENOUGH_PEOPLE = 200;
const ENOUGH_PER_ITEM = 20;
/** Where people answer no more than this share of the items, nobody has the total that the result is for. */
const POOL_SHARE = 0.7;

function gapNotices(sample: Sample): Notice[] {
  const { scores, people, names } = sample;
  if (!scores?.gaps) return [];
  const { counts, fit } = scores.gaps;
  const notices: Notice[] = [];
  const answered = Math.round(traceOf(counts) / people!);
  const alpha = rawAlpha(sample);
  if (answered <= POOL_SHARE * names.length) {
    const shorter =
      alpha > 0 && alpha < 1
        ? ` For a total of that many, alpha is about ${formatCoefficient(lengthened(alpha, answered / names.length))}, by Spearman and Brown's formula.`
        : '';
    const message = `The result is for the whole pool of ${countOf(names.length, 'item')}, but a person answered about ${formatCount(answered)}.${shorter}`;
    notices.push({ code: 'item-pool', severity: 'warning', message });
  }
  if (fit?.priorPeople) {
    const message = `The answers alone do not pin the covariances down, so ${fit.priorPeople} imagined people with uncorrelated answers were added. The sample's GLB runs very high here: rely on the cross-validated one.`;
    notices.push({ code: 'weak-prior', severity: 'warning', message });
  }
  if (fit && !fit.converged) {
    const message =
      'The maximum-likelihood covariances did not settle, so every figure is rough. Leave out the items with the fewest answers.';
    notices.push({ code: 'ml-not-converged', severity: 'warning', blocks: true, message });
  }
  return notices;
}

function peopleNotice({ names, people }: Sample): Notice | undefined {
  if (people === null) {
    const words = say`The matrix does not say how many people it comes from. Give that number (${option('people')}) for alpha's interval,`;
    const rest = "the cross-validated GLB, the test of omega's fit and the number of factors.";
    return { code: 'people-unknown', severity: 'info', ...told(sentences(words, rest)) };
  }
  if (people >= Math.max(ENOUGH_PEOPLE, ENOUGH_PER_ITEM * names.length)) return undefined;
  const message = `${countOf(people, 'person is', 'people are')} few for ${countOf(names.length, 'item')}, so the sample GLB runs high.`;
  return { code: 'few-people', severity: 'info', message };
}

const TWO_ITEMS: Notice = {
  code: 'two-items',
  severity: 'info',
  message: 'There are only two items. Dropping one leaves no test, so alpha and the GLB without it have no answer.',
};

export const sampleSizeNotices = (sample: Sample): Notice[] =>
  compact([...gapNotices(sample), peopleNotice(sample), sample.names.length === 2 && TWO_ITEMS]);
