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
  const isInRun = (at: number): boolean => [-1, 0, 1].some((step) => follows(at + step) && follows(at + step + 1));
  const nameOf = ([, stem, , ending]: string[]): string => `${stem}${/^[a-z]/i.test(ending) ? ' ' : '…'}${ending}`;
  const endings = new Set(parts.flatMap((part, at) => (part && isInRun(at) ? [part[3]] : [])));
  return parts.map((part, at) => (endings.size > 1 && part && isInRun(at) ? nameOf(part) : undefined));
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

/** In calm_t1, busy_t1, sad_t1, calm_t2, the ending is the occasion, and the words are the items. */
export function occasions(names: readonly string[]): Groups {
  const endings = names.map((name) => /^\D{2,40}[._](t\d|w\d|pre|post)$/i.exec(name)?.[1]);
  const isInRun = (at: number): boolean =>
    [-2, -1, 0].some((start) => [0, 1, 2].every((step) => endings[at + start + step] === endings[at]));
  const found = endings.map((ending, at) => (ending !== undefined && isInRun(at) ? `…_${ending}` : undefined));
  return new Set(found.filter(Boolean)).size > 1 ? found : [];
}
