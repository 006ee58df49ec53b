// The page's buttons and fields. The toolkit is archived upstream, so this file alone imports it.
import * as toolkit from '@vscode/webview-ui-toolkit';
import { h, type ComponentChildren, type JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Icon, type IconName } from './icons';

// The badge and the progress ring are not used: their inline styles break the page's content security policy.
toolkit
  .provideVSCodeDesignSystem()
  .register(
    toolkit.vsCodeButton(),
    toolkit.vsCodeCheckbox(),
    toolkit.vsCodeDropdown(),
    toolkit.vsCodeOption(),
    toolkit.vsCodeTextField(),
  );

const control = (name: string, props: object, children?: ComponentChildren): JSX.Element =>
  h(`vscode-${name}`, props, children);

interface Action {
  /** For a screen reader, where the text is an icon or is shared. It starts with that text. */
  label?: string;
  title?: string;
  disabled?: boolean;
  onClick: (event: MouseEvent) => void;
  children?: ComponentChildren;
}

export function Button({ primary, children, ...props }: Action & { primary?: boolean }): JSX.Element {
  return control('button', { appearance: primary ? 'primary' : 'secondary', ...props }, children);
}

/** A small action that looks like a link. */
export function Link({ label, ...props }: Action): JSX.Element {
  return <button type="button" class="link" aria-label={label} {...props} />;
}

/** An action that is shown as an icon. It keeps the focus when it is disabled. */
export function Tool({ icon, label, disabled, onClick }: Action & { icon: IconName }): JSX.Element {
  return (
    <button type="button" class="tool" aria-label={label} title={label} aria-disabled={disabled} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}

interface CheckboxProps {
  label: string;
  /** What is shown, where the label says more. */
  text?: string;
  checked: boolean;
  tabIndex?: number;
  onChange: (checked: boolean) => void;
}

export function Checkbox({ label, text = label, checked, tabIndex = 0, onChange }: CheckboxProps): JSX.Element {
  const ref = useRef<toolkit.Checkbox>(null);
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
    ref.current!.tabIndex = tabIndex;
  });
  const props = { ref, onChange: () => isBeingSet.current || onChange(ref.current!.checked) };
  return control('checkbox', props, text || undefined);
}

interface FieldProps {
  hint?: string;
  /** What is wrong with the last entry. It takes the hint's place. */
  fault?: string;
  wide?: boolean;
  children?: ComponentChildren;
}

export function Field({ hint, fault, wide, children }: FieldProps): JSX.Element {
  return (
    <div class={wide ? 'field wide' : 'field'}>
      {children}
      {fault ? <small role="alert">{fault}</small> : hint && <small>{hint}</small>}
    </div>
  );
}

interface InputProps extends FieldProps {
  label: string;
  value: string;
  placeholder?: string;
  /** For a text, on Enter and on leaving the field. */
  onChange: (value: string) => void;
}

/** Each option is a value and its text. */
export function Dropdown({
  label,
  value,
  options,
  onChange,
  ...field
}: InputProps & { options: string[][] }): JSX.Element {
  const ref = useRef<toolkit.Dropdown>(null);
  const id = useId();
  useLayoutEffect(() => void (ref.current!.value = value), [value]);
  const entries = options.map(([key, text]) => control('option', { key, value: key, selected: key === value }, text));
  return (
    <Field {...field}>
      <span id={id}>{label}</span>
      {control('dropdown', { ref, 'aria-labelledby': id, onChange: () => onChange(ref.current!.value) }, entries)}
    </Field>
  );
}

export function TextField({ label, value, placeholder, onChange, ...field }: InputProps): JSX.Element {
  const ref = useRef<toolkit.TextField>(null);
  useLayoutEffect(() => void (ref.current!.value = value), [value]);
  const props = { ref, placeholder, onChange: () => onChange(ref.current!.value.trim()) };
  return <Field {...field}>{control('text-field', props, label)}</Field>;
}
