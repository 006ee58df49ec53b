// Puts each set of answer words in order, by dragging or with the arrow buttons.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { AnswerSet } from '../../src/common/errors';
import { formatList } from '../../src/common/format';
import { change } from '../host';
import { Button, Checkbox, TextField } from '../parts/controls';
import { Icon } from '../parts/icons';
import { Link } from '../parts/link';

interface ListProps {
  words: string[];
  missing: string[];
  onOrder: (words: string[]) => void;
  onMissing: (words: string[]) => void;
}

function WordList({ words, missing, onOrder, onMissing }: ListProps): JSX.Element {
  const dragged = useRef<string>(undefined);
  const pressed = useRef<HTMLElement>(undefined);
  // A row that moves in the page loses the focus.
  useLayoutEffect(() => {
    pressed.current?.focus();
    pressed.current = undefined;
  }, [words]);
  const move = (word: string, to: number): void => {
    if (to >= 0 && to < words.length) onOrder(words.filter((other) => other !== word).toSpliced(to, 0, word));
  };
  const scored = words.filter((word) => !missing.includes(word));
  const arrow = (word: string, to: number, label: string, icon: 'ascending' | 'descending'): JSX.Element => (
    <button
      type="button"
      aria-label={`Move ${word} ${label}`}
      onClick={({ currentTarget }) => {
        pressed.current = currentTarget;
        move(word, to);
      }}
    >
      <Icon name={icon} />
    </button>
  );
  return (
    <ol class="words">
      {words.map((word, at) => (
        <li
          key={word}
          draggable
          onDragStart={() => (dragged.current = word)}
          onDragEnd={() => (dragged.current = undefined)}
          onDragOver={(event) => event.preventDefault()}
          onDrop={() => dragged.current !== undefined && move(dragged.current, at)}
        >
          <span class="score">{scored.indexOf(word) + 1 || '–'}</span>
          <span class="word">{word}</span>
          {arrow(word, at - 1, 'up', 'ascending')}
          {arrow(word, at + 1, 'down', 'descending')}
          <Checkbox
            label={`${word} means no answer`}
            text="No answer"
            checked={missing.includes(word)}
            onChange={(checked) => onMissing(checked ? [...missing, word] : missing.filter((other) => other !== word))}
          />
        </li>
      ))}
    </ol>
  );
}

export function WordOrder({ sets }: { sets: AnswerSet[] }): JSX.Element {
  const [orders, setOrders] = useState(sets.map(({ answers }) => answers));
  const [missing, setMissing] = useState<string[]>([]);
  const apply = (): void =>
    change({
      action: 'order-words',
      sets: orders.map((words) => words.filter((word) => !missing.includes(word))),
      missing,
    });
  return (
    <div class="editor">
      {sets.length > 2 && (
        <p class="note">
          <Link onClick={() => setOrders(orders.map((words) => words.toReversed()))}>Turn all {sets.length} round</Link>
        </p>
      )}
      {sets.map(({ columns }, at) => (
        <div role="group" aria-label={`Answers to ${columns[0]}`}>
          <p class="note">
            {formatList(columns, 2)}: put the lowest answer first.{' '}
            <Link onClick={() => setOrders(orders.with(at, orders[at].toReversed()))}>Turn round</Link>
          </p>
          <WordList
            words={orders[at]}
            missing={missing}
            onOrder={(words) => setOrders(orders.with(at, words))}
            onMissing={setMissing}
          />
          {sets.length <= 2 && (
            <TextField
              key={orders[at].length}
              label="Add an answer that nobody chose"
              value=""
              onChange={(word) =>
                word !== '' && !orders[at].includes(word) && setOrders(orders.with(at, [...orders[at], word]))
              }
            />
          )}
        </div>
      ))}
      <Button primary onClick={apply}>
        Use this order
      </Button>
    </div>
  );
}
