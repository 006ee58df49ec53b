// What the numbers in a group's names say about who belongs to it.
import type { Piece } from './neighbours';

const numberAfter = (stem: string, name: string): string | undefined => /\d+/.exec(name.slice(stem.length))?.[0];

/** Among BFI_1, BFI_2_neg and BFI_3 the ending only marks some items of one scale. */
export function fillsGaps(marked: Piece, plain: Piece, names: readonly string[]): boolean {
  if (!marked.name.startsWith(`${plain.name} `)) return false;
  const numberOf = (index: number): string | undefined => numberAfter(plain.name, names[index]);
  const taken = new Set(plain.members.map(numberOf));
  const areMixed = marked.members[0] < plain.members.at(-1)! && plain.members[0] < marked.members.at(-1)!;
  return areMixed && !marked.members.some((index) => taken.has(numberOf(index)));
}

/** Far behind its scale, BDI_6_new or BDI_mood is a score that was made from it. A number that the scale lacks is an item. */
export function withoutLaterScores(
  { name, members }: Piece,
  groups: readonly Piece[],
  names: readonly string[],
): Piece {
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
export function joinShortened(groups: readonly Piece[], names: readonly string[]): Piece[] {
  const joined: Piece[] = [];
  for (const { name, members } of groups) {
    const last = joined.at(-1);
    const isCut =
      last && names[last.members.at(-1)!] === `${last.name}9` && names[members[0]] === `${last.name.slice(0, -1)}10`;
    if (isCut) last.members.push(...members);
    else joined.push({ name, members });
  }
  return joined;
}
