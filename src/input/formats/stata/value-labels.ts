import type { Declaration } from '../../rows/source';
import type { ByteReader } from '../binary/byte-reader';
import type { FieldText } from '../binary/field-text';
import type { DtaReader } from './reader';
import { largestOf } from './types';

type Labels = NonNullable<Declaration['valueLabels']>;

/** The sets of labels, by name. Without tags, they run to the end of the file. */
export function readValueLabels(reader: DtaReader, text: FieldText): Map<string, Labels> {
  reader.part = 'its value labels';
  const sets = new Map<string, Labels>();
  const largest = largestOf('long', reader.format);
  reader.section('value_labels', () => {
    while (reader.isTagged ? reader.isNext('<lbl>') : reader.left > 0) {
      const [name, labels] = reader.section('lbl', () => readSet(reader, text));
      const scored = labels.filter(({ score }) => score <= largest).sort((a, b) => a.score - b.score);
      if (name !== '' && scored.length > 0) sets.set(name, scored);
    }
  });
  return sets;
}

/** Up to format 105, each label has eight characters. */
function readSet(reader: DtaReader, text: FieldText): [name: string, labels: Labels] {
  const areShort = reader.format <= 105;
  const [size, name] = [reader.unsigned(areShort ? 2 : 4), reader.key(reader.sizeOf('name'))];
  reader.skip(areShort ? 1 : 3);
  if (!areShort) return [name, readTable(reader.record(size), text)];
  const scores = reader.list(size, 2, () => (reader.unsigned(2) << 16) >> 16);
  return [name, scores.map((score) => ({ label: text.read(reader.take(8)), score }))];
}

function readTable(table: ByteReader, text: FieldText): Labels {
  const [count, textLength] = [table.int32(), table.int32()];
  const offsets = table.list(count, 4, () => table.unsigned(4));
  const scores = table.list(count, 4, () => table.int32());
  const texts = table.take(textLength);
  const labelAt = new Map<number, string>();
  // Labels that overlapped could stand for far more text than the file holds.
  let unused = textLength;
  for (const offset of new Set(offsets)) {
    unused -= (texts.indexOf(0, offset) + 1 || textLength) - offset - 1;
    if (offset >= textLength || unused < 0) throw table.unexpected('a wrong offset');
    labelAt.set(offset, text.read(texts, offset));
  }
  return scores.map((score, at) => ({ label: labelAt.get(offsets[at]) ?? '', score }));
}
