// Where a column's name says what the question is marked out of.
const NUMBER = '(\\d+(?:[.,]\\d+)?)';
const UNIT = '(?:points?|pts?|marks?|punkte?|pkt|p)\\.?';
/** Q. 1 /2.00, Q1 (/2), Q1 [max 2], Q1 (2 marks) */
const IN_TITLE = new RegExp(
  `(?<=\\d\\S{0,3}) / ?${NUMBER}$|(?<=\\S) ?[([](?:(?:/|max\\.?|out of) ?${NUMBER}(?: ?${UNIT})?|${NUMBER} ?${UNIT})[)\\]]$`,
  'i',
);

export const withoutMostMarks = (title: string): string => title.replace(IN_TITLE, '');

export function mostMarksIn(title: string): number | undefined {
  const written = IN_TITLE.exec(title)?.slice(1).find(Boolean);
  return written === undefined ? undefined : Number(written.replace(',', '.'));
}
