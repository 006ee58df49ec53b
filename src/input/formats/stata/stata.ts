// Stata's .dta, after its help pages "dta", "dta_117" and those of the other formats.
import type { ReadOptions } from '../../dataset';
import type { Source } from '../../rows/source';
import { latin1 } from '../binary/byte-reader';
import { afterCases, caseSource, refuseTooManyVariables, storedCases, type Variable } from '../binary/case-source';
import { FieldText } from '../binary/field-text';
import { formatted } from '../binary/iso-time';
import { readLongStrings } from './long-strings';
import { CLOSING, DtaReader, OPENING } from './reader';
import { timeFormatOf } from './times';
import { cellReader, readField } from './types';
import { readValueLabels } from './value-labels';

const PLAIN_START = /^[f-s][\cA\cB]\cA/;

/** Null where the bytes are not a Stata data file. The sections are read in the order in which they lie. */
export function stataSource(bytes: Uint8Array, options: ReadOptions): Source | null {
  const start = latin1(bytes, OPENING.length);
  if (start !== OPENING && !PLAIN_START.test(start)) return null;
  const isWhole = latin1(bytes.subarray(-CLOSING.length)) === CLOSING;
  const reader = new DtaReader(bytes, 'Stata', isWhole);
  const text = new FieldText(options.encoding);
  const counts = reader.header();
  refuseTooManyVariables(counts.variables);

  reader.part = 'its list of variables';
  const each = <T>(tag: string, size: number, read: (size: number) => T): T[] =>
    reader.section(tag, () => reader.list(counts.variables, size, () => read(size)));
  let caseSize = 0;
  const fields = each('variable_types', 1, () => {
    const field = readField(reader, caseSize);
    caseSize += field.size;
    return field;
  });
  const names = each('varnames', reader.sizeOf('name'), (size) => text.read(reader.take(size)));
  reader.section('sortlist', () => reader.skip((counts.variables + 1) * reader.sizeOf('variableIndex')));
  const displays = each('formats', reader.sizeOf('display'), (size) => reader.key(size));
  const labelSets = each('value_label_names', reader.sizeOf('name'), (size) => reader.key(size));
  const labels = each('variable_labels', reader.sizeOf('label'), (size) => text.read(reader.take(size)));
  const weightName = reader.section('characteristics', () => readWeightName(reader, text));

  reader.part = 'its cases';
  const cases = reader.section('data', () => {
    if (counts.cases * caseSize > reader.left && !isWhole)
      throw reader.cutShort(afterCases(Math.floor(reader.left / caseSize), counts.cases));
    return storedCases(reader.take(counts.cases * caseSize), caseSize, counts.cases);
  });
  const references = fields.flatMap(({ type, offset }) => (type === 'longString' ? offset : []));
  const longStrings = readLongStrings(reader, references, cases, text);
  const valueLabels = readValueLabels(reader, text);
  if (reader.isTagged) reader.expect(CLOSING);

  const variables = fields.map((field, at): Variable => ({
    name: names[at],
    declaration: {
      label: labels[at] || undefined,
      valueLabels: valueLabels.get(labelSets[at]),
      weight: names[at] === weightName ? 'sampling' : undefined,
    },
    read: formatted(cellReader(field, reader, text, longStrings), timeFormatOf(displays[at])),
  }));
  return caseSource('Stata data file', variables, cases, text);
}

/** Reads past the characteristics, among which svyset leaves the name of the weight. */
function readWeightName(reader: DtaReader, text: FieldText): string | undefined {
  reader.part = 'its notes';
  const [lengthSize, nameSize] = [reader.sizeOf('noteLength'), reader.sizeOf('name')];
  let weight: string | undefined;
  while (reader.isTagged ? reader.isNext('<ch>') : lengthSize > 0 && reader.unsigned(1) !== 0) {
    const content = reader.section('ch', () => reader.take(reader.unsigned(lengthSize)));
    const field = (at: number): string => text.read(content.subarray(at * nameSize, (at + 1) * nameSize));
    if (field(0) === '_dta' && field(1) === '_svy_wvar') weight = field(2);
  }
  if (!reader.isTagged && reader.unsigned(lengthSize) !== 0) throw reader.unexpected('a wrong length');
  return weight;
}
