// An exam's key: typed whole, or clicked question by question.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { keyFor } from '../../src/plan/plan';
import { ask, change } from '../host';
import { Menu } from '../parts/choice';
import { TextField } from '../parts/controls';
import type { Row } from './rows';
import type { SetupView } from './use-view';

const [MOST_OPTIONS, MOST_VERSIONS] = [11, 12];
const [MOST_BUTTONS, SHORT_OPTION] = [5, 2];

/** Of one question, in the version in view. */
export interface Key {
  accepted: string[];
  options: string[];
  take: (answer: string) => void;
  count: (answer: string, counts: boolean) => void;
}

export interface Keys {
  hasKey: boolean;
  /** Those whose keys can be edited. Undefined is the key for everyone. */
  versions: (string | undefined)[];
  version?: string;
  setVersion: (version?: string) => void;
  /** For the rows that can have a key. */
  keyOf: (row: Row) => Key | undefined;
}

type Basis = Pick<SetupView, 'setup' | 'plan' | 'rows' | 'notices'>;

/** One key for everyone is on offer until a version has its own. */
function versionsIn({ setup: { versions, layout }, plan }: Basis): Keys['versions'] {
  const keys = plan.keys.filter(({ sheet = layout.sheet }) => sheet === layout.sheet);
  const names = versions?.names ?? [];
  if (keys.some(({ version }) => version !== undefined) && names.length > 0) return names;
  return keys.length > 0
    ? [undefined, ...(names.length > 1 ? names : [])]
    : [...names, ...(names.length === 1 ? [] : [undefined])];
}

export function useKeys(view: Basis, wantsKey: boolean): Keys {
  const [chosen, setChosen] = useState<{ version?: string }>();
  const versions = versionsIn(view);
  const version = chosen && versions.includes(chosen.version) ? chosen.version : versions[0];
  const right = keyFor(view.plan, view.setup.layout.sheet, version);
  const asked = new Set(view.notices.flatMap(({ unkeyed = [] }) => unkeyed.flatMap(({ columns }) => columns)));
  const mayTakeKey = ({ name, role, spread, given: { length } }: Row): boolean =>
    (role === 'item' || role === 'not-in-key' || asked.has(name)) && !spread && length > 1 && length <= MOST_OPTIONS;
  const questions = view.rows.filter((row) => row.hasOptions || (wantsKey && mayTakeKey(row)));
  // The letters that most questions have are offered for each, also where nobody chose one.
  const letters = [...'ABCDEF'].filter(
    (letter) =>
      questions.filter(({ given }) => given.some(({ text }) => text === letter)).length > questions.length / 2,
  );
  const keyOf = (row: Row): Key | undefined => {
    if (!questions.includes(row)) return undefined;
    const [item, accepted, given] = [row.name, right.get(row.name) ?? [], row.given.map(({ text }) => text)];
    const usual = given.every((text) => letters.includes(text)) ? letters : [];
    return {
      accepted,
      options: [...new Set([...usual, ...given, ...accepted])],
      take: (answer) => change({ action: 'set-key', item, version, answers: [answer] }),
      count: (answer, counts) => change({ action: 'count-as-right', item, version, answer, counts }),
    };
  };
  const setVersion = (some?: string): void => setChosen({ version: some });
  return { hasKey: wantsKey || questions.length > 0, versions, version, setVersion, keyOf };
}

export function KeyCell({ of: key, label, tabIndex }: { of: Key; label: string; tabIndex: number }): JSX.Element {
  const { accepted, options, take, count } = key;
  const text = accepted.join(' or ') || 'Choose…';
  if (options.length > MOST_BUTTONS || options.some(({ length }) => length > SHORT_OPTION))
    return <Menu label={label} text={text} options={options} tabIndex={tabIndex} onChange={take} />;
  const press = (answer: string) => (event: MouseEvent) =>
    event.shiftKey || event.ctrlKey || event.metaKey ? count(answer, !accepted.includes(answer)) : take(answer);
  return (
    <span class="key" role="group" aria-label={label}>
      {options.map((answer) => (
        <button type="button" tabIndex={tabIndex} aria-pressed={accepted.includes(answer)} onClick={press(answer)}>
          {answer}
        </button>
      ))}
    </span>
  );
}

export function KeyBar({ setup, plan, rows, versions, version, setVersion }: SetupView): JSX.Element {
  const questions = rows.filter(({ hasOptions, role }) => hasOptions && role !== 'excluded');
  const progressOf = (some?: string): string => {
    const key = keyFor(plan, setup.layout.sheet, some);
    return `${questions.filter(({ name }) => key.has(name)).length} of ${questions.length}`;
  };
  const others = rows.filter(
    (row) => row.role !== 'item' && row.given.length > 1 && row.given.length <= MOST_VERSIONS && !row.isUnkeyed,
  );
  return (
    <div class="key-bar">
      {versions.length > 1 && (
        <div class="versions" role="group" aria-label={`Versions, by ${setup.versions!.column}`}>
          {versions.map((some) => (
            <button type="button" class="small" aria-pressed={some === version} onClick={() => setVersion(some)}>
              {some === undefined ? 'One key for all' : `Version ${some}`} <small>{progressOf(some)}</small>
            </button>
          ))}
        </div>
      )}
      <TextField
        key={version}
        label={version === undefined ? 'Type or paste the key' : `Type or paste the key of version ${version}`}
        hint="In order, such as BDAC or B,D,A|C. Or click each right answer below, and with Shift a second one."
        onChange={(text) => (text === '' ? undefined : ask('enter', { action: 'type-key', text, version }))}
      />
      {!setup.versions && others.length > 0 && (
        <Menu
          label="The column of versions"
          text="The exam has versions, in…"
          options={others.map(({ name }) => name)}
          onChange={(column) => change({ action: 'set-versions', column })}
        />
      )}
    </div>
  );
}
