// Speeds up EM by L-BFGS, whose first guess at the curvature is EM's own (after Jamshidian and Jennrich, 1997).
import { addScaled, dot } from '../../linalg/dense';
import { withWorkspace, type Workspace } from '../../linalg/workspace';

export interface Step {
  /** Where EM would go. */
  next: Float64Array;
  misfit: number;
  /** Of the misfit. Without it, every step is EM's. */
  gradient?: Float64Array;
  /** How far the point is from settled, in the units of the tolerance. */
  change: number;
}

export interface Problem {
  /** Nothing at a point that is out of bounds. If EM's own step leads to one, the search ends there. */
  stepFrom(point: Float64Array): Step | undefined;
  /** The inverse of the complete scores' information at the point, times a vector. */
  precondition(point: Float64Array, vector: Float64Array): Float64Array;
}

const MEMORY = 20;
const ROUNDING = 1e-12;
const LENGTHS = [1, 1 / 3, 1 / 9, 1 / 27];

/** A move, the change of the gradient along it, and their product. */
interface Pair {
  move: Float64Array;
  turn: Float64Array;
  curvature: number;
  /** How many of EM's steps the curvature along this move calls for. */
  stride: number;
}

/** Nocedal's two loops. */
function leapFrom(
  space: Workspace,
  problem: Problem,
  point: Float64Array,
  gradient: Float64Array,
  history: Pair[],
): Float64Array {
  const rest = space.copy(gradient);
  const shares = history.toReversed().map(({ move, turn, curvature }) => {
    const share = dot(space, move, rest) / curvature;
    addScaled(space, rest, -share, turn);
    return share;
  });
  const leap = space.take(point.length).fill(0);
  addScaled(space, leap, history.at(-1)!.stride, space.copy(problem.precondition(point, rest)));
  for (const { move, turn, curvature } of history)
    addScaled(space, leap, shares.pop()! - dot(space, turn, leap) / curvature, move);
  return leap;
}

export function settle(
  start: Float64Array,
  problem: Problem,
  { tolerance, mostSteps }: { tolerance: number; mostSteps: number },
): { point: Float64Array; converged: boolean } {
  return withWorkspace((2 * MEMORY + 12) * (start.length + 8), (space) => {
    const take = (): Float64Array => space.take(start.length);
    const spare = Array.from({ length: MEMORY + 1 }, (): Pair => ({
      move: take(),
      turn: take(),
      curvature: 0,
      stride: 1,
    }));
    const history: Pair[] = [];
    let steps = 0;
    const visit = (point: Float64Array): (Step & { point: Float64Array }) | undefined => {
      steps++;
      const step = problem.stepFrom(point);
      return step && { ...step, point };
    };
    type Visit = NonNullable<ReturnType<typeof visit>>;
    const subtract = (a: Float64Array, b: Float64Array, target: Float64Array): void => {
      target.set(a);
      addScaled(space, target, -1, space.copy(b));
    };
    const search = ({ point, gradient, misfit }: Visit): Visit | undefined => {
      const [leap, trial] = [leapFrom(space, problem, point, gradient!, history), take()];
      for (const length of LENGTHS) {
        trial.set(point);
        addScaled(space, trial, -length, leap);
        const landed = visit(trial.slice());
        if (landed && landed.misfit <= misfit + ROUNDING * (1 + Math.abs(misfit))) return landed;
      }
      spare.push(...history.splice(0));
      return undefined;
    };
    const remember = (from: Visit, to: Visit): void => {
      const pair = spare.pop()!;
      subtract(to.point, from.point, pair.move);
      subtract(to.gradient!, from.gradient!, pair.turn);
      pair.curvature = dot(space, pair.move, pair.turn);
      const followed = take();
      subtract(to.next, from.next, followed);
      pair.stride = Math.max(1, pair.curvature / (pair.curvature - dot(space, followed, pair.turn)));
      (pair.curvature > 0 ? history : spare).push(pair);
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
