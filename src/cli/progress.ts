import type { Progress } from '../common/control';
import { formatBracket, formatPercent } from '../common/format';
import { printable } from '../common/printable';

/** Work that ends sooner shows no progress. A log keeps what it gets, and so waits longer. */
const QUIET_MILLISECONDS = { terminal: 500, log: 5000 };
const REDRAW_MILLISECONDS = 100;
const CLEAR_LINE = '\r\x1b[K';

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

function describe({ task, fraction, bracket }: Progress): string {
  const share = fraction === undefined ? '' : ` ${formatPercent(fraction)}`;
  return `${printable(task)}…${share}${bracket ? ` GLB in ${formatBracket(bracket)}` : ''}`;
}

/** On a terminal, one line that is written over and over. Anywhere else, a plain line for each stage. */
export function progressLine(stream: Terminal): { show: (progress: Progress) => void; clear: () => void } {
  const isLive = stream.isTTY && process.env.TERM !== 'dumb';
  let due = Date.now() + QUIET_MILLISECONDS[isLive ? 'terminal' : 'log'];
  const shown = new Set<string>();
  return {
    show(progress) {
      if (Date.now() < due) return;
      if (isLive) {
        due = Date.now() + REDRAW_MILLISECONDS;
        stream.write(CLEAR_LINE + describe(progress).slice(0, (stream.columns || 80) - 1));
      } else if (!shown.has(progress.task)) stream.write(`glb: ${printable(progress.task)}…\n`);
      shown.add(progress.task);
    },
    clear: () => void (isLive && shown.size > 0 && stream.write(CLEAR_LINE)),
  };
}
