// The fields of a plan beside its options, each once. The check and the JSON Schema both follow from them.
import { ROLES } from '../common/roles';

/** The part of JSON Schema that is needed. */
export interface Shape {
  description?: string;
  type?: 'string' | 'number' | 'integer' | 'boolean' | 'array' | 'object';
  enum?: readonly unknown[];
  anyOf?: Shape[];
  /** Of every entry, or of each in turn. */
  items?: Shape | Shape[];
  minItems?: number;
  maxItems?: number;
  properties?: Record<string, Shape>;
  required?: string[];
  additionalProperties?: Shape | false;
}

const TEXT: Shape = { type: 'string' };
const NUMBER: Shape = { type: 'number' };
const listOf = (items: Shape): Shape => ({ type: 'array', items });
const pairOf = (...items: Shape[]): Shape => ({ type: 'array', items, minItems: 2, maxItems: 2 });
function recordOf(required: string[], properties: Record<string, Shape>): Shape {
  return { type: 'object', properties, required, additionalProperties: false };
}
const about = (description: string, shape: Shape): Shape => ({ description, ...shape });

const TEXTS = listOf(TEXT);
const source = about('Who decided', { enum: ['user', 'file', 'guess'] });

const ANSWERS = recordOf([], {
  words: about('Each word with its score, from lowest to highest', listOf(pairOf(TEXT, NUMBER))),
  range: about('The lowest and the highest number, on which an item is also reversed', pairOf(NUMBER, NUMBER)),
  open: about('For a measure: numbers somewhat beyond the range count too', { enum: [true] }),
  outOf: about('For marks that are written as 7 / 10', NUMBER),
  missing: about('What means no answer, beside a blank', TEXTS),
  source,
});

const COLUMN = recordOf(['name'], {
  name: TEXT,
  role: about('item, or why the column is left out', { enum: ROLES }),
  source,
  evidence: TEXTS,
  answers: about('The name of a set under "answers", such a set itself, or "key"', { anyOf: [TEXT, ANSWERS] }),
  reversed: about('Whether the item is worded the other way round', { type: 'boolean' }),
});

const KEY = recordOf(['right'], {
  sheet: TEXT,
  version: about('The version that it is for. Without one, it is for everyone', TEXT),
  right: about('By question, the answers that count', { type: 'object', additionalProperties: TEXTS }),
  source,
});

const SCALE = recordOf(['name', 'items'], { name: TEXT, items: TEXTS, source });

export const FIELDS: Record<string, Shape> = {
  named: { enum: ['items', 'scales'] },
  summaryRows: about('How many rows are statistics or workings, and no people', { type: 'integer' }),
  versions: about('The column that says which version of an exam each pupil took', TEXT),
  person: about('The columns that tell people apart', TEXTS),
  attemptOrder: about("The columns that put a person's attempts in order", TEXTS),
  identifiers: about("The columns that are saved beside each person's scores", TEXTS),
  itemOrder: about('The items as they were put, in which a run of one answer is counted', TEXTS),
  total: about('Whether the scales are the parts of one test, which has a total too', { type: 'boolean' }),
  scales: about('Each scale, with its items in order', listOf(SCALE)),
  answers: about('Sets of answers, each under a name', { type: 'object', additionalProperties: ANSWERS }),
  keys: about('The right answers. A later key amends an earlier one', listOf(KEY)),
  columns: about('Each column. One that is not listed is left alone', listOf(COLUMN)),
};
