// Rule 4: the blocks that the names show.
import { ascending, groupBy } from '../common/collections';
import { isNumberedItem, stemOf } from '../input/cells/names';
import { withoutMostMarks } from '../input/cells/most-marks';
import { toAscii } from '../input/cells/numbers';

type Named = { title: string; grid?: string };

interface NameGroup {
  name: string;
  /** Positions among the names, ascending. */
  places: number[];
  /** Whether the names only count the questions, as Q1 and Q2 do. */
  isCounter: boolean;
}

/** What a name shares with its block, and what tells it from the others there. */
type Parts = [stem: string, own: string];

interface Way {
  split: (name: string, at: number, names: readonly string[]) => Parts | undefined;
  fewest: number;
  /** Whether its names must stand side by side. */
  isRun?: true;
  /** Whether no number shows the stem, so that it may be chance. */
  isOfWords?: true;
}

/** A longer name would only make the patterns slow, so its middle is passed over. */
const LONGEST_NAME = 600;
const MOSTLY = 0.8;
const REVERSED = /^(?:r|rev)[._](?=\p{L}+[._]?\d)|(?<=\d)[\s._-]?(?:r|rv|rev|reversed?|inv|rec|recoded?|\*|\(r\))$/iu;
const TIME = '(?:t|w|wave|time)\\d\\d?|pre|post|fu|baseline';
const OCCASION = new RegExp(`^(${TIME})[._ ](?=\\D)|(?:(?<=\\d)|(?<=.)[._ ])(${TIME})$`, 'i');

function byPattern(pattern: RegExp, isStemLast = false): Way['split'] {
  return (name) => {
    const [, first, second] = pattern.exec(name) ?? [];
    return first === undefined ? undefined : isStemLast ? [second, first] : [first, second];
  };
}

const countingBy = (code: string): Parts[] =>
  [...code.matchAll(/\d+/g)].slice(-4).map(({ 0: number, index }) => {
    const [before, after] = [code.slice(0, index), code.slice(index + number.length)];
    const stem = `${before.replace(/[\s._#([-]+$/, '')} ${after.replace(/^[\s._)\]-]+/, '')}`;
    return [stem.trim(), String(Number(number))];
  });

/** Of several numbers, the counter is the one that changes from a name to the next, and else the last. */
function byCounter(codeOf: (name: string) => string | undefined): Way['split'] {
  return (name, at, names) => {
    const own = countingBy(codeOf(name) ?? '');
    if (own.length < 2) return own.at(0);
    const near = [-1, 1].flatMap((step) => countingBy(codeOf(names[at + step] ?? '') ?? ''));
    return own.findLast(([stem]) => near.some(([other]) => other === stem)) ?? own.at(-1);
  };
}

const wordBefore = byPattern(/^([^\s._:]+)[_.:]\s?(\p{L}[^._]*(?:[._][^._]*)?)$/u);

/** The surest first. */
const WAYS: Way[] = [
  // At work [I feel calm]
  { split: byPattern(/^(\w+)\[(\w+)\]\. /), fewest: 2 },
  { split: byPattern(/^(.*?)\s*\[([^[\]]+)\]$/), fewest: 2 },
  // Q4a, Q4b, Q4c; Q4_calm; the rows of a grid under one number
  { split: byPattern(/^(\D*\d+)[._]?(\p{L}\D*)$/u), fewest: 3, isRun: true },
  { split: byPattern(/^(\d+)[、.)]\s?(\D.*)/), fewest: 2, isRun: true },
  // A1, Q2_1, s1_2; bfi7_extra
  { split: byCounter((name) => (/\d\)?$/.test(name) ? name : undefined)), fewest: 2 },
  { split: byCounter((name) => (/\d[._]?\p{L}{1,12}$/u.test(name) ? name : undefined)), fewest: 3 },
  // I feel calm (PU1); A1. I feel calm; anx_1_worry
  { split: byCounter((name) => /\((\p{L}+ ?\d+)\)$/u.exec(name)?.[1]), fewest: 2 },
  { split: byCounter((name) => /^[([]?(\D{0,30}\d+(?:[._-]\d+)*)(?![\p{L}\d])/u.exec(name)?.[1]), fewest: 2 },
  // B3Calm
  { split: byCounter((name) => /^\D{0,30}\d+/.exec(name)?.[0]), fewest: 3 },
  // The first of trust, trust2 and trust3
  { split: (name) => [name, ''], fewest: 2 },
  // anx_worry; calm_self; I feel calm (Work); At work - I feel calm
  { split: wordBefore, fewest: 3, isRun: true },
  { split: byPattern(/^([^._]+)[._](\p{L}{2,12})$/u, true), fewest: 3, isRun: true },
  { split: byPattern(/^(.+)\(([^()]+)\)$/, true), fewest: 3, isOfWords: true },
  { split: byPattern(/^(.{6,}?)(?: [-–] |[:：?？]\s*[-—/]+|—|: )\s*(\S.*)/), fewest: 3, isOfWords: true },
  { split: wordBefore, fewest: 3, isOfWords: true },
];

function tidy(title: string): { name: string; occasion: string } {
  const short = title.length > LONGEST_NAME ? title.slice(0, LONGEST_NAME / 2) + title.slice(-LONGEST_NAME / 2) : title;
  // R tells equal names apart by their position: calm...7
  const ascii = short
    .replace(/(?<=[^.])\.{3}\d+$/, '')
    .replace(/[０-９①-⑳٠-٩۰-۹（）－．]/g, (sign) => toAscii(sign.normalize('NFKC')));
  const plain = withoutMostMarks(ascii).replace(REVERSED, '');
  const [, before, after] = OCCASION.exec(plain) ?? [];
  return { name: plain.replace(OCCASION, '').replace(REVERSED, ''), occasion: before ?? after ?? '' };
}

const isCounter = (stem: string): boolean =>
  /^(?:|v|var|qid|no)$/i.test(stem) || (!/\d/.test(stem) && isNumberedItem(`${stem}1`));

/** A name that comes again starts another group, as when the questions are put twice. */
function gather(way: Way, left: ReadonlySet<number>, names: string[], occasions: string[]): Map<string, NameGroup> {
  const { split, isRun, isOfWords } = way;
  const [found, times] = [new Map<string, NameGroup>(), new Map<string, number>()];
  let last: { stem: string; at: number; key: string } | undefined;
  for (const at of left) {
    const parts = split(names[at], at, names);
    if (!parts) continue;
    const stem = `${parts[0]} ${occasions[at]}`.trim();
    const question = `${stem}\n${parts[1]}`.toLowerCase();
    times.set(question, (times.get(question) ?? 0) + 1);
    const run = last?.stem === stem && last.at === at - 1 ? last.key : `${stem}\nfrom ${at}`;
    const key = isRun ? run : `${stem.toLowerCase()}\n${times.get(question)}\n${isOfWords}`;
    if (!found.has(key)) found.set(key, { name: stem, places: [], isCounter: isCounter(stem) });
    found.get(key)!.places.push(at);
    last = { stem, at, key };
  }
  return found;
}

/** A few questions here and there start with the same word. A shuffled inventory has a stem in nearly every name. */
function isChance({ places }: NameGroup, all: readonly NameGroup[]): boolean {
  const between = all.flatMap((group) => group.places).filter((at) => at >= places[0] && at <= places.at(-1)!);
  return between.length < MOSTLY * (places.at(-1)! - places[0] + 1);
}

/** A title over A1 to A5 and N1 to N5 is a heading for several scales, and no grid. */
function withoutHeadings(columns: readonly Named[]): (string | undefined)[] {
  const isHeading = (under: Named[]): boolean =>
    [...groupBy(under, ({ title }) => stemOf(title))].filter(([stem, { length }]) => stem && length > 2).length > 1;
  const headings = [...groupBy(columns, ({ grid }) => grid)].flatMap(([grid, under]) =>
    grid && isHeading(under) ? grid : [],
  );
  return columns.map(({ grid }) => (headings.includes(grid!) ? undefined : grid));
}

/** In the order of their first names. */
export function groupByName(columns: readonly Named[]): NameGroup[] {
  const grids = withoutHeadings(columns);
  const tidied = columns.map(({ title }) => tidy(title));
  const [names, occasions] = [tidied.map(({ name }) => name), tidied.map(({ occasion }) => occasion)];
  const groups = new Map<string, NameGroup>();
  const left = new Set(tidied.keys());
  const ways: Way[] = [
    { split: (_, at) => (grids[at] === undefined ? undefined : [grids[at], `${at}`]), fewest: 2 },
    ...WAYS,
    // calm_t1, busy_t1, sad_t1
    { split: (name, at) => (occasions[at] ? ['', name] : undefined), fewest: 3, isOfWords: true },
  ];
  for (const way of ways) {
    // "q4 (text)" belongs with q1 and q2.
    const found = [...gather(way, left, names, occasions)]
      .map(([key, group]) => {
        const earlier = groups.get(key) ?? { ...group, places: [] };
        return { key, ...earlier, places: ascending([...earlier.places, ...group.places]) };
      })
      .filter(({ places }) => places.length >= way.fewest);
    for (const { key, ...group } of found.filter((each) => !way.isOfWords || !isChance(each, found))) {
      groups.set(key, group);
      for (const at of group.places) left.delete(at);
    }
  }
  return [...groups.values()].sort((a, b) => a.places[0] - b.places[0]);
}
