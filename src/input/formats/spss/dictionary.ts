// The records between the header and the cases. Text stays bytes, and a name Latin-1, since the encoding is declared last.
import { latin1, type ByteReader } from '../binary/byte-reader';
import { refuseTooManyVariables } from '../binary/case-source';

/** A case is made of slots of this many bytes: one for a number, and as many as a string needs. */
export const SLOT = 8;
const RECORD = { variable: 2, valueLabels: 3, labelled: 4, document: 6, extension: 7, end: 999 };
const CONTINUATION = -1;
const DOCUMENT_LINE = 80;
/** The subtypes of the records that later versions added. */
export const EXTENSION = { integers: 3, floats: 4, names: 13, strings: 14, cases: 16, encoding: 20, missing: 22 };

export interface ValueLabel {
  /** A number or a string, as its variable is. */
  value: Uint8Array;
  label: Uint8Array;
}

export interface Entry {
  name: string;
  label?: Uint8Array;
  /** 0 for a number. */
  width: number;
  slot: number;
  formatType: number;
  /** Where there is a range, the first two are its ends. */
  missing: Uint8Array[];
  hasMissingRange: boolean;
  /** One list for all the variables that share it. */
  valueLabels?: ValueLabel[];
}

export interface Dictionary {
  entries: Entry[];
  slots: number;
  extensions: Partial<Record<number, ByteReader>>;
}

export function readDictionary(reader: ByteReader): Dictionary {
  const bySlot = new Map<number, Entry>();
  const extensions: Dictionary['extensions'] = {};
  reader.part = 'its list of variables';
  let slots = 0;
  for (let type = reader.int32(); type !== RECORD.end; type = reader.int32()) {
    if (type === RECORD.variable) {
      const entry = readEntry(reader, slots);
      if (entry.width === CONTINUATION) throw reader.unexpected('a stray part of a string');
      refuseTooManyVariables(bySlot.set(slots++, entry).size);
      for (let covered = SLOT; covered < entry.width; covered += SLOT) {
        if (reader.int32() !== RECORD.variable || readEntry(reader, slots++).width !== CONTINUATION)
          throw reader.unexpected('a string that lacks a part');
      }
    } else if (type === RECORD.valueLabels) readValueLabels(reader, bySlot);
    else if (type === RECORD.document) reader.skip(DOCUMENT_LINE * reader.int32());
    else if (type === RECORD.extension) {
      const [subtype, record] = [reader.int32(), reader.record(reader.int32() * reader.int32())];
      if (record.left > 0 && Object.values(EXTENSION).includes(subtype)) extensions[subtype] = record;
    } else throw reader.unexpected('an unknown record');
  }
  reader.skip(4);
  return { entries: [...bySlot.values()], slots, extensions };
}

function readEntry(reader: ByteReader, slot: number): Entry {
  const [width, hasLabel, missingCode, printFormat] = reader.list(5, 4, () => reader.int32());
  if (width < CONTINUATION || width > 255) throw reader.unexpected('an impossible width');
  if (hasLabel !== 0 && hasLabel !== 1) throw reader.unexpected('an impossible label');
  if (Math.abs(missingCode) > 3 || missingCode === -1 || (missingCode < 0 && width > 0))
    throw reader.unexpected('an impossible count of missing values');
  const name = latin1(reader.take(SLOT));
  const label = hasLabel ? reader.take(reader.int32()) : undefined;
  if (label) reader.skip(-label.length & 3);
  const missing = reader.list(Math.abs(missingCode), SLOT, () => reader.take(SLOT));
  const formatType = (printFormat >> 16) & 0xff;
  return { name, label, width, slot, formatType, missing, hasMissingRange: missingCode < 0 };
}

function readValueLabels(reader: ByteReader, bySlot: Map<number, Entry>): void {
  const labels = reader.list(reader.int32(), 2 * SLOT, () => {
    const value = reader.take(SLOT);
    const label = reader.take(reader.unsigned(1));
    reader.skip(-(1 + label.length) & (SLOT - 1));
    return { value, label };
  });
  if (reader.int32() !== RECORD.labelled) throw reader.unexpected('a set of value labels with no variables');
  for (let count = reader.int32(); count > 0; count--) {
    const entry = bySlot.get(reader.int32() - 1);
    if (!entry) throw reader.unexpected('a value label for an unknown variable');
    entry.valueLabels = labels;
  }
}
