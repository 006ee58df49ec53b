// The scales that a script defines, as parts of a plan.
import { unique } from '../../common/collections';
import { GlbError } from '../../common/errors';
import { formatList } from '../../common/format';
import type { Notice } from '../../common/notice';
import { quote, spanOf } from '../../common/quote';
import { eachOf, joinList, splitList } from '../../options/list';
import { byPattern } from '../../options/select';
import type { ItemSet, Plan } from '../plan';
import type { Definition, Term } from './definition';
import { readLavaan } from './lavaan';
import { readPsychKeys } from './psych';
import { readSpss } from './spss';
import { readStata } from './stata';

const LONGEST_SCRIPT = 1 << 21;

export interface ImportedScale extends ItemSet {
  line: number;
  /** By item, where the script says which way it runs. */
  directions: [item: string, isReversed: boolean][];
}

export interface Imported {
  /** In the order of the script. A name may come more than once. */
  scales: ImportedScale[];
  notices: Notice[];
}

type Names = readonly string[];
type Resolved = Definition & { items: string[]; unknown: string[] };

/** The columns that a term means; none if the file lacks them. */
function columnsFor({ name, to }: Term, { matching }: Definition, names: Names): string[] {
  const find = (text: string): number => {
    if (names.includes(text) || !matching) return names.indexOf(text);
    const fits = (other: string): boolean =>
      matching === 'stata' ? other.startsWith(text) : other.toLowerCase() === text.toLowerCase();
    return names.filter(fits).length === 1 ? names.findIndex(fits) : -1;
  };
  if (matching === 'spss' && name.toUpperCase() === 'ALL') return [...names];
  if (matching === 'stata' && /[*?~]/.test(name))
    return byPattern(name.replaceAll('~', '*'), names).map((at) => names[at]);
  const [first, last] = [find(name), find(to ?? name)];
  return first < 0 || last < first ? [] : names.slice(first, last + 1);
}

const written = ({ name, to }: Term): string => (to ? `${name} to ${to}` : name);

/** A factor of factors is a scale of scales. `within` are those that are being resolved, against a circle. */
function resolve(definition: Definition, all: Definition[], names: Names, within: Definition[] = []): Resolved {
  // A variable that the file lacks keeps its place, so that a range over it is not read in part.
  const listed = definition.among?.flatMap((term) => {
    const found = columnsFor(term, definition, names);
    return found.length > 0 ? found : written(term);
  });
  const parts = definition.terms.map((term) => {
    const items = columnsFor(term, definition, listed ?? names);
    const factors = all.filter(
      (other) => other.name === term.name && other !== definition && !other.mayBeOther && !within.includes(other),
    );
    const factor = factors.findLast(({ line }) => line <= definition.line) ?? factors.at(0);
    if (items.length === 0 && factor && !factor.isUnfinished && within.length < 4)
      return resolve(factor, all, names, [...within, definition]);
    return { items, unknown: items.length > 0 ? items.filter((item) => !names.includes(item)) : [written(term)] };
  });
  const items = unique(parts.flatMap((part) => part.items));
  return { ...definition, items, unknown: parts.flatMap(({ unknown }) => unknown) };
}

function directionsIn(definition: Resolved, names: Names): ImportedScale['directions'] {
  const reversed = new Set((definition.reversed ?? []).flatMap((term) => columnsFor(term, definition, names)));
  if (reversed.size > 0) return definition.items.map((item) => [item, reversed.has(item)]);
  return definition.terms.flatMap(({ name, isReversed }) => (isReversed === undefined ? [] : [[name, isReversed]]));
}

const describe = ({ name, line }: Pick<Definition, 'name' | 'line'>): string =>
  `${name === undefined ? 'The scale' : quote(name)} on line ${line} of the script`;

const lacking = (definition: Resolved): string =>
  definition.isUnfinished
    ? `${describe(definition)} is put together by code, which is never run`
    : `${describe(definition)} names ${formatList(definition.unknown.map(quote), 4)}, which the file lacks`;

const NOT_RUN: Notice = {
  code: 'script-not-run',
  severity: 'info',
  message: 'Only the scales were taken from the script. Its recoding, and its choice of people, were not followed.',
};

const skipped = (message: string): Notice => ({ code: 'definition-skipped', severity: 'warning', message });

export function checkScriptLength(length: number): void {
  if (length > LONGEST_SCRIPT) throw new GlbError('too-large', 'The script is longer than the limit of 2 MB.');
}

/** Refuses a script of which no definition fits the file. */
export function importScales(script: string, names: readonly string[]): Imported {
  checkScriptLength(script.length);
  const text = script.replace(/\r\n?/g, '\n');
  const all = [readLavaan, readPsychKeys, readSpss, readStata]
    .flatMap((read) => read(text))
    .sort((a, b) => a.line - b.line);
  const resolved = all.map((definition) => resolve(definition, all, names));
  const fits = ({ isUnfinished, unknown }: Resolved): boolean => unknown.length === 0 && !isUnfinished;
  const scales = resolved
    .filter((each) => fits(each) && each.items.length > 1)
    .map((each): ImportedScale => {
      const { items, line, name = spanOf(items) } = each;
      return { name: name.replaceAll('=', '＝'), items, line, directions: directionsIn(each, names) };
    });
  const unfit = resolved.filter((each) => !fits(each));
  const meant = unfit.filter(({ mayBeOther, items }) => !mayBeOther || items.length > 0);
  if (scales.length === 0) {
    const [first] = [...meant, ...unfit];
    const found = first
      ? `${lacking(first)}.`
      : "It has no lavaan model, no keys for psych, no RELIABILITY of SPSS's and no alpha of Stata's.";
    throw new GlbError('bad-script', `The script defines no scale of this file. ${found}`);
  }
  return { scales, notices: [...meant.map((each) => skipped(`${lacking(each)}, and was skipped.`)), NOT_RUN] };
}

/** Of a name that is defined twice, the last counts. An item runs one way in all its scales. */
export function withScales(plan: Plan, { scales, notices }: Imported): { plan: Plan; notices: Notice[] } {
  const directions = new Map<string, boolean>();
  const [taken, clashes]: string[][] = [[], []];
  for (const scale of new Map(scales.map((each) => [each.name, each])).values()) {
    const [clash] = scale.directions.find(([item, isReversed]) => directions.get(item) === !isReversed) ?? [];
    if (clash === undefined) {
      for (const [item, isReversed] of scale.directions) directions.set(item, isReversed);
      taken.push(`${scale.name}=${joinList(scale.items)}`);
    } else
      clashes.push(
        `${describe(scale)} has ${quote(clash)} the other way round than an earlier scale, and was skipped.`,
      );
  }
  const reversed = [...directions].flatMap(([item, isReversed]) => (isReversed ? item : []));
  const [scale, reverse] = [taken.concat(eachOf(plan.scale)), [...reversed, ...splitList(plan.reverse ?? [])]];
  return { plan: { ...plan, scalesFrom: undefined, scale, reverse }, notices: [...clashes.map(skipped), ...notices] };
}
