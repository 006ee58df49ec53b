// Puts each set of answer words in order.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AnswerSet } from '../../src/common/errors';
import { formatList } from '../../src/common/format';
import { change } from '../host';
import { AnswerLine } from './answer-line';
import { Button, Checkbox, Link, TextField } from './controls';

export function WordOrder({ sets }: { sets: AnswerSet[] }): JSX.Element {
  const [orders, setOrders] = useState(sets.map(({ answers }) => answers));
  const [missing, setMissing] = useState<string[]>([]);
  const scored = (words: string[]): string[] => words.filter((word) => !missing.includes(word));
  const mark = (word: string, isMissing: boolean): void =>
    setMissing(isMissing ? [...missing, word] : missing.filter((other) => other !== word));

  function list(words: string[], set: number): JSX.Element {
    const { columns } = sets[set];
    const order = (next: string[]): void => setOrders(orders.with(set, next));
    const move = (from: number, by: number): void =>
      order(words.toSpliced(from, 1).toSpliced(Math.max(0, from + by), 0, words[from]));
    const add = (word: string): void => order(word === '' || words.includes(word) ? words : [...words, word]);
    return (
      <div role="group" aria-label={`Answers to ${columns[0]}`}>
        <p class="note">
          {formatList(columns, 2)}: put the lowest answer first.{' '}
          <Link onClick={() => order(words.toReversed())}>Turn round</Link>
        </p>
        <ol class="words">
          {words.map((word, place) => (
            <AnswerLine
              key={word}
              text={word}
              score={scored(words).indexOf(word) + 1 || '–'}
              order={{ place, move: (by) => move(place, by) }}
            >
              <Checkbox
                label={`${word} means no answer`}
                text="No answer"
                checked={missing.includes(word)}
                onChange={(checked) => mark(word, checked)}
              />
            </AnswerLine>
          ))}
        </ol>
        {sets.length <= 2 && <TextField label="Add an answer that nobody chose" onChange={add} />}
      </div>
    );
  }

  return (
    <div class="editor">
      {sets.length > 2 && (
        <p class="note">
          <Link onClick={() => setOrders(orders.map((words) => words.toReversed()))}>Turn all {sets.length} round</Link>
        </p>
      )}
      {orders.map(list)}
      <Button primary onClick={() => change({ action: 'order-words', sets: orders.map(scored), missing })}>
        Use this order
      </Button>
    </div>
  );
}
