// Keeps a long table quick by drawing only the rows in view, and lets the keys move among all of them.
import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** Up to this many rows are all drawn. */
const FEW_ROWS = 60;
const [MARGIN, PAGE] = [10, 15];

interface RowWindow {
  /** The rows to draw, in order, each with its index as `data-row`. */
  drawn: number[];
  /** The one row that Tab stops in. */
  active: number;
  /** Focuses the row that a key leads to, or a part of it. Undefined for a key that leads nowhere. */
  move: (key: string, part?: string) => number | undefined;
  scroller: { ref: RefObject<HTMLDivElement | null>; onScroll: () => void; onFocusIn: (event: Event) => void };
}

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

/** NaN outside the rows. */
export const rowOf = ({ target }: Event): number =>
  Number((target as Element).closest<HTMLElement>('[data-row]')?.dataset.row);

export function useRowWindow(count: number, rowHeight: number): RowWindow {
  const ref = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const [wanted, setWanted] = useState<{ row: number; focus?: string }>({ row: 0 });
  const active = Math.min(wanted.row, count - 1);
  const length = count <= FEW_ROWS ? count : Math.min(count, Math.ceil(window.innerHeight / rowHeight) + 2 * MARGIN);
  const first = clamp(top - MARGIN, 0, count - length);
  // The row with the focus stays, however far it is scrolled away.
  const drawn = [...new Set(Array.from({ length }, (_, offset) => first + offset)).add(active)].sort((a, b) => a - b);

  useLayoutEffect(() => {
    const target = wanted.focus ? ref.current!.querySelector<HTMLElement>(wanted.focus) : null;
    target?.focus({ preventScroll: true });
    target?.scrollIntoView({ block: 'nearest' });
  }, [wanted]);

  function move(key: string, part = ''): number | undefined {
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -PAGE, PageDown: PAGE, Home: -count, End: count }[key];
    if (step === undefined) return undefined;
    const row = clamp(active + step, 0, count - 1);
    setWanted({ row, focus: `[data-row="${row}"] ${part}` });
    return row;
  }

  const onScroll = (): void => setTop(Math.floor(ref.current!.scrollTop / rowHeight));
  const onFocusIn = (event: Event): void => {
    if (rowOf(event) >= 0 && rowOf(event) !== active) setWanted({ row: rowOf(event) });
  };
  return { drawn, active, move, scroller: { ref, onScroll, onFocusIn } };
}
