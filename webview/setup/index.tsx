// The plan as a grid, with all that decides how the file becomes scores.
import type { JSX } from 'preact';
import { useContext, useMemo, useRef } from 'preact/hooks';
import type { Notice } from '../../src/common/notice';
import type { PageProps } from '../host';
import { Link } from '../parts/controls';
import { IN_SET_UP, Notices } from '../parts/notices';
import { Section } from '../parts/section';
import { Fields } from '../sections/options';
import { Navigation } from '../tabs/tab-bar';
import { ColumnDetail } from './column-detail';
import { Grid } from './grid';
import { KeyBar } from './key';
import { hasGuesses } from './rows';
import { ScaleList } from './scale-list';
import { Toolbar } from './toolbar';
import { useSetupView, type SetupView } from './use-view';
import { ConfirmBar, Keeping } from './whole-plan';

type Props = PageProps & { wantsKey?: boolean };

function toSettle({ notices, report, hasKey }: SetupView): Notice[] {
  // The key's own field says that it is wanted.
  const told = notices.filter(({ unkeyed, unordered, fixes }) => !(hasKey && unkeyed && !unordered && !fixes?.length));
  // What was guessed of rows, codes, slips and keys, which Confirm takes too. The grid itself shows the rest.
  const guesses = report?.notices.find(({ code }) => code === 'unconfirmed');
  const fixes = guesses?.fixes?.filter(({ action }) => !IN_SET_UP.includes(action)) ?? [];
  return guesses && (hasKey || fixes.length > 0) ? [...told, { ...guesses, severity: 'info', fixes }] : told;
}

function Columns({ state, wantsKey = false }: Props): JSX.Element {
  const goTo = useContext(Navigation);
  const view = useSetupView(state, wantsKey);
  const { plan, rows, report, hasKey, opened } = view;
  // Selecting and searching need not draw it again.
  const scaleList = useMemo(() => <ScaleList {...view} />, [rows, report]);
  const notices = <Notices notices={toSettle(view)} alert={!!state.refusal} />;
  return (
    <>
      <ConfirmBar state={state} hasGuesses={hasGuesses(rows, plan)} />
      {/* Above an exam's grid, they would move the letters under the hand that clicks them. */}
      {!hasKey && notices}
      <div class={hasKey ? 'columns of-exam' : 'columns'}>
        {scaleList}
        <div class="sheet">
          {hasKey && <KeyBar {...view} />}
          <Toolbar {...view} />
          {view.found.length === 0 ? <p role="status">No column matches.</p> : <Grid {...view} />}
          {hasKey && notices}
          {!wantsKey && plan.kind === 'scores' && (
            <p class="note">
              Do {hasKey ? 'more' : 'these'} columns hold the options of an exam?{' '}
              <Link onClick={() => goTo({ tab: 'setup', wantsKey: true })}>Score them by a key</Link>
            </p>
          )}
        </div>
      </div>
      {opened && <ColumnDetail key={opened.name} row={opened} view={view} />}
    </>
  );
}

export function SetupTab({ state, wantsKey }: Props): JSX.Element {
  const { setup, refusal } = state;
  // The fields open by themselves where the file cannot be read, and must not close under the hand that settles it.
  const wasUnread = useRef(false);
  wasUnread.current ||= refusal !== undefined && (setup?.plan?.columns.length ?? 0) < 2;
  return (
    <>
      {setup?.plan ? (
        <Columns key={setup.layout.sheet} state={state} wantsKey={wantsKey} />
      ) : (
        refusal && <Notices notices={[refusal]} alert />
      )}
      <Section title={setup?.plan?.kind === 'matrix' ? 'The sample' : 'Missing answers, rows and groups'} closed>
        <Fields state={state} group="answers" />
      </Section>
      {setup?.plan?.kind === 'scores' && (
        <Section title="Saved scores" closed>
          <Fields state={state} group="scores" />
        </Section>
      )}
      <Section title="How the file is read" aside={setup?.layout.description} closed={!wasUnread.current}>
        <Fields state={state} group="file" />
      </Section>
      <Keeping state={state} />
    </>
  );
}
