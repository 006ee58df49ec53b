import { DELIMITERS } from '../../options/types';
import type { ReadOptions } from '../dataset';
import { readConsole } from '../notations/console';
import { readJson } from '../notations/json';
import { readLatex } from '../notations/latex';
import { readBareRows, readLiteral } from '../notations/literal';
import { readMarkdown } from '../notations/markdown';
import { guessDelimiter } from '../rows/delimiter';
import { scanRows } from '../rows/scan';
import type { Source } from '../rows/source';
import type { Text } from '../text/decode';
import { lostCharacters } from '../text/lost-characters';

/** Notations are read from one string. This much holds a matrix of the largest size at full precision. */
const LONGEST_NOTATION = 1 << 27;
/** Nobody pastes more than this from a console; longer text with spaces comes from a program, and is regular. */
const LONGEST_PASTE = 1 << 23;
const OPENING = 1 << 18;
/** Stata's rule or one of its rows, or R's first column. */
const CONSOLE = /^[\s\d|]*-+\+-+$|^ *\w+ \|(?: +[-.\d]+){2,} *$|\[,1\]/m;

export function textSource(text: Text, options: ReadOptions): Source {
  const source = chooseSource(text, options);
  const layout = { ...source.layout, ...(text.encoding && text.encoding !== 'utf-8' && { encoding: text.encoding }) };
  return { ...source, layout, notices: [...text.notices, ...lostCharacters(text, source, options), ...source.notices] };
}

function chooseSource(text: Text, options: ReadOptions): Source {
  const rawOpening = openingOf(text.chunks());
  const [separatorLine, declared] = /^"?sep=(.)"?[,;\t]*(?=\n)/i.exec(rawOpening) ?? [''];
  const skipped = typeof options.header === 'number' ? options.header - 1 : separatorLine === '' ? 0 : 1;
  const isMarkedUp = /^(?: *```| *~~~|#> |## )/m.test(rawOpening.slice(0, 2000)) && text.length < LONGEST_NOTATION;
  const peel = isMarkedUp ? unwrap : isQuotedByLine(rawOpening) && text.length < LONGEST_NOTATION ? unquoteLines : null;
  const unwrapped = peel && [peel([...text.chunks()].join(''))];
  const chunks = (): Iterable<string> => blankFirstLines(unwrapped ?? text.chunks(), skipped);
  const opening = openingOf(chunks());
  const whole = (): string => [...chunks()].join('');

  const chosen = options.delimiter === undefined ? declared : (DELIMITERS.get(options.delimiter) ?? options.delimiter);
  if (chosen === undefined && text.length < LONGEST_NOTATION) {
    // Each looks at the opening, and asks for the whole text only if that is in its notation.
    for (const read of [readJson, readLatex, readMarkdown, readBareRows, readLiteral]) {
      const source = read(opening, whole);
      if (source) return source;
    }
  }
  const delimiter = chosen ?? guessDelimiter(opening.split('\n'));
  // Quotes come from a program too.
  const isPaste = !opening.includes('"') && text.length < (opening.includes('[,1]') ? LONGEST_NOTATION : LONGEST_PASTE);
  if (isPaste && (delimiter === ' ' || (chosen === undefined && CONSOLE.test(opening)))) {
    return readConsole(whole());
  }
  const name = [...DELIMITERS].find(([, character]) => character === delimiter)?.[0];
  return {
    layout: { description: name ? `${name}-separated table` : `table separated by ${delimiter}`, delimiter },
    notices: [],
    lastLine: text.lineCount,
    maxRows: text.lineCount,
    isGrid: delimiter !== ' ',
    rows: (decimal, shortcut) => scanRows(chunks(), delimiter, decimal, shortcut),
  };
}

/** The first lines, without the empty ones before and between them. */
function openingOf(chunks: Iterable<string>): string {
  let opening = '';
  for (const chunk of chunks) {
    opening += chunk.replace(/^\n+/gm, '');
    if (opening.length >= OPENING) break;
  }
  return opening.slice(0, 4 * OPENING);
}

/** Skipped lines stay as empty ones, so that the others keep their numbers. */
function* blankFirstLines(chunks: Iterable<string>, count: number): Iterable<string> {
  let left = count;
  for (const chunk of chunks) yield left > 0 ? chunk.replace(/[^\n]*\n/g, (line) => (left-- > 0 ? '\n' : line)) : chunk;
}

/** Takes off Markdown's code fence, and the `##` or `#>` that knitr puts before each line of output. */
function unwrap(text: string): string {
  const lines = text.replace(/^ *(?:```|~~~).*$/gm, '').split('\n');
  const isOutput = (line: string): boolean => /^(?:#>|##)/.test(line);
  // Without a bracket, a line is no R code.
  const others = lines.filter((line) => line.trim() !== '' && !isOutput(line) && !line.includes('('));
  const isKnitted = lines.filter(isOutput).length > 2 && others.length < 3 && !others.some((line) => /\d/.test(line));
  return (isKnitted ? lines.map((line) => (isOutput(line) ? line.slice(2) : '')) : lines).join('\n');
}

/** A spreadsheet that expects another delimiter puts each line in one cell, and saves it in quotes. */
function isQuotedByLine(opening: string): boolean {
  const lines = opening.split('\n', 20).slice(0, -1);
  const isOneCell = (line: string): boolean => /^"[^"]*[,;\t|][^"]*"$/.test(line.replace(/(?<!^)""(?!$)/g, ''));
  return lines.length > 2 && lines.every(isOneCell);
}

const unquoteLines = (text: string): string =>
  text.replace(/^"(.*)"$/gm, (_, line: string) => line.replaceAll('""', '"'));
