// Stata's .dta, after its help pages "dta", "dta_117" and those of the other formats.
import type { Control } from '../../../common/control';
import type { ReadOptions } from '../../dataset';
import type { Source } from '../../rows/source';
import { ByteReader, faultsOf, latin1 } from '../binary/byte-reader';
import { afterCases, caseSource, storedCases, type Cases } from '../binary/case-source';
import { FieldText } from '../binary/field-text';
import { withoutImputations } from '../binary/imputations';
import { cellReader } from './cells';
import { keyOf, readDescriptors, readWeightName, type Descriptor } from './descriptors';
import { isStataFile, readHeader, section, type Header } from './header';
import { readLongStrings } from './long-strings';
import { readValueLabels } from './value-labels';

const CLOSING = '</stata_dta>';

/** Null where the bytes are not a Stata data file. */
export function stataSource(bytes: Uint8Array, options: ReadOptions, control: Control): Source | null {
  if (!isStataFile(bytes)) return null;
  const isWhole = latin1(bytes.subarray(-CLOSING.length)) === CLOSING;
  const reader = new ByteReader(bytes, faultsOf('Stata'), isWhole);
  const text = new FieldText(options.encoding);
  const header = readHeader(reader);
  const { release } = header;
  const descriptors = readDescriptors(reader, header);
  const weightName = readWeightName(reader, release);
  const cases = readCases(reader, header, descriptors, isWhole);
  const longStrings = readLongStrings(reader, { release, descriptors, cases, text, control });
  const labelSets = readValueLabels(reader, release, text);
  if (release.isTagged) reader.expect(CLOSING);

  const conventions = { isLittleEndian: reader.isLittleEndian, text, longStrings, largest: release.largest };
  const variables = descriptors.map((descriptor) => {
    const label = text.read(descriptor.label);
    const valueLabels = descriptor.labelSet === '' ? undefined : labelSets.get(descriptor.labelSet);
    const weight = keyOf(descriptor.name) === weightName && ({ weight: 'sampling' } as const);
    const declaration = { ...(label && { label }), ...(valueLabels?.length && { valueLabels }), ...weight };
    return { name: text.read(descriptor.name), declaration, read: cellReader(descriptor, conventions) };
  });
  const source = caseSource({ description: 'Stata data file', variables, cases, text, notices: [] });
  return options.keepRows ? source : withoutImputations(source);
}

function readCases(reader: ByteReader, { release, cases }: Header, descriptors: Descriptor[], isWhole: boolean): Cases {
  reader.part = 'its cases';
  const size = descriptors.reduce((sum, descriptor) => sum + descriptor.size, 0);
  return section(reader, release, 'data', () => {
    if (cases * size > reader.left && !isWhole)
      throw reader.faults.cutShort(afterCases(Math.floor(reader.left / size), cases));
    return storedCases(reader.take(cases * size), size, cases);
  });
}
