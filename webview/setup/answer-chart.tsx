import type { JSX } from 'preact';
import { stepsOf } from '../../src/plan/edits/answers';
import type { Row } from './rows';

const [WIDTH, HEIGHT, MOST_STEPS] = [56, 18, 24];

/** A bar for each step of the scale, also for one that nobody chose. */
function barsOf({ given, spread, answers, isKeyed, isUnkeyed }: Row): { count: number; text?: string }[] {
  if (spread) return spread.counts.map((count) => ({ count }));
  const scored = given.filter(({ score }) => score !== undefined);
  if (isKeyed || isUnkeyed || scored.length === 0) return given;
  const [low, high] = answers?.range ?? [scored[0].score!, scored.at(-1)!.score!];
  const isRun =
    high - low < MOST_STEPS &&
    scored.every(({ score }) => Number.isInteger(score! - low) && score! >= low && score! <= high);
  const steps =
    answers?.words && !answers.range
      ? stepsOf(answers).map(({ score }) => score)
      : isRun
        ? Array.from({ length: high - low + 1 }, (_, step) => low + step)
        : undefined;
  return (
    steps?.map((step) => ({
      count: scored.reduce((sum, { score, count }) => sum + (score === step ? count : 0), 0),
    })) ?? scored
  );
}

export function AnswerChart({ row, right = [] }: { row: Row; right?: string[] }): JSX.Element {
  const bars = barsOf(row);
  const most = Math.max(1, ...bars.map(({ count }) => count));
  const step = Math.min(12, WIDTH / bars.length);
  const isOfOptions = row.isKeyed || row.isUnkeyed;
  return (
    <svg
      class="answer-chart"
      width={WIDTH}
      height={HEIGHT}
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      preserveAspectRatio="none"
      aria-hidden
    >
      {bars.map(({ count, text }, at) => {
        const height = count === 0 ? 0.5 : 1.5 + (count / most) * (HEIGHT - 1.5);
        const isMain = row.role === 'item' && (!isOfOptions || right.includes(text!));
        return (
          <rect
            class={isMain ? 'main' : undefined}
            x={at * step}
            y={HEIGHT - height}
            width={step * 0.8}
            height={height}
          />
        );
      })}
    </svg>
  );
}
