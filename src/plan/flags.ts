// A plan as options, for a command line. They cannot say all that a plan can, so the caller checks the result.
import { orNone } from '../common/collections';
import { joinList } from '../options/list';
import { pickOptions, type Options } from '../options/table';
import { isItem, isUsers, scalesIn, withoutBlanks, type ColumnPlan, type CompletePlan, type Plan } from './plan';

function keyOf({ keys, sheet }: CompletePlan): string[] {
  return keys
    .filter((key) => isUsers(key) && (key.sheet ?? sheet) === sheet)
    .sort((a, b) => Number(a.version !== undefined) - Number(b.version !== undefined))
    .flatMap(({ version, right }) =>
      Object.entries(right).map(([name, answers], at) => {
        const opening = version !== undefined && at === 0 ? `Version ${version}=` : '';
        return `${opening}${name}=${answers.join('|')}`;
      }),
    );
}

/** `own` is what the user decided, and `shown` the complete plan that came of it. */
export function flagsOf(own: Plan, shown: CompletePlan, onlyScale?: string): Omit<Options, 'plan'> {
  const namesOf = (test: (column: ColumnPlan) => unknown): string[] =>
    shown.columns.filter(test).map(({ name }) => name);
  const scales = scalesIn(shown);
  const chosen = scales.find(({ name }) => name === onlyScale);
  const areNamed = !chosen && (shown.named === 'scales' || own.scales !== undefined) && scales.length > 1;
  const loose = namesOf((column) => isItem(column) && !scales.some(({ items }) => items.includes(column.name)));
  const isOpen = !chosen && !shown.named && !areNamed;
  const reversed = namesOf((column) => isItem(column) && column.reversed);
  return withoutBlanks({
    ...pickOptions(own, () => true),
    items: chosen?.items ?? ((areNamed ? loose.length > 0 : shown.named) ? namesOf(isItem) : undefined),
    scale: areNamed ? scales.map(({ name, items }) => `${name}=${joinList(items)}`) : undefined,
    exclude: isOpen ? orNone(namesOf(({ role }) => role === 'excluded')) : undefined,
    include: isOpen ? orNone(namesOf((column) => isItem(column) && isUsers(column))) : undefined,
    reverse: orNone(reversed.filter((name) => chosen?.items.includes(name) ?? true)),
    reverseSuggested: undefined,
    key: own.key ?? orNone(keyOf(shown)),
  });
}
