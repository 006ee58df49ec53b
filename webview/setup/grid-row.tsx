import type { JSX } from 'preact';
import { change } from '../host';
import { Icon } from '../parts/icons';
import { AnswerChart } from './answer-chart';
import { KeyCell } from './key';
import type { Row } from './rows';
import type { SetupView } from './use-view';

function placeOf({ role, scales, reason, isUnkeyed }: Row): string {
  if (role === 'item') return scales.join(', ') || 'In no scale';
  return isUnkeyed ? 'Needs its key' : `Left out: ${reason!.replace(/^left out /, '')}`;
}

interface Props {
  view: SetupView;
  index: number;
  height: number;
  isActive: boolean;
}

export function GridRow({ view, index, height, isActive }: Props): JSX.Element {
  const row = view.found[index];
  const { name, question, short, role, evidence, reversed } = row;
  const [isSelected, isDoubted, key] = [view.selected.includes(row), view.doubted.has(name), view.keyOf(row)];
  const tabIndex = isActive ? 0 : -1;
  const odd = row.odd.map(({ text }) => text).join(' ');
  return (
    <div
      role="row"
      class={role === 'item' || row.isUnkeyed ? undefined : 'unused'}
      style={{ top: `${index * height}px`, height: `${height}px` }}
      data-row={index}
      aria-rowindex={index + 2}
      aria-selected={isSelected}
      tabIndex={tabIndex}
    >
      <span role="gridcell" class="place-in-file">
        <span class="box">{isSelected && <Icon name="done" />}</span>
        <span>{row.number}</span>
      </span>
      <span role="rowheader" title={question ? `${name}: ${question}` : name}>
        <span>{short.name}</span>
        {short.question && <small>{short.question}</small>}
      </span>
      <span role="gridcell">
        <button
          type="button"
          class="answers"
          aria-label={`Answers to ${name}${odd && `, with ${odd}`}`}
          title="Show the answers"
          tabIndex={tabIndex}
          onClick={() => view.open(name)}
        >
          <AnswerChart row={row} right={key?.accepted} />
          {odd && <mark>{odd}</mark>}
        </button>
      </span>
      <span role="gridcell" class="place">
        {row.isLost && <Icon name="warning" label="Check this" />}
        <span class={`chip ${row.colour} ${evidence ? 'guessed' : ''}`} title={evidence ?? placeOf(row)}>
          {placeOf(row)}
          {evidence && <span class="spoken"> (guessed)</span>}
        </span>
      </span>
      <span role="gridcell">
        {key && <KeyCell of={key} label={`Key of ${name}`} tabIndex={tabIndex} />}
        {key && isDoubted && <Icon name="warning" label="The key may be wrong" />}
        {!key && role === 'item' && (
          <button
            type="button"
            class="direction"
            role="checkbox"
            aria-checked={reversed}
            aria-label={`Reverse ${name}`}
            title={isDoubted ? 'It runs against its scale. Click to turn it round.' : 'Click to turn it round.'}
            tabIndex={tabIndex}
            onClick={() => change({ action: reversed ? 'unreverse' : 'reverse', item: name })}
          >
            <Icon name={isDoubted ? 'warning' : reversed ? 'descending' : 'ascending'} />
            <span>{reversed ? 'Reversed' : isDoubted ? 'Reverse?' : 'As it is'}</span>
          </button>
        )}
      </span>
    </div>
  );
}
