import type { Row } from '../rows/source';
import type { Table } from '../table/table';
import { canvasGradebook, canvasQuiz } from './canvas';
import { googleForms, microsoftForms } from './forms';
import { gradescopeScores } from './gradescope';
import { gradescopeBubbles, moodleResponses, zipGrade } from './keyed-exports';
import { moodle } from './moodle';
import type { Platform } from './platform';
import { qualtrics } from './qualtrics';
import { redcap } from './redcap';
import { soSci } from './sosci';

const OF_COURSES = [
  moodle,
  canvasGradebook,
  canvasQuiz,
  zipGrade,
  gradescopeBubbles,
  gradescopeScores,
  moodleResponses,
];
const RECOGNISERS = [qualtrics, ...OF_COURSES, microsoftForms, googleForms, redcap, soSci];

export function recognisePlatform(table: Table, extraHeaderRows: readonly Row[]): Platform | null {
  for (const recognise of RECOGNISERS) {
    const platform = recognise(table, extraHeaderRows);
    if (platform) return platform;
  }
  return null;
}
