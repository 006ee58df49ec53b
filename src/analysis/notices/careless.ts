// People who failed a check of attention, or gave one answer to everything. Nobody is dropped unasked.
import { setOptions } from '../../common/errors';
import { countOf, formatCoefficient, formatList } from '../../common/format';
import type { Notice } from '../../common/notice';
import { aside, say, sentences, told } from '../../common/phrase';
import { quote, shorten } from '../../common/quote';
import { eachOf } from '../../options/list';
import { option } from '../../options/mention';
import type { Group } from '../../scoring/dataset';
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
function changesWith(test: PlannedTest, kept: number[]): { largest: number; sentence: string | false } {
  const group = { name: '', rows: Uint32Array.from(kept) };
  const alphaOf = (items?: string[], some?: Group): number => {
    const sample = test.sampleOf(items, some);
    return sample ? rawAlpha(sample) : NaN;
  };
  const changes = (isQuick(test) ? test.totals : [])
    .flatMap(({ name, items }) => {
      const [from, to, where] = [alphaOf(items), alphaOf(items, group), items ? ` for ${shorten(name, 30)}` : ''];
      if (!Number.isFinite(from - to)) return [];
      return {
        size: Math.abs(to - from),
        text: `${formatCoefficient(to)} in place of ${formatCoefficient(from)}${where}`,
      };
    })
    .sort((a, b) => b.size - a.size);
  const listed = formatList(changes.slice(0, MOST_SCALES).map(({ text }) => text));
  return {
    largest: changes.at(0)?.size ?? 0,
    sentence: changes.length > 0 && `Without them, alpha would be ${listed}.`,
  };
}

function failedCheckNotices(test: PlannedTest): Notice[] {
  const [{ checks, plan }, people] = [test, test.people!];
  if (checks.length === 0) return [];
  const answers = checks.map(({ column, answer }) => ({ given: people.cellsOf(column), answer }));
  const passed = indices(people.count).filter((row) => answers.every(({ given, answer }) => given(row) === answer));
  if (passed.length === people.count) return [];
  const [where, names] = [
    checks.map(({ column, answer }) => `${column}=${answer}`),
    checks.map(({ column }) => quote(column)),
  ];
  const words = sentences(
    `${countOf(people.count - passed.length, 'person', 'people')} did not give the usual answer to the check ${formatList(names, 3)}.`,
    changesWith(test, passed).sentence,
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
  const changes = varied.length < count && changesWith(test, varied);
  if (!changes || changes.largest < WORTH_SAYING) return [];
  const words = sentences(
    `${countOf(count - varied.length, 'person', 'people')} gave one answer to all ${items.length} items.`,
    changes.sentence,
    aside(say`To drop them, add ${option('longestRun', longestRun)}.`),
  );
  return [
    { code: 'one-answer', severity: 'warning', ...told(words), fixes: [setOptions('Drop them', { longestRun })] },
  ];
}

export const carelessNotices = (test: PlannedTest): Notice[] =>
  test.people ? [...failedCheckNotices(test), ...oneAnswerNotices(test)] : [];
