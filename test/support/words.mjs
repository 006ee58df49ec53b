// Columns of words as the scoring of words gets them, with no file around them.
import { Cells } from '../../src/common/cells';
import { profileOf } from '../../src/proposal/profile';
import { TEXT } from '../../src/input/table/table';
import { scoreWords } from '../../src/proposal/words/score-words';

export const AGREEMENT = ['Strongly disagree', 'Disagree', 'Neutral', 'Agree', 'Strongly agree'];
export const inWords = (rows, words) => rows.map((row) => row.map((score) => words[score - 1]));
export const sideBySide = (...blocks) => blocks[0].map((_, person) => blocks.flatMap((rows) => rows[person]));

export function profilesOf(rows) {
  return rows[0].map((_, index) => {
    const texts = [...new Set(['', ...rows.map((row) => row[index]).filter((cell) => typeof cell === 'string')])];
    const cells = Float64Array.from(rows, ({ [index]: cell }) =>
      typeof cell === 'number' ? cell : TEXT + texts.indexOf(cell),
    );
    return profileOf(
      { name: `q${index + 1}`, title: `q${index + 1}`, index, cells: Cells.of(cells), texts },
      'point',
      new Set(),
    );
  });
}

/** The rows as scores, with NaN for a cell that has none, and each column's wording. */
export function scored(rows, labelSets = []) {
  const profiles = profilesOf(rows);
  scoreWords(profiles, labelSets, 'point');
  const scoreAt = ({ column: { cells }, meanings }, row) =>
    cells.at(row) < TEXT ? cells.at(row) : meanings[cells.at(row) - TEXT];
  return {
    scores: rows.map((_, row) => profiles.map((profile) => scoreAt(profile, row))),
    wordings: profiles.map(({ wording }) => wording),
  };
}
