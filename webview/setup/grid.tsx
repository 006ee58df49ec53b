// Selects among the columns of the file, by mouse and keyboard.
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { change } from '../host';
import { rowOf, useRowWindow } from '../parts/use-row-window';
import { GridRow } from './grid-row';
import type { SetupView } from './use-view';

/** In pixels, without and with the questions under the names. */
const [LOW_ROW, HIGH_ROW] = [28, 40];

export function Grid(view: SetupView): JSX.Element {
  const { found: rows, selected, select, hasKey } = view;
  const height = rows.some(({ question }) => question) ? HIGH_ROW : LOW_ROW;
  const { drawn, active, move, scroller } = useRowWindow(rows.length, height);
  const anchor = useRef<string>(undefined);

  function choose(at: number, { extend, toggle }: { extend?: boolean; toggle?: boolean }): void {
    const [row, kept] = [rows[at], toggle ? selected : []];
    const from = extend ? rows.findIndex(({ name }) => name === anchor.current) : -1;
    if (from >= 0) return select([...kept, ...rows.slice(Math.min(from, at), Math.max(from, at) + 1)]);
    anchor.current = row.name;
    select(kept.includes(row) ? kept.filter((other) => other !== row) : [...kept, row]);
  }

  function onClick(event: MouseEvent): void {
    const [at, target] = [rowOf(event), event.target as Element];
    const toggle = event.ctrlKey || event.metaKey || !!target.closest('.place-in-file');
    if (at >= 0 && !target.closest('button, select')) choose(at, { extend: event.shiftKey, toggle });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    const [row, target, withControl] = [rows[active], event.target as Element, event.ctrlKey || event.metaKey];
    if (Number.isNaN(rowOf(event)) || target.matches('select') || event.altKey) return;
    const [to, isOnRow, right] = [move(key), target.matches('[data-row]'), view.keyOf(row)];
    const answer = row.given.find(({ text }) => text.toLowerCase() === key.toLowerCase());
    if (to !== undefined) {
      anchor.current ??= row.name;
      if (!withControl) choose(to, { extend: event.shiftKey });
    } else if (withControl && key === 'a') select(rows);
    else if (key === 'Escape' && selected.length > 0) select([]);
    else if (key === 'Delete' && selected.length > 0)
      change({ action: 'exclude', items: selected.map(({ name }) => name) });
    else if (key === ' ' && isOnRow) choose(active, { toggle: true });
    else if (key === 'Enter' && isOnRow) view.open(row.name);
    else if (right && answer && !withControl) {
      right.take(answer.text);
      move('ArrowDown');
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div
      class={hasKey ? 'grid keyed' : 'grid'}
      role="grid"
      aria-label="Columns"
      aria-multiselectable
      aria-rowcount={rows.length + 1}
      {...scroller}
      onClick={onClick}
      onKeyDown={onKeyDown}
    >
      <div role="row" class="headings" aria-rowindex={1}>
        {['No.', 'Column', 'Answers', 'Scale', hasKey ? 'Key' : 'Direction'].map((heading) => (
          <span role="columnheader">{heading}</span>
        ))}
      </div>
      <div role="rowgroup" style={{ height: `${rows.length * height}px` }}>
        {drawn.map((index) => (
          <GridRow key={rows[index].name} view={view} index={index} height={height} isActive={index === active} />
        ))}
      </div>
    </div>
  );
}
