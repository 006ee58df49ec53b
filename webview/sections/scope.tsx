import type { JSX } from 'preact';
import { OPTIONS } from '../../src/options/table';
import { ALL_ITEMS } from '../../src/report/scale-report';
import { ask, change, type PageProps } from '../host';
import { Choice } from '../parts/choice';
import { Link } from '../parts/controls';
import type { TabName } from '../tabs/tab-bar';

/** Which sheet and which scale the tab is about. */
export function Scope({ state: { setup, report, scale }, tab }: PageProps & { tab: TabName }): JSX.Element {
  const { sheets = [], sheet = '' } = setup?.layout ?? {};
  const hasScales = report?.lead === 'scales' && (tab === 'result' ? scale !== undefined : tab !== 'setup');
  return (
    <div class="scope">
      {sheets.length > 1 && (tab === 'result' || tab === 'setup') && (
        <Choice
          label={OPTIONS.sheet.label!}
          value={sheet}
          options={sheets}
          onChange={(value) => ask('change', { action: 'set', name: 'sheet', value })}
        />
      )}
      {hasScales && (
        <Choice
          label="Scale"
          value={scale!}
          options={[...report.scales.map(({ name }) => name), ALL_ITEMS]}
          onChange={(name) => ask('change', { action: 'choose-scale', scale: name })}
        />
      )}
      {hasScales && tab === 'result' && (
        <Link onClick={() => change({ action: 'choose-scale' })}>Back to all scales</Link>
      )}
    </div>
  );
}
