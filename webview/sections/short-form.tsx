import type { JSX } from 'preact';
import { useContext, useEffect, useRef } from 'preact/hooks';
import { offersFor, type Offer } from '../../src/bridge/offers';
import { splitList } from '../../src/options/list';
import { choiceTable, describeShortForm } from '../../src/report/short-form';
import { change, keep, recall, useEntry } from '../host';
import { Chart } from '../parts/chart';
import { Menu } from '../parts/choice';
import { Button } from '../parts/controls';
import { DataTable } from '../parts/data-table';
import { Link } from '../parts/link';
import { Section } from '../parts/section';
import { Navigation } from '../tabs/tab-bar';
import { OptionField } from './option-field';
import type { SectionProps, TabProps } from './props';

const PINS = { pinIn: 'in', pinOut: 'out' } as const;
const IS_SOUGHT = 'short form sought';

function seek(scale: string | undefined): void {
  keep('open:Short form', true);
  keep(IS_SOUGHT, true);
  change({ action: 'choose-scale', scale });
}

/** The new scale is then seen beside the others. */
function makeScale(offer: Offer): void {
  change(offer.change);
  change({ action: 'choose-scale' });
  window.scrollTo({ top: 0 });
}

/** Starts at half the length of the scale in view, and leads to its Result. */
export function ShortenButton({ state: { scale }, report }: SectionProps): JSX.Element | null {
  const goTo = useContext(Navigation);
  const { length } = report.items;
  if (length < 3) return null;
  const shorten = (): void => {
    if (!report.shortForm) change({ action: 'set', name: 'shorten', value: Math.ceil(length / 2) });
    seek(scale);
    goTo({ tab: 'result' });
  };
  return (
    <Button title="Choose the items that best stand for the whole" onClick={shorten}>
      Shorten…
    </Button>
  );
}

function Pins({ state: { plan }, report }: TabProps): JSX.Element {
  const { fault, enter } = useEntry();
  const pinned = (name: keyof typeof PINS): string[] => splitList(plan[name] ?? []).map(String);
  const taken = new Set([...pinned('pinIn'), ...pinned('pinOut')]);
  const free = report?.items.map(({ name }) => name).filter((item) => !taken.has(item)) ?? [];
  const pin = (name: keyof typeof PINS, items: string[]): void =>
    enter({ action: 'set', name, value: items.length > 0 ? items : undefined });
  return (
    <div class="field wide pins">
      {(['pinIn', 'pinOut'] as const).map((name) => (
        <div key={name} class="links">
          <Menu label={`Pin ${PINS[name]}…`} options={free} onChange={(item) => pin(name, [...pinned(name), item])} />
          {pinned(name).map((item, at, all) => (
            <span key={item}>
              {item} is {PINS[name]}.{' '}
              <Link label={`Unpin ${item}`} onClick={() => pin(name, all.toSpliced(at, 1))}>
                Unpin
              </Link>
            </span>
          ))}
        </div>
      ))}
      {fault && <small role="alert">{fault}</small>}
    </div>
  );
}

/** Its controls stay without a Report, as a length or a pin may be what is refused. */
export function ShortForm({ state, report }: TabProps): JSX.Element | null {
  const isOfScales = report?.lead === 'scales';
  const form = isOfScales ? undefined : report?.shortForm;
  const summary = useRef<HTMLParagraphElement>(null);
  // It lies below the first screen. The page's own scroll to the top of a tab comes in the next frame, and so before this.
  useEffect(() => {
    if (!form || !recall(IS_SOUGHT)) return;
    keep(IS_SOUGHT, false);
    requestAnimationFrame(() => summary.current?.closest('section')?.scrollIntoView());
  }, [form]);
  if (state.plan.shorten === undefined) return null;
  const offers = report?.notices.filter(({ code }) => code === 'short-form').flatMap(offersFor) ?? [];
  const pick = (near: number): void => {
    const [{ length }] = form!.lengths.toSorted((a, b) => Math.abs(a.length - near) - Math.abs(b.length - near));
    change({ action: 'set', name: 'shorten', value: length });
  };
  return (
    <Section title="Short form">
      {form && <p ref={summary}>{describeShortForm(form, report!.input.kind === 'matrix')}</p>}
      {isOfScales && (
        <p class="links">
          {report.scales
            .filter(({ result }) => result.shortForm)
            .map(({ name }) => (
              <Link onClick={() => seek(name)}>Show the short form of {name}</Link>
            ))}
        </p>
      )}
      <div class="fields">
        <OptionField state={state} name="shorten" />
        {!isOfScales && <Pins state={state} report={report} />}
      </div>
      {form && <Chart name="lengths" report={report!} pick={{ hint: 'Click a length to take it.', onPick: pick }} />}
      <div class="buttons">
        {form &&
          offers.map((offer) => (
            <Button primary disabled={state.stale} onClick={() => makeScale(offer)}>
              {offer.title}
            </Button>
          ))}
        <Button onClick={() => change({ action: 'unset', names: ['shorten', 'pinIn', 'pinOut'] })}>
          No short form
        </Button>
      </div>
      {form && form.chosen.length > 0 && <DataTable table={choiceTable(form)} />}
    </Section>
  );
}
