// The field of one option, by its row in the table. An empty field leaves it to the default.
import type { JSX } from 'preact';
import { joinList, splitList, type List } from '../../src/options/list';
import { SOLVERS, type SolverName } from '../../src/options/solvers';
import { OPTIONS, type OptionName, type Options } from '../../src/options/table';
import type { PanelState } from '../../src/bridge/protocol';
import { change, useEntry } from '../host';
import { Checkbox, Dropdown, TextField } from '../parts/controls';

/** Stands for no choice in a list. */
const GUESSED = 'guessed';

export function OptionField({
  state: { plan, defaults, report },
  name,
}: {
  state: PanelState;
  name: OptionName;
}): JSX.Element {
  const { type, label = name, hint, unset = 'Automatic', ...option } = OPTIONS[name];
  const { fault, enter } = useEntry();
  const chosen = (plan as Options)[name];
  const byDefault = (defaults[name] ?? (name === 'missing' && report?.input.key ? 'zero' : option.default)) as
    string | number | undefined;
  const set = (value: Options[OptionName]): void => change({ action: 'set', name, value });

  if (type.form === 'switch') {
    return (
      <Checkbox
        label={hint ? `${label}, ${hint}` : label}
        checked={!!chosen}
        onChange={(checked) => set(checked || undefined)}
      />
    );
  }
  if (type.choices) {
    const usual = String(byDefault ?? GUESSED);
    const value = (chosen as string | undefined) ?? usual;
    const options = Object.entries({ ...(usual === GUESSED && { [GUESSED]: unset }), ...type.choices });
    const summary = name === 'solver' ? SOLVERS[value as SolverName]?.summary : hint;
    return (
      <Dropdown
        label={label}
        hint={summary}
        value={value}
        options={options}
        onChange={(next) => set(next === usual ? undefined : next)}
      />
    );
  }
  const valueOf = (text: string): Options[OptionName] => {
    if (type.form === 'several') return splitList(text).map(String);
    // What is no number stays text, so that its refusal can quote it.
    return type.form === 'number' && Number.isFinite(Number(text)) ? Number(text) : text;
  };
  const onChange = (text: string): void =>
    enter({ action: 'set', name, value: text === '' ? undefined : valueOf(text) });
  const value =
    typeof chosen === 'object'
      ? joinList(chosen as List, type.form === 'columns' ? 'columns' : 'values')
      : String(chosen ?? '');
  return (
    <TextField
      label={label}
      hint={hint}
      value={value}
      placeholder={String(byDefault ?? unset)}
      wide={type.form === 'several'}
      fault={fault}
      onChange={onChange}
    />
  );
}
