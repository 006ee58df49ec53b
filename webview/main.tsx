import { render, type JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { SECTIONS, type SectionName } from '../src/report/sections';
import type { PanelState } from '../src/bridge/protocol';
import { keep, recall, usePanelState } from './host';
import { Notices } from './parts/notices';
import { SectionOfReport } from './sections';
import { OptionsSection } from './sections/options';
import { StatusBar } from './sections/status-bar';
import { Summary } from './sections/summary';

/** Returns to where the reader was when the page was hidden. Another file starts at the top. */
function useKeptScroll({ bookmark: { uri }, report }: PanelState): void {
  useLayoutEffect(() => {
    const kept = recall('scroll') as { uri: string; top: number } | undefined;
    requestAnimationFrame(() => window.scrollTo({ top: kept?.uri === uri ? kept.top : 0 }));
  }, [uri, report === undefined]);
  useEffect(() => {
    const listener = (): void => keep('scroll', { uri, top: window.scrollY });
    window.addEventListener('scrollend', listener);
    return () => window.removeEventListener('scrollend', listener);
  }, [uri]);
}

function Page({ state }: { state: PanelState }): JSX.Element {
  const { report, refusal } = state;
  useKeptScroll(state);
  const names = Object.keys(SECTIONS) as SectionName[];
  const draw = (some: SectionName[]): JSX.Element[] | undefined =>
    report && some.map((name) => <SectionOfReport key={name} name={name} state={state} report={report} />);
  return (
    <>
      <StatusBar state={state} />
      <main aria-busy={state.activity === 'running'}>
        {refusal && <Notices notices={[refusal]} alert />}
        {report && <Summary state={state} report={report} />}
        {draw(names.slice(0, names.indexOf('history')))}
        {(report || state.activity !== 'running' || state.stale) && <OptionsSection state={state} />}
        {draw(names.slice(names.indexOf('history')))}
      </main>
    </>
  );
}

function App(): JSX.Element | null {
  const state = usePanelState();
  return state ? <Page key={state.id} state={state} /> : null;
}

render(<App />, document.getElementById('report')!);
