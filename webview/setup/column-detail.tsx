import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { countOf, formatNumber } from '../../src/common/format';
import { WordOrder } from '../editors/word-order';
import { change } from '../host';
import { Checkbox } from '../parts/controls';
import { Icon } from '../parts/icons';
import { Link } from '../parts/link';
import { Options, Scores, Strays } from './answer-list';
import type { Keying } from './grid-row';
import { alikeIn, type Row } from './rows';

interface Props {
  row: Row;
  rows: readonly Row[];
  keying?: Keying;
  /** Those of the whole file. */
  missingCodes: string[];
  onClose: () => void;
}

function Body({ row, alike, keying }: { row: Row; alike: Row[]; keying?: Keying }): JSX.Element | null {
  const items = alike.map(({ name }) => name);
  if (keying) return <Options row={row} keying={keying} />;
  if (row.answers) return <Scores row={row} answers={row.answers} items={items} />;
  if (row.given.length === 0) return null;
  if (row.spread || row.given.some(({ score }) => score !== undefined)) return <Strays row={row} />;
  const sets = [{ columns: items, answers: [...new Set(alike.flatMap(({ given }) => given.map(({ text }) => text)))] }];
  return <WordOrder key={JSON.stringify(sets)} sets={sets} />;
}

/** One column in full: its question, why it stands where it does, and its answers. */
export function ColumnDetail({ row, rows, keying, missingCodes, onClose }: Props): JSX.Element {
  const [isForAll, setForAll] = useState(true);
  const ref = useRef<HTMLElement>(null);
  const opener = useRef(document.activeElement as HTMLElement | null);
  useLayoutEffect(() => ref.current!.focus({ preventScroll: true }), []);
  const close = (): void => {
    opener.current?.focus({ preventScroll: true });
    onClose();
  };
  const alike = keying ? [row] : alikeIn(rows, row);
  const { name, question, evidence, reason, blanks, spread, answers } = row;
  return (
    <section
      ref={ref}
      class="column-detail"
      aria-label={`Answers to ${name}`}
      tabIndex={-1}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <div class="detail-head">
        <h2>{question ? `${name}: ${question}` : name}</h2>
        <button type="button" class="tool" aria-label="Close" title="Close" onClick={close}>
          <Icon name="close" />
        </button>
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
      <Body row={row} alike={isForAll ? alike : [row]} keying={keying} />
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
