import type { ErrorCode } from './codes';
import { told, type Phrase, type Words } from './phrase';

/** A place in the input. Lines count from 1; a column is its name, or its number from 1 where it has none. */
export interface Place {
  line?: number;
  column?: string;
  /** The column's position among all the columns of the file, from 0. */
  columnIndex?: number;
}

/** A change to the plan, never to the data, that would settle a refusal or a notice. */
export type Fix =
  | { action: 'exclude'; item: string }
  | { action: 'reverse'; item: string }
  /** In these items, or else in all. */
  | { action: 'treat-as-missing'; value: string; items?: string[] }
  | { action: 'count-as-score'; value: string; items: string[] }
  | { action: 'include'; item: string }
  /** Takes the proposal as it stands, as `--accept unconfirmed` does. */
  | { action: 'confirm' }
  | { action: 'rename'; columns: { from: string; to: string }[] }
  /** Makes these the right answers to a question, as `--key ITEM=A|B` does. */
  | { action: 'set-key'; item: string; answers: string[] }
  /** Gives options these values. The title is what a button says. */
  | { action: 'set-options'; title: string; options: Record<string, string | number | boolean | string[]> };

export const setOptions = (title: string, options: Extract<Fix, { title: string }>['options']): Fix => ({
  action: 'set-options',
  title,
  options,
});

/** Answers that have no score yet, and the columns that hold them. */
export interface AnswerSet {
  columns: string[];
  answers: string[];
}

export interface ErrorDetails extends Place {
  fixes?: Fix[];
  /** Words that the user has to put in order, each set first arranged as the data suggest. */
  unordered?: AnswerSet[];
  /** The options of each question that needs a key. */
  unkeyed?: AnswerSet[];
}

/** Input or options that are refused. The message is plain, complete, and names the place. */
export class GlbError extends Error implements ErrorDetails {
  override readonly name = 'GlbError';
  readonly code: ErrorCode;
  declare readonly phrase?: Phrase;
  declare readonly line?: number;
  declare readonly column?: string;
  declare readonly columnIndex?: number;
  declare readonly fixes?: Fix[];
  declare readonly unordered?: AnswerSet[];
  declare readonly unkeyed?: AnswerSet[];

  constructor(code: ErrorCode, words: Words, details: ErrorDetails = {}) {
    const { message, phrase } = told(words);
    super(message);
    this.code = code;
    Object.assign(this, details, phrase && { phrase });
  }
}
