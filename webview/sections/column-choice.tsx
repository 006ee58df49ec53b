// The options that name one column.
import type { JSX } from 'preact';
import type { PanelState } from '../../src/bridge/protocol';
import { OPTIONS } from '../../src/options/table';
import { isItem } from '../../src/plan/plan';
import { useEntry } from '../host';
import { Dropdown } from '../parts/controls';

const MOST_LISTED = 300;

interface Props {
  state: PanelState;
  name: 'by' | 'weight';
  /** The entries before the columns. That with an empty value leaves the option unset. */
  first?: [value: string, label: string][];
}

export function ColumnChoice({ state: { setup, plan }, name, first = [['', 'None']] }: Props): JSX.Element | null {
  const { fault, enter } = useEntry();
  if (setup?.plan?.kind !== 'scores') return null;
  const { columns } = setup.plan;
  // A weight is a number, and may have been taken for an item.
  const offered = [
    ...columns.filter((column) => !isItem(column)),
    ...(name === 'weight' ? columns.filter(isItem) : []),
  ];
  const value = plan[name] ?? '';
  const names = new Set([...offered.slice(0, MOST_LISTED).map((column) => column.name), value]);
  for (const [taken] of first) names.delete(taken);
  if (names.size === 0) return null;
  return (
    <Dropdown
      key={fault}
      label={OPTIONS[name].label!}
      hint={OPTIONS[name].hint}
      fault={fault}
      value={value}
      options={[...first, ...[...names].map((column) => [column, column] as const)]}
      onChange={(next) => next !== value && enter({ action: 'set', name, value: next || undefined })}
    />
  );
}

export function WeightChoice({ state }: { state: PanelState }): JSX.Element {
  const own = state.setup?.declaredWeight;
  const first: Props['first'] = own
    ? [
        ['', `The file's own: ${own}`],
        ['none', 'None'],
      ]
    : undefined;
  return <ColumnChoice state={state} name="weight" first={first} />;
}
