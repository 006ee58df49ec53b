// Finds a part of a text again by its content, where nothing tells how the text was changed.
import { lineStart, type Span } from './spans';

/** Stands for the whole lines that hold some spans. It can be stored, as it keeps none of their text. */
export interface Fingerprint {
  length: number;
  hash: number;
  /** From the start of those lines. */
  spans: Span[];
  /** How often the text has such lines, and which of them these are. */
  copies: number;
  copy: number;
}

const BASE = 0x01000193;

const extend = (hash: number, code: number): number => (Math.imul(hash, BASE) + code) | 0;

const moved = (spans: Span[], by: number): Span[] =>
  spans.map(({ start, end }) => ({ start: start + by, end: end + by }));

/** Where whole lines with this hash start, by Rabin and Karp's rolling hash. */
function startsOf(text: string, { length, hash }: Pick<Fingerprint, 'length' | 'hash'>): number[] {
  const starts = [];
  let [rolling, weight] = [0, 1];
  for (let end = 1; end <= text.length; end++) {
    const start = end - length;
    rolling = extend(rolling, text.charCodeAt(end - 1));
    if (start <= 0) weight = Math.imul(weight, BASE);
    else rolling = (rolling - Math.imul(weight, text.charCodeAt(start - 1))) | 0;
    if (rolling === hash && (start === 0 || text[start - 1] === '\n') && '\r\n'.includes(text.charAt(end)))
      starts.push(start);
  }
  return starts;
}

export function fingerprintOf(text: string, spans: Span[]): Fingerprint {
  const start = lineStart(text, spans[0].start);
  const lineEnd = /\r?\n|$/g;
  lineEnd.lastIndex = lineStart(text, spans.at(-1)!.end - 1);
  const length = lineEnd.exec(text)!.index - start;
  let hash = 0;
  for (let at = start; at < start + length; at++) hash = extend(hash, text.charCodeAt(at));
  const starts = startsOf(text, { length, hash });
  return { length, hash, spans: moved(spans, -start), copies: starts.length, copy: starts.indexOf(start) };
}

/** No spans where the lines have changed, or can no longer be told from their copies. */
export function findAgain(text: string, fingerprint: Fingerprint): Span[] {
  const starts = startsOf(text, fingerprint);
  if (starts.length !== fingerprint.copies) return [];
  const spans = moved(fingerprint.spans, starts[fingerprint.copy]);
  return spans.map(({ start, end }) => ({ start, end: Math.min(end, text.length) }));
}
