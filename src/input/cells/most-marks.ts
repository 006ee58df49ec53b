// Where a file says what a question is marked out of.
import { fold } from './kinds';

const NUMBER = '(\\d+(?:[.,]\\d+)?)';
const UNIT = '(?:points?|pts?|marks?|punkte?|pkt|p)\\.?';
/** Q. 1 /2.00, Q1 (/2), Q1 [max 2], Q1 (2 marks) */
const IN_TITLE = new RegExp(
  `(?<=\\d\\S{0,3}) / ?${NUMBER}$|(?<=\\S) ?[([](?:(?:/|max\\.?|out of) ?${NUMBER}(?: ?${UNIT})?|${NUMBER} ?${UNIT})[)\\]]$`,
  'i',
);
const LABEL =
  /^(?:(?:max\p{L}*|possible|full) ?)?(?:marks?|points|pts|punkte|punktzahl|score)?(?: possible| available)?$|^out of$/u;

export const withoutMostMarks = (title: string): string => title.replace(IN_TITLE, '');

export function mostMarksIn(title: string): number | undefined {
  const written = IN_TITLE.exec(title)?.slice(1).find(Boolean);
  return written === undefined ? undefined : Number(written.replace(',', '.'));
}

/** Of a row above the pupils. */
export const labelsMostMarks = (label: string): boolean => fold(label) !== '' && LABEL.test(fold(label));
