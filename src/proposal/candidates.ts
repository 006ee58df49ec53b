// Rules 2 and 3: what each column holds, and whether the file or a plain look shows that it is no item.
import { keepingLast } from '../common/collections';
import { checkpoint, type Control } from '../common/control';
import { MAX_ITEMS } from '../common/limits';
import type { Role } from '../common/roles';
import { areChoiceLists } from '../input/cells/decimal';
import { isDate, isEmail, labelKey } from '../input/cells/kinds';
import { isDateName, isRemarkName } from '../input/cells/names';
import { looksLikeNumber } from '../input/cells/numbers';
import type { DataTable } from '../input/contents';
import { sampleRows, type Column } from '../input/table/table';
import { findCodes, withoutLikelyCodes } from './codes';
import { countIn, distributionOf, type Distribution } from './distribution';
import { findCopies } from './plain/copies';
import { findIdentifiers } from './plain/identifiers';
import { findTotals } from './plain/totals';
import { countOfWords, numberAt, profileOf, type ColumnProfile } from './profile';
import { scoreWords } from './words/score-words';
import type { Wording } from './words/wording';

const ROWS_SAMPLED = 400;

export interface Candidate {
  column: Column;
  profile: ColumnProfile;
  wording?: Wording;
  /** Where it holds scores: all of them, and those in some of the rows, with NaN for none. */
  counts?: Distribution;
  sample?: number[];
  /** Where it is plainly no item. */
  plain?: { role: Role; evidence?: string[] };
}

export type Scored = Candidate & Required<Pick<Candidate, 'counts' | 'sample'>>;

/** A column is text if most of it is. Otherwise its words are mistakes, which must not cost the whole item. */
function kindOfText(profile: ColumnProfile, delimiter: string | null): Role | undefined {
  const { column, words, numberCount, wordCount } = profile;
  if (wordCount === 0) return undefined;
  const some = sampleRows(words.length, 200).map((index) => words[index]);
  const texts = some.map(({ text }) => text);
  const share = (test: (text: string) => boolean): number =>
    (countOfWords(some.filter(({ text }) => test(text))) / countOfWords(some)) *
    (wordCount / (wordCount + numberCount));
  if (wordCount > 1 && areChoiceLists(texts, delimiter)) return 'choice-lists';
  if (share(isDate) > 0.5) return 'dates';
  if (share(isEmail) > 0.5) return 'addresses';
  // Few people write a remark, and some of those write a number.
  const isSparse = wordCount + numberCount < column.cells.length / 4;
  const isNamed = (isRemarkName(column.title) || isDateName(column.title)) && (wordCount > 1 || isSparse);
  return isNamed || share((text) => !looksLikeNumber(text)) > (isSparse ? 0.3 : 0.5) ? 'text' : undefined;
}

function toCandidate(column: Column, profile: ColumnProfile, table: DataTable): Candidate {
  const { wording } = profile;
  const role = wording?.hasOwnOptions ? 'text' : wording ? undefined : kindOfText(profile, table.layout.delimiter);
  if (role) return { column, profile, wording, plain: { role } };
  const found = distributionOf(profile);
  if (found.size === 0 && (wording || profile.wordCount === 0))
    return { column, profile, wording, plain: { role: 'empty' } };
  // Numbers with another decimal mark than the file's have no value yet, and are refused if they are an item's.
  const counts = found.size > 0 ? found : new Map([[0, profile.wordCount]]);
  const [codes] = findCodes([counts], 0).map((some) => some.filter((code) => code < -3 || code > 10));
  const sample = sampleRows(table.lines.length, ROWS_SAMPLED)
    .map((row) => numberAt(profile, profile.column.cells.at(row)))
    .map((score) => (codes.includes(score) ? NaN : score));
  return { column, profile, wording, counts, sample };
}

export const namesOf = (all: readonly { column: Column }[]): string[] => all.map(({ column }) => column.name);

export const isInPlay = (candidate: Candidate): candidate is Scored => !!candidate.counts && !candidate.plain;

/** A code beside one answer is no second answer. */
export const varies = ({ counts }: Scored): boolean => counts.size > 4 || withoutLikelyCodes(counts).size > 1;

function markPlain(candidates: readonly Candidate[], { layout, lines, namesItems }: DataTable): void {
  const inPlay = (): Scored[] => candidates.filter(isInPlay);
  for (const [candidate, role] of findIdentifiers(inPlay(), layout.headerLine !== null)) candidate.plain = { role };
  // A spreadsheet pads every row out to a stray cell or a calculation beside the table.
  const lastNamed = candidates.findLastIndex(({ column }) => column.title !== '');
  for (const candidate of inPlay().filter(({ column }) => lastNamed >= 0 && column.index > lastNamed))
    if (countIn(candidate.counts) < Math.min(lines.length, 2000) / 2) candidate.plain = { role: 'stray-cells' };
  for (const [copy, source] of namesItems ? [] : findCopies(inPlay()))
    copy.plain = { role: 'copy', evidence: [source.column.name] };
  for (const [total, { role, parts }] of findTotals(inPlay().filter(varies)))
    total.plain = { role, evidence: parts.map(({ column }) => column.name) };
}

function findCandidates(table: DataTable, labelSets: readonly string[][], control: Control): Candidate[] {
  const labels = new Set(labelSets.flat().map(labelKey));
  const profiles = table.columns.map((column) => {
    checkpoint(control, { task: 'Reading', fraction: 1 });
    return profileOf(column, table.decimal, labels);
  });
  scoreWords(profiles, labelSets, table.decimal);
  const candidates = table.columns.map((column, at): Candidate => {
    const [candidate, { notItem }] = [toCandidate(column, profiles[at], table), column];
    return notItem === undefined ? candidate : { ...candidate, plain: { role: 'platform', evidence: [notItem] } };
  });
  // The user must choose among so many in any case.
  if (candidates.filter(isInPlay).length <= 2 * MAX_ITEMS) markPlain(candidates, table);
  return candidates;
}

const lastCandidates = keepingLast<Candidate[]>();

/** `labelSets` are the user's lists of words. No other choice of the user's changes the result, so it is kept. */
export function candidatesOf(table: DataTable, labelSets: readonly string[][], control: Control): readonly Candidate[] {
  return lastCandidates(table, JSON.stringify(labelSets), () => findCandidates(table, labelSets, control));
}
