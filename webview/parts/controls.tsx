// The page's buttons and fields. The toolkit is archived upstream, so this file alone imports it.
import * as toolkit from '@vscode/webview-ui-toolkit';
import { h, type ComponentChildren, type JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Icon, type IconName } from './icons';

// The badge and the progress ring are not used: their inline styles break the page's content security policy.
toolkit
  .provideVSCodeDesignSystem()
  .register(toolkit.vsCodeButton(), toolkit.vsCodeCheckbox(), toolkit.vsCodeTextField());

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

/** Takes an entry, or else answers with what is wrong with it. */
export type Take<T> = (entry: T) => string | void | Promise<string | void>;

/** What is wrong with the last entry, and the way to make the next. */
export function useEntry<T>(
  take: Take<T>,
  onTaken?: () => void,
): [fault: string | undefined, enter: (entry: T) => void] {
  // A new object each time, so that a list returns to its value also after the same refusal.
  const [{ fault }, setOutcome] = useState<{ fault?: string }>({});
  const enter = async (entry: T): Promise<void> => {
    const fault = (await take(entry)) || undefined;
    setOutcome({ fault });
    if (!fault) onTaken?.();
  };
  return [fault, (entry) => void enter(entry)];
}

interface TextProps extends Pick<FieldProps, 'hint' | 'wide'> {
  label: string;
  /** Without one, the field is emptied once its entry is taken. */
  value?: string;
  placeholder?: string;
  /** On Enter, and on leaving the field. */
  onChange: Take<string>;
}

export function TextField({ label, value, placeholder, onChange, ...field }: TextProps): JSX.Element {
  const ref = useRef<toolkit.TextField>(null);
  const show = (): void => void (ref.current && (ref.current.value = value ?? ''));
  const [fault, enter] = useEntry(onChange, value === undefined ? show : undefined);
  useLayoutEffect(show, [value]);
  const props = { ref, placeholder, onChange: () => enter(ref.current!.value.trim()) };
  return <Field {...field} fault={fault} children={control('text-field', props, label)} />;
}
