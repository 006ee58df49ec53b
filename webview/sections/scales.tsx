import type { JSX } from 'preact';
import { withLabels } from '../../src/options/mention';
import type { Report } from '../../src/report/report';
import { scaleTable } from '../../src/report/tabulate-scales';
import type { PanelState } from '../../src/bridge/protocol';
import { change } from '../host';
import { DataTable, Notes } from '../parts/data-table';
import { Link } from '../parts/link';
import { Section } from '../parts/section';

/** In a narrow panel only the first few columns are in view, so the coefficients come before the rest. */
const ORDER = ['GLB', 'Cross-validated GLB', 'Alpha', 'Omega'];

/** Choosing a row shows that scale in the rest of the page. */
export function ScaleTable({
  state: { scale: chosen, stale },
  study,
}: {
  state: PanelState;
  study: Report;
}): JSX.Element {
  const { notes, columns, rows, title } = scaleTable(study, withLabels);
  const leading = [0, ...ORDER.map((wanted) => columns.findIndex(({ label }) => label === wanted))];
  const order = [...new Set([...leading, ...columns.keys()])];
  const table = {
    title,
    columns: order.map((at) => columns[at]),
    rows: rows.map((row) => order.map((at) => row[at])),
    notes: [],
  };
  const heading = ([text]: string[], index: number): JSX.Element => {
    const scale = study.scales.at(index);
    const choose = (): void => change({ action: 'choose-scale', scale: scale?.name });
    return <Link label={scale ? `${text}: show this scale` : text} onClick={choose} children={text} />;
  };
  return (
    <div class={stale ? 'scales stale' : 'scales'}>
      <DataTable table={table} heading={heading} current={study.scales.findIndex(({ name }) => name === chosen)} />
      {notes.length > 0 && (
        <Section title="Notes on the scales" aside={String(notes.length)} minor isFirst closed>
          <Notes notes={notes} />
        </Section>
      )}
    </div>
  );
}
