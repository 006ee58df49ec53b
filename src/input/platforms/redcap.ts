// REDCap's raw export. Each form ends in a column `form_complete`: 0 for incomplete, 1 for unverified, 2 for complete.
import { isMissing } from '../cells/kinds';
import { looksLikeNumber } from '../cells/numbers';
import { EMPTY, type Column } from '../table/table';
import { mostly, textAt, type Recogniser } from './platform';

const isOwn = ({ title }: Column): boolean => title.startsWith('redcap_');
const isStatus = (column: Column): boolean =>
  column.title.endsWith('_complete') && mostly(column, (text) => /^[012]$/.test(text));

/** The codes for missing data that REDCap offers, which are HL7's null flavours. */
const NO_ANSWER = /^(?:NI|INV|UNK|NASK|ASKU|NAVU?|MSK|NA|NP|QS|QI|TRC|UNC|DER|[PN]INF|OTH)$/;

/** Each box of a checkbox field is a column `field___code`, which has 0 unless it was ticked, seen or not. */
const boxOf = ({ title }: Column): string[] => /^(.+?)___(.+)$/.exec(title)?.slice(1) ?? [];
const isTicked = (box: Column, row: number): boolean => textAt(box, row) === '1';

function blank(columns: readonly Column[], lines: Uint32Array, holds: (row: number) => boolean): void {
  for (const row of lines.keys()) if (holds(row)) for (const { cells } of columns) cells.set(row, EMPTY);
}

/** A form is unfilled if it is incomplete and holds nothing. Where nobody's is complete, the status shows nothing. */
function blankUnfilled(form: readonly Column[], status: Column, lines: Uint32Array): void {
  const fields = form.filter((field) => !isOwn(field));
  const boxes = fields.filter((field) => boxOf(field).length > 0);
  const others = fields.filter((field) => !boxes.includes(field) && !field.title.endsWith('_timestamp'));
  const isSaved = (row: number): boolean => /^[12]$/.test(textAt(status, row));
  if (boxes.length === 0 || !lines.some((_, row) => isSaved(row))) return;
  const isEmpty = (row: number): boolean =>
    !boxes.some((box) => isTicked(box, row)) && others.every((field) => isMissing(textAt(field, row)));
  blank(boxes, lines, (row) => !isSaved(row) && isEmpty(row));
}

/** A checkbox field has a box for each code for missing data. One that is ticked beside others is an option, such as "Other". */
function codeBoxes(columns: readonly Column[], lines: Uint32Array): Map<Column, Column[]> {
  const codes = columns.filter((column) => NO_ANSWER.test(boxOf(column).at(1)?.toUpperCase() ?? ''));
  return new Map(
    codes.flatMap((code) => {
      const options = columns.filter((box) => box.title.startsWith(`${boxOf(code)[0]}___`) && !codes.includes(box));
      const isOption = lines.some((_, row) => isTicked(code, row) && options.some((box) => isTicked(box, row)));
      return isOption ? [] : [[code, options]];
    }),
  );
}

export const redcap: Recogniser = ({ columns, lines }) => {
  const statuses = columns.filter(isStatus);
  // An item that is scored 0 or 1 may have such a name too.
  const endsInStatus = statuses.at(-1) === columns.at(-1) && statuses.some(({ cells }) => cells.includes(2));
  if (!columns.some(isOwn) && !(statuses.length > 0 && (endsInStatus || columns[0].title === 'record_id'))) return null;
  const codes = codeBoxes(columns, lines);
  return {
    description: 'REDCap export',
    whyNotItem: (column) =>
      isOwn(column) || statuses.includes(column) || codes.has(column) ? 'recorded by REDCap, not an answer' : undefined,
    recode() {
      // The first column is the record's ID.
      for (const [at, status] of statuses.entries())
        blankUnfilled(columns.slice((statuses[at - 1]?.index ?? 0) + 1, status.index), status, lines);
      for (const [code, options] of codes) blank(options, lines, (row) => isTicked(code, row));
      // Among words, NI may be a place.
      for (const column of columns) {
        const texts = column.texts.map((text) => (NO_ANSWER.test(text) ? '' : text));
        if (texts.every((text) => isMissing(text) || looksLikeNumber(text))) column.texts = texts;
      }
    },
  };
};
