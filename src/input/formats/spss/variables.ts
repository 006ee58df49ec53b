// From the dictionary's entries to variables that read their own cells.
import { isomorphicEncode } from '@exodus/bytes/encoding.js';
import { looksLikeNumber, parseNumber } from '../../cells/numbers';
import type { Declaration } from '../../rows/source';
import { isAnswerWord } from '../../words/known-words';
import { viewOf } from '../binary/byte-reader';
import type { Variable } from '../binary/case-source';
import type { FieldText } from '../binary/field-text';
import { clockFormat, dateFormat, dateTimeFormat, formatted, type TimeFormat } from '../binary/iso-time';
import { SLOT, type Entry, type ValueLabel } from './dictionary';
import { SEGMENT } from './long-fields';

/** The system-missing value and the open ends of a range are the largest numbers there are. */
const EXTREME = 1.7976931348623155e308;
const EPOCH = Date.UTC(1582, 9, 14);
const toTime = (seconds: number): number => EPOCH + 1000 * seconds;
const TIME_FORMATS: [types: number[], format: TimeFormat][] = [
  // DATE, ADATE, JDATE, MOYR, QYR, WKYR, EDATE, SDATE
  [[20, 23, 24, 28, 29, 30, 38, 39], dateFormat(toTime)],
  // DATETIME, YMDHMS
  [[22, 41], dateTimeFormat(toTime)],
  // TIME, DTIME, MTIME
  [[21, 25, 40], clockFormat],
];

type Reading = Pick<Variable, 'read'> & Pick<Declaration, 'isMissing'>;

export function variablesOf(
  entries: Entry[],
  text: FieldText,
  isLittleEndian: boolean,
  systemMissing: number,
): Variable[] {
  const decode = (labels: ValueLabel[], isText: boolean): Declaration['valueLabels'] => {
    const scoreOf = (value: Uint8Array): number =>
      isText ? parseNumber(text.read(value), 'point') : viewOf(value).getFloat64(0, isLittleEndian);
    const all = labels.map(({ label, value }) => ({ label: text.read(label), score: scoreOf(value) }));
    const scored = all.filter(({ score }) => Math.abs(score) < EXTREME).sort((a, b) => a.score - b.score);
    return scored.length > 0 ? scored : undefined;
  };
  const decoded = new Map<Entry['valueLabels'], Declaration['valueLabels']>();
  return entries.map((entry) => {
    const { name, label, width, missing, valueLabels } = entry;
    const { read, isMissing } =
      width === 0 ? numberReading(entry, isLittleEndian, systemMissing) : stringReading(entry, text);
    if (valueLabels && !decoded.has(valueLabels)) decoded.set(valueLabels, decode(valueLabels, width > 0));
    const declaration = {
      label: (label && text.read(label)) || undefined,
      valueLabels: decoded.get(valueLabels),
      isMissing: missing.length > 0 ? isMissing : undefined,
    };
    return { name: text.read(isomorphicEncode(name)), declaration, read };
  });
}

function numberReading(entry: Entry, isLittleEndian: boolean, systemMissing: number): Reading {
  const values = entry.missing.map((bytes) => viewOf(bytes).getFloat64(0, isLittleEndian));
  const [low, high] = entry.hasMissingRange ? values.splice(0, 2) : [NaN, NaN];
  const isMissing: Reading['isMissing'] = (cell) =>
    typeof cell === 'number' && ((cell >= low && cell <= high) || values.includes(cell));
  const offset = entry.slot * SLOT;
  const read: Reading['read'] = ({ view, at }) => {
    const value = view.getFloat64(at + offset, isLittleEndian);
    const size = Math.abs(value);
    return (size < EXTREME || size === Infinity) && value !== systemMissing ? value : '';
  };
  const format = TIME_FORMATS.find(([types]) => types.includes(entry.formatType))?.[1];
  // A code for no answer is no date, and stays what `isMissing` knows.
  return { isMissing, read: formatted(read, format && ((value) => (isMissing(value) ? value : format(value)))) };
}

function stringReading({ slot, width, missing, valueLabels = [] }: Entry, text: FieldText): Reading {
  const values = missing.map((bytes) => text.read(bytes));
  const isMissing: Reading['isMissing'] = (cell) => values.includes(String(cell));
  const offset = slot * SLOT;
  // A code such as "a" is no score, so a known answer word takes its place.
  const words = new Map(
    valueLabels
      .map(({ value, label }) => [text.read(value), text.read(label)] as const)
      .filter(([code, label]) => !looksLikeNumber(code) && !isMissing(code) && isAnswerWord(label)),
  );
  const inWords = (code: string): string => words.get(code) ?? code;
  if (width <= SEGMENT.held)
    return { isMissing, read: ({ bytes, at }) => inWords(text.read(bytes, at + offset, at + offset + width)) };
  // A character may lie across two segments, so the bytes are joined first.
  const whole = new Uint8Array(width);
  return {
    isMissing,
    read({ bytes, at }) {
      for (let done = 0, from = at + offset; done < width; done += SEGMENT.held, from += SEGMENT.stored)
        whole.set(bytes.subarray(from, from + Math.min(SEGMENT.held, width - done)), done);
      return text.read(whole);
    },
  };
}
