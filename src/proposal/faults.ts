// Why a column cannot be scored as it stands.
import { GlbError } from '../common/errors';
import { aside, say, type Words } from '../common/phrase';
import { describePlace, quote } from '../common/quote';
import { looksLikeNumber } from '../input/cells/numbers';
import { cellAt, placeOf, TEXT } from '../input/table/table';
import { isAnswerWord } from '../input/words/known-words';
import { option } from '../options/mention';
import type { Candidate } from './candidates';
import { numberAt, type Word } from './profile';

const LABELS_OR_CODES = say`List all the answers from lowest to highest with ${option('labels')}, or name it in ${option('missingCodes')}.`;

function adviceOn({ text }: Word, { profile: { numberCount, wordCount }, wording }: Candidate): Words {
  if (wording?.scale) return say`is not on the scale of the other answers. ${LABELS_OR_CODES}`;
  if (looksLikeNumber(text))
    return say`has another decimal mark than the rest of the file. Correct it, or set ${option('decimal')}.`;
  if ((wordCount > numberCount && !wording) || (wordCount > 1 && isAnswerWord(text)))
    return say`is not a number. If the answers are words, list them from lowest to highest with ${option('labels')}.`;
  const how = aside(say` with ${option('exclude')}`);
  return say`is not a number. Correct it, name it in ${option('missingCodes')}, or leave the column out${how}.`;
}

export const hasFault = ({ profile, wording }: Candidate): boolean =>
  (wording?.strays ?? profile.words).length > 0 || !!wording?.clashes;

export function faultIn(candidate: Candidate, lines: Uint32Array): GlbError {
  const { profile, wording } = candidate;
  const { cells, name } = profile.column;
  const stray = (wording?.strays ?? profile.words).at(0);
  const words = new Set(profile.words.map(({ code }) => TEXT + code));
  const isNumber = (cell: number): boolean => !words.has(cell) && !Number.isNaN(numberAt(profile, cell));
  const row = cells.findRow(stray ? (cell) => cell === TEXT + stray.code : isNumber);
  const [place, text] = [placeOf(candidate.column, lines[row]), String(cellAt(profile.column, row))];
  const advice = stray ? adviceOn(stray, candidate) : say`is a number among words. ${LABELS_OR_CODES}`;
  const code = stray && !wording?.scale ? 'not-a-number' : 'unknown-word';
  const answers = stray && stray.count > 1 && wording?.scale?.scores.map(({ label }) => label).concat(text);
  return new GlbError(code, say`${quote(text)} at ${describePlace(place)} ${advice}`, {
    ...place,
    fixes: [
      { action: 'treat-as-missing', value: text },
      { action: 'exclude', item: name },
    ],
    ...(answers && { unordered: [{ columns: [name], answers }] }),
  });
}
