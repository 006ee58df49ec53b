import { parseArgs } from 'node:util';
import { closest, distance } from 'fastest-levenshtein';
import { GlbError } from '../common/errors';
import { FORMATS } from '../common/file-formats';
import { flagName } from '../common/phrase';
import { OPTIONS, type Options, type ValuesOf } from '../options/table';
import { named, oneOf, SWITCH, text, type OptionType } from '../options/types';
import { CHART_NAMES } from '../report/sections';

export const OUTPUT_FLAGS = {
  format: {
    type: oneOf(named(FORMATS), 'FORMAT'),
    help: `One of ${FORMATS.join(', ')} (default text, or by the ending of --output)`,
  },
  json: { type: SWITCH, help: 'Short for --format json' },
  chart: {
    type: oneOf(named(CHART_NAMES), 'NAME'),
    help: `The chart that svg draws: ${CHART_NAMES.join(', ')} (default scales where there are several, else bounds)`,
  },
  output: { type: text('FILE'), help: 'Saves the report in FILE instead of printing it' },
  help: { type: SWITCH, help: 'Shows this help' },
  version: { type: SWITCH, help: 'Shows the version' },
};

export type Arguments = Options & ValuesOf<typeof OUTPUT_FLAGS>;

type Value = string | number | boolean | string[];

const FLAGS = new Map(
  Object.entries({ ...OPTIONS, ...OUTPUT_FLAGS }).map(([option, { type }]) => [flagName(option), { option, type }]),
);
const WITH_SHORT_FLAG = ['help', 'version', 'output'];
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

export const badArgument = (message: string): GlbError => new GlbError('bad-argument', message);

function unknownFlag(name: string): GlbError {
  const nearest = closest(name, [...FLAGS.keys()]);
  const hint = name.length > 3 && distance(name, nearest) <= 2 ? `Did you mean ${nearest}?` : 'See glb --help.';
  return badArgument(`There is no option ${name}. ${hint}`);
}

function convert(name: string, flag: OptionType, text: string | undefined): Value {
  if (flag.form === 'switch') {
    if (text !== undefined) throw badArgument(`${name} takes no value.`);
    return true;
  }
  if (!text) throw badArgument(`${name} needs a value: ${name} ${flag.placeholder}.`);
  if (flag.form === 'choice' && !Object.hasOwn(flag.choices!, text)) {
    throw badArgument(`${name} must be one of ${Object.keys(flag.choices!).join(', ')}, not "${text}".`);
  }
  if (flag.form !== 'number' || flag.orText?.test(text)) return text;
  if (NUMBER.test(text)) return Number(text);
  throw badArgument(`${name} must be ${flag.orText ? flag.expected : 'a number'}, not "${text}".`);
}

/** Not strict, since that would refuse `--tau -30`; the checks are made here, in plainer words. */
function tokenize(args: string[]): NonNullable<ReturnType<typeof parseArgs>['tokens']> {
  const options = [...FLAGS].map(([name, { option, type }]) => {
    const short = WITH_SHORT_FLAG.includes(option) && { short: option[0] };
    return [name.slice(2), { type: type.form === 'switch' ? 'boolean' : 'string', ...short }] as const;
  });
  return parseArgs({ args, options: Object.fromEntries(options), strict: false, tokens: true }).tokens;
}

/** A list that is given twice is joined, and some flags gather their values. Of any other, the last counts. */
export function parseArguments(args: string[]): { positionals: string[]; flags: Arguments } {
  const positionals: string[] = [];
  const flags: Record<string, Value> = {};
  for (const token of tokenize(args)) {
    if (token.kind === 'positional') positionals.push(token.value);
    if (token.kind !== 'option') continue;
    const known = FLAGS.get(`--${token.name}`);
    if (!known) throw unknownFlag(token.rawName);
    const { option, type } = known;
    const isNextFlag = !token.inlineValue && /^--[a-z]/i.test(token.value ?? '');
    const value = convert(`--${token.name}`, type, isNextFlag ? undefined : token.value);
    const earlier = [flags[option] ?? []].flat().map(String);
    if (type.form === 'several') flags[option] = [...earlier, String(value)];
    else flags[option] = ['columns', 'values'].includes(type.form) ? [...earlier, value].join() : value;
  }
  return { positionals, flags };
}
