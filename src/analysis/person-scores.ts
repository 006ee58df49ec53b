// Each person's total, with the band in which their true score likely lies. It is no part of a Report, as it names people.
import { GlbError } from '../common/errors';
import { createPace } from '../common/pace';
import type { Contents } from '../input/contents';
import type { AnalyzeOptions } from '../report/report';
import type { ScoresDataset } from '../scoring/dataset';
import { totalsOf } from '../statistics/options';
import { readFor } from './analyze';
import { toRequest, type Request } from './options';
import { standardErrorOfMeasurement } from './parts/quick';
import { orRefusal, sampleFrom } from './subject';
import { testFor } from './test';

/** Standard errors to each side, for 95%. */
const REACH = 1.96;

export interface PersonScores {
  /** The line of the file, and the columns that identify a person. */
  titles: string[];
  people: string[][];
  /** The total, or each scale. A value is null for whoever lacks an answer, and the margin where alpha is negative. */
  totals: { name: string; values: (number | null)[]; margins: (number | null)[] }[];
}

export function personScoresOf(contents: Contents, options: Request): PersonScores {
  const pace = createPace(options);
  const test = testFor(contents, options, pace);
  if (!test.roster) throw new GlbError('no-scores', "A matrix does not hold people's scores.");
  const { titles, rows: people } = test.roster();
  // Each version of an exam has its own questions in each column, and so its own error.
  const groups = test.versions.length > 0 ? test.versions : [undefined];
  const totals = (test.scales.length > 0 ? test.scales : [{ name: 'Total', items: undefined }]).map(
    ({ name, items }) => {
      const [values, margins] = [people.map((): number | null => null), people.map((): number | null => null)];
      for (const group of groups) {
        const dataset = orRefusal(() => test.score(items, group) as ScoresDataset);
        if (dataset instanceof GlbError) continue;
        const error = standardErrorOfMeasurement(sampleFrom(dataset, pace)).value;
        totalsOf(
          dataset.view,
          dataset.items.map(() => NaN),
        ).forEach((total, person) => {
          const inGroup = dataset.view.rows?.[person] ?? person;
          const row = group?.rows[inGroup] ?? inGroup;
          if (!Number.isNaN(total))
            [values[row], margins[row]] = [total + dataset.constantScore, error && REACH * error];
        });
      }
      return { name, values, margins };
    },
  );
  return { titles, people, totals };
}

/** Reads a table as `analyze` does, and gives each person's total on the test, or on each scale. */
export async function scorePeople(content: string | Uint8Array, given: AnalyzeOptions = {}): Promise<PersonScores> {
  const options = toRequest(given);
  return personScoresOf(await readFor(content, options), options);
}
