// What the extension host and the panel's page say to each other.
import type { Place } from '../common/errors';
import type { Notice } from '../common/notice';
import type { Options } from '../options/table';
import type { Preview } from '../report/report';
import type { ChartName } from '../report/sections';
import type { AnalysisState, Change, Entry, Extras } from './state';

export interface PanelState extends AnalysisState {
  /** Tells one analysis from the next. */
  id: number;
  uri: string;
  isWholeFile: boolean;
  defaults: Options;
}

/** The scales that were taken from a script. Where it was refused there are none, and a notice says why. */
export interface ImportOutcome {
  file: string;
  names: string[];
  notices: Notice[];
}

/** What the page can ask of the host. Each request gets one answer. */
export interface Requests {
  ready(): void;
  change(change: Change): Promise<void>;
  /** Answers with what is wrong with an entry that was not taken. */
  enter(entry: Entry): Promise<string | undefined>;
  importScales(): Promise<ImportOutcome | undefined>;
  compute(extras?: Extras): Promise<void>;
  cancel(): void;
  share(command: 'copyParagraph' | 'copyCommandLine' | 'saveReport' | 'saveScores' | 'savePlan'): unknown;
  saveChart(which: { chart: ChartName; scale?: string }): Promise<void>;
  reveal(place: Place): Promise<void>;
}

export type FromPage = { id: string; request: keyof Requests; argument: unknown };

export const LARGE_PARTS = ['report', 'setup', 'plan'] as const;

export type ToPage =
  /** It lacks the large parts that the page has already, and names them. */
  | { type: 'state'; state: PanelState; unchanged: (typeof LARGE_PARTS)[number][] }
  | { type: 'progress'; text: string }
  | { type: 'preview'; preview: Preview }
  | { type: 'answer'; id: string; value: unknown };
