// SoSci Survey. A question is AB01, and its rows or options are AB01_01 and so on. Every valid answer is above 0.
import { blankMissingCodes } from '../table/missing-codes';
import type { Column } from '../table/table';
import { mostly, textAt, type Recogniser } from './platform';

const RECORDED =
  /^(?:CASE|SERIAL|REF|QUESTNNR|MODE|LANGUAGE|STARTED|TIME(?:\d{3}|_SUM|_RSI)|DEG_TIME|MAILSENT|LASTDATA|STATUS|FINISHED|Q_VIEWER|(?:LAST|MAX)PAGE|MISSING|MISSREL)$/;
const SURE_SIGNS = /^(?:QUESTNNR|TIME001|LASTDATA|MAXPAGE|MISSREL)$/;
const QUESTION = /^[A-Z\d]{2}\d\d(?:_\d+)?$/;
/** Not answered, invalid, and up to three options such as "Don't know". */
const NO_ANSWER = [-9, -8, -3, -2, -1];

export const soSci: Recogniser = ({ columns }) => {
  if (columns.filter(({ title }) => SURE_SIGNS.test(title)).length < 2) return null;
  const titles = new Set(columns.map(({ title }) => title));
  const mode = columns.find(({ title }) => title === 'MODE');
  const isInField = mostly(mode, (text) => text === 'interview');
  return {
    description: 'SoSci Survey export',
    whyNotItem({ title }) {
      if (RECORDED.test(title) || title.endsWith('_CP')) return 'recorded by SoSci Survey, not an answer';
      return QUESTION.test(title) && titles.has(`${title}_01`) ? 'the number of options that were ticked' : undefined;
    },
    whyNotPerson: (row) =>
      isInField && /^(?:pretest|orgtest|admin|debug)$/.test(textAt(mode, row))
        ? 'a preview or test response'
        : undefined,
    recode() {
      // A column with a 0 was computed by the author, and may well run from -2 to 2.
      const hasZero = ({ cells, texts }: Column): boolean => cells.includes(0) || texts.includes('0');
      const answers = columns.filter((column) => QUESTION.test(column.title) && !hasZero(column));
      blankMissingCodes(answers, NO_ANSWER, 'point');
    },
  };
};
