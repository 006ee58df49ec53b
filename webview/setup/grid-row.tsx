import type { JSX } from 'preact';
import { change } from '../host';
import { Menu } from '../parts/choice';
import { Icon } from '../parts/icons';
import { AnswerChart } from './answer-chart';
import type { Row } from './rows';

/** The key in view. */
export interface Keying {
  version?: string;
  right: ReadonlyMap<string, string[]>;
  letters: string[];
}

const COLOURS = 6;
export const colourClass = (colour: number | undefined): string =>
  colour === undefined ? '' : `colour-${colour % COLOURS}`;

const [MOST_BUTTONS, SHORT_OPTION] = [5, 2];

function KeyCell({
  row: { name: item, given },
  keying: { version, right, letters },
  tabIndex,
}: {
  row: Row;
  keying: Keying;
  tabIndex: number;
}): JSX.Element {
  const accepted = right.get(item) ?? [];
  const chosen = given.map(({ text }) => text);
  const usual = chosen.every((text) => letters.includes(text)) ? letters : [];
  const options = [...new Set([...usual, ...chosen, ...accepted])];
  const take = (answer: string): void => change({ action: 'set-key', item, version, answers: [answer] });
  if (options.length > MOST_BUTTONS || options.some(({ length }) => length > SHORT_OPTION))
    return (
      <Menu
        label={`Key of ${item}`}
        text={accepted.join(' or ') || 'Choose…'}
        options={options}
        tabIndex={tabIndex}
        onChange={take}
      />
    );
  const press = (answer: string, { shiftKey, ctrlKey, metaKey }: MouseEvent): void =>
    shiftKey || ctrlKey || metaKey
      ? change({ action: 'count-as-right', item, version, answer, counts: !accepted.includes(answer) })
      : take(answer);
  return (
    <span class="key" role="group" aria-label={`Key of ${item}`}>
      {options.map((answer) => (
        <button
          type="button"
          tabIndex={tabIndex}
          aria-pressed={accepted.includes(answer)}
          onClick={(event) => press(answer, event)}
        >
          {answer}
        </button>
      ))}
    </span>
  );
}

function Direction({
  row: { name: item, reversed },
  isDoubted,
  tabIndex,
}: {
  row: Row;
  isDoubted: boolean;
  tabIndex: number;
}): JSX.Element {
  return (
    <button
      type="button"
      class="direction"
      role="checkbox"
      aria-checked={reversed}
      aria-label={`Reverse ${item}`}
      title={isDoubted ? 'It runs against its scale. Click to turn it round.' : 'Click to turn it round.'}
      tabIndex={tabIndex}
      onClick={() => change({ action: reversed ? 'unreverse' : 'reverse', item })}
    >
      <Icon name={isDoubted ? 'warning' : reversed ? 'descending' : 'ascending'} />
      <span>{reversed ? 'Reversed' : isDoubted ? 'Reverse?' : 'As it is'}</span>
    </button>
  );
}

function Place({ row }: { row: Row }): JSX.Element {
  const { role, scales, reason, evidence, isLost, isUnkeyed, colour } = row;
  const text =
    role === 'item'
      ? scales.join(', ') || 'In no scale'
      : isUnkeyed
        ? 'Needs its key'
        : `Left out: ${reason!.replace(/^left out /, '')}`;
  return (
    <>
      {isLost && <Icon name="warning" label="Check this" />}
      <span class={`chip ${colourClass(colour)} ${evidence ? 'guessed' : ''}`} title={evidence ?? text}>
        {text}
        {evidence && <span class="spoken"> (guessed)</span>}
      </span>
    </>
  );
}

interface Props {
  row: Row;
  index: number;
  height: number;
  isActive: boolean;
  isSelected: boolean;
  isDoubted: boolean;
  keying?: Keying;
  onOpen: () => void;
}

export function GridRow({ row, index, height, isActive, isSelected, isDoubted, keying, onOpen }: Props): JSX.Element {
  const { name, number, question, short, odd, role } = row;
  const tabIndex = isActive ? 0 : -1;
  const oddTexts = odd.map(({ text }) => text).join(' ');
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
        <span>{number}</span>
      </span>
      <span role="rowheader" title={question ? `${name}: ${question}` : name}>
        <span>{short.name}</span>
        {short.question && <small>{short.question}</small>}
      </span>
      <span role="gridcell">
        <button
          type="button"
          class="answers"
          aria-label={`Answers to ${name}${oddTexts && `, with ${oddTexts}`}`}
          title="Show the answers"
          tabIndex={tabIndex}
          onClick={onOpen}
        >
          <AnswerChart row={row} right={keying?.right.get(name)} />
          {odd.length > 0 && <mark>{oddTexts}</mark>}
        </button>
      </span>
      <span role="gridcell" class="place">
        <Place row={row} />
      </span>
      <span role="gridcell">
        {keying ? (
          <>
            <KeyCell row={row} keying={keying} tabIndex={tabIndex} />
            {isDoubted && <Icon name="warning" label="The key may be wrong" />}
          </>
        ) : (
          role === 'item' && <Direction row={row} isDoubted={isDoubted} tabIndex={tabIndex} />
        )}
      </span>
    </div>
  );
}
