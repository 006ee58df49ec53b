// Rules 4 to 6: which columns stand together, by their names and then by their answers.
import { cutWhere, groupBy } from '../common/collections';
import { median } from '../common/summary';
import { isConstant, SHORTEST_RUN, type Member } from './members';
import { byPlace } from './profile';
import {
  endsSooner,
  haveOwnTops,
  isMeasure,
  joinSpreads,
  liesWithin,
  shareAnswers,
  SURE_END,
  type Spread,
} from './spread';
import { groupByName } from './stems';

/** Marks go no higher, unless they are sliders or percentages. */
const MOST_MARKS = 50;

export interface Block {
  /** Empty where the names only count the questions, and absent where they show nothing. */
  stem?: string;
  members: Member[];
  /** Those whose names hold it together. */
  core?: readonly Member[];
}

/** Whether a total, a spacer or another question stands between two members. */
type Parted = (a: Member, b: Member) => boolean;

const spreadIn = (members: readonly Member[]): Spread => members.map(({ spread }) => spread).reduce(joinSpreads);
const isLong = ({ length }: readonly Member[]): boolean => length >= SHORTEST_RUN;

/** An exam's marks start at 0, and each question has its own top. */
const mayBeMarks = ({ low, words, kind }: Spread): boolean => low === 0 && !words && kind !== 'fine';

/** Where the file adds up either of two neighbours, its total says whether they belong together. It cannot show a constant. */
const byTotal = (a: Member, b: Member): boolean | undefined =>
  (a.total ?? b.total) === undefined || isConstant(a) || isConstant(b) ? undefined : a.total === b.total;

/** Cuts where the answers change. One column that falls short of the answers on both sides of it is no change. */
function runsOf(stretch: readonly Member[]): Member[][] {
  const runs: Member[][] = [];
  let pool: Spread | undefined;
  stretch.forEach((member, at) => {
    const continues = (next?: Member): boolean => !!next && !next.suspicion && shareAnswers(pool!, next.spread);
    const isBridged = (): boolean => liesWithin(member.spread, pool!) && continues(stretch[at + 1]);
    if (pool && (byTotal(member, stretch[at - 1]) ?? (continues(member) || isBridged()))) {
      runs.at(-1)!.push(member);
      pool = joinSpreads(pool, member.spread);
    } else {
      runs.push([member]);
      pool = member.suspicion ? undefined : member.spread;
    }
  });
  return runs;
}

function sectionsOf(run: readonly Member[], areParted: Parted): Member[][] {
  const sections = cutWhere(run, (member, before) => areParted(before.at(-1)!, member));
  return sections.every(isLong) ? sections : [[...run]];
}

/** Numbers say that the columns are questions, but not where one scale ends. An exam's marks are one test. */
function cutCounted(members: Member[]): Block[] {
  const areOwn = haveOwnTops(members.map(({ spread }) => spread));
  const isMarked = ({ spread, column }: Member): boolean =>
    column.mostMarks !== undefined || (mayBeMarks(areOwn ? { ...spread, low: 0 } : spread) && spread.high < MOST_MARKS);
  if (members.every(isMarked)) return [{ stem: '', members }];
  const pieces: (Block & { spread?: Spread })[] = [{ stem: '', members: [] }];
  for (const run of runsOf(members)) {
    const [before, spread] = [pieces.at(-1)!.spread, isLong(run) ? spreadIn(run) : undefined];
    if (before && spread && !shareAnswers(before, spread)) pieces.push({ stem: '', members: [] });
    pieces.at(-1)!.members.push(...run);
    pieces.at(-1)!.spread ??= spread;
  }
  return pieces;
}

/** Rule 4. Beside named scales, Q1 and Q2 are single questions, unless they share their answers. */
function byNames(members: readonly Member[]): Block[] {
  const trusted = members.filter(({ suspicion }) => !suspicion);
  const groups = groupByName(trusted.map(({ column }) => column));
  const hasStems = groups.some(({ isCounter }) => !isCounter);
  return groups.flatMap(({ name, places, isCounter }) => {
    const own = places.map((at) => trusted[at]);
    return isCounter ? (hasStems ? [] : cutCounted(own)) : { stem: name, members: own };
  });
}

/** Rule 5, for the runs that stand in no block. A constant has no answers to share. */
function byAnswers(members: readonly Member[], named: readonly Block[], areParted: Parted): Block[] {
  const placed = new Set(named.flatMap((block) => block.members));
  const varying = members.filter((each) => !isConstant(each));
  return cutWhere(varying, (member) => placed.has(member))
    .flatMap((stretch) => runsOf(stretch.filter((member) => !placed.has(member))))
    .filter(isLong)
    .flatMap((run) => sectionsOf(run, areParted).map((members) => ({ members })));
}

/** A question that everyone got right has the most marks, and a symptom that nobody has scores 0. Consent is neither. */
export function countsInTotal({ spread: { high: score } }: Member, { members }: Block): boolean {
  const spreads = members.filter((member) => !isConstant(member)).map(({ spread }) => spread);
  const isMost = score >= Math.min(...spreads.map(({ high }) => high)) && score <= MOST_MARKS;
  return median(spreads.map(({ low }) => low)) === 0 && (score === 0 || isMost);
}

/** Where the name has set it apart from the block, it must not pass the block's ends either. */
function fits(member: Member, neighbour: Member, block: Block, pool: Spread): boolean {
  const { spread } = member;
  if (isConstant(member)) return !block.stem && spread.words === pool.words && countsInTotal(member, block);
  if (!block.stem && member.column.mostMarks && neighbour.column.mostMarks) return true;
  if (!block.stem && mayBeMarks(pool) && mayBeMarks(spread) && spread.high < MOST_MARKS) return true;
  if (block.stem === undefined) return shareAnswers(pool, spread) || shareAnswers(neighbour.spread, spread);
  if (!shareAnswers(pool, spread)) return false;
  if (!isMeasure(pool)) return !endsSooner(pool, spread, SURE_END / 3);
  return spread.kind === pool.kind && liesWithin(spread, pool, (pool.high - pool.low) / 2);
}

/** Rule 5, for the single columns that are left: each tries the block before it, and then the one after it. */
function joinNeighbours(members: readonly Member[], blocks: readonly Block[], areParted: Parted): void {
  const blockOf = new Map(blocks.flatMap((block) => block.members.map((member) => [member, block])));
  const pools = new Map(blocks.map((block) => [block, spreadIn(block.members)]));
  for (const inTurn of [members, members.toReversed()]) {
    let last: Member | undefined;
    inTurn.forEach((member, at) => {
      const block = blockOf.get(last!);
      if (block && !blockOf.has(member)) {
        const isEnclosed = blockOf.get(inTurn[at + 1]) === block;
        const isNext = isEnclosed || (!member.suspicion && !areParted(last!, member));
        if (byTotal(member, last!) ?? (isNext && fits(member, last!, block, pools.get(block)!))) {
          block.members.push(member);
          blockOf.set(member, block);
        }
      }
      if (!isConstant(member) || blockOf.has(member)) last = member;
    });
  }
}

/** Rule 6: where nothing makes a block, the columns are the items. */
function allAlone(members: readonly Member[]): Block[] {
  const varying = members.filter((member) => !isConstant(member));
  const plain = varying.filter(({ suspicion }) => !suspicion);
  return varying.length > 0 ? [{ members: plain.length > 1 ? plain : varying }] : [];
}

/** In the order of the file. `hasUnscored` says that columns of text make a block, which only lacks its scores. */
export function findBlocks(all: readonly Member[], areParted: Parted, hasUnscored: boolean): Block[] {
  const members = all.filter(({ suspicion }) => suspicion !== 'check');
  const named = byNames(members)
    .filter((block) => !block.members.every(isConstant))
    .map((block) => ({ ...block, core: [...block.members] }));
  const found = [...named, ...byAnswers(members, named, areParted)];
  const blocks = found.length > 0 || hasUnscored ? found : allAlone(members);
  joinNeighbours(members, blocks, areParted);
  for (const block of blocks) block.members.sort(byPlace);
  return blocks.sort((a, b) => byPlace(a.members[0], b.members[0]));
}

/** The members whose answers are not those of most. */
export function unlikeIn(members: readonly Member[]): Member[] {
  const scored = members.filter((member) => !isConstant(member));
  if (scored.every(({ column }) => column.mostMarks)) return [];
  const alike = groupBy(scored, ({ spread }) => spread.words ?? (isMeasure(spread) ? 'measure' : spread.high));
  const [usual] = [...alike.values()].sort((a, b) => b.length - a.length);
  const [pool, width] = [usual && spreadIn(usual), median(scored.map(({ spread }) => spread.high - spread.low))];
  return scored.filter(({ spread }) => !shareAnswers(pool, spread) || spread.high - spread.low > 10 * width);
}
