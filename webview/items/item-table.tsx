import { Fragment, type JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ItemColumn } from '../../src/report/tabulate-items';
import { change, useKept } from '../host';
import { Checkbox } from '../parts/controls';
import { Icon } from '../parts/icons';
import { rowOf, useRowWindow } from '../parts/use-row-window';
import { ItemDetail } from './item-detail';
import { nextSort, sortRows, type ItemRow, type Sort } from './rows';

/** In pixels, as in the style sheet. */
const ROW_HEIGHT = 26;

/** Takes the place of the rows that are not drawn. */
const spacer = (rows: number): JSX.Element | false =>
  rows > 0 && <tr aria-hidden class="spacer" style={{ height: `${rows * ROW_HEIGHT}px` }} />;

/** A question with a key has a right answer, and no direction. */
const canReverse = ({ reversed, isKeyed }: ItemRow): boolean => reversed || !isKeyed;

export function ItemTable({ rows, columns }: { rows: ItemRow[]; columns: ItemColumn[] }): JSX.Element {
  const [open, setOpen] = useState<string>();
  const [sort, setSort] = useKept<Sort>('sort');
  const sorted = useMemo(() => sortRows(rows, sort), [rows, sort]);
  const { drawn, active, move, scroller } = useRowWindow(rows.length, ROW_HEIGHT);
  const hasReverse = rows.some(canReverse);

  function onKeyDown(event: KeyboardEvent): void {
    if (Number.isNaN(rowOf(event))) return;
    const { className } = (event.target as Element).closest('th, td')!;
    if (move(event.key, `.${className} [role=checkbox]`) !== undefined) event.preventDefault();
  }

  function heading({ key, label }: Pick<ItemColumn, 'key' | 'label'>): JSX.Element {
    const direction = sort?.key === key ? sort.direction : undefined;
    return (
      <th key={key} scope="col" class={key === 'name' ? 'name' : 'number'} aria-sort={direction}>
        <button type="button" onClick={() => setSort(nextSort(sort, key))}>
          {label}
          {direction && <Icon name={direction} />}
        </button>
      </th>
    );
  }

  function line(index: number, at: number): JSX.Element {
    const row = sorted[index];
    const { name: item, label, used, reversed, statistics, warning } = row;
    const [tabIndex, options] = [index === active ? 0 : -1, used && statistics?.options];
    const text = label ? `${item}: ${label}` : item;
    const use = (checked: boolean): void => change({ action: checked ? 'include' : 'exclude', item });
    const reverse = (checked: boolean): void => change({ action: checked ? 'reverse' : 'unreverse', item });
    const toggle = (): void => setOpen(open === item ? undefined : item);
    return (
      <Fragment key={item}>
        {spacer(index - (drawn[at - 1] ?? -1) - 1)}
        <tr key="row" data-row={index} aria-rowindex={index + 2} class={used ? undefined : 'unused'}>
          <th scope="row" class="name">
            <div>
              <Checkbox label={`Use ${item}`} text="" checked={used} tabIndex={tabIndex} onChange={use} />
              {options ? (
                <button type="button" aria-expanded={open === item} tabIndex={tabIndex} title={text} onClick={toggle}>
                  <Icon name="chevron" />
                  <span>{text}</span>
                </button>
              ) : (
                <span title={text}>{text}</span>
              )}
              {used && warning && (
                <span class="flag" title={warning}>
                  <Icon name="warning" label="Has a warning" />
                </span>
              )}
            </div>
          </th>
          {hasReverse && (
            <td class="tick">
              {canReverse(row) && (
                <Checkbox label={`Reverse ${item}`} text="" checked={reversed} tabIndex={tabIndex} onChange={reverse} />
              )}
            </td>
          )}
          {columns.map(({ format }) => (
            <td class="number">{used && statistics && format(statistics)}</td>
          ))}
        </tr>
        {open === item && options && (
          <tr class="detail">
            <td colSpan={columns.length + (hasReverse ? 2 : 1)}>
              <ItemDetail row={row} options={options} />
            </td>
          </tr>
        )}
      </Fragment>
    );
  }

  return (
    <div class={drawn.length < rows.length ? 'scroller windowed' : 'scroller'} {...scroller} onKeyDown={onKeyDown}>
      <table class="items" aria-label="Items" aria-rowcount={rows.length + 1}>
        <thead>
          <tr aria-rowindex={1}>
            {heading({ key: 'name', label: 'Item' })}
            {hasReverse && <th scope="col" class="tick" children="Reverse" />}
            {columns.map(heading)}
          </tr>
        </thead>
        <tbody>
          {drawn.map(line)}
          {spacer(rows.length - drawn.at(-1)! - 1)}
        </tbody>
      </table>
    </div>
  );
}
