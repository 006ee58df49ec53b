// People who failed a check of attention, or gave one answer to everything. Nobody is dropped unasked.
import { setOptions } from '../../common/errors';
import { countOf, formatCoefficient, formatList } from '../../common/format';
import type { Notice } from '../../common/notice';
import { aside, say, sentences, told } from '../../common/phrase';
import { quote, shorten } from '../../common/quote';
import { eachOf } from '../../options/list';
import { option } from '../../options/mention';
import { longestRuns } from '../../scoring/longest-run';
import { rawAlpha } from '../../statistics/alpha';
import { indices } from '../../statistics/moments';
import type { PlannedTest } from '../test';

/** With fewer items or fewer answers to choose from, careful people answer alike too. */
const [FEWEST_ITEMS, FEWEST_STEPS] = [8, 3];
/** Beyond this many scores, or with estimated gaps, the comparison would hold up the result. */
const MOST_SCORES = 2_000_000;
const [WORTH_SAYING, MOST_SCALES] = [0.01, 3];

const isQuick = ({ people, plan }: PlannedTest): boolean =>
  people!.count * people!.items.length <= MOST_SCORES / (plan.missing === 'ml' ? 100 : 1);

/** How alpha would change with only the rows that are kept, in the scales where it changes most. */
function changesWith(test: PlannedTest, kept: number[]): { size: number; text: string }[] {
  const group = { name: '', rows: Uint32Array.from(kept) };
  const changes = (isQuick(test) ? test.totals : []).flatMap(({ name, items }) => {
    const [from, to] = [test.sampleOf(items), test.sampleOf(items, group)].map((sample) =>
      sample ? rawAlpha(sample) : NaN,
    );
    const text = `${formatCoefficient(to)} in place of ${formatCoefficient(from)}${items ? ` for ${shorten(name, 30)}` : ''}`;
    return Number.isFinite(from - to) ? { size: Math.abs(to - from), text } : [];
  });
  return changes.sort((a, b) => b.size - a.size).slice(0, MOST_SCALES);
}

const describe = (changes: { text: string }[]): string | false =>
  changes.length > 0 && `Without them, alpha would be ${formatList(changes.map(({ text }) => text))}.`;

function failedCheckNotices(test: PlannedTest): Notice[] {
  const [{ checks, plan }, people] = [test, test.people!];
  if (checks.length === 0) return [];
  const answers = checks.map(({ column, answer }) => ({ given: people.cellsOf(column), answer }));
  const passed = indices(people.count).filter((row) => answers.every(({ given, answer }) => given(row) === answer));
  if (passed.length === people.count) return [];
  const where = checks.map(({ column, answer }) => `${column}=${answer}`);
  const names = checks.map(({ column }) => quote(column));
  const words = sentences(
    `${countOf(people.count - passed.length, 'person', 'people')} did not give the usual answer to the check ${formatList(names, 3)}.`,
    describe(changesWith(test, passed)),
    aside(say`To drop them, add ${sentences(...where.map((each) => option('where', each)))}.`),
  );
  const fixes = [setOptions('Drop them', { where: [...eachOf(plan.where), ...where] })];
  return [{ code: 'failed-check', severity: 'warning', ...told(words), fixes }];
}

function oneAnswerNotices(test: PlannedTest): Notice[] {
  const { items, count } = test.people!;
  const areRatings = items.every(({ key, summary }) => !key && summary.max - summary.min >= FEWEST_STEPS - 1);
  if (!isQuick(test) || !areRatings || items.length < FEWEST_ITEMS) return [];
  const [runs, longestRun] = [longestRuns(items), items.length - 1];
  const varied = indices(count).filter((row) => runs[row] <= longestRun);
  const changes = varied.length < count ? changesWith(test, varied) : [];
  if (changes.every(({ size }) => size < WORTH_SAYING)) return [];
  const words = sentences(
    `${countOf(count - varied.length, 'person', 'people')} gave one answer to all ${items.length} items.`,
    describe(changes),
    aside(say`To drop them, add ${option('longestRun', longestRun)}.`),
  );
  const fixes = [setOptions('Drop them', { longestRun })];
  return [{ code: 'one-answer', severity: 'warning', ...told(words), fixes }];
}

export const carelessNotices = (test: PlannedTest): Notice[] =>
  test.people ? [...failedCheckNotices(test), ...oneAnswerNotices(test)] : [];
