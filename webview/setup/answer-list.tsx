// A column's answers with their counts, and how each is scored.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { formatCount } from '../../src/common/format';
import { stepsOf } from '../../src/plan/edits/answers';
import type { Answers } from '../../src/plan/plan';
import { change } from '../host';
import { Checkbox, TextField } from '../parts/controls';
import { Icon } from '../parts/icons';
import { Link } from '../parts/link';
import type { Keying } from './grid-row';
import type { Row } from './rows';

function Line({
  score,
  text,
  count,
  children,
}: {
  score?: number | string;
  text: string;
  count: number;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <li>
      <span class="score">{String(score) !== text && score}</span>
      <span class="word">{text}</span>
      <span class="count note">{formatCount(count)}×</span>
      {children}
    </li>
  );
}

export function Options({
  row: { name: item, given },
  keying: { right, version },
}: {
  row: Row;
  keying: Keying;
}): JSX.Element {
  const accepted = right.get(item) ?? [];
  return (
    <ol class="words">
      {given.map(({ text: answer, count }) => (
        <Line key={answer} text={answer} count={count}>
          {accepted.length === 1 && accepted[0] === answer ? (
            <span class="only">The right answer</span>
          ) : (
            <Checkbox
              label={`Right: ${answer}`}
              text="Right"
              checked={accepted.includes(answer)}
              onChange={(counts) => change({ action: 'count-as-right', item, version, answer, counts })}
            />
          )}
        </Line>
      ))}
    </ol>
  );
}

function Ends({ range, items, row }: { range: [number, number]; items: string[]; row: Row }): JSX.Element {
  const [fault, setFault] = useState<{ end: string; text: string }>();
  const scores = [
    ...row.given.flatMap(({ score }) => score ?? []),
    ...(row.spread ? [row.spread.low, row.spread.high] : []),
  ];
  const field = (end: 'low' | 'high', label: string, now: number): JSX.Element => {
    const set = (text: string): void => {
      const value = text === '' ? NaN : Number(text.replace(',', '.'));
      const beyond = scores.find((score) => (end === 'low' ? score < value : score > value));
      const problem = !Number.isFinite(value)
        ? 'This is not a number.'
        : beyond !== undefined && `Someone answered ${beyond}. Mark that as no answer first.`;
      setFault(problem ? { end, text: problem } : undefined);
      if (!problem) change({ action: 'set-end', items, end, value });
    };
    return (
      <TextField label={label} value={String(now)} fault={fault?.end === end ? fault.text : undefined} onChange={set} />
    );
  };
  return (
    <div class="fields">
      {field('low', 'Lowest possible answer', range[0])}
      {field('high', 'Highest possible answer', range[1])}
    </div>
  );
}

/** `items` are the columns that each edit is for. */
export function Scores({ row, answers, items }: { row: Row; answers: Answers; items: string[] }): JSX.Element {
  const [fault, setFault] = useState<string>();
  const [added, setAdded] = useState(0);
  // A word that is marked and unmarked returns to where it stood.
  const places = useRef(new Map<string, number>()).current;
  const pressed = useRef<HTMLElement>(undefined);
  // A line that moves in the page loses the focus.
  useLayoutEffect(() => {
    pressed.current?.focus();
    pressed.current = undefined;
  }, [JSON.stringify(answers.words)]);
  const steps = stepsOf(answers);
  steps.forEach(({ words }, at) => words.forEach((word) => places.set(word.toLowerCase(), at)));
  const countAt = (step: number): number =>
    row.given.reduce((sum, { score, count }) => sum + (score === step ? count : 0), 0);
  const unused = (answers.missing ?? []).filter(
    (code) => !row.given.some(({ text }) => text.toLowerCase() === code.toLowerCase()),
  );
  const others = [
    ...row.given.filter(({ score }) => !steps.some((step) => step.score === score)),
    ...unused.map((text) => ({ text, count: 0, state: 'missing' as const, score: undefined, label: undefined })),
  ];
  const missing = (value: string, checked: boolean): JSX.Element => (
    <Checkbox
      label={`No answer: ${value}`}
      text="No answer"
      checked={checked}
      onChange={(isMissing) =>
        change(
          isMissing
            ? { action: 'treat-as-missing', value, items }
            : { action: 'count-as-score', value, items, place: places.get(value.toLowerCase()) },
        )
      }
    />
  );
  const arrow = (value: string, by: number): JSX.Element => (
    <button
      type="button"
      aria-label={`Move ${value} ${by < 0 ? 'up' : 'down'}`}
      onClick={({ currentTarget }) => {
        pressed.current = currentTarget;
        change({ action: 'move-word', value, by, items });
      }}
    >
      <Icon name={by < 0 ? 'ascending' : 'descending'} />
    </button>
  );
  const add = (value: string): void => {
    const isListed = answers.words?.some(([word]) => word.toLowerCase() === value.toLowerCase());
    const problem = isListed
      ? `“${value}” is listed already.`
      : Number.isFinite(Number(value || NaN))
        ? 'Give the answer in words.'
        : undefined;
    setFault(problem);
    if (problem || value === '') return;
    change({ action: 'count-as-score', value, items });
    setAdded(added + 1);
  };
  return (
    <>
      <ol class="words">
        {steps.map(({ score, words: [word] }) => (
          <Line key={word} score={score} text={word} count={countAt(score)}>
            {arrow(word, -1)}
            {arrow(word, 1)}
            {steps.length > 2 && missing(word, false)}
          </Line>
        ))}
        {others.map(({ text, label, count, state, score }) => (
          <Line
            key={text}
            score={state === 'unknown' ? '?' : (score ?? '–')}
            text={label ? `${text}: ${label}` : text}
            count={count}
          >
            {state === 'unknown' && (answers.words || Number.isFinite(Number(text))) && (
              <Link
                label={`Score it: ${text}`}
                onClick={() => change({ action: 'count-as-score', value: text, items })}
                children="Score it"
              />
            )}
            {missing(text, state === 'missing')}
          </Line>
        ))}
      </ol>
      {steps.length > 0 && (
        <div class="fields">
          <TextField key={added} label="Add an answer that nobody chose" value="" fault={fault} onChange={add} />
          <div class="links">
            <Link onClick={() => change({ action: 'turn-words', items })}>Turn the order round</Link>
          </div>
        </div>
      )}
      {answers.range && !answers.words && <Ends range={answers.range} items={items} row={row} />}
    </>
  );
}

/** The cells that keep a column of numbers from being scored. */
export function Strays({ row }: { row: Row }): JSX.Element {
  return (
    <ol class="words">
      {row.given.map(({ text: value, count, score }) => (
        <Line key={value} score={score ?? '?'} text={value} count={count}>
          {score === undefined && (
            <Link onClick={() => change({ action: 'treat-as-missing', value })}>Treat as missing</Link>
          )}
        </Line>
      ))}
    </ol>
  );
}
