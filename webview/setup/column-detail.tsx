import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { countOf, formatNumber } from '../../src/common/format';
import { splitList } from '../../src/options/list';
import { change } from '../host';
import { Checkbox, Link, Tool } from '../parts/controls';
import { WordOrder } from '../parts/word-order';
import { Options, Scores, Strays } from './answer-list';
import { alikeIn, type Row } from './rows';
import type { SetupView } from './use-view';

function Body({ row, alike }: { row: Row; alike: Row[] }): JSX.Element | null {
  const items = alike.map(({ name }) => name);
  if (row.answers) return <Scores row={row} answers={row.answers} items={items} />;
  if (row.given.length === 0) return null;
  if (row.spread || row.given.some(({ score }) => score !== undefined)) return <Strays row={row} />;
  const sets = [{ columns: items, answers: [...new Set(alike.flatMap(({ given }) => given.map(({ text }) => text)))] }];
  return <WordOrder key={JSON.stringify(sets)} sets={sets} />;
}

/** One column in full: its question, why it stands where it does, and its answers. */
export function ColumnDetail({ row, view }: { row: Row; view: SetupView }): JSX.Element {
  const [isForAll, setForAll] = useState(true);
  const ref = useRef<HTMLElement>(null);
  const opener = useRef(document.activeElement as HTMLElement | null);
  useLayoutEffect(() => ref.current!.focus({ preventScroll: true }), []);
  const close = (): void => {
    opener.current?.focus({ preventScroll: true });
    view.open(undefined);
  };
  const key = view.keyOf(row);
  const alike = key ? [row] : alikeIn(view.rows, row);
  const missingCodes = splitList(view.plan.missingCodes ?? []).map(String);
  const { name, question, evidence, reason, blanks, spread, answers } = row;
  return (
    <section
      ref={ref}
      class="column-detail"
      aria-label={`Answers to ${name}`}
      tabIndex={-1}
      onKeyDown={(event) => event.key === 'Escape' && close()}
    >
      <div class="detail-head">
        <h2>{question ? `${name}: ${question}` : name}</h2>
        <Tool icon="close" label="Close" onClick={close} />
      </div>
      <p class="note">
        {evidence ?? (reason && `No item: ${reason}.`)}{' '}
        {spread && `The answers run from ${formatNumber(spread.low)} to ${formatNumber(spread.high)}.`}{' '}
        {blanks > 0 && `${countOf(blanks, 'person', 'people')} left it blank.`}
      </p>
      {answers && alike.length > 1 && (
        <Checkbox
          label={`Change all ${alike.length} columns with these answers`}
          checked={isForAll}
          onChange={setForAll}
        />
      )}
      {key ? <Options row={row} of={key} /> : <Body row={row} alike={isForAll ? alike : [row]} />}
      {missingCodes.length > 0 && (
        <div class="links">
          <span class="note">No answer in any column:</span>
          {missingCodes.map((value) => (
            <Link onClick={() => change({ action: 'drop-code', value })}>Unmark {value}</Link>
          ))}
        </div>
      )}
    </section>
  );
}
