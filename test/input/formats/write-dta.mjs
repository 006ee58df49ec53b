// Writes simulated Stata files of the kinds that haven does not: big-endian, with every storage type, or wrong.
import { joined, numberWriter } from './write-bytes.mjs';

const TYPES = { byte: [1, 251], int: [2, 252], long: [4, 253], float: [4, 254], double: [8, 255] };

/** A variable is { name, type, format, label, labels }, where a type that is a number is the width of a string. */
export function writeDta(variables, rows, { release = 118, isBigEndian, cases = rows.length, weight } = {}) {
  const { integer, float } = numberWriter(isBigEndian);
  const [isTagged, isWide] = [release >= 117, release >= 118];
  const tag = (name, ...content) => (isTagged ? [`<${name}>`, content, `</${name}>`] : content);
  const field = (size, text = '') => text.padEnd(size, '\0');
  const nameField = (text) => field(isWide ? 129 : release > 108 ? 33 : 9, text);
  const each = (name, write) => tag(name, variables.map(write));
  const indexSize = release === 119 ? 4 : 2;
  const referenceSize = { 117: 4, 118: 2, 119: 3 }[release];

  const strings = new Map();
  const writeCell = (cell, column, row) => {
    const { type } = variables[column];
    if (typeof type === 'number') return field(type, cell);
    if (type !== 'strL') return (type === 'float' || type === 'double' ? float : integer)(TYPES[type][0], cell);
    if (cell !== '' && !strings.has(cell)) strings.set(cell, [column + 1, row + 1]);
    const [v, o] = strings.get(cell) ?? [0, 0];
    return [integer(referenceSize, v), integer(8 - referenceSize, o)];
  };
  const writeString = ([text, [v, o]]) => [
    ['GSO', integer(4, v), integer(isWide ? 8 : 4, o), integer(1, text.includes('\0') ? 129 : 130)],
    [integer(4, text.length + 1), text, '\0'],
  ];
  const writeType = ({ type }) => {
    if (release < 111) return TYPES[type] ? type[0] : integer(1, 127 + type);
    if (!TYPES[type]) return integer(isTagged ? 2 : 1, type === 'strL' ? 32768 : type);
    return isTagged ? integer(2, 65781 - TYPES[type][1]) : integer(1, TYPES[type][1]);
  };
  const writeLabels = ({ name, labels }) => {
    if (release < 108) {
      const [values, texts] = [labels.map(([value]) => integer(2, value)), labels.map(([, text]) => field(8, text))];
      return [integer(2, labels.length), nameField(name), field(1), values, texts];
    }
    const texts = labels.map(([, text]) => `${text}\0`);
    const offsets = texts.map((_, at) => texts.slice(0, at).join('').length);
    const numbers = [labels.length, texts.join('').length, ...offsets, ...labels.map(([value]) => value)];
    const table = joined(
      numbers.map((number) => integer(4, number)),
      texts,
    );
    return tag('lbl', integer(4, table.length), nameField(name), field(3), table);
  };
  const note = joined(nameField('_dta'), nameField(weight ? '_svy_wvar' : 'note1'), `${weight ?? 'Simulated'}\0`);
  const noteRecord = [integer(release > 108 ? 4 : 2, note.length), note];
  const plainNotes = release > 104 ? ['\x01', noteRecord, field(release > 108 ? 5 : 3)] : [];
  const labelSize = isWide ? 321 : release > 105 ? 81 : 32;
  const counts = [tag('K', integer(indexSize, variables.length)), tag('N', integer(isWide ? 8 : 4, cases))];
  const header = isTagged
    ? [
        [tag('release', `${release}`), tag('byteorder', isBigEndian ? 'MSF' : 'LSF'), counts],
        [tag('label', field(isWide ? 2 : 1)), tag('timestamp', field(1))],
      ]
    : [Buffer.of(release, isBigEndian ? 1 : 2, 1, 0), counts, field(labelSize + (release > 104 ? 18 : 0))];
  const body = [
    tag('header', header),
    isTagged ? tag('map', field(112)) : [],
    each('variable_types', writeType),
    each('varnames', ({ name }) => nameField(name)),
    tag('sortlist', field(indexSize * (variables.length + 1))),
    each('formats', ({ format = '%9.0g' }) =>
      field(release === 104 ? 7 : release <= 113 ? 12 : isWide ? 57 : 49, format),
    ),
    each('value_label_names', ({ name, labels }) => nameField(labels && name)),
    each('variable_labels', ({ label }) => field(labelSize, label)),
    tag('characteristics', isTagged ? tag('ch', noteRecord) : plainNotes),
    tag(
      'data',
      rows.map((cells, row) => cells.map((cell, column) => writeCell(cell, column, row))),
    ),
    tag('strls', [...strings].map(writeString)),
    tag('value_labels', variables.filter(({ labels }) => labels).map(writeLabels)),
  ];
  return joined(tag('stata_dta', body));
}
