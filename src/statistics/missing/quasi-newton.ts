// Speeds up EM by L-BFGS, whose first guess at the curvature is EM's own: EM's step stands for the inverse of that guess
// times the gradient (after Jamshidian and Jennrich, 1997).
import { addScaled, dot } from '../../linalg/dense';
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
    const spare = Array.from({ length: MEMORY + 1 }, blank);
    const history: Pair[] = [];
    let steps = 0;
    const visit = (point: Float64Array): Visit | undefined => {
      steps++;
      const step = stepFrom(point);
      return step && { ...step, point };
    };
    const subtract = (a: Float64Array, b: Float64Array, target: Float64Array): Float64Array => {
      target.set(a);
      addScaled(space, target, -1, space.copy(b));
      return target;
    };
    /** Nocedal's two loops. */
    const leapFrom = ({ point, next, gradient }: Visit): Float64Array => {
      const [rest, step, leap] = [space.copy(gradient!), subtract(next, point, take()), take().fill(0)];
      const shares = history.toReversed().map(({ move, turn, stepChange, curvature }) => {
        const share = dot(space, move, rest) / curvature;
        addScaled(space, rest, -share, turn);
        addScaled(space, step, -share, stepChange);
        return share;
      });
      // As many of EM's steps as the curvature along the last move calls for.
      const last = history.at(-1)!;
      addScaled(space, leap, Math.max(1, -last.curvature / dot(space, last.stepChange, last.turn)), step);
      for (const { move, turn, curvature } of history)
        addScaled(space, leap, -shares.pop()! - dot(space, turn, leap) / curvature, move);
      return leap;
    };
    const search = (from: Visit): Visit | undefined => {
      const [leap, trial] = [leapFrom(from), take()];
      for (const length of LENGTHS) {
        trial.set(from.point);
        addScaled(space, trial, length, leap);
        const landed = visit(trial.slice());
        if (landed && landed.misfit <= from.misfit + ROUNDING * (1 + Math.abs(from.misfit))) return landed;
      }
      spare.push(...history.splice(0));
      return undefined;
    };
    const remember = (from: Visit, to: Visit): void => {
      const { move, turn, stepChange } = spare.pop()!;
      const curvature = dot(space, subtract(to.point, from.point, move), subtract(to.gradient!, from.gradient!, turn));
      addScaled(space, subtract(to.next, from.next, stepChange), -1, move);
      (curvature > 0 ? history : spare).push({ move, turn, stepChange, curvature });
      if (history.length > MEMORY) spare.push(history.shift()!);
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
