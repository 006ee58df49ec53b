// People who failed a check of attention, or gave one answer to everything. Nobody is dropped unasked.
import { GlbError, type Fix } from '../../common/errors';
import { countOf, formatCoefficient, formatList } from '../../common/format';
import type { Notice } from '../../common/notice';
import type { Pace } from '../../common/pace';
import { aside, say, sentences, told, type Words } from '../../common/phrase';
import { quote, shorten } from '../../common/quote';
import { eachOf } from '../../options/list';
import { option } from '../../options/mention';
import type { Group } from '../../scoring/dataset';
import { longestRuns } from '../../scoring/longest-run';
import { rawAlpha } from '../../statistics/alpha';
import { orRefusal, sampleFrom } from '../subject';
import type { PlannedTest } from '../test';

/** With fewer items or fewer answers to choose from, careful people answer alike too. */
const [FEWEST_ITEMS, FEWEST_STEPS] = [8, 3];
/** Beyond this many scores, or with estimated gaps, the comparison would hold up the result. */
const MOST_SCORES = 2_000_000;
const [WORTH_SAYING, MOST_SCALES] = [0.01, 3];

/** How alpha would change without them, in the scales where it changes most. */
function changesWithout(test: PlannedTest, kept: number[], pace: Pace): { name: string; from: number; to: number }[] {
  const group = { name: '', rows: Uint32Array.from(kept) };
  const alphaOf = (items?: string[], some?: Group): number => {
    const sample = orRefusal(() => sampleFrom(test.score(items, some), pace));
    return sample instanceof GlbError ? NaN : rawAlpha(sample);
  };
  return (test.scales.length > 0 ? test.scales : [{ name: '', items: undefined }])
    .map(({ name, items }) => ({ name, from: alphaOf(items), to: alphaOf(items, group) }))
    .filter(({ from, to }) => Number.isFinite(from - to))
    .sort((a, b) => Math.abs(b.to - b.from) - Math.abs(a.to - a.from))
    .slice(0, MOST_SCALES);
}

function noticeOn(
  code: Notice['code'],
  finding: string,
  changes: ReturnType<typeof changesWithout>,
  how: Words,
  options: Extract<Fix, { action: 'set-options' }>['options'],
): Notice {
  const listed = changes.map(
    ({ name, from, to }) =>
      `${formatCoefficient(to)} in place of ${formatCoefficient(from)}${name && ` for ${shorten(name, 30)}`}`,
  );
  const words = sentences(
    finding,
    listed.length > 0 && `Without them, alpha would be ${formatList(listed)}.`,
    aside(say`To drop them, add ${how}.`),
  );
  return { code, severity: 'warning', ...told(words), fixes: [{ action: 'set-options', title: 'Drop them', options }] };
}

export function carelessNotices(test: PlannedTest, pace: Pace): Notice[] {
  const { people, checks, plan } = test;
  if (!people) return [];
  const { items, count } = people;
  const rows = (keeps: (row: number) => boolean): number[] =>
    Array.from({ length: count }, (_, row) => row).filter(keeps);
  const isQuick = count * items.length <= MOST_SCORES / (plan.missing === 'ml' ? 100 : 1);
  const changes = (kept: number[]): ReturnType<typeof changesWithout> =>
    isQuick ? changesWithout(test, kept, pace) : [];
  const notices: Notice[] = [];

  const answers = checks.map(({ column, answer }) => ({ given: people.cellsOf(column), answer }));
  const passed = checks.length > 0 ? rows((row) => answers.every(({ given, answer }) => given(row) === answer)) : [];
  if (checks.length > 0 && passed.length < count) {
    const where = checks.map(({ column, answer }) => `${column}=${answer}`);
    const finding = `${countOf(count - passed.length, 'person', 'people')} did not give the usual answer to the check ${formatList(
      checks.map(({ column }) => quote(column)),
      3,
    )}.`;
    const how = sentences(...where.map((each) => option('where', `'${each}'`)));
    notices.push(noticeOn('failed-check', finding, changes(passed), how, { where: [...eachOf(plan.where), ...where] }));
  }

  const areRatings = items.every(({ key, summary }) => !key && summary.max - summary.min >= FEWEST_STEPS - 1);
  if (!isQuick || !areRatings || items.length < FEWEST_ITEMS) return notices;
  const runs = longestRuns(items);
  const varied = rows((row) => runs[row] < items.length);
  const found = varied.length < count ? changes(varied) : [];
  if (found.some(({ from, to }) => Math.abs(to - from) >= WORTH_SAYING)) {
    const finding = `${countOf(count - varied.length, 'person', 'people')} gave one answer to all ${items.length} items.`;
    notices.push(
      noticeOn('one-answer', finding, found, option('longestRun', items.length - 1), { longestRun: items.length - 1 }),
    );
  }
  return notices;
}
