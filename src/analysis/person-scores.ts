// Each person's total, with the band in which their true score likely lies. It is no part of a Report, as it names people.
import { GlbError } from '../common/errors';
import { createPace, type Pace } from '../common/pace';
import type { Contents } from '../input/contents';
import { splitList } from '../options/list';
import type { AnalyzeOptions } from '../report/report';
import type { Test } from '../scoring/dataset';
import { nameOf, scoreAt } from '../scoring/items';
import { personTotals } from '../scoring/person-totals';
import { readFor } from './analyze';
import { toRequest, type Request } from './options';
import { standardErrorOfMeasurement } from './parts/quick';
import { orRefusal, sampleFrom } from './subject';
import { testFor } from './test';

/** Standard errors to each side, for 95%. */
const REACH = 1.96;

export interface PersonScores {
  /** The line of the file, the columns that identify a person, and those of the option `keep`. */
  titles: string[];
  people: string[][];
  /** The total, or each scale. A value is null for whoever has too few answers, and the margin where alpha is negative. */
  totals: { name: string; values: (number | null)[]; margins: (number | null)[] }[];
}

/** For each row. Each version of an exam has its own questions in each column, and so its own error. */
function errorsOfMeasurement(test: Test, items: string[] | undefined, pace: Pace): Float64Array {
  const errors = new Float64Array(test.people!.count).fill(NaN);
  for (const group of test.versions.length > 0 ? test.versions : [undefined]) {
    const error = orRefusal(() => standardErrorOfMeasurement(sampleFrom(test.score(items, group), pace)).value);
    if (typeof error === 'number') for (const row of group?.rows ?? errors.keys()) errors[row] = error;
  }
  return errors;
}

const orNull = (value: number): number | null => (Number.isNaN(value) ? null : value);

export function personScoresOf(contents: Contents, options: Request): PersonScores {
  const pace = createPace(options);
  const { plan, ...test } = testFor(contents, options, pace);
  const { people } = test;
  if (!people) throw new GlbError('no-scores', "A matrix does not hold people's scores.");
  const totals = (test.scales.length > 0 ? test.scales : [{ name: 'Total', items: undefined }]).map(
    ({ name, items }) => {
      const {
        sums,
        shares,
        items: count,
      } = personTotals(
        people.items.filter((item) => items?.includes(nameOf(item)) ?? true),
        plan,
      );
      const [errors, unit] = [errorsOfMeasurement(test, items, pace), plan.score === 'mean' ? count : 1];
      // A prorated sum rests on fewer answers, and so has a larger error.
      const marginOf = (sum: number, row: number): number =>
        Number.isNaN(sum) ? NaN : (REACH * errors[row]) / Math.sqrt(shares[row]);
      return {
        name,
        values: Array.from(sums, (sum) => orNull(sum / unit)),
        margins: Array.from(sums, (sum, row) => orNull(marginOf(sum, row) / unit)),
      };
    },
  );
  const names = [...new Set([...(plan.identifiers ?? []), ...splitList(plan.keep ?? []).map(String)])];
  const cells = names.map((name) => {
    const item = people.items.find((each) => nameOf(each) === name);
    const gap = plan.missing === 'zero' ? '0' : '';
    return item ? (row: number) => String(orNull(scoreAt(item, row)) ?? gap) : people.cellsOf(name, true);
  });
  return {
    titles: ['Line', ...names],
    people: Array.from(people.lines, (line, row) => [String(line), ...cells.map((cellOf) => cellOf(row))]),
    totals,
  };
}

/** Reads a table as `analyze` does, and gives each person's total on the test, or on each scale. */
export async function scorePeople(content: string | Uint8Array, given: AnalyzeOptions = {}): Promise<PersonScores> {
  const options = toRequest(given);
  return personScoresOf(await readFor(content, options), options);
}
