// The browser's own lists, for names from the file: they stay quick with thousands, and are never cut off by a scroller.
import type { JSX, TargetedEvent, TargetedKeyboardEvent } from 'preact';
import { useId, useState } from 'preact/hooks';

interface Props {
  label: string;
  options: readonly string[];
  onChange: (value: string) => void;
}

const entriesOf = (options: readonly string[]): JSX.Element[] =>
  options.map((option) => <option key={option} value={option} children={option} />);

export function Choice({ label, value, options, onChange }: Props & { value: string }): JSX.Element {
  const id = useId();
  return (
    <span class="choice">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
        {!options.includes(value) && <option value={value} hidden />}
        {entriesOf(options)}
      </select>
    </span>
  );
}

type MenuProps = Props & { text?: string; disabled?: boolean; tabIndex?: number };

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
