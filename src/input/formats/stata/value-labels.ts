import type { Declaration } from '../../rows/source';
import type { ByteReader } from '../binary/byte-reader';
import type { FieldText } from '../binary/field-text';
import { beforeNul, keyOf } from './descriptors';
import { section, type Release } from './header';

type Labels = NonNullable<Declaration['valueLabels']>;

const PADDING = 3;
const SHORT_LABEL = 8;

/** The sets of labels, by name. Without tags, they run to the end of the file. */
export function readValueLabels(reader: ByteReader, release: Release, text: FieldText): Map<string, Labels> {
  reader.part = 'its value labels';
  const sets = new Map<string, Labels>();
  section(reader, release, 'value_labels', () => {
    while (release.isTagged ? reader.isNext('<lbl>') : reader.left > 0) {
      const [name, labels] = section(reader, release, 'lbl', () => readSet(reader, release, text));
      const scored = labels.filter(({ score }) => score <= release.largest.long).sort((a, b) => a.score - b.score);
      if (name !== '' && scored.length > 0) sets.set(name, scored);
    }
  });
  return sets;
}

function readSet(reader: ByteReader, release: Release, text: FieldText): [name: string, labels: Labels] {
  const size = release.hasShortLabels ? reader.unsigned(2) : reader.int32();
  const name = keyOf(reader.take(release.name));
  reader.skip(release.hasShortLabels ? 1 : PADDING);
  if (!release.hasShortLabels) return [name, readTable(reader.record(size), text)];
  const scores = reader.list(size, 2, () => (reader.unsigned(2) << 16) >> 16);
  return [name, scores.map((score) => ({ label: text.read(reader.take(SHORT_LABEL)), score }))];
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
    const bytes = beforeNul(texts.subarray(offset));
    unused -= bytes.length;
    if (offset >= textLength || unused < 0) throw table.unexpected('a wrong offset');
    labelAt.set(offset, text.read(bytes));
  }
  return scores.map((score, at) => ({ label: labelAt.get(offsets[at]) ?? '', score }));
}
