// Stata's .dta, after its help pages "dta", "dta_117" and those of the other formats.
import type { Control } from '../../../common/control';
import type { ReadOptions } from '../../dataset';
import type { Declaration, Source } from '../../rows/source';
import { ByteReader, latin1 } from '../binary/byte-reader';
import { afterCases, caseSource, storedCases, type Cases, type Variable } from '../binary/case-source';
import { FieldText } from '../binary/field-text';
import { withoutImputations } from '../binary/imputations';
import { formatted } from '../binary/iso-time';
import { cellReader } from './cells';
import { keyOf, readDescriptors, readWeightName, type Descriptor } from './descriptors';
import { isStataFile, readHeader, section, type Header } from './header';
import { readLongStrings } from './long-strings';
import { timeFormatOf } from './times';
import { readValueLabels } from './value-labels';

const CLOSING = '</stata_dta>';

/** Null where the bytes are not a Stata data file. */
export function stataSource(bytes: Uint8Array, options: ReadOptions, control: Control): Source | null {
  if (!isStataFile(bytes)) return null;
  const isWhole = latin1(bytes.subarray(-CLOSING.length)) === CLOSING;
  const reader = new ByteReader(bytes, 'Stata', isWhole);
  const text = new FieldText(options.encoding);
  const header = readHeader(reader);
  const { release } = header;
  const descriptors = readDescriptors(reader, header);
  const weightName = readWeightName(reader, release);
  const cases = readCases(reader, header, descriptors, isWhole);
  const longStrings = readLongStrings(reader, release, descriptors, cases, text, control);
  const labelSets = readValueLabels(reader, release, text);
  if (release.isTagged) reader.expect(CLOSING);

  const conventions = { isLittleEndian: reader.isLittleEndian, text, longStrings, largest: release.largest };
  const variables = descriptors.map((descriptor): Variable => {
    const { name, label, labelSet, format } = descriptor;
    const declaration: Declaration = {
      label: text.read(label) || undefined,
      valueLabels: labelSets.get(labelSet),
      weight: keyOf(name) === weightName ? 'sampling' : undefined,
    };
    const read = formatted(cellReader(descriptor, conventions), timeFormatOf(format));
    return { name: text.read(name), declaration, read };
  });
  return withoutImputations(caseSource('Stata data file', variables, cases, text), options);
}

function readCases(reader: ByteReader, { release, cases }: Header, descriptors: Descriptor[], isWhole: boolean): Cases {
  reader.part = 'its cases';
  const size = descriptors.reduce((sum, descriptor) => sum + descriptor.size, 0);
  return section(reader, release, 'data', () => {
    if (cases * size > reader.left && !isWhole)
      throw reader.cutShort(afterCases(Math.floor(reader.left / size), cases));
    return storedCases(reader.take(cases * size), size, cases);
  });
}
