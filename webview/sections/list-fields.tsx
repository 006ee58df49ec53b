// The options that are lists of names, picked from menus.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { orNone, unique } from '../../src/common/collections';
import { formatList } from '../../src/common/format';
import { eachOf, joinList, splitList } from '../../src/options/list';
import { scalesIn } from '../../src/plan/plan';
import { trySetting, type PageProps } from '../host';
import { Menu } from '../parts/choice';
import { Field, Link, useEntry } from '../parts/controls';

/** The pairs of scales that are one test, given twice. */
export function RetestChoice({ state: { plan, setup } }: PageProps): JSX.Element | null {
  const [fault, set] = useEntry((pairs: string[]) => trySetting('retest', orNone(pairs)));
  const [first, setFirst] = useState<string>();
  const pairs = eachOf(plan.retest);
  const names = setup?.plan?.kind === 'scores' ? scalesIn(setup.plan).map(({ name }) => name) : [];
  if (names.length < 2 && pairs.length === 0) return null;
  const add = (second: string): void => {
    set(unique([...pairs, joinList([first!, second], 'values')]));
    setFirst(undefined);
  };
  const seconds = names.filter((name) => name !== first);
  return (
    <Field wide fault={fault} hint="Two scales that are one test, given twice">
      <span id="retest">Retest</span>
      {pairs.map((pair, at) => (
        <span key={pair}>
          {formatList(splitList(pair).map(String))}{' '}
          <Link label={`Remove the retest ${pair}`} onClick={() => set(pairs.toSpliced(at, 1))} children="Remove" />
        </span>
      ))}
      <div class="links" role="group" aria-labelledby="retest">
        <Menu label="First time" text={first ?? 'First time…'} options={names} onChange={setFirst} />
        <Menu label="Second time" text="Second time…" disabled={first === undefined} options={seconds} onChange={add} />
      </div>
    </Field>
  );
}

/** The items that a short form must have, or must lack. */
export function Pins({ state: { plan }, report, name }: PageProps & { name: 'pinIn' | 'pinOut' }): JSX.Element {
  const [fault, pin] = useEntry((items: string[]) => trySetting(name, orNone(items)));
  const [side, pinned] = [name === 'pinIn' ? 'in' : 'out', splitList(plan[name] ?? []).map(String)];
  const taken = [plan.pinIn, plan.pinOut].flatMap((list = []) => splitList(list).map(String));
  const free = report?.items.map((item) => item.name).filter((item) => !taken.includes(item)) ?? [];
  return (
    <Field wide fault={fault}>
      <div class="links">
        <Menu label={`Pin ${side}…`} options={free} onChange={(item) => pin([...pinned, item])} />
        {pinned.map((item, at) => (
          <span key={item}>
            {item} is {side}.{' '}
            <Link label={`Unpin ${item}`} onClick={() => pin(pinned.toSpliced(at, 1))} children="Unpin" />
          </span>
        ))}
      </div>
    </Field>
  );
}
