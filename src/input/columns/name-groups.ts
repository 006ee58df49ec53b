// Which names belong together.
import { uniqueNames } from '../table/table';
import { findPieces, type Piece } from './neighbours';
import { fillsGaps, joinShortened, withoutLaterScores } from './numbered-groups';
import { lastNumbers, letteredParts, occasions, repeats, sections, sharedNumbers, untitledGrids } from './numbering';
import { inPlainSigns, STEM_PATTERNS, stemIn, type Described } from './stems';

export interface NamedGroup {
  name: string;
  items: string[];
}

const SHORTEST_QUESTION = 20;
/** The share of the names in a stretch that must show their scale for that to be no chance. */
const MOSTLY = 0.85;

/** A few questions here and there start with the same word. A shuffled inventory has a stem in nearly every name. */
function isChance(members: readonly number[], names: readonly string[], grouped: ReadonlySet<number>): boolean {
  const [first, last] = [members[0], members.at(-1)!];
  // R writes a question with dots between its words.
  const sentences = members.filter((index) => /^(?:[^\d.]+\.+){4}/.test(names[index]));
  if (sentences.length > members.length / 2) return last - first >= members.length;
  if (members.some((index) => /\d|\]$/.test(names[index]))) return false;
  return [...grouped].filter((index) => index >= first && index <= last).length < MOSTLY * (last - first + 1);
}

/** A form also repeats its question for each pair of opposites. */
function gridOf({ grid, title }: Described, at: number, columns: readonly Described[]): string | undefined {
  const isRepeated = title.length > SHORTEST_QUESTION && [-1, 1].some((step) => columns[at + step]?.title === title);
  // "Q5a: At work - I feel calm" has its grid after its own code.
  return grid ?? (isRepeated ? title : /^\w+: ?(.{30,300}?) - \S/.exec(title)?.[1]);
}

/** Several scales may stand under one instruction. Their numbered names then tell them apart. */
function byOwnStems({ members }: Piece, names: readonly string[]): Piece[] {
  const stems = new Map<string, number[]>();
  for (const index of members) {
    const stem = /^([a-z][a-z_.]{1,29}?)[._]?\d+[._]?r?$/i.exec(names[index])?.[1] ?? '';
    stems.set(stem, [...(stems.get(stem) ?? []), index]);
  }
  const pieces = [...stems].map(([name, own]) => ({ name, members: own }));
  const scales = pieces.filter(({ name, members: own }) => name !== '' && own.length > 1);
  const placed = scales.flatMap((scale) => scale.members).length;
  return scales.length > 1 && placed >= Math.max(MOSTLY * members.length, 3 * scales.length) ? scales : [];
}

/** In the order of their first names. A grid's title outranks the name, and the name the question. */
export function groupByName(written: readonly string[], columns: readonly Described[] = []): NamedGroup[] {
  const names = uniqueNames(written.map(inPlainSigns));
  const groups: Piece[] = [];
  let left = [...names.keys()];
  const gather = (stemOf: (index: number) => string | undefined, fewest: number): void => {
    const found = new Map<string, Piece>();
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
  const grids = columns.map(gridOf);
  for (const stems of [
    grids,
    untitledGrids(names),
    sharedNumbers(names),
    lastNumbers(names),
    occasions(names),
    letteredParts(names),
    sections(names),
  ])
    gather((index) => stems[index], 2);
  // What was asked twice has its names again, with an ending. Without a title, only its place tells.
  const all = new Set(names);
  const endings = repeats(names);
  const parts = names.map((name, at) => {
    const first = name.slice(0, name.length - endings[at].length);
    // "(A 1) I feel calm" is "A 1) I feel calm", and r_calm3 is calm3.
    const plain = first.replace(/^[([](?=\w+ ?\d+[)\]].)|^(?:r|rev)[._](?=[a-z]+[._]?\d)/i, '');
    return { name: plain, end: endings[at] === '' || first.startsWith('[') ? '' : ` ${endings[at].trim()}` };
  });
  for (const { pattern, fewest } of STEM_PATTERNS)
    gather((index) => stemIn(parts[index].name, pattern)?.concat(parts[index].end), fewest);
  // The first of trust, trust2 and trust3.
  gather((index) => (all.has(`${names[index]}2`) && !all.has(`${names[index]}1`) ? names[index] : undefined), Infinity);
  const byQuestion = sharedNumbers(columns.map(({ declared }) => declared?.label ?? ''));
  gather((index) => byQuestion[index], 2);
  gather((index) => (endings[index] ? `…${endings[index]}` : undefined), 3);
  const pieces = groups.flatMap((group) => {
    const own = grids[group.members[0]] === undefined ? [] : byOwnStems(group, names);
    const parts = own.length > 0 ? own : findPieces(group.members, names, 1);
    return parts.length > 0 ? parts : withoutLaterScores(group, groups, names);
  });
  const found = [...pieces, ...findPieces(left, names, MOSTLY)].sort((a, b) => a.members[0] - b.members[0]);
  return joinShortened(found, names).map(({ name, members }, at) => ({
    name: name || `Section ${at + 1}`,
    items: members.map((index) => written[index]),
  }));
}
