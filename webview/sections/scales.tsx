import type { JSX } from 'preact';
import { withLabels } from '../../src/options/mention';
import { ALL_ITEMS } from '../../src/report/scale-report';
import { scaleTable } from '../../src/report/tabulate-scales';
import { change, type ReportProps } from '../host';
import { DataTable, Notes } from '../parts/data-table';
import { Link } from '../parts/controls';
import { Section } from '../parts/section';

/** In a narrow panel only the first few columns are in view, so the coefficients come before the rest. */
const ORDER = ['GLB', 'Cross-validated GLB', 'Alpha', 'Omega'];

/** Choosing a row shows that scale alone. */
export function ScaleTable({ state: { stale }, report: study }: ReportProps): JSX.Element {
  const { notes, columns, rows, title, endsQuietly } = scaleTable(study, withLabels, true);
  const leading = [0, ...ORDER.map((wanted) => columns.findIndex(({ label }) => label === wanted))];
  const order = [...new Set([...leading, ...columns.keys()])];
  // An interval may go under its figure, but stays in one piece.
  const table = {
    title,
    columns: order.map((at) => columns[at]),
    rows: rows.map((row) => order.map((at) => (at > 0 ? row[at].replace(', ', ',\u00a0') : row[at]))),
    notes: [],
    endsQuietly,
  };
  const heading = ([text]: string[], index: number): JSX.Element => {
    const scale = study.scales.at(index);
    const choose = (): void => change({ action: 'choose-scale', scale: scale?.name ?? ALL_ITEMS });
    return <Link label={scale ? `${text}: show this scale` : text} onClick={choose} children={text} />;
  };
  return (
    <div class={stale ? 'scales stale' : 'scales'}>
      <DataTable table={table} heading={heading} />
      {notes.length > 0 && (
        <Section title="Notes on the scales" aside={String(notes.length)} minor isFirst closed>
          <Notes notes={notes} />
        </Section>
      )}
    </div>
  );
}
