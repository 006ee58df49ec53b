// A matrix as source code: nested brackets in Python, JSON and most languages; MATLAB's and Julia's rows; R's calls.
import { GlbError } from '../../common/errors';
import { mayHoldMatrix } from '../matrix/recognise';
import { sourceOf, type Source } from '../rows/source';
import { asSquare, readLists } from './lists';

const NUMBER = String.raw`(?:[-+−]?\.?\d[\d.eE+-]*L?|nan|NaN|NA|null|None)`;
/** With the name of its first list. In a data frame, a column such as `id = 1:40` may come before that. */
const CALL = String.raw`[\w.:]+\(\s*(?:\w+ *= *\d+:\d+,\s*)?(?:\w+\s*=\s*)?`;
const BRACKET = String.raw`[[{(]\s*`;
const KEY = String.raw`(?:[^\n{]{0,80}\{)?(?:"[^"\n]*" *[:=]|[\w']+:(?= ))`;
const NAME = String.raw`(?:[^\n=,;"({]{1,80}(?:=|<-)|${KEY})`;
/** An optional name, then brackets or calls, then two numbers. `[1] 0.5` is R's output and `[1],[2]` a header. */
const START = new RegExp(
  String.raw`^[ \t]*(${NAME}\s*)??(?:${CALL}|${BRACKET}){0,6}(?:${BRACKET}|${CALL}['"]?)(?:\s|\.\.\.)*` +
    String.raw`(?:${NUMBER}(?:[\s,;]+(?:${NUMBER}|['"])|[\]})],\s*[[{(c]\(?\s*${NUMBER}[\s,])|(?<=${BRACKET}${BRACKET})["'])`,
  'm',
);
/** Numbers whose opening bracket was not selected, up to the bracket or quote that closes them, or to the end. */
const BARE = /^\s*[-+−.\d][-+−.\deE\s,;]*(?:[\]})']|$)/;
/** What a table does not have: a comment, a closing bracket, or a sign that ends a row. */
const SIGN_OF_CODE = /\d[,;]?\s*[#%/\]})']|; |[,;] *$|\.\.\./m;
/** MATLAB's rows, which need not be a matrix to be told from a table. */
const ENDED_ROWS = /^(?=[^;\n]*\d[ ,\t])(?:[^;\n]+;[ .]*\n){2}/;
const COMMENT = /("[^"\n]*"|'[^'\n]*')|(?:#|%(?!>%)|\/\/).*/g;
/** NumPy 2 prints a list of its numbers in this way. */
const TYPED_NUMBER = /np\.(?:float|int)\d\d\(([^()]{1,40})\)/g;

const withoutComments = (text: string): string => text.replace(COMMENT, '$1').replace(TYPED_NUMBER, '$1');

export function readLiteral(opening: string, whole: () => string): Source | null {
  const probe = withoutComments(opening.slice(0, 4000));
  const found = START.exec(probe);
  // Code may come before it, but no table.
  if (!found || /^[^\n(=]*\d[,;\t |]+[\d.-]/m.test(probe.slice(0, found.index))) return null;
  const text = withoutComments(whole());
  const start = START.exec(text);
  if (!start) return null;
  const from = start.index + (start[1]?.length ?? 0);
  const line = text.slice(0, from).split('\n').length;
  const { names = [], rows: listed, isClosed, areLoose } = readLists(text.slice(from), line);
  const rows = (listed.length === 1 && asSquare(listed)) || listed;
  // A matrix shows by its shape whether it is whole, but scores may have been cut off.
  if (!isClosed && !mayHoldMatrix(rows))
    throw new GlbError('bad-notation', `A bracket that opens on line ${line} is never closed.`, { line });
  // Loose lists with names, or from R, may as well be columns; and numbers before them may be a first row.
  const isDoubtful = areLoose && (start[1] || /c\(/.test(start[0]) || /\d/.test(text.slice(0, from)));
  if (isDoubtful && !mayHoldMatrix(rows)) return null;
  // A title such as "Scale = [1, 5]" starts in the same way.
  return rows.length < 2 ? null : sourceOf([{ line: 0, cells: names }, ...rows], 'source code');
}

/** Rows from inside a literal. They look much like a table, so they count as code only where they hold a matrix. */
export function readBareRows(opening: string, whole: () => string): Source | null {
  if (!/^\s*[-+−.\d#%/]/.test(opening)) return null;
  const probe = withoutComments(opening);
  const numbers = BARE.exec(probe)?.[0];
  const isCode = SIGN_OF_CODE.test(opening) || !opening.trim().includes('\n');
  if (!numbers || !isCode || /,\s*,|;\s*;/.test(numbers)) return null;
  const first = readLists(`[${probe}`, 1).rows;
  const matrix = mayHoldMatrix(first) ? first : asSquare(first);
  if (!matrix && !ENDED_ROWS.test(numbers.trimStart())) return null;
  const { rows } = readLists(`[${withoutComments(whole())}`, 1);
  return sourceOf((matrix && matrix !== first && asSquare(rows)) || rows, 'source code');
}
