// Every option, once. The library's types and checks, the flags, the help, the panel's fields, the stored choices and
// the copied command all follow from this table.
import { DEFAULT_SOLVER, DEFAULT_TOLERANCE, SOLVER_NAMES, type SolverName } from './solvers';
import * as is from './types';

/** What decides whether an option could have any effect. */
export interface Situation {
  kind: 'scores' | 'matrix';
  solver: SolverName;
}

export interface Option {
  type: is.OptionType;
  /** Its heading in the help, and its place in the panel. */
  group: 'answers' | 'scores' | 'file' | 'report' | 'solving';
  help: string;
  default?: string | number;
  /** An option with a label has a field in the panel, and is remembered for the file. */
  label?: string;
  /** Under that field, and in it while it is empty. */
  hint?: string;
  unset?: string;
  /** What a refusal calls it, where not by its flag. */
  subject?: string;
  applies?: (situation: Situation) => boolean;
  /** Whether it changes what is read, so that the file is parsed again. */
  reads?: true;
  /** Whether a selection takes it over from its file. */
  inherited?: true;
  /** Whether it names a sheet's columns, rows or answers, and so does not hold for another sheet. */
  ofSheet?: true;
  /** Whether it is a short way to write a plan's entries, which a complete plan has in its place. */
  isShorthand?: true;
  /** Whether it only adds to what is shown, and so is no part of a plan. */
  isOfOutput?: true;
  /** Whether it is also a setting of the editor. */
  setting?: true;
  /** Whether the panel has a control of its own for it, in place of a field. */
  ownControl?: true;
}

const ofScores = ({ kind }: Situation): boolean => kind === 'scores';
const withSolver =
  (...solvers: SolverName[]) =>
  ({ solver }: Situation): boolean =>
    solvers.includes(solver);

const TABLE = {
  items: {
    type: is.listOf('columns'),
    group: 'answers',
    help: 'The items: names, patterns (q_*), name ranges (A1:A5) or column numbers (1-6,8)',
    label: 'Items',
    hint: 'Such as A1:A5 or q_*',
    ofSheet: true,
    isShorthand: true,
  },
  exclude: {
    type: is.listOf('columns'),
    group: 'answers',
    help: 'Columns to leave out',
    ofSheet: true,
    isShorthand: true,
  },
  include: {
    type: is.listOf('columns'),
    group: 'answers',
    help: 'Columns to put back, which the guess left out',
    ofSheet: true,
    isShorthand: true,
  },
  scale: {
    type: is.several('NAME=LIST', /^\s*[^=\s][^=]*=.*\S/s),
    group: 'answers',
    help: 'A scale of your own, such as Worry=N1:N5, or a total of earlier scales. May be given again',
    label: 'Scales',
    ownControl: true,
    ofSheet: true,
    isShorthand: true,
  },
  scalesFrom: {
    type: is.CONTENT,
    group: 'answers',
    help: "Takes the scales from a script: a lavaan model, psych's keys, SPSS's RELIABILITY or Stata's alpha",
    ofSheet: true,
    isShorthand: true,
  },
  reverse: { type: is.listOf('columns'), group: 'answers', help: 'Items to reverse', ofSheet: true, isShorthand: true },
  reverseSuggested: {
    type: is.SWITCH,
    group: 'answers',
    help: 'Reverses the items that clearly run against their scale',
    label: 'Reverse all',
    ownControl: true,
    isShorthand: true,
  },
  range: {
    type: is.RANGE,
    group: 'answers',
    help: 'The ends of the answer scale, for reversing',
    label: 'Answer range',
    hint: 'For reversing, such as 1,5',
    applies: ofScores,
    inherited: true,
    isShorthand: true,
  },
  missing: {
    type: is.oneOf(
      {
        listwise: 'Listwise: drop the person',
        pairwise: 'Pairwise: use each pair',
        zero: 'Zero: score it as 0',
        ml: 'Maximum likelihood: use everyone',
      },
      'POLICY',
    ),
    group: 'answers',
    help: 'For missing answers: listwise (default) drops the person, ml uses everyone, pairwise uses each complete pair, zero (default with a key) scores 0',
    default: 'listwise',
    label: 'Missing answers',
    applies: ofScores,
    inherited: true,
    setting: true,
  },
  missingCodes: {
    type: is.listOf('values'),
    group: 'answers',
    help: 'Values that mean no answer, such as -99,999',
    label: 'Missing codes',
    hint: 'Values that mean no answer, such as -99, 999',
    unset: '',
    applies: ofScores,
    reads: true,
  },
  labels: {
    type: is.listOf('values'),
    group: 'answers',
    help: 'Answer words, from lowest to highest',
    label: 'Answer labels',
    hint: 'From lowest to highest, with commas between',
    applies: ofScores,
    inherited: true,
    isShorthand: true,
  },
  labelSet: {
    type: is.several('LIST'),
    group: 'answers',
    help: 'One more set of answer words, from lowest to highest. May be given again',
    label: 'Answer words',
    inherited: true,
    ownControl: true,
    isShorthand: true,
  },
  where: {
    type: is.several('COLUMN=VALUE', /.[=<>]/s),
    group: 'answers',
    help: 'Only the rows that meet this condition, with =, !=, <, <=, > or >=. May be given again',
    label: 'Only rows where',
    hint: 'Such as wave=2, seconds>=120',
    unset: 'All rows',
    applies: ofScores,
    reads: true,
    ofSheet: true,
  },
  longestRun: {
    type: is.whole(1),
    group: 'answers',
    help: 'Drops whoever gave one answer to more than N items in a row',
    label: 'Longest run',
    hint: 'Drops whoever gave one answer to more items in a row',
    unset: 'Any',
    applies: ofScores,
  },
  weight: {
    type: is.text('COLUMN'),
    group: 'answers',
    help: 'Weighs the people by this column. With none, a weight that the file declares is ignored',
    label: 'Weight',
    hint: 'How much each row counts',
    ownControl: true,
    applies: ofScores,
    ofSheet: true,
  },
  by: {
    type: is.text('COLUMN'),
    group: 'answers',
    help: 'Adds a result for each group of this column',
    label: 'Groups',
    hint: 'A result for each value of a column',
    ownControl: true,
    ofSheet: true,
  },
  key: {
    type: is.listOf('values'),
    group: 'answers',
    help: 'The right answer to each item, in order (B,D,A|C or BDAC) or by name (Q5=B), perhaps for one version (Version A=BDAC). With none, no key is taken from the file',
    label: 'Answer key',
    hint: 'Such as B,D,A|C or BDAC',
    applies: ofScores,
    ofSheet: true,
    isShorthand: true,
  },
  keyFile: {
    type: is.CONTENT,
    group: 'answers',
    help: 'A file with the right answers, by name or in order',
    ofSheet: true,
    isShorthand: true,
  },
  keepValues: {
    type: is.SWITCH,
    group: 'answers',
    help: 'Keeps values that lie apart from the other answers, such as 9 beside 1 to 5, as scores',
    label: 'Keep all values',
    hint: 'also those that look like codes for no answer',
    applies: ofScores,
    inherited: true,
    isShorthand: true,
  },
  attempts: {
    type: is.oneOf({ all: 'All rows', first: 'The first', last: 'The last', best: 'The best' }, 'WHICH'),
    group: 'answers',
    help: "Which of a person's rows count: all (default), first, last or best",
    default: 'all',
    label: 'Attempts',
    hint: 'Where a person has several rows',
    applies: ofScores,
  },
  people: {
    type: { ...is.whole(2), expected: 'a whole number of at least 2' },
    group: 'answers',
    help: 'The sample size behind a matrix',
    label: 'People',
    hint: 'The sample size behind the matrix',
    unset: 'Unknown',
    applies: ({ kind }) => kind === 'matrix',
    ofSheet: true,
  },

  score: {
    type: is.oneOf({ sum: 'Sums', mean: 'Means' }),
    group: 'scores',
    help: 'Whether a saved score is the sum (default) or the mean of its items',
    default: 'sum',
    label: 'Saved scores',
    applies: ofScores,
  },
  leastAnswers: {
    type: is.COUNT_OR_SHARE,
    group: 'scores',
    help: 'How many answers a saved score needs, with sums prorated (default: all, and half under ml or pairwise)',
    label: 'Answers that a score needs',
    hint: 'Such as 4 or 80%. Sums are prorated',
    applies: ofScores,
  },
  keep: {
    type: is.listOf('columns'),
    group: 'scores',
    help: 'More columns to save beside the scores. An item is saved as its score',
    label: 'Columns to save too',
    hint: 'Such as age, or q_* for the scores of items',
    unset: 'None',
    applies: ofScores,
    ofSheet: true,
  },

  kind: {
    type: is.oneOf({ scores: 'Scores of people', matrix: 'Matrix of covariances' }),
    group: 'file',
    help: 'What the file holds',
    label: 'Kind of data',
    reads: true,
    ofSheet: true,
  },
  diagonal: {
    type: is.oneOf({ yes: 'Yes', no: 'No' }),
    group: 'file',
    help: 'Whether a triangle includes its diagonal',
    label: 'Triangle has its diagonal',
    reads: true,
    ofSheet: true,
  },
  sheet: {
    type: is.SHEET,
    group: 'file',
    help: "A workbook's sheet, or a table in an R file, by name or by number from 1",
    label: 'Sheet',
    reads: true,
    ownControl: true,
  },
  header: {
    type: is.LINE_OR_NONE,
    group: 'file',
    help: 'The line on which the names stand',
    label: 'Header',
    hint: 'The line with the names, or none',
    reads: true,
    ofSheet: true,
  },
  lastLine: {
    type: is.whole(1),
    group: 'file',
    help: 'The line on which the table ends',
    label: 'Last line',
    reads: true,
    ofSheet: true,
  },
  layout: {
    type: is.oneOf(
      { wide: 'A row for each person', long: 'A row for each answer', transposed: 'A row for each item' },
      'SHAPE',
    ),
    group: 'file',
    help: 'The shape of the table: wide has a row for each person, long for each answer, transposed for each item',
    label: 'Shape',
    reads: true,
    ofSheet: true,
  },
  long: {
    type: { ...is.listOf('columns'), placeholder: 'COLUMNS' },
    group: 'file',
    help: 'The three columns of a long table: PERSON,ITEM,SCORE',
    label: 'Columns of a long table',
    hint: 'Person, item, score',
    reads: true,
    ofSheet: true,
  },
  delimiter: {
    type: is.DELIMITER,
    group: 'file',
    help: 'comma, semicolon, tab, pipe, space, or the character itself',
    label: 'Delimiter',
    reads: true,
  },
  decimal: {
    type: is.oneOf({ point: 'Point: 1.5', comma: 'Comma: 1,5' }),
    group: 'file',
    help: 'The decimal mark',
    label: 'Decimal mark',
    reads: true,
  },
  encoding: {
    type: is.ENCODING,
    group: 'file',
    help: 'The text encoding, such as windows-1251',
    label: 'Encoding',
    hint: 'Such as utf-8 or windows-1251',
    reads: true,
  },
  keepRows: {
    type: is.SWITCH,
    group: 'file',
    help: 'Keeps previews, unfinished attempts and rows of averages',
    label: 'Keep all rows',
    hint: 'also previews, unfinished attempts and averages',
    reads: true,
  },

  solver: {
    type: is.oneOf(is.named(SOLVER_NAMES), 'NAME'),
    group: 'solving',
    help: `One of ${SOLVER_NAMES.join(', ')} (default ${DEFAULT_SOLVER})`,
    default: DEFAULT_SOLVER,
    label: 'Solver',
    subject: 'The solver',
    setting: true,
  },
  tolerance: {
    // Below the least, rounding in double precision decides the width of a bracket.
    type: is.number(1e-14, 0.1),
    group: 'solving',
    help: `The width of bracket that counts as certified (default ${DEFAULT_TOLERANCE})`,
    default: DEFAULT_TOLERANCE,
    label: 'Tolerance',
    hint: 'How closely the GLB is to be proven',
    subject: 'The tolerance',
    setting: true,
  },
  tau: {
    type: is.number(),
    group: 'solving',
    help: "The projection method's τ, below the trace of the true-score matrix",
    label: 'Tau (τ)',
    hint: 'A value below the sum of the true variances',
    subject: 'Tau',
    applies: withSolver('projection', 'projection-sqp', 'sqp-projection'),
    setting: true,
  },
  rank: {
    type: is.whole(0),
    group: 'solving',
    help: 'The rank that l1SQP tries first',
    label: 'First rank',
    hint: 'The rank that l1SQP tries first',
    subject: 'The first rank',
    applies: withSolver('sqp', 'projection-sqp', 'sqp-projection'),
    setting: true,
  },
  stableSteps: {
    type: is.whole(1),
    group: 'solving',
    help: 'For how many projections the rank must stand still before l1SQP takes over',
    label: 'Stable steps',
    hint: 'Projections at one rank before l1SQP',
    subject: 'The number of stable steps',
    applies: withSolver('projection-sqp', 'sqp-projection'),
    setting: true,
  },
  maxSteps: {
    type: is.whole(1),
    group: 'solving',
    help: 'The most steps to take before giving up',
    subject: 'The limit on steps',
  },

  accept: {
    type: is.listOf('values'),
    group: 'report',
    help: 'Codes of notices that you have looked at, and that no longer block',
    label: 'Accepted notices',
    ownControl: true,
    ofSheet: true,
  },
  ordinal: {
    type: is.SWITCH,
    group: 'report',
    help: 'Adds ordinal alpha and categorical omega, from polychoric correlations',
    label: 'Ratings as categories',
    hint: 'adds ordinal alpha and categorical omega',
    applies: ofScores,
  },
  factors: {
    type: is.whole(1, 50),
    group: 'report',
    help: 'The number of factors for omega hierarchical (default: by parallel analysis)',
    label: 'Factors',
    hint: 'For omega hierarchical',
    ownControl: true,
  },
  target: {
    type: is.number(0.5, 0.99),
    group: 'report',
    help: 'The reliability to reach with more such items (default 0.8)',
    default: 0.8,
    label: 'Reliability to reach',
    ownControl: true,
  },
  shorten: {
    type: is.whole(2),
    group: 'report',
    help: 'Chooses the N items that best stand for the whole test, or for each longer scale',
    label: 'Shorten to',
    hint: 'The number of items in a short form',
    unset: 'No short form',
    ownControl: true,
    ofSheet: true,
  },
  pinIn: {
    type: is.listOf('columns'),
    group: 'report',
    help: 'Items that the short form must have',
    label: 'Pinned in',
    ownControl: true,
    ofSheet: true,
  },
  pinOut: {
    type: is.listOf('columns'),
    group: 'report',
    help: 'Items that the short form must not have',
    label: 'Pinned out',
    ownControl: true,
    ofSheet: true,
  },
  chosenHere: {
    type: is.listOf('values'),
    group: 'report',
    help: 'Scales whose items were chosen on these same people, which the report then says',
    label: 'Chosen on these people',
    ownControl: true,
    ofSheet: true,
  },
  passMark: {
    type: is.number(),
    group: 'report',
    help: 'The lowest total that passes. Adds who passed, and how sure that is',
    label: 'Pass mark',
    hint: 'The lowest total that passes',
    unset: 'None',
    applies: ofScores,
    ofSheet: true,
  },
  retest: {
    type: is.several('A,B'),
    group: 'report',
    help: 'Two scales that are one test, given twice. May be given again',
    label: 'Retest',
    ownControl: true,
    applies: ofScores,
    ofSheet: true,
  },
  raters: {
    type: is.SWITCH,
    group: 'report',
    help: 'The columns are raters. Adds their intraclass correlations',
    label: 'Raters as columns',
    hint: 'adds their agreement',
    applies: ofScores,
    ofSheet: true,
  },
  plan: {
    type: is.PLAN,
    group: 'report',
    help: 'A plan, as --format plan writes it. A flag wins over the plan',
    isShorthand: true,
  },
  compare: { type: is.SWITCH, group: 'report', help: 'Runs every solver on the same matrix', isOfOutput: true },
  full: {
    type: is.SWITCH,
    group: 'report',
    help: 'Prints the whole report, and also computes the parts that are slow',
    isOfOutput: true,
  },
  seed: {
    type: is.whole(0, 2 ** 32 - 1),
    group: 'report',
    help: 'The seed of all resampling',
    default: 1,
    label: 'Seed',
    hint: 'Of all resampling',
    setting: true,
  },
  correlations: { type: is.SWITCH, group: 'report', help: 'Adds the correlation matrix to the JSON', isOfOutput: true },
  certificate: {
    type: is.SWITCH,
    group: 'report',
    help: 'Adds the proof to the JSON, for glb verify',
    isOfOutput: true,
  },
} satisfies Record<string, Option>;

type Table = typeof TABLE;
export type OptionName = keyof Table;
export type ValuesOf<Rows extends Record<string, Pick<Option, 'type'>>> = {
  [Name in keyof Rows]?: Rows[Name]['type'] extends is.OptionType<infer Value> ? Value : never;
};
export type Options = ValuesOf<Table>;
/** The options whose rows have these fields. */
export type OptionsWith<Fields> = { [Name in OptionName as Table[Name] extends Fields ? Name : never]?: Options[Name] };

export const OPTIONS: Record<OptionName, Option> = TABLE;
export const OPTION_NAMES = Object.keys(TABLE) as OptionName[];
export const DEFAULT_SEED = TABLE.seed.default;

/** Those of the given options whose rows pass the test, in the order of the table. */
export function pickOptions(options: Options, test: (option: Option) => unknown): Options {
  const names = OPTION_NAMES.filter((name) => options[name] !== undefined && test(OPTIONS[name]));
  return Object.fromEntries(names.map((name) => [name, options[name]]));
}
