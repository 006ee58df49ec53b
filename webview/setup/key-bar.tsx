import type { JSX } from 'preact';
import { keyFor } from '../../src/plan/edits/keys';
import type { CompletePlan } from '../../src/plan/plan';
import type { Setup } from '../../src/report/setup';
import { change, useEntry } from '../host';
import { Menu } from '../parts/choice';
import { TextField } from '../parts/controls';
import type { Row } from './rows';

const MOST_VERSIONS = 12;

/** The versions whose keys can be edited. One key for everyone is on offer until a version has its own. */
export function versionsIn({ versions, layout }: Setup, plan: CompletePlan): (string | undefined)[] {
  const keys = plan.keys.filter(({ sheet = layout.sheet }) => sheet === layout.sheet);
  const names = versions?.names ?? [];
  if (keys.some(({ version }) => version !== undefined) && names.length > 0) return names;
  return keys.length > 0
    ? [undefined, ...(names.length > 1 ? names : [])]
    : [...names, ...(names.length === 1 ? [] : [undefined])];
}

interface Props {
  setup: Setup;
  plan: CompletePlan;
  rows: readonly Row[];
  version?: string;
  onVersion: (version?: string) => void;
}

export function KeyBar({ setup, plan, rows, version, onVersion }: Props): JSX.Element {
  const { fault, enter, clear, taken } = useEntry();
  const questions = rows.filter(({ isKeyed, isUnkeyed, role }) => (isKeyed || isUnkeyed) && role !== 'excluded');
  const progressOf = (some?: string): string => {
    const key = keyFor(plan, setup.layout.sheet, some);
    return `${questions.filter(({ name }) => key.has(name)).length} of ${questions.length}`;
  };
  const versions = versionsIn(setup, plan);
  const others = rows.filter(
    (row) => row.role !== 'item' && row.given.length > 1 && row.given.length <= MOST_VERSIONS && !row.isUnkeyed,
  );
  const choose = (some?: string): void => {
    clear();
    onVersion(some);
  };
  return (
    <div class="key-bar">
      {versions.length > 1 && (
        <div class="versions" role="group" aria-label={`Versions, by ${setup.versions!.column}`}>
          {versions.map((some) => (
            <button type="button" class="small" aria-pressed={some === version} onClick={() => choose(some)}>
              {some === undefined ? 'One key for all' : `Version ${some}`} <small>{progressOf(some)}</small>
            </button>
          ))}
        </div>
      )}
      <TextField
        key={`${version} ${taken}`}
        label={version === undefined ? 'Type or paste the key' : `Type or paste the key of version ${version}`}
        hint="In order, such as BDAC or B,D,A|C. Or click each right answer below, and with Shift a second one."
        fault={fault}
        value=""
        onChange={(text) => (text === '' ? clear() : enter({ action: 'type-key', text, version }))}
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
