// A short form: its fields in a Report, its sentence and its tables.
import { countOf, formatCoefficient, formatCount, formatList, formatPercent } from '../common/format';
import type { HeldOutForm } from '../statistics/short-form';
import { numeric, table, type Table } from './table';

export interface ShortForm {
  /** Chosen on everyone, in the order of the test's items. */
  items: string[];
  /** What the same way of choosing gives in other people. Null where too few can be held out, and under sampling weights. */
  heldOut: (HeldOutForm & { people: number }) | null;
  lengths: HeldOutForm[];
  /** For each item of the test, the share of the folds that chose it. */
  chosen: { name: string; share: number }[];
}

export function describeShortForm({ items, heldOut }: ShortForm, isMatrix: boolean): string {
  const choice = `The ${countOf(items.length, 'item')} that best stand for the whole test are ${formatList(items)}.`;
  if (!heldOut)
    return `${choice} It is not checked in held-out people, which takes enough with every answer and no sampling weights. Try it on new people.`;
  const { correlation, droppedCorrelation, alpha, people } = heldOut;
  return (
    `${choice} In people who had no part in the choice (${formatCount(people)}, held out in turn), such a form correlates ` +
    `${formatCoefficient(correlation)} with the whole test and ${formatCoefficient(droppedCorrelation)} with the dropped ` +
    `items alone, and its alpha is ${formatCoefficient(alpha)}.` +
    (isMatrix ? ' These people are simulated: they have normal scores with exactly this matrix.' : '')
  );
}

export function choiceTable({ items, chosen }: ShortForm): Table {
  const rows = chosen
    .filter(({ name, share }) => share > 0 || items.includes(name))
    .sort((a, b) => b.share - a.share)
    .map(({ name, share }) => [name, items.includes(name) ? 'yes' : 'no', formatPercent(share)]);
  const note = 'No fold chose any other item. Where the folds disagree, another item would serve about as well.';
  const head = ['Item', 'In the short form', numeric('Share of the folds')];
  return table('How often each item was chosen', head, rows, note);
}
