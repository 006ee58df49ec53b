// What the extension host and the panel's page say to each other.
import type { Place } from '../common/errors';
import type { Notice } from '../common/notice';
import type { Fingerprint } from '../document/fingerprint';
import type { Span } from '../document/spans';
import type { Options } from '../options/table';
import type { Preview } from '../report/report';
import type { ChartName } from '../report/sections';
import type { AnalysisState, Change, Entry, Extras } from './state';
import type { Stored } from './stored';

/** What is kept so that the panel can come back after a reload. */
export interface Bookmark {
  version: 1;
  uri: string;
  kind: 'file' | 'selection' | 'matrix';
  spans: Span[];
  fingerprint?: Fingerprint;
  /** Those of a selection or a matrix. A file's are remembered with the file. */
  choices?: Stored;
}

export interface PanelState extends AnalysisState {
  /** Tells one analysis from the next. */
  id: number;
  defaults: Options;
  bookmark: Bookmark;
}

/** The scales that were taken from a script. Where it was refused there are none, and a notice says why. */
export interface ImportOutcome {
  file: string;
  names: string[];
  notices: Notice[];
}

export type ToPage =
  /** It lacks the large parts that the page has already, and names them. */
  | { type: 'state'; state: PanelState; unchanged: LargePart[] }
  | { type: 'progress'; text: string }
  | { type: 'preview'; preview: Preview }
  | { type: 'imported'; outcome: ImportOutcome }
  /** Without a fault, the entry was taken. */
  | { type: 'entered'; id: number; fault?: string };

export const LARGE_PARTS = ['report', 'setup', 'plan'] as const;
export type LargePart = (typeof LARGE_PARTS)[number];

export type FromPage =
  | { type: 'ready' }
  | { type: 'change'; change: Change }
  | { type: 'enter'; id: number; entry: Entry }
  | { type: 'compute'; extras?: Extras }
  | { type: 'cancel' | 'importScales' }
  | { type: 'copyParagraph' | 'copyCommandLine' | 'saveReport' | 'saveScores' | 'savePlan' }
  | { type: 'saveChart'; chart: ChartName; scale?: string }
  | { type: 'reveal'; place: Place };
