// The paragraph and the tables for Word, in APA style.
import { Document, Packer, Paragraph, Table, TableBorders, TableCell, TableRow, TextRun } from 'docx';
import type { IParagraphOptions } from 'docx';
import { printable } from '../common/printable';
import type { Report } from '../report/report';
import type { Table as TextTable } from '../report/table';
import { apaParagraph } from './apa';
import { paperTables } from './paper/tables';

/** In twentieths of a point: half an inch, and the text on an A4 page. */
const [INDENT, PAGE_WIDTH] = [720, 9026];
/** In half points. */
const [BODY_SIZE, TABLE_SIZE] = [24, 18];
const DOUBLE = { line: 480 };
const RULE = { style: 'single', size: 6, color: '000000' } as const;
/** Latin letters that stand for a statistic are set in italics. */
const SYMBOL = /\b(N|n|M|SD|p)(?= [=<]|$)/;

const run = (text: string, style: { italics?: boolean; bold?: boolean; size?: number } = {}): TextRun =>
  new TextRun({ text: printable(text), ...style });

const withSymbols = (text: string, size?: number): TextRun[] =>
  text.split(SYMBOL).map((piece, at) => run(piece, { italics: at % 2 === 1, size }));

const paragraph = (children: TextRun[], style: IParagraphOptions): Paragraph =>
  new Paragraph({ children, spacing: DOUBLE, ...style });

function wordTable({ columns, rows }: TextTable): Table {
  const longest = columns.map(
    ({ label }, at) => Math.min(24, Math.max(label.length, ...rows.map((row) => row[at].length))) + 2,
  );
  const widths = longest.map((length) => Math.floor((PAGE_WIDTH * length) / longest.reduce((a, b) => a + b)));
  const row = (cells: string[], at: number): TableRow =>
    new TableRow({
      tableHeader: at === 0,
      cantSplit: true,
      children: cells.map((text, column) => {
        const children = at === 0 ? withSymbols(text, TABLE_SIZE) : [run(text, { size: TABLE_SIZE })];
        const alignment = columns[column].numeric ? 'center' : 'left';
        return new TableCell({
          width: { size: widths[column], type: 'dxa' },
          margins: { top: 60, bottom: 60, left: 40, right: 40 },
          borders: { ...(at === 0 && { top: RULE }), ...((at === 0 || at === rows.length) && { bottom: RULE }) },
          children: [new Paragraph({ children, alignment, keepNext: true })],
        });
      }),
    });
  return new Table({
    rows: [columns.map(({ label }) => label), ...rows].map(row),
    columnWidths: widths,
    width: { size: PAGE_WIDTH, type: 'dxa' },
    layout: 'fixed',
    borders: TableBorders.NONE,
  });
}

function numberedTable(table: TextTable, at: number): (Paragraph | Table)[] {
  const note = [run('Note. ', { italics: true, size: TABLE_SIZE }), run(table.notes.join(' '), { size: TABLE_SIZE })];
  return [
    paragraph([run(`Table ${at + 1}`, { bold: true })], { keepNext: true, spacing: { ...DOUBLE, before: 360 } }),
    paragraph([run(table.title, { italics: true })], { keepNext: true }),
    wordTable(table),
    paragraph(note, { spacing: { before: 120 } }),
  ];
}

export async function toDocx(report: Report): Promise<Uint8Array> {
  const { text, references } = apaParagraph(report);
  const children = [
    paragraph(withSymbols(text), { indent: { firstLine: INDENT } }),
    ...paperTables(report).flatMap(numberedTable),
    paragraph([run('References', { bold: true })], { alignment: 'center', pageBreakBefore: true }),
    ...references.map(({ lead, italic, rest }) =>
      paragraph([run(lead), run(italic, { italics: true }), run(rest)], { indent: { left: INDENT, hanging: INDENT } }),
    ),
  ];
  const styles = { default: { document: { run: { font: 'Times New Roman', size: BODY_SIZE } } } };
  return new Uint8Array(
    await Packer.toArrayBuffer(new Document({ creator: '', lastModifiedBy: '', styles, sections: [{ children }] })),
  );
}
