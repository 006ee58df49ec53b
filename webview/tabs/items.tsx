import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { formatCount } from '../../src/common/format';
import type { Report } from '../../src/report/report';
import {
  AT_BOUND_NOTE,
  itemColumnsOf,
  itemTable,
  REVERSED_MARK,
  type ItemColumn,
} from '../../src/report/tabulate-items';
import { useKept } from '../host';
import { ItemTable } from '../items/item-table';
import { itemRows } from '../items/rows';
import { Notes } from '../parts/data-table';
import { Link } from '../parts/link';
import { Deferred } from '../sections/bounds';
import type { SectionProps, TabProps } from '../sections/props';
import { ShortenButton } from '../sections/short-form';

/** These come first, as a narrow panel shows only the first few. */
const TELLING: ItemColumn['key'][] = ['itemRest', 'alphaIfDropped', 'glbIfDropped'];
const ON_REQUEST: ItemColumn['key'][] = ['variance', 'errorVariance', 'errorShare', 'loading', 'omegaIfDropped'];

const columnsFor = (report: Report): ItemColumn[] =>
  itemColumnsOf(report, TELLING).filter(
    ({ key }) => key !== 'name' && (key !== 'missing' || report.items.some(({ missing }) => missing)),
  );

function Items({ state, report }: SectionProps): JSX.Element | null {
  const { plan, scale } = state;
  const [showsAll, setShowsAll] = useKept<boolean>('all statistics');
  // An item that is ticked in again keeps its row, and the focus, until the Report that holds it arrives.
  const tickedOut = useRef({ report, names: new Set<string>() });
  if (tickedOut.current.report !== report) tickedOut.current = { report, names: new Set() };
  for (const { name, role } of plan.columns ?? []) if (role === 'excluded') tickedOut.current.names.add(name);

  const rows = useMemo(() => itemRows(report, plan, tickedOut.current.names, scale), [report, plan]);
  const notes = useMemo(
    () =>
      itemTable(report).notes.filter(
        (note) => !note.startsWith(REVERSED_MARK.trim()) && (showsAll || note !== AT_BOUND_NOTE),
      ),
    [report, showsAll],
  );
  if (rows.length === 0) return null;
  return (
    <>
      <p class="note">
        {formatCount(rows.filter(({ used }) => used).length)} of {formatCount(rows.length)} used. An item whose
        correlation with the rest is low or negative does little for the total: untick it to see the result without it.{' '}
        <Link onClick={() => setShowsAll(!showsAll)}>{showsAll ? 'Fewer statistics' : 'More statistics'}</Link>
      </p>
      <ItemTable
        rows={rows}
        columns={columnsFor(report).filter(({ key }) => showsAll || !ON_REQUEST.includes(key))}
        keyed={new Set(report.input.key?.map(({ item }) => item))}
      />
      <Notes notes={notes} />
      <div class="buttons">
        <ShortenButton state={state} report={report} />
      </div>
      {report.deferred.includes('glbIfDropped') && <Deferred report={report} />}
    </>
  );
}

export const ItemsTab = ({ state, report }: TabProps): JSX.Element | null =>
  report ? <Items state={state} report={report} /> : null;
