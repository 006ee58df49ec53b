// An editor that takes a code page for UTF-8 shows U+FFFD for each accented letter, and the bytes are then gone.
import { tally, unique } from '../../common/collections';
import { GlbError } from '../../common/errors';
import type { Notice } from '../../common/notice';
import { quote } from '../../common/quote';
import type { ReadOptions } from '../dataset';
import { headOf, textsByColumn, type Cell, type Row, type Source } from '../rows/source';
import { numberInLabel } from '../words/known-words';
import type { Text } from './decode';

const REOPEN =
  'Do not save it. In VS Code, click the encoding in the status bar, choose Reopen with Encoding, and pick the one that shows the words rightly, such as Windows 1252. Or compute from the whole saved file.';
const RESTORE = 'Go back to the original file if you can.';

const isSpoiled = (cell: Cell): cell is string => typeof cell === 'string' && cell.includes('\ufffd');

/** Refuses where answers are spoiled, as their columns would be left out or misread. Names do no harm to the numbers. */
export function lostCharacters(text: Text, source: Source, options: ReadOptions): Notice[] {
  if (!text.hasLostCharacters) return [];
  const isString = text.encoding === undefined;
  // Whoever names the spoiled words has seen them, and a word in a column that was asked for is refused anyway.
  const isChosen = [options.words, options.missingCodes].flat().some((word) => isSpoiled(String(word)));
  const answer = isString && !isChosen && options.items === undefined ? spoiledAnswer(source) : undefined;
  if (answer) {
    const message = `The text was opened in the wrong encoding, so that the answer ${quote(answer.word)} on line ${answer.line} has lost letters. ${REOPEN}`;
    throw new GlbError('bad-encoding', message, { line: answer.line });
  }
  const message = `Some letters were lost to a wrong encoding, and show as \ufffd. ${isString ? REOPEN : RESTORE}`;
  return [{ code: 'lost-characters', severity: 'warning', message }];
}

function spoiledAnswer(source: Source): { word: string; line: number } | undefined {
  const columns = answerColumns(headOf(source.rows()));
  let isFirst = true;
  for (const { line, cells } of source.rows()) {
    const word = cells.find((cell, at) => columns.has(at) && isSpoiled(cell) && Number.isNaN(numberInLabel(cell)));
    if (word !== undefined && !isFirst) return { word: String(word), line };
    isFirst = false;
  }
  return undefined;
}

/** Those in which words recur, and of which most cells are words that another column has too. */
function answerColumns([, ...body]: readonly Row[]): Set<number> {
  const words = textsByColumn(body).map((texts) => texts.filter((text) => /[\p{L}\ufffd]/u.test(text)));
  const spread = tally(words.flatMap(unique));
  const holdsAnswers = (column: string[]): boolean =>
    new Set(column).size < column.length && column.filter((word) => spread.get(word)! > 1).length > column.length / 2;
  return new Set(words.flatMap((column, at) => (holdsAnswers(column) ? [at] : [])));
}
