// Finds rows, and acts on those that are selected.
import type { JSX } from 'preact';
import type { Change } from '../../src/bridge/state';
import { formatCount } from '../../src/common/format';
import type { ScalePlan } from '../../src/plan/plan';
import { change } from '../host';
import { Menu } from '../parts/choice';
import { Link } from '../parts/link';
import type { Row } from './rows';

interface Props {
  query: string;
  found: readonly Row[];
  selected: readonly Row[];
  scales: readonly ScalePlan[];
  onQuery: (query: string) => void;
  onSelect: (names: ReadonlySet<string>) => void;
}

export function Toolbar({ query, found, selected, scales, onQuery, onSelect }: Props): JSX.Element {
  const items = selected.map(({ name }) => name);
  const selectFound = (): void => onSelect(new Set(found.map(({ name }) => name)));
  const act = (edit: Change): void => {
    change(edit);
    onSelect(new Set());
  };
  const action = (text: string, edit: Change, isPossible = true): JSX.Element => (
    <button type="button" class="small" disabled={items.length === 0 || !isPossible} onClick={() => act(edit)}>
      {text}
    </button>
  );
  const all = (test: (row: Row) => boolean): boolean => selected.length > 0 && selected.every(test);
  const home = scales.find((scale) => scale.items.indexOf(items[0]) > 0);
  return (
    <div class="toolbar">
      <div class="finder">
        <input
          type="search"
          aria-label="Find columns"
          placeholder="Find columns"
          value={query}
          onInput={({ currentTarget }) => onQuery(currentTarget.value)}
          onKeyDown={({ key }) => key === 'Enter' && selectFound()}
        />
        {items.length > 0 && <span role="status">{formatCount(items.length)} selected</span>}
        {items.length > 0 && <Link onClick={() => onSelect(new Set())}>Clear</Link>}
        {items.length === 0 && found.length > 0 && (
          <Link onClick={selectFound}>Select all {formatCount(found.length)}</Link>
        )}
      </div>
      <div class="actions" role="group" aria-label="With the selected columns">
        {action('Make a scale', { action: 'move', items })}
        <Menu
          label="Move to"
          text="Move to…"
          disabled={items.length === 0}
          options={scales.map(({ name }) => name)}
          onChange={(scale) => act({ action: 'move', items, scale })}
        />
        {all(({ role, hasPlace }) => role !== 'item' && hasPlace)
          ? action('Put back', { action: 'include-all', items })
          : action('Leave out', { action: 'exclude-all', items })}
        {all(({ reversed }) => reversed)
          ? action('Unreverse', { action: 'unreverse-all', items })
          : action(
              'Reverse',
              { action: 'reverse-all', items },
              all(({ role, isKeyed }) => role === 'item' && !isKeyed),
            )}
        {action(
          'Split here',
          { action: 'split-scale', scale: home?.name ?? '', item: items[0] },
          items.length === 1 && !!home,
        )}
      </div>
    </div>
  );
}
