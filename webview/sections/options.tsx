import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { DEFAULT_SOLVER } from '../../src/options/solvers';
import { OPTION_NAMES, OPTIONS, type Option } from '../../src/options/table';
import { hasDecisions } from '../../src/plan/edits';
import type { PanelState } from '../../src/bridge/protocol';
import { ScaleEditor } from '../editors/scale-editor';
import { change } from '../host';
import { Dropdown } from '../parts/controls';
import { Link } from '../parts/link';
import { Section } from '../parts/section';
import { OptionField } from './option-field';

const MOST_LISTED = 300;

function GroupChoice({ state: { report, study = report, plan } }: { state: PanelState }): JSX.Element | null {
  const others = study?.input.kind === 'scores' ? study.input.excluded.map(({ name }) => name) : [];
  if (others.length === 0) return null;
  const options = [['', 'None'] as const, ...others.slice(0, MOST_LISTED).map((name) => [name, name] as const)];
  const choose = (name: string): void => change({ action: 'set', name: 'by', value: name || undefined });
  return (
    <Dropdown
      label={OPTIONS.by.label!}
      hint="A result for each value of a column"
      value={plan.by ?? ''}
      options={options}
      onChange={choose}
    />
  );
}

function Fields({ state, groups }: { state: PanelState; groups: Option['group'][] }): JSX.Element {
  const solver = state.plan.solver ?? state.defaults.solver ?? DEFAULT_SOLVER;
  const situation = { solver, kind: state.report?.input.kind ?? 'scores' };
  const names = OPTION_NAMES.filter((name) => {
    const { label, group, ownControl, applies } = OPTIONS[name];
    return label && !ownControl && groups.includes(group) && (applies?.(situation) ?? true);
  });
  const fields = (areTicks: boolean): JSX.Element[] =>
    names
      .filter((name) => (OPTIONS[name].type.form === 'switch') === areTicks)
      .map((name) => <OptionField key={name} state={state} name={name} />);
  return (
    <>
      <div class="fields">
        {fields(false)}
        {groups.includes('answers') && <GroupChoice state={state} />}
      </div>
      {fields(true)}
    </>
  );
}

export function OptionsSection({ state }: { state: PanelState }): JSX.Element {
  // It opens by itself at a refusal, and must not close under the hand that settles it.
  const wasRefused = useRef(false);
  wasRefused.current ||= state.refusal !== undefined;
  return (
    <Section title="Options">
      <Fields state={state} groups={['answers', 'scores', 'solving', 'report']} />
      {state.report && (
        <Section title="Edit the scales" minor closed>
          <ScaleEditor state={state} report={state.report} />
        </Section>
      )}
      <Section title="If the file is misread" minor closed={!wasRefused.current}>
        <Fields state={state} groups={['file']} />
      </Section>
      {hasDecisions(state.plan) && (
        <p class="note">
          {state.bookmark.kind === 'file' && !state.planFile?.isUsed && 'Your choices are remembered for this file. '}
          <Link onClick={() => change({ action: 'reset' })}>Reset all choices</Link>
        </p>
      )}
    </Section>
  );
}
