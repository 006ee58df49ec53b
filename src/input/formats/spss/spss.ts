// SPSS's .sav and .zsav, after "System File Format" in the PSPP Developers Guide.
import type { Control } from '../../../common/control';
import { setOptions } from '../../../common/errors';
import type { Notice } from '../../../common/notice';
import { aside, say, sentences, told } from '../../../common/phrase';
import { quote } from '../../../common/quote';
import { option } from '../../../options/mention';
import type { ReadOptions } from '../../dataset';
import type { Source } from '../../rows/source';
import { ByteReader } from '../binary/byte-reader';
import { caseSource, type Variable } from '../binary/case-source';
import { FieldText } from '../binary/field-text';
import { readCases } from './cases';
import { readDictionary } from './dictionary';
import { isSpssFile, readHeader, readMachine } from './header';
import { withLongFields } from './long-fields';
import { matrixSource } from './matrix-file';
import { variablesOf } from './variables';

/** Null where the bytes are not an SPSS data file. */
export function spssSource(bytes: Uint8Array, options: ReadOptions, control: Control): Source | null {
  if (!isSpssFile(bytes)) return null;
  const reader = new ByteReader(bytes, 'SPSS');
  const header = readHeader(reader);
  const dictionary = readDictionary(reader);
  const machine = readMachine(dictionary);
  const entries = withLongFields(dictionary, reader);
  const cases = readCases(reader, header, dictionary, control);
  const text = new FieldText(options.encoding ?? machine.encoding);
  const variables = variablesOf(entries, text, reader.isLittleEndian, machine.systemMissing);
  const weight = entries.findIndex(({ slot }) => slot === header.weightSlot);
  if (weight >= 0) variables[weight].declaration.weight = 'any';
  const source = caseSource('SPSS data file', variables, cases, text);
  source.notices.unshift(...filterNotices(variables));
  return matrixSource(source) ?? source;
}

/** No known record says whether a filter is on. Data > Select Cases leaves this variable, with its condition as the label. */
function filterNotices(variables: Variable[]): Notice[] {
  const columnIndex = variables.findIndex(({ name }) => name.toLowerCase() === 'filter_$');
  if (columnIndex < 0) return [];
  const { name, declaration } = variables[columnIndex];
  const condition = declaration.label?.replace(/ ?\(FILTER\)$/, '');
  const message =
    `The file has the filter ${quote(name)}${condition ? `, for ${quote(condition)}` : ''}. ` +
    'It does not say whether that is on, so the cases that it leaves out were read too.';
  const where = `${name}=1`;
  const words = sentences(message, aside(say`To apply it, use ${option('where', where)}.`));
  const fixes = [setOptions('Apply the filter', { where: [where] })];
  return [
    { code: 'declared-filter', severity: 'warning', blocks: true, ...told(words), column: name, columnIndex, fixes },
  ];
}
