import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { formatCount } from '../../src/common/format';
import { Tool } from './controls';

interface Props {
  text: string;
  score?: number | string;
  count?: number;
  /** For a word that can change its place in the list. */
  order?: { place: number; move: (by: number) => void };
  children: ComponentChildren;
}

/** The arrow that had the focus. A line that moves in the page loses it. */
let pressed: HTMLElement | undefined;

/** One answer in a list, before its controls. */
export function AnswerLine({ text, score, count, order, children }: Props): JSX.Element {
  useLayoutEffect(() => {
    pressed?.focus();
    pressed = undefined;
  }, [order?.place]);
  const move = (by: number) => (event: MouseEvent) => {
    pressed = event.currentTarget as HTMLElement;
    order!.move(by);
  };
  return (
    <li>
      <span class="score">{String(score) !== text && score}</span>
      <span class="word">{text}</span>
      {count !== undefined && <span class="count note">{formatCount(count)}×</span>}
      {order && <Tool icon="ascending" label={`Move ${text} up`} onClick={move(-1)} />}
      {order && <Tool icon="descending" label={`Move ${text} down`} onClick={move(1)} />}
      {children}
    </li>
  );
}
