// The formats that are read and written, with their endings. Loads no reader and no writer.

interface InputFormat {
  name: string;
  /** Those on which the editor's menus offer to compute. */
  endings: string[];
  /** Those that are only taken for data when the user asks. */
  otherEndings?: string[];
}

/** A file is known by its content, never by its ending. `input/formats/readers.ts` has a reader for each. */
export const INPUT_FORMATS = {
  text: { name: 'CSV, TSV', endings: ['csv', 'tsv'], otherEndings: ['tab', 'psv'] },
  workbook: { name: '.xlsx, .xls, .ods', endings: ['xlsx', 'xls', 'ods'] },
  spss: { name: 'SPSS', endings: ['sav', 'zsav'] },
  stata: { name: 'Stata', endings: ['dta'] },
  r: { name: 'R', endings: ['rds', 'rda', 'RData'] },
} satisfies Record<string, InputFormat>;

export const inputFormats = (): InputFormat[] => Object.values(INPUT_FORMATS);

interface OutputFormat {
  /** The first is the one that is proposed. */
  endings: string[];
  /** How the editor's Save report offers it, if it does. */
  offer?: { label: string; description: string };
  /** Whether it holds no notices, so that a result that is not ready needs a warning beside it. */
  isBare?: true;
}

const OUTPUTS = {
  text: { endings: [] },
  html: {
    endings: ['html', 'htm'],
    offer: { label: 'HTML', description: 'One page with the charts, to send or print' },
  },
  markdown: { endings: ['md'], offer: { label: 'Markdown', description: 'Text and tables, for a manuscript' } },
  csv: { endings: ['csv'], offer: { label: 'CSV', description: 'The numbers, for a spreadsheet' } },
  // Before json, whose ending is a part of its own.
  plan: { endings: ['glb.json'], isBare: true },
  json: { endings: ['json'], offer: { label: 'JSON', description: 'Everything, with the certificate for glb verify' } },
  svg: { endings: ['svg'], isBare: true },
  apa: { endings: [], isBare: true },
  docx: {
    endings: ['docx'],
    offer: { label: 'Word', description: 'The paragraph and the tables, in APA style' },
    isBare: true,
  },
  latex: { endings: ['tex'], offer: { label: 'LaTeX', description: 'The tables for a paper' }, isBare: true },
  r: {
    endings: ['R'],
    offer: { label: 'R script', description: 'Gets the same numbers by psych and lavaan' },
    isBare: true,
  },
  scores: { endings: [], isBare: true },
} satisfies Record<string, OutputFormat>;

export type Format = keyof typeof OUTPUTS;
/** People's scores and the R script need the data, which are no part of a Report. `export/render.ts` has a writer for each of the others. */
export type ReportFormat = Exclude<Format, 'scores' | 'r'>;
export const OUTPUT_FORMATS: Record<Format, OutputFormat> = OUTPUTS;
export const FORMATS = Object.keys(OUTPUTS) as Format[];

export const hasEnding = (path: string, endings: readonly string[]): boolean =>
  endings.some((ending) => path.toLowerCase().endsWith(`.${ending.toLowerCase()}`));

export const formatOfFile = (path: string): Format | undefined =>
  FORMATS.find((format) => hasEnding(path, OUTPUT_FORMATS[format].endings));
