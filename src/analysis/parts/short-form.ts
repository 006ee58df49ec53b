// The items that best stand for the whole test, and the offer to make them a scale.
import { setOptions } from '../../common/errors';
import { formatList } from '../../common/format';
import type { Notice } from '../../common/notice';
import { aside, say, told } from '../../common/phrase';
import { completeRows, peopleIn, pickPeople } from '../../common/view';
import { adding, joinList, splitList } from '../../options/list';
import { option } from '../../options/mention';
import { scalesIn, type ItemSet } from '../../plan/plan';
import { bestSubsets, type Choice } from '../../statistics/best-subset';
import { momentsOf } from '../../statistics/covariance';
import { drawnScores } from '../../statistics/cross-validation';
import type { Whole } from '../../statistics/folds';
import { indices, variancesOf } from '../../statistics/moments';
import { isWeighted } from '../../statistics/sample';
import { holdOutShortForms, lengthsToTry } from '../../statistics/short-form';
import type { Part } from '../part';
import type { Subject } from '../subject';
import type { PlannedTest } from '../test';
import { FEWEST_PEOPLE, MOST_DRAWN } from './cross-validation';

export function choiceOf({ plan }: PlannedTest, names: readonly string[]): Choice {
  const [pinned, barred] = [plan.pinIn, plan.pinOut].map((list) => new Set(splitList(list ?? [])));
  const all = indices(names.length).filter((item) => !barred.has(names[item]));
  return {
    pinned: all.filter((item) => pinned.has(names[item])),
    free: all.filter((item) => !pinned.has(names[item])),
  };
}

export function canShorten(test: PlannedTest, names: readonly string[]): boolean {
  const [{ pinned, free }, length = NaN] = [choiceOf(test, names), test.plan.shorten];
  return length < names.length && length >= pinned.length && length <= pinned.length + free.length;
}

/** Those with every answer, and their covariances. For a matrix, normal scores that have exactly its covariances. */
function toHoldOut({ sample, seed, pace }: Subject): Whole | undefined {
  const { scores, people, names } = sample;
  if (isWeighted(sample) || people === null || people < FEWEST_PEOPLE) return undefined;
  if (!scores) return people * names.length <= MOST_DRAWN ? drawnScores(sample, seed, pace) : undefined;
  if (!scores.gaps) return scores;
  const view = pickPeople(scores.view, completeRows(scores.view));
  const whole = peopleIn(view) >= FEWEST_PEOPLE && { view, ...momentsOf(view, { signal: pace.signal }) };
  return whole && variancesOf(whole.covariance).every((variance) => variance > 0) ? whole : undefined;
}

function offerAsScale({ test: { plan, scales }, items }: Subject, chosen: string[]): Notice[] {
  if (scales.some((scale) => scale.items.toSorted().join() === chosen.toSorted().join())) return [];
  const own = scales.find((scale) => scale.items === items)?.name ?? 'Total';
  const name = own === 'Total' ? 'Short form' : `${own}, short`;
  const all = [
    ...(scales.length > 0 ? scales : scalesIn(plan)).filter((scale) => scale.name !== name),
    { name, items: chosen },
  ];
  const options = {
    scale: all.map((scale) => `${scale.name}=${joinList(scale.items)}`),
    chosenHere: adding(plan.chosenHere, name),
  };
  const how = aside(say` Name its items with ${option('scale')}, and that scale with ${option('chosenHere')}.`);
  const words = say`The short form can be a scale of its own.${how}`;
  return [{ code: 'short-form', severity: 'info', ...told(words), fixes: [setOptions('Make it a scale', options)] }];
}

export const shortFormPart: Part = {
  fills: ['shortForm'],
  readsOtherScales: true,
  decline(subject) {
    if (subject.test.plan.shorten === undefined) return {};
    const { test, sample, solution } = subject;
    const reason = !canShorten(test, sample.names)
      ? 'the items and the pins allow none of that length'
      : solution.status !== 'certified' && 'it needs a certified GLB';
    const message = `There is no short form, as ${reason}.`;
    return reason && { notices: [{ code: 'short-form', severity: 'info', message }] };
  },
  async run(subject) {
    const { test, sample, solution, seed, pace } = subject;
    const [{ names }, length] = [sample, test.plan.shorten!];
    const choice = choiceOf(test, names);
    const items = bestSubsets(sample.covariance, solution.theta, choice)(length).map((item) => names[item]);
    const [lengths, people] = [lengthsToTry(choice, names.length, length), toHoldOut(subject)];
    const found = people && (await holdOutShortForms(people, { ...choice, lengths }, seed, pace));
    const at = lengths.indexOf(length);
    const shortForm = {
      items,
      heldOut: found ? { ...found.forms[at], people: peopleIn(people.view) } : null,
      lengths: found?.forms ?? [],
      chosen: found?.chosen[at].map((share, item) => ({ name: names[item], share })) ?? [],
    };
    return { shortForm, notices: offerAsScale(subject, items) };
  },
};

export function chosenHereNotices({ plan, scales, summary }: PlannedTest): Notice[] {
  const isWhole = ({ items }: ItemSet): boolean => summary.items.every((item) => items.includes(item));
  const shown = scales.length > 0 ? scales : scalesIn(plan).filter(isWhole);
  const names = shown.map(({ name }) => name).filter((name) => splitList(plan.chosenHere ?? []).includes(name));
  if (names.length === 0) return [];
  const message = `The items of ${formatList(names)} were chosen on these same people, so their figures may run high. Report the held-out ones, or try them on new people.`;
  const fixes = [setOptions('These are new people', { chosenHere: [] })];
  return [{ code: 'chosen-here', severity: 'warning', message, fixes }];
}
