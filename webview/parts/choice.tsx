// The browser's own lists, which stay quick with thousands of names, and are never cut off by a scroller.
import type { JSX, TargetedEvent, TargetedKeyboardEvent } from 'preact';
import { useId, useState } from 'preact/hooks';
import { Field, useEntry, type Take } from './controls';

/** Each is a name, or a value and its text. */
type Options = readonly (string | string[])[];

const entriesOf = (options: Options): JSX.Element[] =>
  options
    .map((option) => [option].flat())
    .map(([value, text = value]) => <option key={value} value={value} children={text} />);

type Props = { label: string; hint?: string; value: string; options: Options; onChange: Take<string> };

export function Choice({ label, hint, value, options, onChange }: Props): JSX.Element {
  const id = useId();
  const [fault, enter] = useEntry(onChange);
  return (
    <Field hint={hint} fault={fault}>
      <label for={id}>{label}</label>
      <select
        id={id}
        value={value}
        onChange={({ currentTarget }) => enter(currentTarget.value)}
        children={entriesOf(options)}
      />
    </Field>
  );
}

type MenuProps = Omit<Props, 'value' | 'onChange'> & {
  text?: string;
  disabled?: boolean;
  tabIndex?: number;
  onChange: (name: string) => void;
};

/** An action that needs a name. */
export function Menu({ label, text = label, options, onChange, ...rest }: MenuProps): JSX.Element {
  // Each of hundreds of scales has one, with the names of all the others.
  const [isFilled, setFilled] = useState(false);
  const fill = (): void => setFilled(true);
  const choose = ({ currentTarget }: TargetedEvent<HTMLSelectElement>): void => {
    const { value } = currentTarget;
    currentTarget.value = '';
    onChange(value);
  };
  // While the list is closed, an arrow key would take a name unseen. Space and Enter open it.
  const passOverArrows = (event: TargetedKeyboardEvent<HTMLSelectElement>): void => {
    if (!event.key.startsWith('Arrow') || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
  };
  return (
    <select
      class="menu"
      aria-label={label}
      value=""
      onChange={choose}
      onKeyDown={passOverArrows}
      onFocus={fill}
      onPointerEnter={fill}
      {...rest}
    >
      <option value="" hidden children={text} />
      {isFilled && entriesOf(options)}
    </select>
  );
}
