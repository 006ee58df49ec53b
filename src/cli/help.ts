import { inputFormats } from '../common/file-formats';
import { flagName } from '../common/phrase';
import { hang } from '../export/text-layout';
import { OPTIONS, type Option } from '../options/table';
import { OUTPUT_FLAGS } from './arguments';

const WIDTH = 80;
const FLAG_WIDTH = 25;
const INPUTS = inputFormats().map(({ name }) => name);

const INTRODUCTION = `Usage: glb FILE [options]
       glb verify REPORT.json [--tolerance X]

How reliable is a test's total score? Gives the greatest lower bound (GLB) with
a proof, alpha, omega and item statistics. FILE is a table of people × items
(${INPUTS.join(', ')}), a covariance or correlation
matrix, or - for standard input.
glb verify checks the proof in a saved report, without solving again.

Examples:
  glb survey.csv                         Finds the scales, and reports on each
  glb survey.csv --scale Worry=N1:N5 --reverse N2 --missing-codes -99
  glb exam.csv --key BDACAB              Marks an exam, and checks each question
  glb correlations.txt --people 300
  glb survey.csv --format apa            A paragraph for a paper
  glb survey.csv --output report.html    With charts; or .docx, .csv or .json`;

/** They come first, and in no other section. */
const MOST_NEEDED = [
  'items',
  'scale',
  'reverse',
  'reverseSuggested',
  'missingCodes',
  'key',
  'people',
  'by',
  'accept',
  'full',
  'format',
  'output',
];

const EXIT_STATUS = `Exit status:
  0  A certified GLB, also for each scale, or a report that verifies
  1  A GLB that is missing or not certified, or a report that does not verify
  2  The input or the arguments were refused, or the report could not be saved
  3  A fault in glb itself`;

const GROUPS: Record<Option['group'] | 'output', string> = {
  answers: 'Items and answers',
  scores: 'Saved scores',
  file: 'Overriding a guess about the file',
  report: 'The report',
  solving: 'Solving',
  output: 'Output',
};

type Flag = Pick<Option, 'type' | 'help'> & Partial<Option>;

export function helpText(): string {
  const flags: Record<string, Flag> = { ...OPTIONS, ...OUTPUT_FLAGS };
  const others = Object.keys(flags).filter((name) => !MOST_NEEDED.includes(name));
  const linesOn = (name: string): string[] =>
    hang(`  ${flagName(name)} ${flags[name].type.placeholder ?? ''} `.padEnd(FLAG_WIDTH), flags[name].help, WIDTH);
  const section = (title: string, names: string[]): string => [`${title}:`, ...names.flatMap(linesOn)].join('\n');
  const inGroup = (group: string): string[] => others.filter((name) => (flags[name].group ?? 'output') === group);
  const groups = Object.entries(GROUPS).map(([group, title]) => section(title, inGroup(group)));
  return `${[INTRODUCTION, section('What most people need', MOST_NEEDED), ...groups, EXIT_STATUS].join('\n\n')}\n`;
}
