// A few values apart from a scale's run of answers, such as 9 beside 1 to 5, are codes for no answer.
import { ascending, cutWhere } from '../common/collections';
import { CODES, countIn, pooled, without, type Distribution } from './distribution';
import { findSlips } from './slips';

const [MOST_CODES, MOST_STEPS, HIGHEST_RATING] = [3, 16, 10];
/** Whatever is lower may be the top of a scale whose middle nobody chose. */
const LOWEST_CODE = 6;
/** Many scales end here, so it takes a clearer gap to make it a code. */
const USUAL_TOP = 7;
/** From here up a code needs no run of answers to stand out. */
const PLAINLY_A_CODE = 66;
/** Times the furthest answer of a measure. Anything nearer may be the end of its scale. */
const NEAREST_CODE = 1.2;

const hasFewSteps = (counts: Distribution): boolean =>
  counts.size <= MOST_STEPS && [...counts.keys()].every(Number.isInteger);

/** The top of the stretch of whole numbers from 0 up that has the most answers, if that is most of them. */
function topOfRun(counts: Distribution): number | undefined {
  const scores = [...counts.keys()].filter((score) => score >= 0);
  const runs = cutWhere(scores, (score, run) => score - 1 !== run.at(-1));
  const isBulk = (run: number[]): boolean =>
    countIn(counts, (score) => run.includes(score)) > 0.55 * countIn(counts, (score) => score >= 0);
  const top = runs.find((run) => run.length > 1 && isBulk(run))?.at(-1);
  return top !== undefined && top <= HIGHEST_RATING + 1 ? top : undefined;
}

/** Where the whole numbers that lead down from `score` end. */
const footOf = (counts: Distribution, score: number): number =>
  counts.has(score - 1) ? footOf(counts, score - 1) : score;

/** Whether the negative numbers are answers, as in −3 to 3: they are many, or reach as far as the positive ones might. */
function isBipolar(counts: Distribution, top: number): boolean {
  const near = [...counts.keys()].filter((score) => score < 0 && score >= -Math.max(3, top + 1));
  if (countIn(counts, (score) => near.includes(score)) > countIn(counts) / 3) return true;
  return counts.has(0) ? -near[0] >= Math.min(top, 2) : -near[0] === top;
}

function besideRun(counts: Distribution, top: number, evidence: number): (score: number) => boolean {
  // Marks start at 0, and may well skip: 0, 2, 5, 10.
  const mayBeCode = (score: number): boolean =>
    score >= LOWEST_CODE && score !== HIGHEST_RATING && (!counts.has(0) || CODES.has(score));
  const isApart = (score: number): boolean =>
    mayBeCode(score) && (score - top - 1) * counts.get(top)! >= (score > USUAL_TOP ? evidence : 4 * evidence);
  const areAllApart = [...counts.keys()].every((score) => score <= top || isApart(score));
  const floor = isBipolar(counts, top) ? Math.min(-3, -top - 1, footOf(counts, 0)) : 0;
  return (score) => score < floor || (isApart(score) && (areAllApart || score >= PLAINLY_A_CODE));
}

function besideMeasures(measures: readonly Distribution[]): (score: number) => boolean {
  const usual = pooled(
    measures.map((own) => [...CODES].flatMap((code) => (own.has(code) ? [[code, own.get(code)!]] : []))),
  );
  if (usual.size === 0) return () => false;
  const others = measures.map((own) => [...own.keys()].filter((score) => !CODES.has(score)));
  const ends = ascending(others.flatMap((scores) => [...scores.slice(0, 1), ...scores.slice(-1)]));
  const [low, high] = [ends[0], ends.at(-1)!];
  const foot = Math.min(footOf(usual, ends.at(0) ?? Math.min(0, Math.max(...usual.keys()))), -1);
  // An outlier is one value of many, so the more often it comes, the nearer to the answers it may be and yet a code.
  const reachOf = (score: number): number => Math.max(NEAREST_CODE, 1 + 2 / (usual.get(score) ?? 1));
  const areFewBelow =
    low >= 0 &&
    countIn(usual, (score) => score < 0) < measures.reduce((sum, own) => sum + countIn(own), 0) / 3 &&
    [...usual.keys()].filter((score) => score < 0).length < MOST_CODES;
  return (score) =>
    CODES.has(score) &&
    (score < 0
      ? areFewBelow || score < Math.min(-3, reachOf(score) * foot)
      : score >= PLAINLY_A_CODE && score > reachOf(score) * high);
}

/** Most people may have a plain code, as when they were not asked. A number such as 34 is a slip, and slips are rare. */
function mostShareOf(code: number): number {
  if (!CODES.has(code)) return code < HIGHEST_RATING ? 0.5 : 0.1;
  return code < 0 || code >= PLAINLY_A_CODE ? 1 : 0.5;
}

/**
 * The codes in each of the columns of one scale. A gap shows that the scale has ended once its width, times the answers
 * at the scale's top, reaches `evidence`.
 */
export function findCodes(columns: readonly Distribution[], evidence: number): number[][] {
  const steps = pooled(columns.filter(hasFewSteps));
  const top = topOfRun(steps);
  const inRatings = top === undefined ? undefined : besideRun(steps, top, evidence);
  const inMeasures = besideMeasures(columns.filter((counts) => !inRatings || !hasFewSteps(counts)));
  return columns.map((counts) => {
    const isCode = inRatings && hasFewSteps(counts) ? inRatings : inMeasures;
    const codes = [...counts.keys()].filter(isCode);
    const areFew = codes.length > 0 && codes.length <= MOST_CODES && countIn(counts, isCode) < countIn(counts);
    const isRareEnough = (code: number): boolean =>
      counts.get(code)! < Math.max(2, mostShareOf(code) * countIn(counts));
    return areFew && codes.every(isRareEnough) ? codes : [];
  });
}

/** A column without whatever may be a code or a slip, before its scale is known. Only its neighbours show whether −1 is an answer. */
export function withoutLikelyCodes(counts: Distribution, neighbours: readonly Distribution[] = []): Distribution {
  const [codes] = findCodes([counts], 0);
  const [beside] = codes.some((code) => code < 0) ? findCodes([counts, ...neighbours], 0) : [[]];
  const likely = codes.filter((code) => code > 0 || code < -3 || beside.includes(code));
  const rest = without(counts, likely);
  const [slips] = findSlips([rest]);
  return rest.size > slips.length + 1 ? without(rest, slips) : rest;
}
