// The keys of psych: list(agree = c("-A1", "A2")), where a minus sign reverses.
import { lineAt, withoutRComments, type Definition } from './definition';

const STRING = `"[^"\\n]*"|'[^'\\n]*'`;
const KEY = new RegExp(
  `(?<=[(,]\\s{0,200})([\\p{L}.][\\p{L}\\d._]*|\`[^\`\\n]+\`|${STRING})\\s*=\\s*c\\(\\s*((?:(?:${STRING})\\s*,?\\s*){2,})\\)`,
  'gu',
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
  return [...text.matchAll(KEY)]
    .filter(({ index }) => callAround(text, index) === 'list')
    .map(({ 1: name, 2: strings, index }) => ({
      name: name.replace(/^["'`]|["'`]$/g, ''),
      line: lineAt(text, index),
      terms: strings
        .match(new RegExp(STRING, 'g'))!
        .map((quoted) => ({ name: quoted.slice(1, -1).replace(/^-\s*/, ''), isReversed: quoted[1] === '-' })),
      mayBeOther: true,
    }));
}
