import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { progressLine } from '../../src/cli/progress';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubEnv('TERM', 'xterm');
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

/** What is written while work reports its progress after each of these waits. */
function written(terminal, waits) {
  const writes = [];
  const line = progressLine({ columns: 80, write: (text) => writes.push(text), ...terminal });
  for (const wait of waits) {
    vi.advanceTimersByTime(wait);
    line.show({ task: 'Solving', fraction: 0.5, bracket: [0.25, 0.75] });
  }
  line.clear();
  return writes;
}

test('long work on a terminal shows one line, not too often, and clears it', () => {
  expect(written({ isTTY: true }, [600, 1, 1])).toEqual(['\r\x1b[KSolving… 50% GLB in 0.250 to 0.750', '\r\x1b[K']);
});

test('the line never wraps', () => {
  expect(written({ isTTY: true, columns: 9 }, [600])[0]).toBe('\r\x1b[KSolving…');
});

test('short work shows nothing', () => {
  expect([written({ isTTY: true }, [100]), written({ isTTY: false }, [600])]).toEqual([[], []]);
});

test('with no terminal, long work prints a plain line for each stage, once', () => {
  const writes = [];
  const line = progressLine({ isTTY: false, write: (text) => writes.push(text) });
  for (const task of ['Reading', 'Solving', 'Resampling', 'Solving']) {
    vi.advanceTimersByTime(3000);
    line.show({ task, fraction: 0.5 });
  }
  line.clear();
  expect(writes).toEqual(['glb: Solving…\n', 'glb: Resampling…\n']);
});
