// Columns that repeat another in other codes: reversed, numbered, or cut into fewer steps.
import type { Scored } from '../candidates';

const SEVERAL = 3;
/** Two items agree in this many rows that are not their commonest answer only if one is made from the other. */
const [ENOUGH_ROWS, ENOUGH_WITH_NAME] = [14, 6];

/** The answers, numbered as they first occur, with 0 for none. */
function patternOf({ sample }: Scored): number[] {
  const numbers = new Map<number, number>();
  return sample.map((score) =>
    Number.isNaN(score) ? 0 : (numbers.get(score) ?? numbers.set(score, numbers.size + 1).size),
  );
}

/** The rows that a chance agreement would have to get right: those that repeat an answer other than the commonest. */
function evidenceIn(pattern: readonly number[]): number {
  const counts: number[] = [];
  for (const answer of pattern) if (answer > 0) counts[answer - 1] = (counts[answer - 1] ?? 0) + 1;
  return counts.reduce((sum, count) => sum + count - 1, 0) - Math.max(1, ...counts.filter(Boolean)) + 1;
}

function isMadeFrom(copy: readonly number[], source: readonly number[]): boolean {
  const codes: number[] = [];
  return (
    source.every((answer, row) => answer === 0 || (codes[answer] ??= copy[row]) === copy[row]) &&
    // Anything follows from a score that differs for everyone, or from a question that was put to other people.
    evidenceIn(source) >= ENOUGH_WITH_NAME &&
    evidenceIn(copy.filter((_, row) => source[row] > 0)) > 1
  );
}

/** The names that this one may be made from: q3 for q3r, q3_num and r_q3. */
const sourceNames = (title: string): string[] => [
  title,
  ...[/(?<=\d)\p{L}+$/u, /[._ ]+\(?\p{L}+\)?$/u, /^\p{L}+[._]/u, /^r/].map((mark) =>
    title.slice(0, 100).replace(mark, ''),
  ),
];

/** Each copy, with its source. One exact repeat stays, and gets its notice later; several are a questionnaire stored twice. */
export function findCopies(columns: readonly Scored[]): Map<Scored, Scored> {
  const patterns = new Map(columns.map((each) => [each, patternOf(each)]));
  const byTitle = new Map(columns.toReversed().map((each) => [each.column.title.toLowerCase(), each]));
  const byPattern = new Map<string, Scored>();
  const [copies, repeats] = [new Map<Scored, Scored>(), new Map<Scored, Scored>()];
  for (const [copy, pattern] of patterns) {
    const key = String.fromCharCode(...pattern);
    const twin = byPattern.get(key);
    if (!twin) byPattern.set(key, copy);
    const named = sourceNames(copy.column.title.toLowerCase())
      .flatMap((name) => (name && byTitle.get(name)) || [])
      .find((source) => source !== copy && !copies.has(source) && isMadeFrom(pattern, patterns.get(source)!));
    if (named) copies.set(copy, named);
    else if (twin && !copies.has(twin) && evidenceIn(pattern) >= ENOUGH_ROWS) {
      const isIdentical = copy.wording?.scale === twin.wording?.scale && copy.sample.join() === twin.sample.join();
      (isIdentical ? repeats : copies).set(copy, twin);
    }
  }
  return new Set(repeats.values()).size < SEVERAL ? copies : new Map([...copies, ...repeats]);
}
