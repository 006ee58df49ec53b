// Which names belong together.
import { isNumberedItem } from '../cells/names';
import type { Column } from '../table/table';
import { lastNumbers, letteredParts, occasions, sections, sharedNumbers, untitledGrids } from './numbering';

export interface NamedGroup {
  name: string;
  items: string[];
}

/** A longer name would only make the patterns slow, so its middle is passed over. */
const LONGEST_NAME = 1000;
const SHORTEST_QUESTION = 20;
const SIGN = '[\\s._#-]';
/** Near enough, and far quicker to compile than \\p{L}. */
const LETTER = '[a-z\\u00c0-\\u1fff\\u3040-\\ufdff]';
const REVERSED = `(?:${SIGN}?(?:r|rv|rev|reversed?|inv|rec|recoded?|\\*))?`;
const TIME = '(?:t|w|wave|time)\\d\\d?|pre|post|fu|baseline';

/** The ways in which a name in small letters shows its scale, the surest first, and how many names must share it. */
const WAYS: [pattern: string, fewest: number][] = [
  // A grid in LimeSurvey or Google Forms: "At work [I feel calm]"
  ['^(\\w+)\\[\\w+\\]\\. ', 2],
  ['^(.*?)\\s*\\[[^[\\]]+\\]$', 2],
  // EASE1T2, ease_1_post
  [`^(${LETTER}(?:${LETTER}|[_.])*?)${SIGN}*\\d+r?${SIGN}*(${TIME})$`, 2],
  // Q2_1_pre
  [`^(${LETTER}+\\d+)${SIGN}\\d+r?${SIGN}*(${TIME})$`, 2],
  // A1, Q2_1, anx.3r, Quiz 1 (812)
  [`^(.*?[^\\d\\s._#-]|.*\\d(?=${SIGN}))${SIGN}*\\d+${REVERSED}(?:\\s*\\(\\w+\\))?$`, 2],
  // bfi7_extra
  [`^(${LETTER}+)[._]?\\d+r?[._]?([a-z]{1,12}?)${REVERSED}$`, 4],
  // Q4a, Q4b
  [`^(${LETTER}+[._]?\\d+)[._]?[a-z]$`, 3],
  // 의도2차1번, where a counting word follows each number
  ['^(\\D+\\d+[\\u3040-\\ufdff]+)\\d+[\\u3040-\\ufdff]$', 3],
  // "A1. I feel calm", "2.1 I feel calm", anx_1_worry
  [`^(${LETTER}*\\d+(?=[._]\\d)|${LETTER}(?:${LETTER}|_)*?)[._ -]?\\d+(?:[\\s.:_)\\]-]|[a-z]$|[\\u3001-\\ufdff])`, 2],
  // anx_worry
  [`^((?:${LETTER}|\\d)*${LETTER}\\d*)[_.:]\\s?${LETTER}`, 3],
  // "At work - I feel calm"
  ['^(.{8,}?)(?: [-–] |[:：?？]\\s*[-—/]+|—)\\s*\\S', 3],
];
const PATTERNS = WAYS.map(([source, fewest]) => ({ pattern: new RegExp(source), fewest }));

/** As the name spells it. */
function stemIn(whole: string, pattern: RegExp): string | undefined {
  const name = whole.length > LONGEST_NAME ? whole.slice(0, LONGEST_NAME / 2) + whole.slice(-LONGEST_NAME / 2) : whole;
  const small = name.toLowerCase();
  const match = pattern.exec(small);
  if (!match) return undefined;
  const [, stem, ending] = match;
  const spelt = small.length === name.length ? name : small;
  const at = ending === undefined ? 0 : small.lastIndexOf(ending);
  return (
    `${spelt.slice(0, stem.length)} ${ending === undefined ? '' : spelt.slice(at, at + ending.length)}`.trim() || '[…]'
  );
}

/** What a file says of a column beside its name: the title that it stands under, and its question. */
type Described = Pick<Column, 'grid' | 'declared' | 'title'>;

/** A few questions here and there start with the same word. A shuffled inventory has a stem in nearly every name. */
function isChance(members: readonly number[], names: readonly string[], grouped: ReadonlySet<number>): boolean {
  const [first, last] = [members[0], members.at(-1)!];
  // R writes a question with dots between its words.
  const sentences = members.filter((index) => /^(?:[^\d.]+\.+){4}/.test(names[index]));
  if (sentences.length > members.length / 2) return last - first >= members.length;
  if (members.some((index) => /\d|\]$/.test(names[index]))) return false;
  return [...grouped].filter((index) => index >= first && index <= last).length < 0.85 * (last - first + 1);
}

/** A form also repeats its question for each pair of opposites. */
function gridOf({ grid, title }: Described, at: number, columns: readonly Described[]): string | undefined {
  const isRepeated = title.length > SHORTEST_QUESTION && [-1, 1].some((step) => columns[at + step]?.title === title);
  // "Q5a: At work - I feel calm" has its grid after its own code.
  return grid ?? (isRepeated ? title : /^\w+: ?(.{30,300}?) - \S/.exec(title)?.[1]);
}

type Found = { name: string; members: number[] };

const numberAfter = (stem: string, name: string): string | undefined => /\d+/.exec(name.slice(stem.length))?.[0];

/** Among BFI_1, BFI_2_neg and BFI_3 the ending only marks some items of one scale. */
function fillsGaps(marked: Found, plain: Found, names: readonly string[]): boolean {
  if (!marked.name.startsWith(`${plain.name} `)) return false;
  const numberOf = (index: number): string | undefined => numberAfter(plain.name, names[index]);
  const taken = new Set(plain.members.map(numberOf));
  const areMixed = marked.members[0] < plain.members.at(-1)! && plain.members[0] < marked.members.at(-1)!;
  return areMixed && !marked.members.some((index) => taken.has(numberOf(index)));
}

/** Far behind its scale, BDI_6_new or BDI_mood is a score that was made from it. A number that the scale lacks is an item. */
function withoutLaterScores({ name, members }: Found, groups: readonly Found[], names: readonly string[]): Found {
  const isFar = (at: number): boolean =>
    groups.some(({ members: other }) => other.length > 2 && other[0] > members[at - 1] && other.at(-1)! < members[at]);
  const end = members.findIndex(
    (index, at) => at > 2 && at > members.length / 2 && index > members[at - 1] + 3 && isFar(at),
  );
  if (end < 0) return { name, members };
  const taken = new Set([undefined, ...members.slice(0, end).map((index) => numberAfter(name, names[index]))]);
  return { name, members: members.filter((index, at) => at < end || !taken.has(numberAfter(name, names[index]))) };
}

/** An old program cuts names to one length: QUESTION9, QUESTIO10. */
function joinShortened(groups: readonly Found[], names: readonly string[]): Found[] {
  const joined: Found[] = [];
  for (const { name, members } of groups) {
    const last = joined.at(-1);
    const isCut =
      last && names[last.members.at(-1)!] === `${last.name}9` && names[members[0]] === `${last.name.slice(0, -1)}10`;
    if (isCut) last.members.push(...members);
    else joined.push({ name, members });
  }
  return joined;
}

/** In the order of their first names. A grid's title outranks the name, and the name the question. */
export function groupByName(names: readonly string[], columns: readonly Described[] = []): NamedGroup[] {
  const groups: Found[] = [];
  let left = [...names.keys()];
  const gather = (stemOf: (index: number) => string | undefined, fewest: number): void => {
    const found = new Map<string, Found>();
    for (const index of left) {
      const stem = stemOf(index);
      if (stem === undefined) continue;
      if (!found.has(stem.toLowerCase())) found.set(stem.toLowerCase(), { name: stem, members: [] });
      found.get(stem.toLowerCase())!.members.push(index);
    }
    const placed = new Set<number>();
    const grouped = new Set([...found.values()].flatMap(({ members }) => (members.length >= fewest ? members : [])));
    for (const [key, group] of found) {
      // "q3_r" and "q4 (text)" belong with q1 and q2.
      const earlier = groups.find((other) => other.name.toLowerCase() === key || fillsGaps(group, other, names));
      if (earlier) earlier.members = [...earlier.members, ...group.members].sort((a, b) => a - b);
      else if (group.members.length >= fewest && !isChance(group.members, names, grouped)) groups.push(group);
      else continue;
      for (const index of group.members) placed.add(index);
    }
    left = left.filter((index) => !placed.has(index));
  };
  for (const stems of [
    columns.map(gridOf),
    untitledGrids(names),
    sharedNumbers(names),
    lastNumbers(names),
    occasions(names),
    letteredParts(names),
    sections(names),
  ])
    gather((index) => stems[index], 2);
  // A grid that was asked twice has its names again, which then end in " (2)". Without a title, only its place tells.
  const all = new Set(names);
  const parts = names.map((name) => {
    const [, first, repeat] = /^(.*\]) (\(\d\))$/s.exec(name) ?? [];
    // "(A 1) I feel calm" is "A 1) I feel calm".
    return all.has(first)
      ? { name: first, end: first.startsWith('[') ? '' : ` ${repeat}` }
      : { name: name.replace(/^[([](?=\w+ ?\d+[)\]].)/, ''), end: '' };
  });
  for (const { pattern, fewest } of PATTERNS)
    gather((index) => stemIn(parts[index].name, pattern)?.concat(parts[index].end), fewest);
  // The first of trust, trust2 and trust3.
  gather((index) => (all.has(`${names[index]}2`) && !all.has(`${names[index]}1`) ? names[index] : undefined), Infinity);
  const byQuestion = sharedNumbers(columns.map(({ declared }) => declared?.label ?? ''));
  gather((index) => byQuestion[index], 2);
  return joinShortened(
    groups.map((group) => withoutLaterScores(group, groups, names)).sort((a, b) => a.members[0] - b.members[0]),
    names,
  ).map(({ name, members }) => ({ name, items: members.map((index) => names[index]) }));
}

/** How many signs all these texts have in common at their start. */
export function sharedLength([first, ...others]: readonly string[]): number {
  const fork = first.split('').findIndex((sign, at) => others.some((other) => other[at] !== sign));
  return fork < 0 ? first.length : fork;
}

/** Such as NPI_1 and NPI_2. Q1 and Q2, Q5_1 and Q5_2, or DA02 and DA03 only number the questions. */
export function hasOwnStem(group: readonly { column: Described }[]): boolean {
  const [first, second = ''] = group.slice(0, 2).map(({ column }) => column.title);
  if (/^[a-z]{2}\d\d(?:_|$)/i.test(first) && (first.includes('_') || !isNumberedFromOne(group))) return false;
  const stem = /^(\D{1,30})\d/.exec(first)?.[1];
  const fork = sharedLength([first, second]);
  const differInNumber = fork === first.length || /\d/.test(first[fork] + second.charAt(fork));
  if (stem === undefined || !second.startsWith(stem) || !differInNumber) return false;
  return !isNumberedItem(`${stem}1`) && !/^(?:[vfp]|var|qid)[\s._]?$/i.test(stem);
}

/** Three or more whose names end in 1, 2, 3 and so on. */
export const isNumberedFromOne = (group: readonly { column: Described }[]): boolean =>
  group.length > 2 && group.every(({ column }, at) => Number(/\D(\d+)$/.exec(column.title)?.[1]) === at + 1);

/** The rows of one question: under a title, in brackets, or as Q5_1, Q5_2 and Q5_3. */
export function isGrid(group: readonly { column: Described }[]): boolean {
  const { title, grid } = group[0].column;
  return grid !== undefined || /\]$|^\w+\[\w+\]/.test(title) || (/\d[._]1$/.test(title) && isNumberedFromOne(group));
}
