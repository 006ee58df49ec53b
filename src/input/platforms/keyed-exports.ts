// Exports that have the right answer beside each one that was given.
import { countOf } from '../../common/format';
import type { Notice } from '../../common/notice';
import { isMissing } from '../cells/kinds';
import { isVersionName } from '../cells/names';
import { rightAnswers, tallyAnswers } from '../keys/answers';
import { placeOf, type Column, type Table } from '../table/table';
import { textAt, type Platform, type Recogniser } from './platform';

interface Question {
  given: Column;
  key: Column;
  points?: Column;
}

/** Each role has the title of its column, with # for the number of the question. */
function questionsIn({ columns }: Table, titles: Record<keyof Question, string>): Question[] {
  const [before, after] = titles.given.split('#');
  const givens = columns.filter(({ title }) => title.startsWith(before) && title.endsWith(after)).slice(0, 2000);
  return givens.flatMap((given) => {
    const number = given.title.slice(before.length, given.title.length - after.length);
    const near = columns.slice(Math.max(0, given.index - 3), given.index + 4);
    const [key, points] = [titles.key, titles.points].map((title) =>
      near.find((column) => column.title === title.replace('#', number)),
    );
    return key && (points || titles.points === '') ? [{ given, key, points }] : [];
  });
}

const isRight = ({ given, key }: Question, row: number): boolean => textAt(given, row) === textAt(key, row);
const hasOneKey = ({ key }: Question, { lines }: Table): boolean =>
  lines.every((_, row) => textAt(key, row) === textAt(key, 0));
const keyOf = (questions: readonly Question[]): ReturnType<NonNullable<Platform['keys']>> => [
  { answers: new Map(questions.map(({ given, key }) => [given.index, textAt(key, 0)])), line: null },
];

function scanner(name: string, titles: Record<keyof Question, string>): Recogniser {
  return (table) => {
    const questions = questionsIn(table, titles);
    if (questions.length < 2) return null;
    // Asked only once the rows are final. Weights, second keys and versions leave the points as the items.
    let isPlain: boolean | undefined;
    const keyExplainsPoints = (): boolean =>
      (isPlain ??= questions.every(
        (question) =>
          hasOneKey(question, table) &&
          table.lines.every((_, row) => question.points!.cells.at(row) === Number(isRight(question, row))),
      ));
    const isItem = (column: Column): boolean =>
      questions.some(({ given, points }) => column === (keyExplainsPoints() ? given : points));
    return {
      description: `${name} export`,
      namesItems: true,
      hasShortRows: true,
      versions: table.columns.find(({ title }) => isVersionName(title)),
      whyNotItem: (column) => (isItem(column) ? undefined : `recorded by ${name}, beside the answers`),
      whyNotPerson: (row) =>
        questions.every(({ points }) => isMissing(textAt(points, row))) ? 'no sheet was scanned' : undefined,
      keys: () => (keyExplainsPoints() ? keyOf(questions) : []),
    };
  };
}

export const zipGrade = scanner('ZipGrade', { given: 'Stu#', key: 'PriKey#', points: 'Points#' });

export const gradescopeBubbles = scanner('Gradescope', {
  given: 'Question # Student Response(s)',
  key: 'Question # Correct Response',
  points: 'Question # Score',
});

/** The responses report has no points for single questions, so each counts as 1. */
export const moodleResponses: Recogniser = (table) => {
  const questions = questionsIn(table, { given: 'Response #', key: 'Right answer #', points: '' });
  const grade = table.columns.find(({ title }) => /^Grade\/\d/.test(title));
  if (questions.length < 2 || !grade) return null;
  const hasKey = (): boolean => questions.every((question) => hasOneKey(question, table));
  return {
    description: 'Moodle quiz responses',
    namesItems: true,
    whyNotItem: (column) =>
      questions.some(({ given }) => given === column) ? undefined : 'recorded by Moodle, beside the answers',
    whyNotPerson: (row) => (isMissing(textAt(grade, row)) ? 'an unfinished attempt' : undefined),
    keys: () => (hasKey() ? keyOf(questions) : []),
    notices: () => (hasKey() ? otherGrades(questions, grade, table.lines) : []),
  };
};

function otherGrades(questions: readonly Question[], grade: Column, lines: Uint32Array): Notice[] {
  const marks = questions.flatMap(({ given: column, key }) => {
    const right = rightAnswers(textAt(key, 0), column);
    const { answers, given } = tallyAnswers(column, right);
    return right.length > 0 ? [given.map((answer) => Number(right.includes(answers[answer])))] : [];
  });
  // The title has the most marks, with as many decimals as the grades were rounded to.
  const [, whole, decimals = ''] = /(\d+)(?:[.,](\d+))?/.exec(grade.title)!;
  const differing = lines.filter((_, row) => {
    const share = marks.reduce((sum, scores) => sum + scores[row], 0) / marks.length;
    const gap = share * Number(`${whole}.${decimals}`) - Number(textAt(grade, row).replace(',', '.'));
    return Math.abs(gap) > 0.51 * 10 ** -decimals.length;
  });
  if (differing.length === 0) return [];
  const message =
    `By the file's right answers, at one point each, ${countOf(differing.length, 'attempt has', 'attempts have')} another ` +
    'grade than Moodle gave. The quiz may have unequal marks or partial credit: to use those, download its Grades report.';
  return [{ code: 'grades-differ', severity: 'warning', message, ...placeOf(grade, differing[0]) }];
}
