// The keys of psych: list(agree = c("-A1", "A2")), where a minus sign reverses.
import { lineAt, R_NAME, withoutRComments, type Definition } from './definition';

const STRING = `"[^"\\n]*"|'[^'\\n]*'`;
const KEY = new RegExp(
  `(?<=[(,]\\s{0,200})(${R_NAME}|\`[^\`\\n]+\`|${STRING})\\s*=\\s*(c|cs|paste0)\\(((?:[^()]|\\([^()]*\\))*)\\)`,
  'gu',
);
const SERIES = /paste0\(\s*["']([^"'\n]*)["']\s*,\s*(\d{1,4}):(\d{1,4})\s*\)/g;

/** Writes out paste0("A", 1:3). */
const spelledOut = (code: string): string =>
  code.replace(SERIES, (whole, stem: string, first: string, last: string) =>
    +last < +first ? whole : Array.from({ length: +last - +first + 1 }, (_, at) => `"${stem}${+first + at}"`).join(),
  );

/** The name of the call whose brackets are open at this place. */
function callAround(text: string, offset: number): string {
  let depth = 0;
  for (let at = offset - 1; at >= 0; at--) {
    depth += Number(text[at] === ')') - Number(text[at] === '(');
    if (depth < 0) return /[\w.]*$/.exec(text.slice(Math.max(0, at - 20), at).trimEnd())![0];
  }
  return '';
}

export function readPsychKeys(script: string): Definition[] {
  const text = withoutRComments(script);
  const hasKeys = /\b(?:make\.keys|scoreItems)\(/.test(text);
  return [...text.matchAll(KEY)]
    .filter(({ index }) => callAround(text, index) === 'list')
    .map(({ 1: name, 2: call, 3: inside, index }) => {
      const code = spelledOut(call === 'paste0' ? `paste0(${inside})` : inside);
      // psych's cs() takes names without quotes.
      const entry = new RegExp(call === 'cs' ? `-?${R_NAME}` : STRING, 'gu');
      const entries = (code.match(entry) ?? []).map((each) => each.replace(/^["']|["']$/g, ''));
      return {
        name: name.replace(/^["'`]|["'`]$/g, ''),
        line: lineAt(text, index),
        terms: entries.map((each) => ({ name: each.replace(/^-\s*/, ''), isReversed: each.startsWith('-') })),
        isUnfinished: /[^\s,]/.test(code.replace(entry, '')),
        // Positions count in a frame of the script's own making.
        mayBeOther: !(hasKeys && /^[-\d\s,:]+$/.test(code)),
      };
    });
}
