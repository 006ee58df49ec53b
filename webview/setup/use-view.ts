// What the parts of the Set-up share: the rows, the selection and the key in view.
import { useMemo, useState } from 'preact/hooks';
import type { PanelState } from '../../src/bridge/protocol';
import type { Notice } from '../../src/common/notice';
import type { CompletePlan } from '../../src/plan/plan';
import type { Report } from '../../src/report/report';
import type { Setup } from '../../src/report/setup';
import { change } from '../host';
import { useKeys, type Keys } from './key';
import { doubtedIn, rowsOf, search, type Row } from './rows';

export interface SetupView extends Keys {
  setup: Setup;
  plan: CompletePlan;
  /** Absent after a refusal. */
  report?: Report;
  /** Those that are left to settle. */
  notices: Notice[];
  doubted: ReadonlySet<string>;
  rows: Row[];
  /** The rows that match the query. */
  found: Row[];
  query: string;
  setQuery: (query: string) => void;
  selected: Row[];
  select: (rows: Row[]) => void;
  /** Shows a column in full, or none. */
  open: (name?: string) => void;
  opened?: Row;
  rename: (scale: string, name: string) => void;
}

/** Shows a scale's new name at once, so that an edit which follows before the host has answered goes by that name. */
function useRenames(known: CompletePlan): [CompletePlan, SetupView['rename']] {
  const [sent, setSent] = useState<{ from: string; to: string; isTaken?: boolean }[]>([]);
  const plan = useMemo(() => {
    let { scales } = known;
    for (const rename of sent) {
      const at = rename.isTaken ? -1 : scales.findIndex(({ name }) => name === rename.from);
      if (at < 0) rename.isTaken = true;
      else scales = scales.with(at, { name: rename.to, items: scales[at].items });
    }
    return { ...known, scales };
  }, [known, sent]);
  const rename = (from: string, to: string): void => {
    change({ action: 'rename-scale', scale: from, name: to });
    setSent([...sent.filter(({ isTaken }) => !isTaken), { from, to }]);
  };
  return [plan, rename];
}

/** For a state whose Set-up has a plan. */
export function useSetupView(state: PanelState, wantsKey: boolean): SetupView {
  const [setup, report] = [state.setup!, state.refusal ? undefined : state.report];
  const [plan, rename] = useRenames(setup.plan!);
  const [query, setQuery] = useState('');
  const [names, setNames] = useState(new Set<string>());
  const [openName, open] = useState<string>();
  const rows = useMemo(() => rowsOf(setup, plan), [setup, plan]);
  const found = useMemo(() => search(rows, query), [rows, query]);
  const blocking = report?.notices.filter(({ blocks, code }) => blocks && code !== 'unconfirmed') ?? [];
  const notices = state.refusal ? [state.refusal] : blocking;
  const view = { setup, plan, report, notices, rows, found, query, setQuery, open, rename };
  return {
    ...view,
    ...useKeys(view, wantsKey),
    doubted: doubtedIn(notices),
    selected: rows.filter(({ name }) => names.has(name)),
    select: (some) => setNames(new Set(some.map(({ name }) => name))),
    opened: rows.find(({ name }) => name === openName),
  };
}
