// Names that show their scale only beside their neighbours: a counter that starts again, or words that a run shares.
import { cutWhere, SHORTEST_RUN } from './runs';

export interface Piece {
  name: string;
  /** Positions among the names. */
  members: number[];
}

const DEPTHS = [0, 1, 2];
/** A name with more words is a sentence, in which spaces and dots mean nothing. */
const MOST_WORDS = 4;
const STRONG_SIGN =
  /-?>+|[:：;|/?？()[\]{}【】…—–]+|\s-\s|\.\.|(?<=[\u3040-\ufdff])-|(?<=[a-z])(?:\. ?|[_-])(?=[A-Z]\w* )/;
const WEAK_SIGN = /[\s._-]+|(?<=[a-z])(?=[A-Z])/;
/** As in "7. ", "7、" and "Q7_". */
const RUNNING_NUMBER = /^q?\d+(?:[.)、_]\s*)(?=\D)/i;

/** The runs of neighbours in which each goes on from the one before. */
const runsOf = (members: readonly number[], goesOn: (index: number, before: number) => boolean): number[][] =>
  cutWhere(members, (index, before) => index !== before + 1 || !goesOn(index, before));

interface Counter {
  value: number;
  /** The code that it counts within: PU for PU3, and Q1 for Q1c. */
  code: string;
}

/** After a whole statement, only the last word is the code. */
const codeBefore = (text: string): string =>
  /^[^.([]{0,40}$/.test(text) && text.split(' ').length <= MOST_WORDS
    ? text
    : /[^\s([]*[\s([]?$/.exec(text.slice(-30))![0];

/** Numbers, and letters that stand for them: "b)", "Q1b", "PU B". */
function countersIn(name: string): Counter[] {
  const found = name.matchAll(
    /\d{1,3}(?!\d)|(?<=\d[._]?|^\(?)[a-z](?![a-z\d'’]| \w)|(?<=[A-Z])[a-z]$|(?<=[ _])[A-Za-z]$/g,
  );
  return [...found].map(({ 0: counter, index }) => ({
    value: /\d/.test(counter) ? Number(counter) : parseInt(counter, 36) - 9,
    code: codeBefore(name.slice(0, index).replace(RUNNING_NUMBER, '')),
  }));
}

/** X21 is the first item of X2, and Q305 the fifth of Q3. */
function lastDigits(name: string): Counter | undefined {
  const [, code, digits] = /^(\D*\d)(\d\d?)$/.exec(name) ?? [];
  return code === undefined ? undefined : { value: Number(digits), code };
}

/** Where X19 or X20 is among them, X21 is only the next. */
const endsATen = (name: string): boolean => /(?<!\d)[1-9][09]$/.test(name);

function byCounter(members: readonly number[], counterOf: (index: number) => Counter | undefined): Piece[] {
  const counters = new Map(members.map((index) => [index, counterOf(index)]));
  const goesOn = (index: number, before: number): boolean => {
    const [own, last] = [counters.get(index), counters.get(before)];
    return !!own && !!last && own.code === last.code && [1, 2].includes(own.value - last.value);
  };
  return runsOf(members, goesOn)
    .filter((run) => run.length > 1 && counters.get(run[0])!.value === 1)
    .map((run) => ({ name: counters.get(run[0])!.code.replace(/[\s._([-]+$/, ''), members: run }));
}

function partsOf(whole: string): string[] {
  const parts = whole.split(STRONG_SIGN).flatMap((part) => part.trim() || []);
  const words = parts.flatMap((part) => part.split(WEAK_SIGN)).filter(Boolean);
  const isSentence = words.length > MOST_WORDS || /\S \S+ \S/.test(whole);
  return isSentence && !/^[A-Z]{2,5} /.test(whole) ? parts : words;
}

function bySharedPart(members: readonly number[], partOf: (index: number) => string | undefined): Piece[] {
  const pieces = runsOf(
    members,
    (index, before) => partOf(index) !== undefined && partOf(index)!.toLowerCase() === partOf(before)?.toLowerCase(),
  )
    .filter((run) => run.length >= SHORTEST_RUN)
    .map((run) => ({ name: partOf(run[0])!, members: run }));
  return new Set(pieces.map(({ name }) => name.toLowerCase())).size > 1 ? pieces : [];
}

/** The first way to cut these names into two or more runs that take in `share` of them, from the first run to the last. */
export function findPieces(members: readonly number[], names: readonly string[], share: number): Piece[] {
  if (members.length < 2 * SHORTEST_RUN) return [];
  const of = <T>(read: (name: string) => T): Map<number, T> => new Map(members.map((at) => [at, read(names[at])]));
  const counters = of(countersIn);
  const cuts = [of(partsOf), of((name) => partsOf(name.replace(RUNNING_NUMBER, '')))];
  const titleAt = (parts: string[], depth: number): string | undefined =>
    parts.length > depth + 1 ? parts.slice(0, depth + 1).join(' ') : undefined;
  const ending = (parts: string[]): string | undefined =>
    parts.length > 1 && /\D/.test(parts.at(-1)!) ? parts.at(-1) : undefined;
  const ways = [
    ...cuts.flatMap((parts) =>
      DEPTHS.map((depth) => () => bySharedPart(members, (at) => titleAt(parts.get(at)!, depth))),
    ),
    () => bySharedPart(members, (at) => ending(cuts[0].get(at)!)),
    ...[...DEPTHS, -1].map((slot) => () => byCounter(members, (at) => counters.get(at)!.at(slot))),
    () => (members.some((at) => endsATen(names[at])) ? [] : byCounter(members, (at) => lastDigits(names[at]))),
  ];
  for (const way of ways) {
    const pieces = way();
    const placed = pieces.flatMap((piece) => piece.members);
    const span = share < 1 ? members.filter((at) => at >= placed[0] && at <= placed.at(-1)!) : members;
    const long = pieces.filter((piece) => piece.members.length >= SHORTEST_RUN);
    if (long.length > Math.max(1, pieces.length / 2) && placed.length >= share * span.length) return pieces;
  }
  return [];
}
