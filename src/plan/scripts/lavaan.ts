// The factors of a lavaan model: F =~ x1 + 0.5*x2 + x3.
import { blank, lineAt, R_NAME, withoutRComments, type Definition } from './definition';

/** A loading that is fixed, freed, started or labelled. */
const MODIFIER = `(?:(?:${R_NAME}\\([^()\\n]*\\)|${R_NAME}|\\(?-?[\\d.]+\\)?|["'][\\w.]+["'])\\s*[*?]\\s*)`;
const TERM = `${MODIFIER}*${R_NAME}`;
/** Where paste() joins two strings in the middle of a sum. */
const SEAM = /(?<=\+\s{0,200})["']\s*,\s*["']|["']\s*,\s*["'](?=\s*\+)/g;
/** A sum that goes on with something that is no name, or a string that ends before more code with a plus in it. */
const GOES_ON = /^(?:\s*\+|:|["']\s*,[^\n~]*["']\s*\+)/;
const FACTOR = new RegExp(`(?<![\\p{L}\\d._])(${R_NAME})\\s*=~\\s*(${TERM}(?:\\s*\\+\\s*${TERM})*)`, 'gu');

export function readLavaan(script: string): Definition[] {
  const text = blank(blank(withoutRComments(script), /^\s*!.*/gm), SEAM).replaceAll('\\n', '; ');
  const definitions: Definition[] = [];
  let [model, end] = [new Map<string, Definition>(), 0];
  for (const { 0: whole, 1: name, 2: sum, index } of text.matchAll(FACTOR)) {
    // Within one model, which is one string, a factor's lines add up.
    if (/["'`]/.test(text.slice(end, index))) model = new Map();
    end = index + whole.length;
    const terms = [...sum.matchAll(new RegExp(`(${MODIFIER}*)(${R_NAME})`, 'gu'))]
      .filter(([, modifier]) => !/^0(?:\.0*)?\s*\*/.test(modifier))
      .map(([, , item]) => ({ name: item }));
    if (!model.has(name)) definitions.push(model.set(name, { name, line: lineAt(text, index), terms: [] }).get(name)!);
    model.get(name)!.terms.push(...terms);
    model.get(name)!.isUnfinished ||= GOES_ON.test(text.slice(end, end + 200));
  }
  return definitions;
}
