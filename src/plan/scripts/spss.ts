// SPSS's RELIABILITY /VARIABLES=a1 TO a5 /SCALE('Agree') ALL.
import { blank, lineAt, type Definition, type Term } from './definition';

/** A command runs to a full stop at the end of a line, or to an empty line. So does a comment. */
const END = '(?:\\.[ \\t]*$|\\n[ \\t]*$|(?![^]))';
const COMMENT = new RegExp(`^[ \\t]*(?:\\*|COMMENT\\b)[^]*?${END}`, 'gim');
const COMMAND = new RegExp(`^[ \\t]*REL(?:I[A-Z]*)?(?=\\s*/|\\s+VAR)([^]*?)${END}`, 'gim');
const SCALE = /\/\s*SCA[A-Z]*\s*\(\s*(?:'((?:[^']|'')*)'|"([^"]*)"|([^)]*))\s*\)\s*=?\s*([^/]*)/gi;

function termsIn(list: string): Term[] {
  return [...list.matchAll(/([^\s,]+)(?:\s+TO\s+([^\s,]+))?/gi)].map(([, name, to]) => ({ name, to }));
}

export function readSpss(script: string): Definition[] {
  const text = blank(blank(script, /\/\*.*?(?:\*\/|$)/gm), COMMENT);
  return [...text.matchAll(COMMAND)].flatMap(({ 1: body, index }) => {
    const among = termsIn(/\bVAR[A-Z]*\s*=?\s*([^/]*)/i.exec(body)?.[1] ?? '');
    if (among.length === 0) return [];
    const scales = [...body.matchAll(SCALE)];
    return (scales.length > 0 ? scales : [[]]).map(([, single, double, bare, list = '']): Definition => {
      const name = (single?.replaceAll("''", "'") ?? double ?? bare ?? '').trim();
      // The dialog calls every scale so.
      const isUnnamed = /^(?:ALL VARIABLES|ALPHA|ANY|)$/i.test(name);
      const terms = termsIn(list.trim() || 'ALL');
      return { name: isUnnamed ? undefined : name, line: lineAt(text, index), terms, among, matching: 'spss' };
    });
  });
}
