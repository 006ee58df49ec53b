import type { JSX } from 'preact';
import type { PanelState } from '../../src/bridge/protocol';
import { DEFAULT_SOLVER } from '../../src/options/solvers';
import { applies, OPTION_NAMES, OPTIONS, type Option } from '../../src/options/table';
import { ColumnChoice, WeightChoice } from './column-choice';
import { OptionField } from './option-field';
import { RetestChoice } from './retest-choice';

/** A field for each option of the group that has a label. */
export function Fields({ state, group }: { state: PanelState; group: Option['group'] }): JSX.Element {
  const solver = state.plan.solver ?? state.defaults.solver ?? DEFAULT_SOLVER;
  const names = OPTION_NAMES.filter((name) => {
    const option = OPTIONS[name];
    return (
      option.label && !option.ownControl && option.group === group && applies(option, state.setup?.plan?.kind, solver)
    );
  });
  const fields = (areTicks: boolean): JSX.Element[] =>
    names
      .filter((name) => (OPTIONS[name].type.form === 'switch') === areTicks)
      .map((name) => <OptionField key={name} state={state} name={name} />);
  return (
    <>
      <div class="fields">
        {fields(false)}
        {group === 'answers' && <WeightChoice state={state} />}
        {group === 'answers' && <ColumnChoice state={state} name="by" />}
        {group === 'report' && <RetestChoice state={state} />}
      </div>
      {fields(true)}
    </>
  );
}
