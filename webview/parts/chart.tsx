import type { Plot } from '@observablehq/plot';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { drawChart } from '../../src/charts';
import type { ChartName } from '../../src/report/sections';
import { send, type ReportProps } from '../host';
import { DataTable } from './data-table';
import { Link } from './controls';
import { Section } from './section';

interface Props extends ReportProps {
  name: ChartName;
  /** The title of a fold with the chart's numbers, where no table nearby has them. */
  numbers?: string;
  /** Where a click chooses a value on the horizontal axis. */
  pick?: { hint: string; onPick: (x: number) => void };
}

export function Chart({ name, state, report, numbers, pick }: Props): JSX.Element {
  const canvas = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const scale = report === state.report ? undefined : state.scale;
  const chart = useMemo(() => (width > 0 ? drawChart(name, report, { document, width }) : null), [name, report, width]);

  useLayoutEffect(() => {
    const measure = (): void => setWidth(canvas.current?.clientWidth ?? 0);
    // Drawing changes the height, which within the observer's own call would count as a loop.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(canvas.current!);
    measure();
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => canvas.current!.replaceChildren(...(chart ? [chart.svg] : [])), [chart]);

  const onClick = ({ clientX }: MouseEvent): void => {
    if (!chart) return;
    const { x } = new DOMPoint(clientX).matrixTransform(chart.svg.getScreenCTM()!.inverse());
    pick!.onPick((chart.svg as SVGSVGElement & Plot).scale('x')!.invert!(x) as number);
  };

  return (
    <div class={state.stale ? 'chart stale' : 'chart'} data-chart={name}>
      <div ref={canvas} {...(pick && { class: 'pickable', onClick })} />
      {chart && (
        <p class="note">
          {chart.description} {pick?.hint}{' '}
          <Link label={`Save as SVG: ${chart.title}`} onClick={() => send('saveChart', { chart: name, scale })}>
            Save as SVG
          </Link>
        </p>
      )}
      {chart && numbers && (
        <Section title={numbers} minor closed>
          <DataTable table={chart.table} />
        </Section>
      )}
    </div>
  );
}
