import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { formatCount } from '../../src/common/format';
import type { Report } from '../../src/report/report';
import { itemColumnsOf, itemTable, REVERSED_MARK, type ItemColumn } from '../../src/report/tabulate-items';
import { ItemTable } from '../items/item-table';
import { itemRows } from '../items/rows';
import { Notes } from '../parts/data-table';
import { Section } from '../parts/section';
import { Deferred } from './bounds';
import type { SectionProps } from './props';

/** These come first, as a narrow panel shows only the first few. */
const TELLING: ItemColumn['key'][] = ['itemRest', 'alphaIfDropped', 'glbIfDropped'];

const columnsFor = (report: Report): ItemColumn[] =>
  itemColumnsOf(report, TELLING).filter(
    ({ key }) => key !== 'name' && (key !== 'missing' || report.items.some(({ missing }) => missing)),
  );

export function Items({ state: { plan, reportedScale }, report }: SectionProps): JSX.Element | null {
  // An item that is ticked in again keeps its row, and the focus, until the Report that holds it arrives.
  const tickedOut = useRef({ report, names: new Set<string>() });
  if (tickedOut.current.report !== report) tickedOut.current = { report, names: new Set() };
  for (const { name, role } of plan.columns ?? []) if (role === 'excluded') tickedOut.current.names.add(name);

  const rows = useMemo(() => itemRows(report, plan, tickedOut.current.names, reportedScale), [report, plan]);
  const notes = useMemo(
    () => itemTable(report).notes.filter((note) => !note.startsWith(REVERSED_MARK.trim())),
    [report],
  );
  if (rows.length === 0) return null;
  return (
    <Section
      title="Items"
      aside={`${formatCount(rows.filter(({ used }) => used).length)} of ${formatCount(rows.length)} used`}
    >
      <p class="note">
        Untick an item to leave it out; the file is never changed. An item whose correlation with the rest is low or
        negative does little for the total.
      </p>
      <ItemTable rows={rows} columns={columnsFor(report)} keyed={new Set(report.input.key?.map(({ item }) => item))} />
      <Notes notes={notes} />
      {report.deferred.includes('glbIfDropped') && <Deferred report={report} />}
    </Section>
  );
}
