import { canvasGradebook, canvasQuiz } from './canvas';
import { googleForms, microsoftForms } from './forms';
import { gradescopeScores } from './gradescope';
import { gradescopeBubbles, moodleResponses, zipGrade } from './keyed-exports';
import { moodle } from './moodle';
import type { Platform, Recogniser } from './platform';
import { qualtrics } from './qualtrics';
import { redcap } from './redcap';
import { soSci } from './sosci';

const OF_COURSES = [moodle, canvasGradebook, canvasQuiz, zipGrade, gradescopeBubbles, gradescopeScores];
const RECOGNISERS = [qualtrics, ...OF_COURSES, moodleResponses, microsoftForms, googleForms, redcap, soSci];

export const recognisePlatform: Recogniser = (table, extraHeaderRows) =>
  RECOGNISERS.reduce<Platform | null>((found, recognise) => found ?? recognise(table, extraHeaderRows), null);
