// From a table of answers and the user's choices to a Test.
import { formatList } from '../common/format';
import { MAX_ITEMS } from '../common/limits';
import type { Notice } from '../common/notice';
import { aside, say, type Words } from '../common/phrase';
import type { Candidate } from '../input/columns/candidates';
import { findTotals } from '../input/columns/totals';
import type { ExcludedColumn, InputSummary, ReadOptions } from '../input/dataset';
import { shorten, tooFewItems, tooManyItems } from '../input/refusals';
import type { Responses } from '../input/responses';
import { option } from '../options/mention';
import { keepAttempts } from './attempts';
import { choose, type Choice } from './choose';
import { constantNotices, itemNotices, strayNotices, totalNotices } from './column-notices';
import type { Test } from './dataset';
import { applyKey, versionNotices } from './exam/apply-key';
import { farOutNotices } from './far-out';
import { groupsOf } from './groups';
import { nameOf, whyConstant, type Item } from './items';
import { summariseLabels } from './label-summary';
import { isConstant } from './missing';
import { rosterOf } from './persons';
import { listRanges, withRange } from './ranges';
import { findScales, type ItemSet } from '../input/columns/scales';
import { checkItemsNotices, doubtfulScaleNotices } from './scale-notices';
import { scoreItems } from './scores';
import { leftOutNotices, refuseUnscored } from './unscored';

export function testOfResponses(read: Responses, options: ReadOptions): Test {
  const keyed = applyKey(read, options);
  const choice = choose(
    read.layout.columns,
    keyed.columns.map(({ reason }) => reason),
    { ...options, by: options.by ?? keyed.versionColumn },
  );
  refuseFaults(read, keyed.columns, choice);
  const { responses, notices: attemptNotices } = keepAttempts({ ...read, columns: keyed.columns }, choice, options);
  const { columns, lines } = responses;
  const chosen = choice.items.map((index) => columns[index] as Item);
  const policy = options.missing ?? (chosen.some(({ key }) => key) ? 'zero' : 'listwise');
  const constants = new Map(
    chosen.flatMap((item) => (isConstant(item, null, policy) ? [[item, whyConstant(item)]] : [])),
  );
  const varying = chosen.filter((item) => !constants.has(item));
  if (varying.length > MAX_ITEMS) throw tooManyItems(varying.length);

  const excluded = listExcluded(columns, choice, constants);
  refuseUnscored(responses, textsIn(columns, choice), varying);
  if (varying.length < 2) throw tooFewItems(varying.map(nameOf), describeExcluded(excluded));

  const scales = choice.scales ?? findScales(varying.map(nameOf), varying);
  const sets = setsOf(varying, scales);
  const peersOf = (item: Item): Item[] => sets.find((set) => set.includes(item)) ?? varying;
  const items = chosen.map((item) =>
    choice.reversed.has(item.column.index) && !constants.has(item)
      ? withRange(item, peersOf(item), options.range)
      : item,
  );
  const { labels, notices: labelNotices } = summariseLabels(varying);
  const summary: InputSummary = {
    kind: 'scores',
    items: varying.map(nameOf),
    people: 0,
    reversed: items.filter(({ reversedOn }) => reversedOn).map(nameOf),
    excluded,
    droppedRows: [...responses.dropped],
    missing: policy,
    labels,
    ...listRanges(items),
    ...(choice.by !== undefined && { groupedBy: columns[choice.by].column.name }),
    ...(chosen.some(({ key }) => key) && {
      key: chosen.flatMap((item) => (item.key ? [{ item: nameOf(item), answers: item.key.accepted }] : [])),
    }),
    layout: responses.layout,
  };
  return {
    summary,
    notices: [
      ...responses.notices,
      ...choice.notices,
      ...responses.rowNotices,
      ...sets.flatMap((set) => doubtsAbout(set, choice, lines)),
      ...doubtfulScaleNotices(
        scales,
        varying.filter(({ column }) => !choice.named.has(column.index)),
      ),
      ...strayNotices(
        columns.filter(({ column }) => !choice.named.has(column.index)),
        lines,
      ),
      ...constantNotices([...constants.keys()].filter((item) => item.key || choice.named.has(item.column.index))),
      ...(choice.isGuessed ? leftOutNotices(responses, choice, varying) : []),
      ...(choice.isGuessed
        ? checkItemsNotices(
            scales,
            varying,
            columns.filter(({ column }) => choice.reasonFor(column.index)),
          )
        : []),
      ...labelNotices,
      ...attemptNotices,
      ...versionNotices(keyed),
    ],
    scales: scales.length > 1 ? scales : [],
    groups: choice.by === undefined ? [] : groupsOf(columns[choice.by].column),
    score: (names, group) => {
      const wanted = names && new Set(names);
      return scoreItems(wanted ? items.filter((item) => wanted.has(nameOf(item))) : items, lines, summary, group);
    },
    roster: () => rosterOf(responses, choice),
  };
}

const textsIn = (columns: readonly Candidate[], choice: Choice): Candidate[] =>
  choice.isGuessed ? columns.filter(({ column }) => choice.reasonFor(column.index) === 'text') : [];

/** A slip in a leftover column matters less than real items that cannot be scored. */
function refuseFaults(read: Responses, columns: readonly Candidate[], choice: Choice): void {
  const items = choice.items.map((index) => columns[index]);
  const fault = items.find(({ fault }) => fault)?.fault;
  if (!fault) return;
  refuseUnscored(read, textsIn(columns, choice), items);
  throw fault();
}

/** The items that are totalled together: those of each scale, or else all. */
function setsOf(items: Item[], scales: readonly ItemSet[]): Item[][] {
  const byName = new Map(items.map((item) => [nameOf(item), item]));
  const sets = scales.map((scale) => scale.items.flatMap((name) => byName.get(name) ?? []));
  return scales.length > 1 ? sets.filter(({ length }) => length > 0) : [items];
}

function doubtsAbout(items: readonly Item[], { named }: Choice, lines: Uint32Array): Notice[] {
  const guessed = items.filter(({ column }) => !named.has(column.index));
  const scored = items.filter(({ key }) => !key);
  return [
    ...itemNotices(items, guessed),
    ...farOutNotices(scored, lines),
    ...totalNotices(guessed.length < items.length ? findTotals(scored) : new Map()),
  ];
}

function listExcluded(
  candidates: readonly Candidate[],
  choice: Choice,
  constants: ReadonlyMap<Candidate, string>,
): ExcludedColumn[] {
  return candidates.flatMap((candidate) => {
    const { column, summary, fault } = candidate;
    const reason = constants.get(candidate) ?? choice.reasonFor(column.index);
    if (reason === undefined || (column.title === '' && summary?.count === 0 && !fault)) return [];
    const varies = summary !== null && summary.max > summary.min && !constants.has(candidate);
    return [{ name: column.name, reason, usable: varies && !fault && column.index !== choice.by }];
  });
}

function describeExcluded(excluded: readonly ExcludedColumn[]): Words {
  const listed = excluded.map(({ name, reason }) => `${shorten(name)} (${reason})`);
  const choose = aside(
    say`Use ${option('items')} to choose columns, or`,
    'Put columns back under “What was read”, or use',
  );
  return listed.length === 0 ? '' : say`Left out: ${formatList(listed, 4)}. ${choose} ${option('labels')} for words.`;
}
