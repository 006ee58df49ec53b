// Which parts are computed of what. They run in this order, and each sees what those before it found.
import { answersPart } from './answers';
import { bootstrapPart } from './bootstrap';
import { crossValidationPart } from './cross-validation';
import { decisionsPart } from './decisions';
import { factorPart } from './factor';
import { droppingPart, itemsPart, omegaDroppingPart } from './items';
import { noticesPart } from './notices';
import { ordinalPart } from './ordinal';
import { quickPart } from './quick';
import { ratersPart } from './raters';
import { shortFormPart } from './short-form';
import { splitPart } from './split';
import { structurePart } from './structure';

/** In the first Report. */
export const FIRST_PARTS = [quickPart, itemsPart, noticesPart];
/** All that can make a Report not ready. */
export const CHECKING_PARTS = [...FIRST_PARTS, answersPart];
/** What the R script checks. */
export const SCRIPT_PARTS = [...CHECKING_PARTS, factorPart];
/** What a row of the table of scales or groups shows. */
export const ROW_PARTS = [...FIRST_PARTS, factorPart, crossValidationPart, ordinalPart];
export const GROUP_PARTS = ROW_PARTS.filter((part) => part !== itemsPart);
export const ALL_PARTS = [
  ...new Set([...FIRST_PARTS, ratersPart, decisionsPart, ...CHECKING_PARTS, shortFormPart, ...ROW_PARTS]),
  splitPart,
  droppingPart,
  omegaDroppingPart,
  structurePart,
  bootstrapPart,
];
