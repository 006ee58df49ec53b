// Draws only the rows in view, and selects among all of them by mouse and keyboard.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { change } from '../host';
import { GridRow, type Keying } from './grid-row';
import type { Row } from './rows';

/** In pixels, with and without the questions under the names. */
const [LOW_ROW, HIGH_ROW] = [28, 40];
const [MARGIN, PAGE] = [8, 15];

interface Props {
  rows: readonly Row[];
  selected: ReadonlySet<string>;
  doubted: ReadonlySet<string>;
  /** For the rows that can have a key. */
  keyingOf: (row: Row) => Keying | undefined;
  hasKey: boolean;
  onSelect: (names: ReadonlySet<string>) => void;
  onOpen: (name: string) => void;
}

const rowOf = ({ target }: Event): number =>
  Number((target as Element).closest<HTMLElement>('[data-row]')?.dataset.row);

export function Grid({ rows, selected, doubted, keyingOf, hasKey, onSelect, onOpen }: Props): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const [wanted, setWanted] = useState<{ row: number; takesFocus?: true }>({ row: 0 });
  const anchor = useRef<string>(undefined);
  const height = rows.some(({ question }) => question) ? HIGH_ROW : LOW_ROW;
  const active = Math.min(wanted.row, rows.length - 1);
  const drawn = Math.ceil(window.innerHeight / height) + 2 * MARGIN;
  const first = Math.max(0, Math.min(Math.floor(top / height) - MARGIN, rows.length - drawn));
  const inView = Array.from({ length: Math.min(drawn, rows.length) }, (_, offset) => first + offset);
  // The row with the focus stays, however far it is scrolled away.
  const indexes = [...new Set([...inView, active])].filter((at) => at >= 0).sort((a, b) => a - b);

  useLayoutEffect(() => {
    const row = wanted.takesFocus && scroller.current!.querySelector<HTMLElement>(`[data-row="${active}"]`);
    if (!row) return;
    row.focus({ preventScroll: true });
    row.scrollIntoView({ block: 'nearest' });
  }, [wanted]);

  function select(at: number, { extend, toggle }: { extend?: boolean; toggle?: boolean }): void {
    const { name } = rows[at];
    const from = extend ? rows.findIndex((row) => row.name === anchor.current) : -1;
    const names = new Set(toggle ? selected : []);
    if (from >= 0) for (const row of rows.slice(Math.min(from, at), Math.max(from, at) + 1)) names.add(row.name);
    else if (!names.delete((anchor.current = name))) names.add(name);
    onSelect(names);
  }

  function onClick(event: MouseEvent): void {
    const [at, target] = [rowOf(event), event.target as Element];
    if (Number.isNaN(at) || target.closest('button, select')) return;
    select(at, {
      extend: event.shiftKey,
      toggle: event.ctrlKey || event.metaKey || !!target.closest('.place-in-file'),
    });
  }

  /** Whether the key meant something. */
  function press({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent, isOnRow: boolean): boolean {
    const [row, withControl] = [rows[active], ctrlKey || metaKey];
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -PAGE, PageDown: PAGE, Home: -rows.length, End: rows.length }[
      key
    ];
    const moveBy = (by: number): number => {
      const to = Math.max(0, Math.min(rows.length - 1, active + by));
      setWanted({ row: to, takesFocus: true });
      return to;
    };
    const keying = keyingOf(row);
    const answer = keying && !withControl && row.given.find(({ text }) => text.toLowerCase() === key.toLowerCase());
    if (altKey) return false;
    if (step !== undefined) {
      anchor.current ??= row.name;
      const to = moveBy(step);
      if (!withControl) select(to, { extend: shiftKey });
    } else if (withControl && key === 'a') onSelect(new Set(rows.map(({ name }) => name)));
    else if (key === 'Escape' && selected.size > 0) onSelect(new Set());
    else if (key === 'Delete' && selected.size > 0) change({ action: 'exclude-all', items: [...selected] });
    else if (key === ' ' && isOnRow) select(active, { toggle: true });
    else if (key === 'Enter' && isOnRow) onOpen(row.name);
    else if (answer) {
      change({ action: 'set-key', item: row.name, version: keying.version, answers: [answer.text] });
      moveBy(1);
    } else return false;
    return true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const target = event.target as Element;
    if (Number.isNaN(rowOf(event)) || target.matches('select') || !press(event, target.matches('[data-row]'))) return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div
      ref={scroller}
      class={hasKey ? 'grid keyed' : 'grid'}
      role="grid"
      aria-label="Columns"
      aria-multiselectable
      aria-rowcount={rows.length + 1}
      onScroll={() => setTop(scroller.current!.scrollTop)}
      onClick={onClick}
      onKeyDown={onKeyDown}
      onFocusIn={(event) => rowOf(event) >= 0 && rowOf(event) !== active && setWanted({ row: rowOf(event) })}
    >
      <div role="row" class="headings" aria-rowindex={1}>
        {['No.', 'Column', 'Answers', 'Scale', hasKey ? 'Key' : 'Direction'].map((heading) => (
          <span role="columnheader">{heading}</span>
        ))}
      </div>
      <div role="rowgroup" style={{ height: `${rows.length * height}px` }}>
        {indexes.map((index) => {
          const row = rows[index];
          return (
            <GridRow
              key={row.name}
              {...{ row, index, height }}
              isActive={index === active}
              isSelected={selected.has(row.name)}
              isDoubted={doubted.has(row.name)}
              keying={keyingOf(row)}
              onOpen={() => onOpen(row.name)}
            />
          );
        })}
      </div>
    </div>
  );
}
