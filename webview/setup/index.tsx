// The plan as a grid, with all that decides how the file becomes scores.
import type { JSX } from 'preact';
import { useContext, useMemo, useRef, useState } from 'preact/hooks';
import type { PanelState } from '../../src/bridge/protocol';
import type { Notice } from '../../src/common/notice';
import { splitList } from '../../src/options/list';
import { keyFor } from '../../src/plan/edits/keys';
import type { CompletePlan } from '../../src/plan/plan';
import type { Report } from '../../src/report/report';
import type { Setup } from '../../src/report/setup';
import { Link } from '../parts/link';
import { Notices } from '../parts/notices';
import { Section } from '../parts/section';
import { Fields } from '../sections/options';
import { Navigation } from '../tabs/tab-bar';
import { ColumnDetail } from './column-detail';
import { ConfirmBar, Keeping } from './confirm-bar';
import { Grid } from './grid';
import type { Keying } from './grid-row';
import { Imported } from './import';
import { KeyBar, versionsIn } from './key-bar';
import { doubtedIn, lettersIn, rowsOf, search, type Row } from './rows';
import { ScaleList } from './scale-list';
import { Toolbar } from './toolbar';
import { useRenames } from './use-renames';

const MOST_OPTIONS = 11;

interface Props {
  state: PanelState;
  wantsKey?: boolean;
}

/** What was guessed of rows, codes and keys, which Confirm takes too. The grid itself shows the rest. */
function guessesBesideGrid(report: Report | undefined, hasKey: boolean): Notice[] {
  const notice = report?.notices.find(({ code }) => code === 'unconfirmed');
  const fixes = notice?.fixes?.filter(({ action }) => action === 'set-options') ?? [];
  return notice && (hasKey || fixes.length > 0) ? [{ ...notice, severity: 'info', fixes }] : [];
}

function Columns({ state, wantsKey, setup, known }: Props & { setup: Setup; known: CompletePlan }): JSX.Element {
  const goTo = useContext(Navigation);
  const [plan, rename] = useRenames(known);
  const [query, setQuery] = useState('');
  const [selected, setSelected] = useState<ReadonlySet<string>>(new Set());
  const [open, setOpen] = useState<string>();
  const [chosen, setChosen] = useState<{ version?: string }>();
  const rows = useMemo(() => rowsOf(setup, plan), [setup, plan]);
  const found = useMemo(() => search(rows, query), [rows, query]);

  const { refusal } = state;
  const report = refusal ? undefined : state.report;
  const notices = refusal
    ? [refusal]
    : (report?.notices.filter(({ blocks, code }) => blocks && code !== 'unconfirmed') ?? []);
  const asked = new Set(notices.flatMap(({ unkeyed = [] }) => unkeyed.flatMap(({ columns }) => columns)));
  const isQuestion = (row: Row): boolean =>
    row.isKeyed ||
    !!row.isUnkeyed ||
    (!!wantsKey &&
      (row.role === 'item' || asked.has(row.name) || row.role === 'not-in-key') &&
      !row.spread &&
      row.given.length > 1 &&
      row.given.length <= MOST_OPTIONS);
  const hasKey = wantsKey || rows.some(isQuestion);
  const versions = versionsIn(setup, plan);
  const version = chosen && versions.includes(chosen.version) ? chosen.version : versions[0];
  const keying: Keying = {
    version,
    right: keyFor(plan, setup.layout.sheet, version),
    letters: lettersIn(rows.filter(isQuestion)),
  };
  const keyingOf = (row: Row): Keying | undefined => (isQuestion(row) ? keying : undefined);
  // Selecting and searching need not draw it again.
  const scaleList = useMemo(
    () => <ScaleList plan={plan} rows={rows} report={report} onRename={rename} onSelect={setSelected} />,
    [rows, report],
  );
  const detail = rows.find(({ name }) => name === open);
  // The key's own field says that it is wanted.
  const told = notices.filter(({ unkeyed, unordered, fixes }) => !(hasKey && unkeyed && !unordered && !fixes?.length));
  const toSettle = <Notices notices={[...told, ...guessesBesideGrid(report, hasKey)]} alert={!!refusal} />;
  return (
    <>
      <ConfirmBar state={state} />
      <Imported state={state} />
      {/* Above an exam's grid, they would move the letters under the hand that clicks them. */}
      {!hasKey && toSettle}
      <div class={hasKey ? 'columns of-exam' : 'columns'}>
        {scaleList}
        <div class="sheet">
          {hasKey && <KeyBar {...{ setup, plan, rows, version }} onVersion={(some) => setChosen({ version: some })} />}
          <Toolbar
            {...{ query, found }}
            selected={rows.filter(({ name }) => selected.has(name))}
            scales={plan.scales.filter(({ items }) => items.length > 0)}
            onQuery={setQuery}
            onSelect={setSelected}
          />
          {found.length === 0 ? (
            <p role="status">No column matches.</p>
          ) : (
            <Grid
              rows={found}
              {...{ selected, keyingOf, hasKey }}
              doubted={doubtedIn(notices)}
              onSelect={setSelected}
              onOpen={setOpen}
            />
          )}
          {hasKey && toSettle}
          {!wantsKey && plan.kind === 'scores' && (
            <p class="note">
              Do {hasKey ? 'more' : 'these'} columns hold the options of an exam?{' '}
              <Link onClick={() => goTo({ tab: 'setup', wantsKey: true })}>Score them by a key</Link>
            </p>
          )}
        </div>
      </div>
      {detail && (
        <ColumnDetail
          key={detail.name}
          row={detail}
          rows={rows}
          keying={keyingOf(detail)}
          missingCodes={splitList(plan.missingCodes ?? []).map(String)}
          onClose={() => setOpen(undefined)}
        />
      )}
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
        <Columns key={setup.layout.sheet} state={state} wantsKey={wantsKey} setup={setup} known={setup.plan} />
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
