// The items, their options and their loadings, as tables of plain text.
import { formatCoefficient, formatCount, formatList, formatNumber, formatPercent, NO_VALUE } from '../common/format';
import type { ColumnReason } from '../common/roles';
import { isLooselyCertified } from './describe';
import type { ItemOption, ItemStatistics, Report } from './report';
import { numeric, table, type Table } from './table';

export interface ItemColumn {
  key: Exclude<keyof ItemStatistics, 'options'>;
  label: string;
  format: (item: ItemStatistics) => string;
}

const AT_BOUND = '0*';
export const AT_BOUND_NOTE =
  '* The GLB leaves this item no error: its θ is at the bound 0. That does not make the item flawless.';
export const REVERSED_MARK = ' (R)';
const FOR_TEACHERS =
  'Right is the share who got it right. Item-rest r says how well the question agrees with the others, from −1 to 1. ' +
  'Upper − lower is how much more often the best 27% got it right than the weakest 27%. Look again at a question where either is under 0.2.';

const column = (key: Exclude<ItemColumn['key'], 'name'>, label: string, format = formatCoefficient): ItemColumn => ({
  key,
  label,
  format: (item) => format(item[key] ?? null),
});

export const ITEM_COLUMNS: readonly ItemColumn[] = [
  { key: 'name', label: 'Item', format: (item) => item.name },
  column('shareRight', 'Right', formatPercent),
  column('mean', 'Mean', formatNumber),
  column('sd', 'SD', formatNumber),
  column('missing', 'Missing', formatCount),
  column('variance', 'Variance', formatNumber),
  column('errorVariance', 'Error variance', (value) => (value === 0 ? AT_BOUND : formatNumber(value))),
  column('errorShare', 'Error share', formatPercent),
  column('itemRest', 'Item-rest r'),
  column('discrimination', 'Upper − lower'),
  column('alphaIfDropped', 'Alpha if dropped'),
  column('glbIfDropped', 'GLB if dropped'),
  column('loading', 'Loading'),
  column('omegaIfDropped', 'Omega if dropped'),
];

export const isExam = ({ items }: Report): boolean =>
  items.filter(({ shareRight }) => shareRight !== undefined).length > items.length / 2;

/** Those in which some item has a value, or will have. `leading` come first, after an exam's own. */
export function itemColumnsOf(report: Report, leading: ItemColumn['key'][] = []): ItemColumn[] {
  const ofExam = isExam(report);
  const first = ['name', ...(ofExam ? ['shareRight', 'itemRest', 'discrimination'] : []), ...leading];
  const place = ({ key }: ItemColumn): number => (first.includes(key) ? first.indexOf(key) : first.length);
  const isShown = ({ key }: ItemColumn): boolean =>
    report.pending.some((part) => part === key) ||
    (report.items.some((item) => (item[key] ?? null) !== null) &&
      (ofExam || (key !== 'shareRight' && key !== 'discrimination')));
  return ITEM_COLUMNS.filter(isShown).sort((a, b) => place(a) - place(b));
}

export function labelsOf({ input }: Report): Map<string, string> {
  return new Map(input.layout.columnLabels?.map(({ column, label }) => [column, label]));
}

/** What tells a weak item. An exam's mean and SD only repeat the share who got it right. */
export function mainItemTable(report: Report): Table {
  const first: ItemColumn['key'][] = isExam(report) ? ['shareRight', 'discrimination'] : ['mean', 'sd'];
  return itemTable(report, [...first, 'itemRest', 'alphaIfDropped', 'glbIfDropped', 'loading']);
}

export function itemTable(report: Report, keys = ITEM_COLUMNS.map(({ key }) => key)): Table {
  const { items, input } = report;
  const statistics = itemColumnsOf({ ...report, pending: [] }).filter(
    ({ key }) => key !== 'name' && keys.includes(key),
  );
  const hasErrors = keys.includes('errorVariance');
  const [reversed, labels] = [new Set(input.reversed), labelsOf(report)];
  const listed = (code: ColumnReason, lead: string): string | false => {
    const names = input.excluded.filter((column) => column.code === code).map(({ name }) => name);
    return names.length > 0 && `${lead} ${formatList(names)}.`;
  };
  const rows = items.map((item) => [
    item.name +
      (reversed.has(item.name) ? REVERSED_MARK : '') +
      (labels.has(item.name) ? `: ${labels.get(item.name)}` : ''),
    ...statistics.map(({ format }) => format(item)),
  ]);
  return table(
    'Items',
    ['Item', numeric(...statistics.map(({ label }) => label))],
    rows,
    isExam(report) && FOR_TEACHERS,
    listed('everyone-right', 'Everyone got these right:'),
    listed('nobody-right', 'Nobody got these right:'),
    reversed.size > 0 && `${REVERSED_MARK.trim()} Reversed.`,
    hasErrors && items.some((item) => item.errorVariance === 0) && AT_BOUND_NOTE,
    hasErrors && isLooselyCertified(report) && 'The error variances are rough, as the tolerance is wide.',
    statistics.some(({ key }) => items.some((item) => item[key] === null)) &&
      `${NO_VALUE} No answer: without this item the total does not vary, or the matrix is indefinite, was not solved, or forces a GLB of 1.`,
  );
}

export const OPTION_COLUMNS = [
  { label: 'Answer', numeric: false },
  ...numeric('Count', 'Share', 'r with the rest', 'Lower 27%', 'Middle', 'Upper 27%'),
];

export const optionCells = ({ answer, correct, count, share, restCorrelation, byGroup }: ItemOption): string[] => [
  correct ? `${answer} ✓` : answer,
  formatCount(count),
  formatPercent(share),
  formatCoefficient(restCorrelation),
  ...byGroup.map(formatPercent),
];

/** For the questions that have a key. */
export function optionTable({ items, input }: Report): Table {
  const keyed = new Set(input.key?.map(({ item }) => item));
  const rows = items
    .filter(({ name }) => keyed.has(name))
    .flatMap(({ name, options = [] }) => options.map((option, at) => [at === 0 ? name : '', ...optionCells(option)]));
  const note =
    '✓ The right answer. It should be chosen more often from the lower to the upper group, and the others less.';
  return table('Options', ['Item', OPTION_COLUMNS], rows, note);
}

export function loadingTable({ structure, input }: Report): Table {
  const loadings = structure?.loadings ?? [];
  const groups = loadings[0]?.group.length > 1 ? loadings[0].group.map((_, at) => `Group ${at + 1}`) : [];
  const rows = loadings.map(({ general, group, communality }, item) => [
    input.items[item],
    ...[general, ...group.slice(0, groups.length), communality].map((value) => formatCoefficient(value, 2)),
  ]);
  const note = 'On the factor that all items share, and on what is left of each factor (Schmid and Leiman).';
  return table('Loadings', ['Item', numeric('General', ...groups, 'Communality')], rows, note);
}
