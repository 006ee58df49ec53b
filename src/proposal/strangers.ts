// Columns that only their answers tie to a named block, as income does beside q1 to q6. They stay items, but are asked about.
import { isPresent, summarise } from '../common/summary';
import type { Block } from './blocks';
import { isConstant, type Member } from './members';

const [WEAKEST, BEYOND_CHANCE] = [0.2, 2.5];

function areRelated(first: readonly number[], second: readonly number[]): boolean {
  const rows = [...first.keys()].filter((row) => isPresent(first[row] + second[row]));
  const [a, b, both] = [
    (row: number) => first[row],
    (row: number) => second[row],
    (row: number) => first[row] + second[row],
  ].map((scoreOf) => summarise(rows.map(scoreOf)).variance);
  const correlation = Math.abs(both - a - b) / (2 * Math.sqrt(a * b));
  return correlation > Math.max(WEAKEST, BEYOND_CHANCE / Math.sqrt(rows.length));
}

/** Items on both sides of a column vouch for it, and so does a total of the file's that has it. */
export function strangersIn({ members, core = members }: Block): Member[] {
  const outer = [...members.slice(0, members.indexOf(core[0])), ...members.slice(members.indexOf(core.at(-1)!) + 1)];
  const meanAt = (row: number): number => summarise(core.map(({ sample }) => sample?.[row] ?? NaN)).mean;
  const means = outer[0]?.sample?.map((_, row) => meanAt(row));
  return outer.filter(
    (member) => means && member.sample && !member.total && !isConstant(member) && !areRelated(member.sample, means),
  );
}
