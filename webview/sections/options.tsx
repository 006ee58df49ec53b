// The field of each option, by its row in the table. An empty field leaves it to the default.
import type { JSX } from 'preact';
import { joinList, splitList, type List } from '../../src/options/list';
import { DEFAULT_SOLVER, SOLVERS, type SolverName } from '../../src/options/solvers';
import { applies, OPTION_NAMES, OPTIONS, type Option, type OptionName, type Options } from '../../src/options/table';
import { isItem } from '../../src/plan/plan';
import { ask, trySetting, type PageProps } from '../host';
import { Choice } from '../parts/choice';
import { Checkbox, TextField } from '../parts/controls';
import { RetestChoice } from './list-fields';

/** Stands for no choice in a list. */
const GUESSED = 'guessed';

export const solverOf = ({ plan, defaults }: PageProps['state']): SolverName =>
  plan.solver ?? defaults.solver ?? DEFAULT_SOLVER;

export function OptionField({ state, name }: PageProps & { name: OptionName }): JSX.Element {
  const { type, label = name, hint, unset = 'Automatic', ...option } = OPTIONS[name];
  const chosen = (state.plan as Options)[name];
  const usual = name === 'missing' && state.report?.input.key ? 'zero' : option.default;
  const byDefault = (state.defaults[name] ?? usual) as string | number | undefined;
  const set = (value: Options[OptionName]): Promise<void> => ask('change', { action: 'set', name, value });

  if (type.form === 'switch') {
    const text = hint ? `${label}, ${hint}` : label;
    return <Checkbox label={text} checked={!!chosen} onChange={(checked) => void set(checked || undefined)} />;
  }
  if (type.choices) {
    const first = String(byDefault ?? GUESSED);
    const value = (chosen as string | undefined) ?? first;
    const options = Object.entries({ ...(first === GUESSED && { [GUESSED]: unset }), ...type.choices });
    const summary = name === 'solver' ? SOLVERS[value as SolverName]?.summary : hint;
    const choose = (next: string): Promise<void> => set(next === first ? undefined : next);
    return <Choice label={label} hint={summary} value={value} options={options} onChange={choose} />;
  }
  const valueOf = (text: string): Options[OptionName] => {
    if (type.form === 'several') return splitList(text).map(String);
    // What is no number stays text, so that its refusal can quote it.
    return type.form === 'number' && Number.isFinite(Number(text)) ? Number(text) : text;
  };
  const entries = type.form === 'columns' ? 'columns' : 'values';
  return (
    <TextField
      {...{ label, hint }}
      value={typeof chosen === 'object' ? joinList(chosen as List, entries) : String(chosen ?? '')}
      placeholder={String(byDefault ?? unset)}
      wide={type.form === 'several'}
      onChange={(text) => trySetting(name, text === '' ? undefined : valueOf(text))}
    />
  );
}

function ColumnField({ state: { setup, plan }, name }: PageProps & { name: 'by' | 'weight' }): JSX.Element | null {
  if (setup?.plan?.kind !== 'scores') return null;
  const { columns } = setup.plan;
  const own = name === 'weight' && setup.declaredWeight;
  const first = Object.entries(own ? { '': `The file's own: ${own}`, none: 'None' } : { '': 'None' });
  // A weight is a number, and may have been taken for an item.
  const items = name === 'weight' ? columns.filter(isItem) : [];
  const offered = [...columns.filter((column) => !isItem(column)), ...items];
  const value = plan[name] ?? '';
  const names = new Set([...offered.map((column) => column.name), value]);
  for (const [taken] of first) names.delete(taken);
  if (names.size === 0) return null;
  const [{ label, hint }, options] = [OPTIONS[name], [...first, ...names]];
  const choose = (next: string): Promise<string | undefined> => trySetting(name, next || undefined);
  return <Choice label={label!} hint={hint} value={value} options={options} onChange={choose} />;
}

/** A field for each option of the group that has a label. */
export function Fields({ state, group }: PageProps & { group: Option['group'] }): JSX.Element {
  const [kind, solver] = [state.setup?.plan?.kind, solverOf(state)];
  const names = OPTION_NAMES.filter((name) => {
    const option = OPTIONS[name];
    return option.label && !option.ownControl && option.group === group && applies(option, kind, solver);
  });
  const fields = (areTicks: boolean): JSX.Element[] =>
    names
      .filter((name) => (OPTIONS[name].type.form === 'switch') === areTicks)
      .map((name) => <OptionField key={name} state={state} name={name} />);
  return (
    <>
      <div class="fields">
        {fields(false)}
        {group === 'answers' && <ColumnField state={state} name="weight" />}
        {group === 'answers' && <ColumnField state={state} name="by" />}
        {group === 'report' && <RetestChoice state={state} />}
      </div>
      {fields(true)}
    </>
  );
}
