// Every option, once. The library's types and checks, the flags, the help, the panel's fields, the stored choices and
// the copied command all follow from this table.
import { DEFAULT_SOLVER, DEFAULT_TOLERANCE, SOLVER_NAMES, type SolverName } from './solvers';
import * as is from './types';

interface Details {
  help: string;
  default?: string | number;
  /** An option with a label has a field in the panel, and is remembered for the file. */
  label?: string;
  /** Under that field, and in it while it is empty. */
  hint?: string;
  unset?: string;
  /** What a refusal calls it, where not by its flag. */
  subject?: string;
  /** Those on which it has an effect, where not all. */
  solvers?: SolverName[];
}

type Trait =
  | 'ofScores' // It has no effect on a matrix.
  | 'ofMatrix' // It has none on scores.
  | 'reads' // It changes what is read, so that the file is parsed again.
  | 'inherited' // A selection takes it over from its file.
  | 'ofSheet' // It names a sheet's columns, rows or answers, and so does not hold for another sheet.
  | 'isShorthand' // It is a short way to write a plan's entries, which a complete plan has in its place.
  | 'isOfOutput' // It only adds to what is shown, and so is no part of a plan.
  | 'setting' // It is also a setting of the editor.
  | 'ownControl'; // The panel has a control of its own for it, in place of a field.

export interface Option extends Details, Partial<Record<Trait, true>> {
  type: is.OptionType;
  /** Its heading in the help, and its place in the panel. */
  group: 'answers' | 'scores' | 'file' | 'report' | 'solving';
}

type Row<Value, Has extends Trait> = Details & { type: is.OptionType<Value> } & Record<Has, true>;

function row<Value, Has extends Trait = never>(
  type: is.OptionType<Value>,
  traits: Has[],
  details: Details,
): Row<Value, Has> {
  return { type, ...details, ...(Object.fromEntries(traits.map((trait) => [trait, true])) as Record<Has, true>) };
}

/** An option with a label. */
const field = <Value, Has extends Trait = never>(
  label: string,
  ...[type, traits, details]: Parameters<typeof row<Value, Has>>
): Row<Value, Has> => row(type, traits, { label, ...details });

export const DEFAULT_SEED = 1;

const POLICY = is.oneOf(
  {
    listwise: 'Listwise: drop the person',
    pairwise: 'Pairwise: use each pair',
    zero: 'Zero: score it as 0',
    ml: 'Maximum likelihood: use everyone',
  },
  'POLICY',
);
const ATTEMPTS = is.oneOf({ all: 'All rows', first: 'The first', last: 'The last', best: 'The best' }, 'WHICH');
const KIND = is.oneOf({ scores: 'Scores of people', matrix: 'Matrix of covariances' });
const SHAPE = is.oneOf(
  { wide: 'A row for each person', long: 'A row for each answer', transposed: 'A row for each item' },
  'SHAPE',
);

const answers = {
  items: field('Items', is.COLUMNS, ['ofSheet', 'isShorthand'], {
    help: 'The items: names, patterns (q_*), name ranges (A1:A5) or column numbers (1-6,8)',
    hint: 'Such as A1:A5 or q_*',
  }),
  exclude: row(is.COLUMNS, ['ofSheet', 'isShorthand'], { help: 'Columns to leave out' }),
  include: row(is.COLUMNS, ['ofSheet', 'isShorthand'], { help: 'Columns to put back, which the guess left out' }),
  scale: field('Scales', is.several('NAME=LIST', /^\s*[^=\s][^=]*=.*\S/s), ['ofSheet', 'isShorthand', 'ownControl'], {
    help: 'A scale of your own, such as Worry=N1:N5, or a total of earlier scales. May be given again',
  }),
  scalesFrom: row(is.CONTENT, ['ofSheet', 'isShorthand'], {
    help: "Takes the scales from a script: a lavaan model, psych's keys, SPSS's RELIABILITY or Stata's alpha",
  }),
  reverse: row(is.COLUMNS, ['ofSheet', 'isShorthand'], { help: 'Items to reverse' }),
  reverseSuggested: field('Reverse all', is.SWITCH, ['isShorthand', 'ownControl'], {
    help: 'Reverses the items that clearly run against their scale',
  }),
  range: field('Answer range', is.RANGE, ['ofScores', 'inherited', 'isShorthand'], {
    help: 'The ends of the answer scale, for reversing',
    hint: 'For reversing, such as 1,5',
  }),
  missing: field('Missing answers', POLICY, ['ofScores', 'inherited', 'setting'], {
    help: 'For missing answers: listwise (default) drops the person, ml uses everyone, pairwise uses each complete pair, zero (default with a key) scores 0',
    default: 'listwise',
  }),
  missingCodes: field('Missing codes', is.VALUES, ['ofScores', 'inherited', 'reads'], {
    help: 'Values that mean no answer, such as -99,999',
    hint: 'Values that mean no answer, such as -99, 999',
    unset: '',
  }),
  labels: field('Answer labels', is.VALUES, ['ofScores', 'inherited', 'isShorthand'], {
    help: 'Answer words, from lowest to highest',
    hint: 'From lowest to highest, with commas between',
  }),
  labelSet: field('Answer words', is.several('LIST'), ['inherited', 'isShorthand', 'ownControl'], {
    help: 'One more set of answer words, from lowest to highest. May be given again',
  }),
  where: field('Only rows where', is.several('COLUMN=VALUE', /.[=<>]/s), ['ofScores', 'reads', 'ofSheet'], {
    help: 'Only the rows that meet this condition, with =, !=, <, <=, > or >=. May be given again',
    hint: 'Such as wave=2, seconds>=120',
    unset: 'All rows',
  }),
  longestRun: field('Longest run', is.whole(1), ['ofScores'], {
    help: 'Drops whoever gave one answer to more than N items in a row',
    hint: 'Drops whoever gave one answer to more items in a row',
    unset: 'Any',
  }),
  weight: field('Weight', is.text('COLUMN'), ['ofScores', 'ofSheet', 'ownControl'], {
    help: 'Weighs the people by this column. With none, a weight that the file declares is ignored',
    hint: 'How much each row counts',
  }),
  by: field('Groups', is.text('COLUMN'), ['ofSheet', 'ownControl'], {
    help: 'Adds a result for each group of this column',
    hint: 'A result for each value of a column',
  }),
  key: field('Answer key', is.VALUES, ['ofScores', 'ofSheet', 'isShorthand'], {
    help: 'The right answer to each item, in order (B,D,A|C or BDAC) or by name (Q5=B), perhaps for one version (Version A=BDAC). With none, no key is taken from the file',
    hint: 'Such as B,D,A|C or BDAC',
  }),
  keyFile: row(is.CONTENT, ['ofSheet', 'isShorthand'], { help: 'A file with the right answers, by name or in order' }),
  keepValues: field('Keep all values', is.SWITCH, ['ofScores', 'inherited', 'isShorthand'], {
    help: 'Keeps values that lie apart from the other answers, such as 9 beside 1 to 5, as scores',
    hint: 'also those that look like codes for no answer',
  }),
  attempts: field('Attempts', ATTEMPTS, ['ofScores'], {
    help: "Which of a person's rows count: all (default), first, last or best",
    default: 'all',
    hint: 'Where a person has several rows',
  }),
  people: field('People', { ...is.whole(2), expected: 'a whole number of at least 2' }, ['ofMatrix', 'ofSheet'], {
    help: 'The sample size behind a matrix',
    hint: 'The sample size behind the matrix',
    unset: 'Unknown',
  }),
};

const scores = {
  score: field('Saved scores', is.oneOf({ sum: 'Sums', mean: 'Means' }), ['ofScores'], {
    help: 'Whether a saved score is the sum (default) or the mean of its items',
    default: 'sum',
  }),
  leastAnswers: field('Answers that a score needs', is.COUNT_OR_SHARE, ['ofScores'], {
    help: 'How many answers a saved score needs, with sums prorated (default: all, and half under ml or pairwise)',
    hint: 'Such as 4 or 80%. Sums are prorated',
  }),
  keep: field('Columns to save too', is.COLUMNS, ['ofScores', 'ofSheet'], {
    help: 'More columns to save beside the scores. An item is saved as its score',
    hint: 'Such as age, or q_* for the scores of items',
    unset: 'None',
  }),
};

const file = {
  kind: field('Kind of data', KIND, ['reads', 'ofSheet'], { help: 'What the file holds' }),
  diagonal: field('Triangle has its diagonal', is.oneOf({ yes: 'Yes', no: 'No' }), ['reads', 'ofSheet'], {
    help: 'Whether a triangle includes its diagonal',
  }),
  sheet: field('Sheet', is.SHEET, ['reads', 'ownControl'], {
    help: "A workbook's sheet, or a table in an R file, by name or by number from 1",
  }),
  header: field('Header', is.LINE_OR_NONE, ['reads', 'ofSheet'], {
    help: 'The line on which the names stand',
    hint: 'The line with the names, or none',
  }),
  lastLine: field('Last line', is.whole(1), ['reads', 'ofSheet'], { help: 'The line on which the table ends' }),
  layout: field('Shape', SHAPE, ['reads', 'ofSheet'], {
    help: 'The shape of the table: wide has a row for each person, long for each answer, transposed for each item',
  }),
  long: field('Columns of a long table', { ...is.COLUMNS, placeholder: 'COLUMNS' }, ['reads', 'ofSheet'], {
    help: 'The three columns of a long table: PERSON,ITEM,SCORE',
    hint: 'Person, item, score',
  }),
  delimiter: field('Delimiter', is.DELIMITER, ['reads'], {
    help: 'comma, semicolon, tab, pipe, space, or the character itself',
  }),
  decimal: field('Decimal mark', is.oneOf({ point: 'Point: 1.5', comma: 'Comma: 1,5' }), ['reads'], {
    help: 'The decimal mark',
  }),
  encoding: field('Encoding', is.ENCODING, ['reads'], {
    help: 'The text encoding, such as windows-1251',
    hint: 'Such as utf-8 or windows-1251',
  }),
  keepRows: field('Keep all rows', is.SWITCH, ['reads'], {
    help: 'Keeps previews, unfinished attempts and rows of averages',
    hint: 'also previews, unfinished attempts and averages',
  }),
};

const solving = {
  solver: field('Solver', is.oneOf(is.named(SOLVER_NAMES), 'NAME'), ['setting'], {
    help: `One of ${SOLVER_NAMES.join(', ')} (default ${DEFAULT_SOLVER})`,
    default: DEFAULT_SOLVER,
    subject: 'The solver',
  }),
  // Below the least, rounding in double precision decides the width of a bracket.
  tolerance: field('Tolerance', is.number(1e-14, 0.1), ['setting'], {
    help: `The width of bracket that counts as certified (default ${DEFAULT_TOLERANCE})`,
    default: DEFAULT_TOLERANCE,
    hint: 'How closely the GLB is to be proven',
    subject: 'The tolerance',
  }),
  tau: field('Tau (τ)', is.number(), ['setting'], {
    help: "The projection method's τ, below the trace of the true-score matrix",
    hint: 'A value below the sum of the true variances',
    subject: 'Tau',
    solvers: ['projection', 'projection-sqp', 'sqp-projection'],
  }),
  rank: field('First rank', is.whole(0), ['setting'], {
    help: 'The rank that l1SQP tries first',
    hint: 'The rank that l1SQP tries first',
    subject: 'The first rank',
    solvers: ['sqp', 'projection-sqp', 'sqp-projection'],
  }),
  stableSteps: field('Stable steps', is.whole(1), ['setting'], {
    help: 'For how many projections the rank must stand still before l1SQP takes over',
    hint: 'Projections at one rank before l1SQP',
    subject: 'The number of stable steps',
    solvers: ['projection-sqp', 'sqp-projection'],
  }),
  maxSteps: row(is.whole(1), [], { help: 'The most steps to take before giving up', subject: 'The limit on steps' }),
};

const report = {
  accept: field('Accepted notices', is.VALUES, ['ofSheet', 'ownControl'], {
    help: 'Codes of notices that you have looked at, and that no longer block',
  }),
  ordinal: field('Ratings as categories', is.SWITCH, ['ofScores'], {
    help: 'Adds ordinal alpha and categorical omega, from polychoric correlations',
    hint: 'adds ordinal alpha and categorical omega',
  }),
  factors: field('Factors', is.whole(1, 50), ['ownControl'], {
    help: 'The number of factors for omega hierarchical (default: by parallel analysis)',
    hint: 'For omega hierarchical',
  }),
  target: field('Reliability to reach', is.number(0.5, 0.99), ['ownControl'], {
    help: 'The reliability to reach with more such items (default 0.8)',
    default: 0.8,
  }),
  shorten: field('Shorten to', is.whole(2), ['ofSheet', 'ownControl'], {
    help: 'Chooses the N items that best stand for the whole test, or for each longer scale',
    hint: 'The number of items in a short form',
    unset: 'No short form',
  }),
  pinIn: field('Pinned in', is.COLUMNS, ['ofSheet', 'ownControl'], { help: 'Items that the short form must have' }),
  pinOut: field('Pinned out', is.COLUMNS, ['ofSheet', 'ownControl'], {
    help: 'Items that the short form must not have',
  }),
  chosenHere: field('Chosen on these people', is.VALUES, ['ofSheet', 'ownControl'], {
    help: 'Scales whose items were chosen on these same people, which the report then says',
  }),
  passMark: field('Pass mark', is.POINTS_OR_SHARE, ['ofScores', 'ofSheet'], {
    help: 'The lowest total that passes, or its share of the highest possible. Adds who passed, and how sure that is',
    hint: 'The lowest total that passes, such as 12 or 60%',
    unset: 'None',
  }),
  retest: field('Retest', is.several('A,B'), ['ofScores', 'ofSheet', 'ownControl'], {
    help: 'Two scales that are one test, given twice. May be given again',
  }),
  raters: field('Raters as columns', is.SWITCH, ['ofScores', 'ofSheet'], {
    help: 'The columns are raters. Adds their intraclass correlations',
    hint: 'adds their agreement',
  }),
  plan: row(is.PLAN, ['isShorthand'], { help: 'A plan, as --format plan writes it. A flag wins over the plan' }),
  compare: row(is.SWITCH, ['isOfOutput'], { help: 'Runs every solver on the same matrix' }),
  full: row(is.SWITCH, ['isOfOutput'], { help: 'Prints the whole report, and also computes the parts that are slow' }),
  seed: field('Seed', is.whole(0, 2 ** 32 - 1), ['setting'], {
    help: 'The seed of all resampling',
    default: DEFAULT_SEED,
    hint: 'Of all resampling',
  }),
  correlations: row(is.SWITCH, ['isOfOutput'], { help: 'Adds the correlation matrix to the JSON' }),
  certificate: row(is.SWITCH, ['isOfOutput'], { help: 'Adds the proof to the JSON, for glb verify' }),
};

type Table = typeof answers & typeof scores & typeof file & typeof solving & typeof report;
export type OptionName = keyof Table;
export type ValuesOf<Rows extends Record<string, Pick<Option, 'type'>>> = {
  [Name in keyof Rows]?: Rows[Name]['type'] extends is.OptionType<infer Value> ? Value : never;
};
export type Options = ValuesOf<Table>;
/** The options whose rows have these fields. */
export type OptionsWith<Fields> = { [Name in OptionName as Table[Name] extends Fields ? Name : never]?: Options[Name] };

export const OPTIONS = Object.fromEntries(
  Object.entries({ answers, scores, file, solving, report }).flatMap(([group, rows]) =>
    Object.entries<Details>(rows).map(([name, option]) => [name, { ...option, group }]),
  ),
) as Record<OptionName, Option>;
export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];

/** Whether an option could have any effect. */
export const applies = (option: Option, kind: Options['kind'], solver: SolverName): boolean =>
  !(kind === 'matrix' ? option.ofScores : option.ofMatrix) && (option.solvers?.includes(solver) ?? true);

/** Those of the given options whose rows pass the test, in the order of the table. */
export function pickOptions(options: Options, test: (option: Option) => unknown): Options {
  const names = OPTION_NAMES.filter((name) => options[name] !== undefined && test(OPTIONS[name]));
  return Object.fromEntries(names.map((name) => [name, options[name]]));
}
