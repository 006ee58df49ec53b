import type { JSX } from 'preact';
import { stepsOf } from '../../src/plan/edits/answers';
import { countAt, type Row } from './rows';

const [WIDTH, HEIGHT, MOST_STEPS] = [56, 18, 24];

/** A bar for each step of the scale, also for one that nobody chose. */
function barsOf({ given, spread, answers, hasOptions }: Row): { count: number; text?: string }[] {
  if (spread) return spread.counts.map((count) => ({ count }));
  const scored = given.filter(({ score }) => score !== undefined);
  if (hasOptions || scored.length === 0) return given;
  const [low, high] = answers?.range ?? [scored[0].score!, scored.at(-1)!.score!];
  const isRun =
    high - low < MOST_STEPS &&
    scored.every(({ score }) => Number.isInteger(score! - low) && score! >= low && score! <= high);
  const barAt = (step: number): { count: number } => ({ count: countAt(given, step) });
  if (answers?.words && !answers.range) return stepsOf(answers).map(({ score }) => barAt(score));
  return isRun ? Array.from({ length: high - low + 1 }, (_, step) => barAt(low + step)) : scored;
}

export function AnswerChart({ row, right = [] }: { row: Row; right?: string[] }): JSX.Element {
  const bars = barsOf(row);
  const most = Math.max(1, ...bars.map(({ count }) => count));
  const step = Math.min(12, WIDTH / bars.length);
  const viewBox = `0 0 ${WIDTH} ${HEIGHT}`;
  return (
    <svg class="answer-chart" width={WIDTH} height={HEIGHT} viewBox={viewBox} preserveAspectRatio="none" aria-hidden>
      {bars.map(({ count, text }, at) => {
        const height = count === 0 ? 0.5 : 1.5 + (count / most) * (HEIGHT - 1.5);
        const look = row.role === 'item' && (!row.hasOptions || right.includes(text!)) ? 'main' : undefined;
        return <rect class={look} x={at * step} y={HEIGHT - height} width={step * 0.8} height={height} />;
      })}
    </svg>
  );
}
