import type { JSX } from 'preact';
import { countOf } from '../../src/common/format';
import { countDroppedRows } from '../../src/report/describe';
import { droppedRowsTable } from '../../src/report/tabulate-input';
import { DataTable } from '../parts/data-table';
import { Section } from '../parts/section';
import type { SectionProps } from './props';

/** The rest of what was read is in the Set-up. */
export function DroppedRows({ report }: SectionProps): JSX.Element | null {
  const dropped = countDroppedRows(report.input);
  if (dropped === 0) return null;
  return (
    <Section title="Rows dropped" aside={countOf(dropped, 'row')} closed>
      <DataTable table={droppedRowsTable(report)} />
    </Section>
  );
}
