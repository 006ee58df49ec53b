import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatCount } from '../../src/common/format';
import { AT_BOUND_NOTE, itemColumnsOf, itemTable, REVERSED_MARK } from '../../src/report/tabulate-items';
import { useKept, type PageProps, type ReportProps } from '../host';
import { ItemTable } from '../items/item-table';
import { itemRows } from '../items/rows';
import { Link } from '../parts/controls';
import { Notes } from '../parts/data-table';
import { Deferred } from '../parts/notices';
import { ShortenButton } from '../sections/short-form';

/** These come first, as a narrow panel shows only the first few. */
const TELLING = ['itemRest', 'alphaIfDropped', 'glbIfDropped'] as const;
const ON_REQUEST = ['variance', 'errorVariance', 'errorShare', 'loading', 'omegaIfDropped'];

function Items({ state, report }: ReportProps): JSX.Element | null {
  const { plan, scale } = state;
  const [showsAll, setShowsAll] = useKept<boolean>('all statistics');
  const rows = useMemo(() => itemRows(report, plan, scale), [report, plan]);
  const notes = useMemo(
    () => itemTable(report).notes.filter((note) => !note.startsWith(REVERSED_MARK.trim())),
    [report],
  );
  const columns = itemColumnsOf(report, [...TELLING])
    .filter(({ key }) => key !== 'name' && (showsAll || !ON_REQUEST.includes(key)))
    .filter(({ key }) => key !== 'missing' || report.items.some(({ missing }) => missing));
  if (rows.length === 0) return null;
  return (
    <>
      <p class="note">
        {formatCount(rows.filter(({ used }) => used).length)} of {formatCount(rows.length)} used. An item whose
        correlation with the rest is low or negative does little for the total: untick it to see the result without it.{' '}
        <Link onClick={() => setShowsAll(!showsAll)}>{showsAll ? 'Fewer statistics' : 'More statistics'}</Link>
      </p>
      <ItemTable rows={rows} columns={columns} />
      <Notes notes={notes.filter((note) => showsAll || note !== AT_BOUND_NOTE)} />
      <ShortenButton state={state} report={report} />
      {report.deferred.includes('glbIfDropped') && <Deferred report={report} />}
    </>
  );
}

export const ItemsTab = ({ state, report }: PageProps): JSX.Element | null =>
  report ? <Items state={state} report={report} /> : null;
