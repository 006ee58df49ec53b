// The toolkit's controls as components. The toolkit is archived upstream, so this file alone imports it.
import {
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeCheckbox,
  vsCodeDropdown,
  vsCodeOption,
  vsCodeTextField,
  type Checkbox as CheckboxElement,
  type Dropdown as DropdownElement,
  type TextField as TextFieldElement,
} from '@vscode/webview-ui-toolkit';
import { h, type ComponentChildren, type JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';

// The badge and the progress ring are not used: their inline styles break the page's content security policy.
provideVSCodeDesignSystem().register(
  vsCodeButton(),
  vsCodeCheckbox(),
  vsCodeDropdown(),
  vsCodeOption(),
  vsCodeTextField(),
);

const control = (name: string, props: object, children?: ComponentChildren): JSX.Element =>
  h(`vscode-${name}`, props, children);

interface ButtonProps {
  primary?: boolean;
  disabled?: boolean;
  title?: string;
  onClick: () => void;
  children: ComponentChildren;
}

export function Button({ primary, children, ...props }: ButtonProps): JSX.Element {
  return control('button', { appearance: primary ? 'primary' : 'secondary', ...props }, children);
}

interface CheckboxProps {
  label: string;
  /** In a table, where the row and the column say what it is for. */
  unlabelled?: boolean;
  /** What is shown, where the label says more. */
  text?: string;
  checked: boolean;
  tabbable?: boolean;
  onChange: (checked: boolean) => void;
}

export function Checkbox({
  label,
  unlabelled,
  text = label,
  checked,
  tabbable = true,
  onChange,
}: CheckboxProps): JSX.Element {
  const ref = useRef<CheckboxElement>(null);
  // The element also fires `change` when it is set from here.
  const isBeingSet = useRef(false);
  useLayoutEffect(() => {
    isBeingSet.current = true;
    ref.current!.checked = checked;
    isBeingSet.current = false;
  }, [checked]);
  // The element overwrites both whenever it is attached, as it is again when its row moves.
  useLayoutEffect(() => {
    ref.current!.setAttribute('aria-label', label);
    ref.current!.tabIndex = tabbable ? 0 : -1;
  });
  const props = { ref, onChange: () => isBeingSet.current || onChange(ref.current!.checked) };
  return control('checkbox', props, unlabelled ? undefined : text);
}

interface DropdownProps<T extends string> {
  label: string;
  hint?: string;
  fault?: string;
  value: T;
  options: readonly (readonly [value: T, label: string])[];
  onChange: (value: T) => void;
}

export function Dropdown<T extends string>({
  label,
  hint,
  fault,
  value,
  options,
  onChange,
}: DropdownProps<T>): JSX.Element {
  const ref = useRef<DropdownElement>(null);
  const id = useId();
  useLayoutEffect(() => void (ref.current!.value = value), [value]);
  const props = { ref, 'aria-labelledby': id, onChange: () => onChange(ref.current!.value as T) };
  const children = options.map(([key, text]) => control('option', { key, value: key, selected: key === value }, text));
  return (
    <div class="field">
      <span id={id}>{label}</span>
      {control('dropdown', props, children)}
      {fault ? <small role="alert">{fault}</small> : hint && <small>{hint}</small>}
    </div>
  );
}

interface TextFieldProps {
  label: string;
  hint?: string;
  /** What is wrong with the text that was entered. */
  fault?: string;
  value: string;
  placeholder?: string;
  wide?: boolean;
  /** On Enter, and on leaving the field. */
  onChange: (value: string) => void;
}

export function TextField({ label, hint, fault, value, placeholder, wide, onChange }: TextFieldProps): JSX.Element {
  const ref = useRef<TextFieldElement>(null);
  useLayoutEffect(() => void (ref.current!.value = value), [value]);
  return (
    <div class={wide ? 'field wide' : 'field'}>
      {control('text-field', { ref, placeholder, onChange: () => onChange(ref.current!.value.trim()) }, label)}
      {fault ? <small role="alert">{fault}</small> : hint && <small>{hint}</small>}
    </div>
  );
}
