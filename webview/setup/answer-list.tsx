// A column's answers with their counts, and how each is scored.
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { scoresOf } from '../../src/bridge/shown';
import { stepsOf } from '../../src/plan/edits/answers';
import type { Answers } from '../../src/plan/plan';
import type { GivenAnswer } from '../../src/report/setup';
import { change } from '../host';
import { AnswerLine } from '../parts/answer-line';
import { Checkbox, Link, TextField } from '../parts/controls';
import type { Key } from './key';
import { countAt, type Row } from './rows';

export function Options({ row, of: { accepted, count: accept } }: { row: Row; of: Key }): JSX.Element {
  return (
    <ol class="words">
      {row.given.map(({ text, count }) => (
        <AnswerLine key={text} text={text} count={count}>
          {accepted.length === 1 && accepted[0] === text ? (
            <span class="only">The right answer</span>
          ) : (
            <Checkbox
              label={`Right: ${text}`}
              text="Right"
              checked={accepted.includes(text)}
              onChange={(counts) => accept(text, counts)}
            />
          )}
        </AnswerLine>
      ))}
    </ol>
  );
}

/** The lowest or the highest possible answer. */
function End({ end, row, items }: { end: 'low' | 'high'; row: Row; items: string[] }): JSX.Element {
  const [label, now] = end === 'low' ? ['Lowest', row.answers!.range![0]] : ['Highest', row.answers!.range![1]];
  const set = (text: string): string | void => {
    const value = text === '' ? NaN : Number(text.replace(',', '.'));
    if (!Number.isFinite(value)) return 'This is not a number.';
    const beyond = scoresOf(row).find((score) => (end === 'low' ? score < value : score > value));
    if (beyond !== undefined) return `Someone answered ${beyond}. Mark that as no answer first.`;
    change({ action: 'set-end', items, end, value });
  };
  return <TextField label={`${label} possible answer`} value={String(now)} onChange={set} />;
}

/** `items` are the columns that each edit is for. */
export function Scores({ row, answers, items }: { row: Row; answers: Answers; items: string[] }): JSX.Element {
  // A word that is marked and unmarked returns to where it stood.
  const places = useRef(new Map<string, number>()).current;
  const steps = stepsOf(answers);
  steps.forEach(({ words }, at) => words.forEach((word) => places.set(word.toLowerCase(), at)));
  const unused = (answers.missing ?? []).filter(
    (code) => !row.given.some(({ text }) => text.toLowerCase() === code.toLowerCase()),
  );
  const others: GivenAnswer[] = [
    ...row.given.filter(({ score }) => !steps.some((step) => step.score === score)),
    ...unused.map((text) => ({ text, count: 0, state: 'missing' as const })),
  ];
  const takeAsScore = (value: string, place?: number): void =>
    change({ action: 'count-as-score', value, items, place });
  const missing = (value: string, checked: boolean): JSX.Element => {
    const mark = (isMissing: boolean): void =>
      isMissing
        ? change({ action: 'treat-as-missing', value, items })
        : takeAsScore(value, places.get(value.toLowerCase()));
    return <Checkbox label={`No answer: ${value}`} text="No answer" checked={checked} onChange={mark} />;
  };
  const add = (value: string): string | void => {
    if (answers.words?.some(([word]) => word.toLowerCase() === value.toLowerCase()))
      return `“${value}” is listed already.`;
    if (Number.isFinite(Number(value || NaN))) return 'Give the answer in words.';
    if (value !== '') takeAsScore(value);
  };
  return (
    <>
      <ol class="words">
        {steps.map(({ score, words: [word] }, place) => (
          <AnswerLine
            key={word}
            score={score}
            text={word}
            count={countAt(row.given, score)}
            order={{ place, move: (by) => change({ action: 'move-word', value: word, by, items }) }}
          >
            {steps.length > 2 && missing(word, false)}
          </AnswerLine>
        ))}
        {others.map(({ text, label, count, state, score }) => (
          <AnswerLine
            key={text}
            score={state === 'unknown' ? '?' : (score ?? '–')}
            text={label ? `${text}: ${label}` : text}
            count={count}
          >
            {state === 'unknown' && (answers.words || Number.isFinite(Number(text))) && (
              <Link label={`Score it: ${text}`} onClick={() => takeAsScore(text)} children="Score it" />
            )}
            {missing(text, state === 'missing')}
          </AnswerLine>
        ))}
      </ol>
      {steps.length > 0 && (
        <div class="fields">
          <TextField label="Add an answer that nobody chose" onChange={add} />
          <div class="links">
            <Link onClick={() => change({ action: 'turn-words', items })}>Turn the order round</Link>
          </div>
        </div>
      )}
      {answers.range && !answers.words && (
        <div class="fields">
          <End end="low" row={row} items={items} />
          <End end="high" row={row} items={items} />
        </div>
      )}
    </>
  );
}

/** The cells that keep a column of numbers from being scored. */
export function Strays({ row }: { row: Row }): JSX.Element {
  return (
    <ol class="words">
      {row.given.map(({ text: value, count, score }) => (
        <AnswerLine key={value} score={score ?? '?'} text={value} count={count}>
          {score === undefined && (
            <Link onClick={() => change({ action: 'treat-as-missing', value })}>Treat as missing</Link>
          )}
        </AnswerLine>
      ))}
    </ol>
  );
}
