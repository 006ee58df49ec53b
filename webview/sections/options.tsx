import type { JSX } from 'preact';
import type { PanelState } from '../../src/bridge/protocol';
import { DEFAULT_SOLVER } from '../../src/options/solvers';
import { OPTION_NAMES, OPTIONS, type Option } from '../../src/options/table';
import { isItem } from '../../src/plan/plan';
import { useEntry } from '../host';
import { Dropdown } from '../parts/controls';
import { OptionField } from './option-field';

const MOST_LISTED = 300;

function GroupChoice({ state: { setup, plan } }: { state: PanelState }): JSX.Element | null {
  const { fault, enter } = useEntry();
  const others = setup?.plan?.kind === 'scores' ? setup.plan.columns.filter((column) => !isItem(column)) : [];
  const names = new Set([
    ...(plan.by === undefined ? [] : [plan.by]),
    ...others.slice(0, MOST_LISTED).map(({ name }) => name),
  ]);
  if (names.size === 0) return null;
  return (
    <Dropdown
      key={fault}
      label={OPTIONS.by.label!}
      hint="A result for each value of a column"
      fault={fault}
      value={plan.by ?? ''}
      options={[['', 'None'], ...[...names].map((name) => [name, name] as const)]}
      onChange={(name) => name !== (plan.by ?? '') && enter({ action: 'set', name: 'by', value: name || undefined })}
    />
  );
}

/** A field for each option of the group that has a label. */
export function Fields({ state, group }: { state: PanelState; group: Option['group'] }): JSX.Element {
  const solver = state.plan.solver ?? state.defaults.solver ?? DEFAULT_SOLVER;
  const situation = { solver, kind: state.setup?.plan?.kind ?? 'scores' };
  const names = OPTION_NAMES.filter((name) => {
    const { label, ownControl, applies, ...option } = OPTIONS[name];
    return label && !ownControl && option.group === group && (applies?.(situation) ?? true);
  });
  const fields = (areTicks: boolean): JSX.Element[] =>
    names
      .filter((name) => (OPTIONS[name].type.form === 'switch') === areTicks)
      .map((name) => <OptionField key={name} state={state} name={name} />);
  return (
    <>
      <div class="fields">
        {fields(false)}
        {group === 'answers' && <GroupChoice state={state} />}
      </div>
      {fields(true)}
    </>
  );
}
