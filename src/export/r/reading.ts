// How R reads the file: into `data`, with a row for each person and every cell as text.
import { hasEnding, INPUT_FORMATS } from '../../common/file-formats';
import { compact } from '../../common/collections';
import type { DataTable } from '../../input/contents';
import { cellAt, labelAt, writtenAt, type Column } from '../../input/table/table';
import type { CompletePlan } from '../../plan/plan';
import { call, step, text, vector } from './syntax';

export interface Reading {
  steps: string[];
  /** A cell as R has it. */
  textAt: (column: Column, row: number) => string;
}

const valueAt = (column: Column, row: number): string => String(cellAt(column, row));

/** Whether reading changed the cells or the rows, as it does for a platform's versions and for REDCap's tick boxes. */
const isRewritten = ({ layout, versions, notices }: DataTable, used: Column[]): boolean =>
  Boolean(layout.shape ?? layout.merged) ||
  versions !== undefined ||
  notices.some(({ code }) => code === 'stacked-imputations') ||
  used.some(({ title }) => title.includes('___'));

/** Undefined where R's readers would not find the table that we did. */
export function readingOf(file: string, table: DataTable, plan: CompletePlan, used: Column[]): Reading | undefined {
  const { delimiter, headerLine, sheet, encoding } = table.layout;
  const others = table.dropped.filter(({ code }) => code !== 'filter');
  if (isRewritten(table, used) || others.some(({ count, lines }) => count > lines.length)) return;
  const skipped = others.flatMap(({ lines }) => lines).sort((a, b) => a - b);
  const first = Math.min(table.lines[0], ...table.dropped.map(({ lines }) => lines[0]));
  const byPlace = `data <- ${call('setNames', `data[${vector(used.map(({ index }) => index + 1))}]`, vector(used.map(({ name }) => name)))}`;
  const isNamed = used.every(({ name, title, grid }) => name === title && grid === undefined && !/\s\s|\n/.test(name));
  const limits = compact([
    skipped.length > 0 && `!line %in% ${vector(skipped)}`,
    plan.lastLine && `line <= ${plan.lastLine}`,
  ]);
  const isPlain = isNamed && headerLine === first - 1 && limits.length === 0;
  const isGrid = delimiter !== null || hasEnding(file, ['xlsx', 'xls']);
  const numbering =
    delimiter === null
      ? `line <- ${isGrid ? first - 1 : 1} + seq_len(nrow(data))`
      : `breaks <- nchar(gsub("[^\\n]", "", do.call(paste, unname(data))))\nline <- ${first - 1} + cumsum(1 + breaks) - breaks`;
  const finish = (reader: string[], textAt: Reading['textAt'], asText = 'x'): Reading => ({
    textAt,
    steps: [
      ...step(
        'Read every cell as text.',
        ...reader,
        isGrid && isPlain && 'names(data) <- trimws(names(data))',
        `data[] <- lapply(data, function(x) trimws(replace(${asText}, is.na(x), ""), whitespace = "[\\\\h\\\\v]"))`,
      ),
      ...step(
        `Leave out the lines that are no people${others.map(({ reason }, at) => `${at ? ';' : ':'} ${reason}`).join('')}.`,
        limits.length > 0 && `${numbering}\ndata <- data[${limits.join(' & ')}, ]`,
        isGrid && plan.missing === 'zero' && 'data <- data[rowSums(data != "") > 0, ]',
      ),
      ...step('Name the columns that are used.', !(isGrid ? isPlain : isNamed) && byPlace),
    ],
  });

  const skip = first - (isPlain ? 2 : 1);
  if (delimiter !== null) {
    if (!/^[!-~\t]$/.test(delimiter)) return;
    const read = call(
      'read.csv',
      text(file),
      delimiter !== ',' && `sep = ${delimiter === '\t' ? '"\\t"' : text(delimiter)}`,
      skip > 0 && `skip = ${skip}`,
      isPlain ? 'check.names = FALSE' : `header = FALSE, col.names = 1:${table.columns.length}, flush = TRUE`,
      !isPlain && 'blank.lines.skip = FALSE',
      'colClasses = "character", na.strings = NULL',
      `fileEncoding = ${text(encoding?.toUpperCase() ?? 'UTF-8-BOM')}`,
    );
    return finish([`data <- ${read}`], writtenAt);
  }
  if (isGrid) {
    const read = call(
      'readxl::read_excel',
      text(file),
      sheet !== undefined && `sheet = ${text(sheet)}`,
      `range = readxl::cell_limits(c(${skip + 1}, 1), c(NA, ${table.columns.length}))`,
      !isPlain && 'col_names = FALSE',
      'col_types = "text", .name_repair = "minimal"',
    );
    return finish([`data <- ${read} |> as.data.frame()`], valueAt);
  }
  if (hasEnding(file, [...INPUT_FORMATS.spss.endings, ...INPUT_FORMATS.stata.endings])) {
    const read = `haven::read_${hasEnding(file, INPUT_FORMATS.stata.endings) ? 'dta' : 'sav'}(${text(file)})`;
    return finish([`data <- as.data.frame(haven::zap_labels(${read}))`], valueAt, 'as.character(x)');
  }
  if (!hasEnding(file, INPUT_FORMATS.r.endings)) return;
  const isWorkspace = !hasEnding(file, ['rds']);
  const members = (sheet?.split('$') ?? []).map((name) => `[[${/^\d+$/.test(name) ? name : text(name)}]]`).join('');
  const reader = [
    ...(isWorkspace ? [`load(${text(file)}, objects <- new.env())`] : []),
    `data <- as.data.frame(${isWorkspace ? 'objects' : `readRDS(${text(file)})`}${members})`,
    'data[] <- lapply(data, function(x) if (inherits(x, "haven_labelled")) haven::as_factor(x) else x)',
  ];
  return finish(reader, labelAt, 'as.character(x)');
}
