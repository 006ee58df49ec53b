// Finds rows, and acts on those that are selected.
import type { JSX } from 'preact';
import type { Change } from '../../src/bridge/state';
import { formatCount } from '../../src/common/format';
import { change } from '../host';
import { Menu } from '../parts/choice';
import { Link } from '../parts/controls';
import type { Row } from './rows';
import type { SetupView } from './use-view';

export function Toolbar({ plan, query, setQuery, found, selected, select }: SetupView): JSX.Element {
  const scales = plan.scales.filter((scale) => scale.items.length > 0);
  const items = selected.map(({ name }) => name);
  const act = (edit: Change): void => {
    change(edit);
    select([]);
  };
  const action = (text: string, edit: Change, isPossible = true): JSX.Element => (
    <button type="button" class="small" disabled={items.length === 0 || !isPossible} onClick={() => act(edit)}>
      {text}
    </button>
  );
  const all = (test: (row: Row) => boolean): boolean => selected.length > 0 && selected.every(test);
  const canReverse = all(({ role, isKeyed }) => role === 'item' && !isKeyed);
  const home = items.length === 1 ? scales.find((scale) => scale.items.indexOf(items[0]) > 0) : undefined;
  return (
    <div class="toolbar">
      <div class="finder">
        <input
          type="search"
          aria-label="Find columns"
          placeholder="Find columns"
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
          onKeyDown={({ key }) => key === 'Enter' && select(found)}
        />
        {items.length > 0 && <span role="status">{formatCount(items.length)} selected</span>}
        {items.length > 0 && <Link onClick={() => select([])}>Clear</Link>}
        {items.length === 0 && found.length > 0 && (
          <Link onClick={() => select(found)}>Select all {formatCount(found.length)}</Link>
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
          ? action('Put back', { action: 'include', items })
          : action('Leave out', { action: 'exclude', items })}
        {all(({ reversed }) => reversed)
          ? action('Unreverse', { action: 'unreverse', items })
          : action('Reverse', { action: 'reverse', items }, canReverse)}
        {action('Split here', { action: 'split-scale', scale: home?.name ?? '', item: items[0] }, !!home)}
      </div>
    </div>
  );
}
