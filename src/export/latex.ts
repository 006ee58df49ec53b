import { printable } from '../common/printable';
import type { Report } from '../report/report';
import type { Table } from '../report/table';
import { paperTables } from './paper/tables';

const SIGNS: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  // At the start of a row, these would be taken for arguments of the line break before it.
  '[': '{[}',
  '*': '{*}',
  α: '$\\alpha$',
  λ: '$\\lambda$',
  ω: '$\\omega$',
  '−': '$-$',
  '±': '$\\pm$',
  '—': '---',
};

/** Text that LaTeX sets as it is. */
const escapeLatex = (text: string): string =>
  printable(text).replace(/[#$%&_{}\\~^<>|[*αλω−±—]/g, (sign) => SIGNS[sign] ?? `\\${sign}`);

function latexTable({ title, columns, rows, notes }: Table): string {
  const line = (cells: string[]): string => `${cells.map(escapeLatex).join(' & ')} \\\\`;
  return [
    '\\begin{table}',
    `\\caption{${escapeLatex(title)}}`,
    '\\footnotesize\\setlength{\\tabcolsep}{4pt}',
    `\\begin{tabular}{${columns.map(({ numeric }) => (numeric ? 'r' : 'l')).join('')}}`,
    '\\toprule',
    line(columns.map(({ label }) => label)),
    '\\midrule',
    ...rows.map(line),
    '\\bottomrule',
    '\\end{tabular}',
    `\\par\\smallskip\\emph{Note.} ${escapeLatex(notes.join(' '))}`,
    '\\end{table}',
  ].join('\n');
}

export const toLatex = (report: Report): string =>
  `% Needs \\usepackage{booktabs}\n\n${paperTables(report).map(latexTable).join('\n\n')}\n`;
