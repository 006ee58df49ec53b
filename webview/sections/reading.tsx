import type { JSX } from 'preact';
import { countOf } from '../../src/common/format';
import { countDroppedRows } from '../../src/report/describe';
import { droppedRowsTable, excludedTable, keyTable, labelTable } from '../../src/report/tabulate-input';
import { WordOrder } from '../editors/word-order';
import { change } from '../host';
import { DataTable } from '../parts/data-table';
import { Link } from '../parts/link';
import { Section } from '../parts/section';
import type { SectionProps } from './props';

/** Every guess that was made in reading the file. */
export function Reading({ state, report }: SectionProps): JSX.Element | null {
  const { excluded, labels, key } = report.input;
  const dropped = countDroppedRows(report.input);
  if (excluded.length + labels.length + dropped === 0 && !key) return null;

  const sets = labels.map(({ items, scores }) => ({ columns: items, answers: scores.map(({ label }) => label) }));
  const putBack = ([item]: string[], index: number): JSX.Element | false =>
    excluded[index].usable && (
      <Link label={`Put back ${item}`} onClick={() => change({ action: 'include', item })}>
        Put back
      </Link>
    );
  return (
    <Section title="What was read">
      {excluded.length > 0 && (
        <Section
          title="Columns left out"
          aside={countOf(excluded.length, 'column')}
          minor
          closed={state.scale !== undefined}
        >
          <DataTable table={excludedTable(report)} action={putBack} />
        </Section>
      )}
      {dropped > 0 && (
        <Section title="Rows dropped" aside={countOf(dropped, 'row')} minor>
          <DataTable table={droppedRowsTable(report)} />
        </Section>
      )}
      {labels.length > 0 && (
        <Section title="Answer words" minor>
          <DataTable table={labelTable(report)} />
          {sets.length > 0 && (
            <Section title="Change the order" minor closed>
              <WordOrder key={JSON.stringify(sets)} sets={sets} />
            </Section>
          )}
        </Section>
      )}
      {key && (
        <Section title="Key" minor>
          <DataTable table={keyTable(report)} />
        </Section>
      )}
    </Section>
  );
}
