// Makes, renames, merges and splits scales.
import type { JSX } from 'preact';
import { joinList, splitList } from '../../src/options/list';
import type { ItemSet } from '../../src/report/report';
import { change } from '../host';
import { Dropdown, TextField } from '../parts/controls';
import { Link } from '../parts/link';
import type { SectionProps } from '../sections/props';

export const setScales = (scales: ItemSet[]): void =>
  change({ action: 'set-scales', scales: scales.filter(({ items }) => items.length > 0) });

function freeName(scales: ItemSet[]): string {
  let number = scales.length + 1;
  while (scales.some(({ name }) => name === `Scale ${number}`)) number++;
  return `Scale ${number}`;
}

function ScaleFields({ scales, at }: { scales: ItemSet[]; at: number }): JSX.Element {
  const { name, items } = scales[at];
  const next = scales.at(at + 1);
  const replace = (count: number, ...others: ItemSet[]): void => setScales(scales.toSpliced(at, count, ...others));
  const split = (before: string): void => {
    const cut = items.indexOf(before);
    if (cut > 0) replace(1, { name, items: items.slice(0, cut) }, { name: freeName(scales), items: items.slice(cut) });
  };
  return (
    <div class="scale-fields" role="group" aria-label={`Scale ${name}`}>
      <TextField label="Name" value={name} onChange={(text) => text !== '' && replace(1, { name: text, items })} />
      <TextField
        label="Its items"
        value={joinList(items)}
        onChange={(text) => replace(1, { name, items: splitList(text).map(String) })}
      />
      <Dropdown
        key={items.length}
        label="Split before"
        value=""
        options={[['', '…'], ...items.slice(2, -1).map((item) => [item, item] as const)]}
        onChange={split}
      />
      <div class="links">
        {next && (
          <Link
            label={`Merge with next: ${name}`}
            onClick={() =>
              replace(2, { name: `${name} + ${next.name}`, items: [...new Set([...items, ...next.items])] })
            }
          >
            Merge with next
          </Link>
        )}
        {scales.length > 1 && <Link label={`Remove ${name}`} onClick={() => replace(1)} children="Remove" />}
      </div>
    </div>
  );
}

export function ScaleEditor({ state: { plan }, report }: SectionProps): JSX.Element {
  const scales = plan.named === 'scales' && plan.scales ? plan.scales : report.plan.scales;
  const add = (text: string): void =>
    setScales([...scales, { name: freeName(scales), items: splitList(text).map(String) }]);
  return (
    <>
      {scales.map((_, at) => (
        <ScaleFields scales={scales} at={at} />
      ))}
      <div class="fields">
        <TextField
          key={scales.length}
          label="Items of a new scale"
          hint="Such as A1:A5, q_* or a list"
          value=""
          onChange={(text) => text !== '' && add(text)}
        />
      </div>
      {report.plan.named === 'scales' && <Link onClick={() => setScales([])}>Back to the scales that were found</Link>}
    </>
  );
}
