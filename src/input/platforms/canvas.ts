import { looksLikeNumber } from '../cells/numbers';
import { uniqueNames, type Column } from '../table/table';
import { isAnswerWord, numberInLabel, wordsIn } from '../words/known-words';
import { textAt, type Recogniser } from './platform';

const isAssignment = ({ title }: Column): boolean => /\(\d+\)$/.test(title);
/** The posting policy and the points possible. */
const MOST_LEADING_ROWS = 3;

export const canvasGradebook: Recogniser = ({ columns, lines }) => {
  const id = columns.find(({ title }) => title === 'ID');
  const hasOwnColumn = columns.some(({ title }) => /^SIS (?:User|Login) ID$/.test(title));
  const hasAssignmentIds = columns.some(isAssignment);
  const leading = Array.from(lines.subarray(0, MOST_LEADING_ROWS), (_, row) => row);
  const pointsRow = leading.findIndex((row) =>
    columns.some((column) => ['Points Possible', '(read only)'].includes(textAt(column, row))),
  );
  if (!hasOwnColumn && !(pointsRow >= 0 && (id || hasAssignmentIds))) return null;
  const firstStudent = Math.max(
    pointsRow + 1,
    leading.findIndex((row) => textAt(id, row) !== ''),
  );
  return {
    description: 'Canvas gradebook',
    namesItems: hasAssignmentIds,
    whyNotItem(column) {
      const isComputed = /(?:Current|Final|Override) (?:Score|Points|Grade)$/.test(column.title);
      if (isComputed || column.texts.includes('(read only)')) return 'a total computed by Canvas';
      return hasAssignmentIds && !isAssignment(column) ? 'not an assignment' : undefined;
    },
    whyNotPerson(row) {
      const name = textAt(columns[0], row);
      if (row < firstStudent || name === 'Points Possible') return 'the points possible or the posting policy';
      const isTestStudent = [name, `${name} ${textAt(columns[1], row)}`].some((text) =>
        /^(?:Student,? Test|Test Student)$/.test(text),
      );
      return isTestStudent ? "Canvas' test student" : undefined;
    },
    recode() {
      // Excused.
      for (const column of columns) column.texts = column.texts.map((text) => (text === 'EX' ? '' : text));
    },
  };
};

/** A survey gives the same points for any answer, or gives them for one step of a rating. */
function isSurvey(questions: readonly { given: Column; points: Column }[]): boolean {
  const marked = questions.flatMap(({ given, points }) => {
    const [right, wrong, earned] = [new Set<string>(), new Set<string>(), new Set<string>()];
    for (let row = 0; row < points.cells.length; row++) {
      if (textAt(given, row) === '') continue;
      earned.add(textAt(points, row));
      (parseFloat(textAt(points, row).replace(',', '.')) > 0 ? right : wrong).add(textAt(given, row));
    }
    return earned.size > 1 ? [{ right: [...right], wrong: [...wrong] }] : [];
  });
  const isWord = (answer: string): boolean => isAnswerWord(wordsIn(answer));
  const isStep = (answer: string): boolean => isWord(answer) || looksLikeNumber(answer) || numberInLabel(answer) >= 0;
  const isRating = ({ right, wrong }: (typeof marked)[number]): boolean => {
    const answers = [...right, ...wrong];
    if (right.length !== 1 || wrong.includes(right[0]) || answers.length < 3 || !answers.every(isStep)) return false;
    // A quiz can offer numbers, or "Always, Sometimes, Never", but its right answers differ.
    const alike = marked.filter((other) => other.right[0] === right[0]).length;
    return alike > Math.max(2, 0.8 * marked.length) || (answers.length > 3 && answers.every(isWord));
  };
  return marked.length === 0 || marked.filter(isRating).length > marked.length / 2;
}

/** A quiz's student analysis: "1234: question" above each answer, then the most points above the points earned. */
export const canvasQuiz: Recogniser = ({ columns }) => {
  const points = columns.filter(
    ({ title, index }) => index > 0 && /^\d+:(?: |$)/.test(columns[index - 1].title) && looksLikeNumber(title),
  );
  if (points.length < 2) return null;
  if (isSurvey(points.map((column) => ({ given: columns[column.index - 1], points: column })))) {
    const isAnswer = ({ index }: Column): boolean => points.includes(columns[index + 1]);
    return {
      description: 'Canvas survey analysis',
      whyNotItem: (column) => (isAnswer(column) ? undefined : 'not the answer to a question'),
    };
  }
  const titles = columns.map(({ title }) => title);
  for (const { index } of points) titles[index] = `${titles[index - 1].split(':')[0]} points`;
  uniqueNames(titles).forEach((name, index) => (columns[index].name = name));
  return {
    description: 'Canvas quiz analysis',
    namesItems: true,
    whyNotItem: (column) => (points.includes(column) ? undefined : 'not the points for a question'),
  };
};
