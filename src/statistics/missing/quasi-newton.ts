// Speeds up EM by L-BFGS, whose first guess at the curvature is EM's own: EM's step stands for the inverse of that guess
// times the gradient (after Jamshidian and Jennrich, 1997).
import { withWorkspace } from '../../linalg/workspace';

export interface Step {
  /** Where EM would go. */
  next: Float64Array;
  misfit: number;
  /** Of the misfit. Without it, every step is EM's. */
  gradient?: Float64Array;
  /** How far the point is from settled, in the units of the tolerance. */
  change: number;
}

type Visit = Step & { point: Float64Array };

/** A longer memory saves no steps. */
const MEMORY = 8;
const ROUNDING = 1e-12;
const LENGTHS = [1, 1 / 3, 1 / 9, 1 / 27];

/** A move, and how the gradient and EM's step changed along it. */
interface Pair {
  move: Float64Array;
  turn: Float64Array;
  stepChange: Float64Array;
  curvature: number;
}

/** `stepFrom` gives nothing at a point that is out of bounds. If EM's own step leads to one, the search ends there. */
export function settle(
  start: Float64Array,
  stepFrom: (point: Float64Array) => Step | undefined,
  { tolerance, mostSteps }: { tolerance: number; mostSteps: number },
): { point: Float64Array; converged: boolean } {
  return withWorkspace((3 * MEMORY + 12) * (start.length + 8), (space) => {
    const take = (): Float64Array => space.take(start.length);
    const blank = (): Pair => ({ move: take(), turn: take(), stepChange: take(), curvature: 0 });
    const pairs = Array.from({ length: MEMORY + 1 }, blank);
    const history: Pair[] = [];
    let steps = 0;
    const visit = (point: Float64Array): Visit | undefined => {
      steps++;
      const step = stepFrom(point);
      return step && { ...step, point };
    };
    const subtract = (a: Float64Array, b: Float64Array, target: Float64Array): Float64Array =>
      space.addScaled(space.copy(a), -1, space.copy(b), target);
    /** Nocedal's two loops. */
    const leapFrom = ({ point, next, gradient }: Visit): Float64Array => {
      const [rest, step, leap] = [space.copy(gradient!), subtract(next, point, take()), take().fill(0)];
      const shares = history.toReversed().map(({ move, turn, stepChange, curvature }) => {
        const share = space.dot(move, rest) / curvature;
        space.addScaled(rest, -share, turn);
        space.addScaled(step, -share, stepChange);
        return share;
      });
      // As many of EM's steps as the curvature along the last move calls for.
      const last = history.at(-1)!;
      space.addScaled(leap, Math.max(1, -last.curvature / space.dot(last.stepChange, last.turn)), step);
      for (const { move, turn, curvature } of history)
        space.addScaled(leap, -shares.pop()! - space.dot(turn, leap) / curvature, move);
      return leap;
    };
    const search = (from: Visit): Visit | undefined => {
      const [leap, point, trial] = [leapFrom(from), space.copy(from.point), take()];
      for (const length of LENGTHS) {
        const landed = visit(space.addScaled(point, length, leap, trial).slice());
        if (landed && landed.misfit <= from.misfit + ROUNDING * (1 + Math.abs(from.misfit))) return landed;
      }
      history.length = 0;
      return undefined;
    };
    const remember = (from: Visit, to: Visit): void => {
      const pair = pairs.find((each) => !history.includes(each))!;
      const move = subtract(to.point, from.point, pair.move);
      pair.curvature = space.dot(move, subtract(to.gradient!, from.gradient!, pair.turn));
      space.addScaled(subtract(to.next, from.next, pair.stepChange), -1, move);
      if (pair.curvature > 0 && history.push(pair) > MEMORY) history.shift();
    };

    let [point, at] = [start, visit(start)];
    while (at && at.change > tolerance && steps < mostSteps) {
      const from = at;
      const to = (history.length > 0 && space.scope(() => search(from))) || visit(from.next);
      if (to?.gradient) space.scope(() => remember(from, to));
      [point, at] = [from.next, to];
    }
    return { point: at?.next ?? point, converged: at !== undefined && at.change <= tolerance };
  });
}
