// Each person's total, with the band in which their true score likely lies. It is no part of a Report, as it names people.
import { GlbError } from '../common/errors';
import type { Contents } from '../input/contents';
import { splitList } from '../options/list';
import type { AnalyzeOptions } from '../report/report';
import { nameOf, scoreAt } from '../scoring/items';
import { marginOf } from '../statistics/score-error';
import { readFor } from './analyze';
import { bandedTotals } from './bands';
import { toRequest, type Request } from './options';
import { isTooClose, passes, passMarkOf } from './parts/decisions';
import { checkedTest } from './requests';
import type { PlannedTest } from './test';

/** Too close to call is whoever has the pass mark within their band. */
interface Decision {
  passed: boolean;
  tooClose: boolean;
}

export interface PersonScores {
  /** The line of the file, the columns that identify a person, and those of the option `keep`. */
  titles: string[];
  people: string[][];
  /** The total, or each scale. A value is null for whoever has too few answers, and its error where alpha is negative. */
  totals: {
    name: string;
    values: (number | null)[];
    /** For 95%. They follow the score, and stay within the possible scores. */
    bands: ([low: number, high: number] | null)[];
    /** 1.96 standard errors of measurement, which are alike at every score. */
    margins: (number | null)[];
    /** With the option `passMark`. */
    decisions?: (Decision | null)[];
  }[];
}

const orNull = (value: number): number | null => (Number.isNaN(value) ? null : value);

function scoresOn(test: PlannedTest, name: string, items?: string[]): PersonScores['totals'][number] {
  const banded = bandedTotals(test, items);
  const { sums, shares, models } = banded;
  const [unit, passMark] = [test.plan.score === 'mean' ? banded.items : 1, passMarkOf(test, items)];
  const bands = models.map((_, row) => banded.bandAt(row));
  const decide = (sum: number, row: number): Decision | null =>
    Number.isNaN(sum) ? null : { passed: passes(sum, passMark!), tooClose: isTooClose(bands[row], passMark!) };
  return {
    name,
    values: Array.from(sums, (sum) => orNull(sum / unit)),
    bands: bands.map((band) => (band ? [band[0] / unit, band[1] / unit] : null)),
    margins: models.map((model, row) => (model ? marginOf(model, shares[row]) / unit : null)),
    ...(passMark !== undefined && { decisions: Array.from(sums, decide) }),
  };
}

export function personScoresOf(contents: Contents, options: Request): PersonScores {
  const test = checkedTest(contents, options);
  const { plan, people } = test;
  if (!people) throw new GlbError('no-scores', "A matrix does not hold people's scores.");
  const names = [...new Set([...(plan.identifiers ?? []), ...splitList(plan.keep ?? []).map(String)])];
  const cells = names.map((name) => {
    const item = people.items.find((each) => nameOf(each) === name);
    const gap = plan.missing === 'zero' ? '0' : '';
    return item ? (row: number) => String(orNull(scoreAt(item, row)) ?? gap) : people.cellsOf(name, true);
  });
  return {
    titles: ['Line', ...names],
    people: Array.from(people.lines, (line, row) => [String(line), ...cells.map((cellOf) => cellOf(row))]),
    totals: test.totals.map(({ name, items }) => scoresOn(test, name, items)),
  };
}

/** Reads a table as `analyze` does, and gives each person's total on the test, or on each scale. */
export async function scorePeople(content: string | Uint8Array, given: AnalyzeOptions = {}): Promise<PersonScores> {
  const options = toRequest(given);
  return personScoresOf(await readFor(content, options), options);
}
