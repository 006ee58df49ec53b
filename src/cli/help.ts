import { inputFormats } from '../common/file-formats';
import { flagName } from '../common/phrase';
import { hang } from '../export/text-layout';
import { OPTIONS, type Option } from '../options/table';
import { OUTPUT_FLAGS } from './arguments';

const WIDTH = 80;
const FLAG_WIDTH = 25;

const INTRODUCTION = `Usage: glb FILE [options]
       glb verify REPORT.json [--tolerance X]

How reliable is a test's total score? Gives the greatest lower bound (GLB) with
a proof, alpha, omega and item statistics. FILE is a table of people × items
(${inputFormats()
  .map(({ name }) => name)
  .join(', ')}), a covariance or correlation
matrix, or - for standard input.
glb verify checks the proof in a saved report, without solving again.

Examples:
  glb scores.csv
  glb survey.csv --items 'A1:A5' --reverse A1 --missing-codes -99
  glb survey.csv --reverse-suggested --output tables.docx
  glb exam.csv --key BDACAB --format scores
  glb correlations.txt --people 300
  glb scores.csv --output report.html
  glb scores.csv --format apa
  glb scores.csv --certificate --output report.json && glb verify report.json`;

const EXIT_STATUS = `Exit status:
  0  A certified GLB, or a report that verifies
  1  A report whose GLB is missing or not certified, or that does not verify
  2  The input or the arguments were refused, or the report could not be saved
  3  A fault in glb itself`;

const GROUPS: Record<Option['group'], string> = {
  answers: 'Items and answers',
  file: 'Overriding a guess about the file',
  report: 'The report',
  solving: 'Solving',
};

function section(title: string, flags: [string, Pick<Option, 'type' | 'help'>][]): string {
  const lines = flags.flatMap(([name, { type, help }]) =>
    hang(`  ${flagName(name)} ${type.placeholder ?? ''} `.padEnd(FLAG_WIDTH), help, WIDTH),
  );
  return [`${title}:`, ...lines].join('\n');
}

export function helpText(): string {
  const sections = [
    ...Object.entries(GROUPS).map(([group, title]) =>
      section(
        title,
        Object.entries(OPTIONS).filter(([, option]) => option.group === group),
      ),
    ),
    section('Output', Object.entries(OUTPUT_FLAGS)),
  ];
  return `${[INTRODUCTION, ...sections, EXIT_STATUS].join('\n\n')}\n`;
}
