// What the extension host and its worker thread say to each other.
import type { Progress } from '../common/control';
import type { ReportFormat } from '../common/file-formats';
import type { Notice } from '../common/notice';
import type { Excerpt } from '../document/excerpt';
import type { Span } from '../document/spans';
import type { Output, RenderOptions } from '../export/render';
import type { Layout } from '../input/dataset';
import type { Key, Plan } from '../plan/plan';
import type { Imported } from '../plan/scripts/import';
import type { Preview, Report } from '../report/report';
import type { Setup } from '../report/setup';

export interface Input {
  /** Names the content. A worker that has kept it needs no content, and one that has not refuses with `NOT_KEPT`. */
  key: string;
  content?: string | Uint8Array;
  options: Plan & { scaleInView?: string; comparedScale?: string; fileName?: string };
}

export const NOT_KEPT = 'not-kept';
export type InputTask = 'layout' | 'setup' | 'check' | 'key' | 'analyze' | 'brief' | 'certify' | 'scores' | 'script';

export type Task =
  | ({ type: InputTask } & Input)
  | { type: 'plan'; bytes: Uint8Array; name: string }
  | { type: 'scales'; script: string | Uint8Array; columns: string[] }
  /** Without `isTableFile`, exactly the text of the spans. */
  | { type: 'excerpt'; text: string; spans: Span[]; isTableFile?: boolean }
  | { type: 'export'; format: ReportFormat; report: Report; options: RenderOptions };

/** What each task answers with. */
export interface Results {
  layout: Layout;
  setup: Setup;
  /** Only refuses, where the options do not fit the data. */
  check: undefined;
  /** The option `key`, by question. */
  key: Key['right'];
  analyze: Report;
  /** Enough to tell whether two sets of options give one result. */
  brief: Report;
  /** Each person's scores, as CSV, and a word on those who have none. */
  scores: { csv: string; unscored?: string };
  /** In R. It reads the option `fileName`, or else the saved scores. */
  script: string;
  plan: Plan;
  scales: Imported;
  /** The Report with its certificate, as JSON. */
  certify: string;
  excerpt: Excerpt;
  export: Output;
}

/** `cancelled` turns from 0 to 1 in shared memory, since a busy thread reads no message. A browser has only the message. */
export type ToWorker = { task: Task; cancelled: Int32Array } | 'cancel';

/** Every task ends with one `done` or one `failed`. */
export type FromWorker =
  | { type: 'progress'; progress: Progress }
  | { type: 'preview'; preview: Preview }
  | { type: 'partial'; report: Report }
  | { type: 'done'; result: Results[keyof Results] }
  | { type: 'failed'; refusal: Notice };
