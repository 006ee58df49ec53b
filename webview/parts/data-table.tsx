import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatCount } from '../../src/common/format';
import type { Table } from '../../src/report/table';
import { Link } from './controls';

interface Props {
  table: Table;
  /** Fills a last column. */
  action?: (row: string[], index: number) => ComponentChildren;
  /** Takes the place of the first cell's text. */
  heading?: (row: string[], index: number) => ComponentChildren;
}

const FIRST_ROWS = 100;

export const Notes = ({ notes }: { notes: string[] }): JSX.Element[] => notes.map((note) => <p class="note">{note}</p>);

export function DataTable({ table, action, heading }: Props): JSX.Element | null {
  const { title, columns, rows, notes, endsQuietly } = table;
  const [showsAll, setShowsAll] = useState(false);
  if (rows.length === 0) return null;
  const shown = showsAll ? rows : rows.slice(0, FIRST_ROWS);
  const classOf = (column: number): string => (columns[column].numeric ? 'number' : 'text');
  return (
    <>
      <div class="scroller" role="group" aria-label={title} tabIndex={0}>
        <table aria-label={title}>
          <thead>
            <tr>
              {columns.map(({ label }, column) =>
                label === '' ? <td /> : <th scope="col" class={classOf(column)} children={label} />,
              )}
              {action && <td />}
            </tr>
          </thead>
          <tbody>
            {shown.map((row, index) => (
              <tr class={endsQuietly && index === rows.length - 1 ? 'quiet' : undefined}>
                <th scope="row" class={classOf(0)} children={heading?.(row, index) ?? row[0]} />
                {row.slice(1).map((cell, column) => (
                  <td class={classOf(column + 1)}>{cell}</td>
                ))}
                {action && <td class="action">{action(row, index)}</td>}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {shown.length < rows.length && <Link onClick={() => setShowsAll(true)}>Show all {formatCount(rows.length)}</Link>}
      <Notes notes={notes} />
    </>
  );
}
