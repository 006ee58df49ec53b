import type { PanelState } from '../../src/bridge/protocol';
import type { Report } from '../../src/report/report';

export interface SectionProps {
  state: PanelState;
  /** Of the scale in view. The state has the whole. */
  report: Report;
}

/** A tab is there before the first Report too. */
export type TabProps = Pick<SectionProps, 'state'> & Partial<SectionProps>;
