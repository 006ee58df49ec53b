import { checkpoint, type Control } from './control';

/** The longest that the event loop is held between steps, in milliseconds. */
const LONGEST_TURN = 50;

/** Node's `setImmediate` does not idle for a millisecond, as a timer does. */
const { setImmediate: nextTurn = setTimeout } = globalThis as { setImmediate?: (work: () => void) => unknown };

/** Follows work that is made of many steps. */
export interface Pace {
  /** For a solve inside a step, which can be cancelled but reports nothing: its bracket is not the GLB's. */
  signal: Control['signal'];
  /** A checkpoint that now and then lets the event loop turn, so that an abort on this thread is seen too. */
  step(task: string, fraction?: number): Promise<void>;
  /** A plain checkpoint, for a loop that cannot wait. */
  check(task: string, fraction?: number): void;
}

export function createPace(control: Control = {}): Pace {
  let turnStart = performance.now();
  const check: Pace['check'] = (task, fraction) =>
    checkpoint(control, fraction === undefined ? { task } : { task, fraction });
  return {
    signal: control.signal,
    check,
    async step(task, fraction) {
      if (performance.now() - turnStart > LONGEST_TURN) {
        await new Promise<void>((resolve) => nextTurn(resolve));
        turnStart = performance.now();
      }
      check(task, fraction);
    },
  };
}
