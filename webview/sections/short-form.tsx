import type { JSX } from 'preact';
import { useContext, useEffect, useRef } from 'preact/hooks';
import { offersFor, type Offer } from '../../src/bridge/offers';
import { choiceTable, describeShortForm } from '../../src/report/short-form';
import { change, keep, recall, type PageProps, type ReportProps } from '../host';
import { Chart } from '../parts/chart';
import { Button, Link } from '../parts/controls';
import { DataTable } from '../parts/data-table';
import { Section } from '../parts/section';
import { Navigation } from '../tabs/tab-bar';
import { Pins } from './list-fields';
import { OptionField } from './options';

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
export function ShortenButton({ state: { scale }, report }: ReportProps): JSX.Element | null {
  const goTo = useContext(Navigation);
  const { length } = report.items;
  if (length < 3) return null;
  const shorten = (): void => {
    if (!report.shortForm) change({ action: 'set', name: 'shorten', value: Math.ceil(length / 2) });
    seek(scale);
    goTo({ tab: 'result' });
  };
  return (
    <div class="buttons">
      <Button title="Choose the items that best stand for the whole" onClick={shorten} children="Shorten…" />
    </div>
  );
}

/** Its controls stay without a Report, as a length or a pin may be what is refused. */
export function ShortForm({ state, report }: PageProps): JSX.Element | null {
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
        {!isOfScales && <Pins state={state} report={report} name="pinIn" />}
        {!isOfScales && <Pins state={state} report={report} name="pinOut" />}
      </div>
      {form && (
        <Chart
          name="lengths"
          state={state}
          report={report!}
          pick={{ hint: 'Click a length to take it.', onPick: pick }}
        />
      )}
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
