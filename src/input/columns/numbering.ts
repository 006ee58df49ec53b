// What the order of a row of names, and the numbers in them, show. Each gives the group of each name, if it has one.

type Groups = (string | undefined)[];

/** Questions that stand side by side under one number, as the rows of a grid do in Wenjuanxing. */
export function sharedNumbers(names: readonly string[]): Groups {
  const numbers = names.map((name) => /^\d+(?=[、.)]\s?\D)/.exec(name)?.[0]);
  return numbers.map((number, at) =>
    number !== undefined && (number === numbers[at - 1] || number === numbers[at + 1]) ? `Q${number}` : undefined,
  );
}

/** In s1_1, s2_1, s3_1, s1_2 or PU1S1, PU2S1, PU1S2, the last number changes the slowest, so it is the occasion or the scale. */
export function lastNumbers(names: readonly string[]): Groups {
  const parts = names.map((name) => /^(\D{0,40})(\d+)([._-]\d+|[._-]?[a-z]\d+)$/i.exec(name));
  const follows = (at: number): boolean => {
    const [before, own] = [parts[at - 1], parts[at]];
    return !!before && !!own && before[1] === own[1] && before[3] === own[3] && +before[2] + 1 === +own[2];
  };
  const isCounted = (at: number): boolean => [-1, 0, 1].some((step) => follows(at + step) && follows(at + step + 1));
  const nameOf = ([, stem, , ending]: string[]): string => `${stem}${/^[a-z]/i.test(ending) ? ' ' : '…'}${ending}`;
  const endings = new Set(parts.flatMap((part, at) => (part && isCounted(at) ? [part[3]] : [])));
  return parts.map((part, at) => (endings.size > 1 && part && isCounted(at) ? nameOf(part) : undefined));
}

/** Whole questions whose numbers start again, as they do in each section of a form. */
export function sections(names: readonly string[]): Groups {
  let [section, previous] = [1, 0];
  const found = names.map((name) => {
    const number = Number(/^q?(\d+)\s?[、.):-]\s*[^\d\s].*[^\]]$/i.exec(name)?.[1]);
    if (Number.isNaN(number)) return undefined;
    if (number < previous && number <= 2) section++;
    previous = number;
    return `Section ${section}`;
  });
  return section > 1 ? found : [];
}

/** Grids that have no title, whose names are all "[…]". Only their places tell them apart. */
export function untitledGrids(names: readonly string[]): Groups {
  const isRow = names.map((name) => /^\s*\[[^[\]]+\](?: \(\d+\))?$/.test(name));
  let count = 0;
  const found = isRow.map((is, at) => (is ? `Grid ${(count += Number(!isRow[at - 1]))}` : undefined));
  return count > 1 ? found : [];
}

/** Q4a, Q4b and Q4c, side by side, are the rows of one question, also where Q5a follows. */
export function letteredParts(names: readonly string[]): Groups {
  const parts = names.map((name) => /^(\D{0,40}\d+)[._]?([a-z])$/i.exec(name));
  const isPart = (at: number, letter: string, stem: string): boolean =>
    parts[at]?.[1] === stem && parts[at][2].toLowerCase() === letter;
  const stems = new Set(
    parts.flatMap((part, at) =>
      part && [...'abc'].every((letter, step) => isPart(at + step, letter, part[1])) ? [part[1]] : [],
    ),
  );
  return parts.map((part) => (part && stems.has(part[1]) ? part[1] : undefined));
}

/** Whether it is one of three neighbours that have the same key. */
const isInRun = (keys: Groups, at: number): boolean =>
  keys[at] !== undefined &&
  [-2, -1, 0].some((start) => [0, 1, 2].every((step) => keys[at + start + step] === keys[at]));

/** In calm_t1, busy_t1, sad_t1, calm_t2 or calm_self, busy_self, sad_self, calm_mother, the first words are the items. */
export function occasions(names: readonly string[]): Groups {
  const parts = names.map((name) => /^(\D{2,200})(?:[._]| - )(?:(t\d|w\d|pre|post)|([a-z]{2,12}))$/i.exec(name));
  const items = parts.map((part) => part?.[1]);
  const isAskedAgain = (item: string): boolean => items.indexOf(item) !== items.lastIndexOf(item);
  const endings = parts.map((part) => part?.[2] ?? (part && isAskedAgain(part[1]) ? part[3] : undefined));
  const found = endings.map((ending, at) => (isInRun(endings, at) ? `…_${ending}` : undefined));
  return new Set(found.filter(Boolean)).size > 1 ? found : [];
}

/** The ending that a program adds to a name that was there before, where a grid or a run of names has it: " (2)", ".1", "2". */
export function repeats(names: readonly string[]): string[] {
  const all = new Set(names);
  const endings = names.map((name) => {
    const ending = /(?: \(\d\d?\)|\.\d\d?|(?<=[^\d._ ])\d)$/.exec(name.slice(-6))?.[0];
    return ending !== undefined && all.has(name.slice(0, -ending.length)) ? ending : undefined;
  });
  const shapeOf = (at: number): string =>
    names[at].slice(0, names[at].length - (endings[at]?.length ?? 0)).replace(/\d+/g, '0');
  // After "Q1_7 (2)", Q1_8 shows that the run is a longer one of its own. OPEN and "OPEN (2)" name their scale.
  const isWhole = (at: number): boolean => {
    const end = endings.findIndex((ending, later) => later > at && ending !== endings[at]);
    return (
      !/^[A-Z]+$/.test(shapeOf(at)) && (end < 0 || endings[end] !== undefined || shapeOf(end) !== shapeOf(end - 1))
    );
  };
  return endings.map((ending, at) =>
    ending && ((isInRun(endings, at) && isWhole(at)) || /\] \(\d\)$/.test(names[at])) ? ending : '',
  );
}
