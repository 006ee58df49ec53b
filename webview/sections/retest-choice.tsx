import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { PanelState } from '../../src/bridge/protocol';
import { formatList } from '../../src/common/format';
import { eachOf, joinList, splitList } from '../../src/options/list';
import { scalesIn } from '../../src/plan/plan';
import { useEntry } from '../host';
import { Menu } from '../parts/choice';
import { Link } from '../parts/link';

/** The pairs of scales that are one test, given twice. */
export function RetestChoice({ state: { plan, setup } }: { state: PanelState }): JSX.Element | null {
  const { fault, enter } = useEntry();
  const [first, setFirst] = useState<string>();
  const pairs = eachOf(plan.retest);
  const names = setup?.plan?.kind === 'scores' ? scalesIn(setup.plan).map(({ name }) => name) : [];
  if (names.length < 2 && pairs.length === 0) return null;
  const set = (all: readonly string[]): void =>
    enter({ action: 'set', name: 'retest', value: all.length > 0 ? all : undefined });
  const add = (second: string): void => {
    set([...new Set([...pairs, joinList([first!, second], 'values')])]);
    setFirst(undefined);
  };
  return (
    <div class="field wide" role="group" aria-label="Retest">
      <span>Retest</span>
      {pairs.map((pair, at) => (
        <span key={pair}>
          {formatList(splitList(pair).map(String))}{' '}
          <Link label={`Remove the retest ${pair}`} onClick={() => set(pairs.toSpliced(at, 1))}>
            Remove
          </Link>
        </span>
      ))}
      <div class="links">
        <Menu label="First time" text={first ?? 'First time…'} options={names} onChange={setFirst} />
        <Menu
          label="Second time"
          text="Second time…"
          disabled={first === undefined}
          options={names.filter((name) => name !== first)}
          onChange={add}
        />
      </div>
      {fault ? <small role="alert">{fault}</small> : <small>Two scales that are one test, given twice</small>}
    </div>
  );
}
