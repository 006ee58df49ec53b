import { expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { PLAN_SCHEMA } from '../../src/plan/schema';
import { readPlan } from '../../src/plan/read';
import { writePlan } from '../../src/plan/write';
import { block, calm, column, fileOf } from '../support/forms.mjs';
import { fixture } from '../support/scores.mjs';
import { inWords } from '../support/words.mjs';

const read = (text) => readPlan(Buffer.from(text), 'study.glb.json');

test('a plan of version 1 gives the result of its options, and an option wins over it', async () => {
  const options = { scale: ['a=q1:q3', 'b=q4:q6'], reverse: ['q2'], range: '1,5', seed: 3 };
  const text = '{ "planVersion": 1, "scale": ["a=q1:q3", "b=q4:q6"], "reverse": ["q2"], "range": "1,5", "seed": 3 }';
  expect(read(text)).toEqual(options);
  const [planned, direct] = [
    { plan: JSON.parse(text), seed: 4 },
    { ...options, seed: 4 },
  ].map((given) => analyze(fixture('five-point'), given));
  expect((await planned).scales).toEqual((await direct).scales);
  expect((await planned).seed).toBe(4);
});

test('a plan of version 1 that holds the switch scales opens, though no option has that name', async () => {
  const plan = { planVersion: 1, scale: ['a=q1:q3', 'b=q4:q6'], scales: true };
  for (const given of [plan, { planVersion: 2, ...read(JSON.stringify(plan)) }]) {
    const { scales } = await analyze(fixture('five-point'), { plan: given });
    expect(scales.map(({ name }) => name)).toEqual(['a', 'b']);
  }
  await expect(analyze(fixture('five-point'), { scales: true })).rejects.toThrow('There is no option "scales"');
});

test.each([
  [
    '{\n "planVersion": 1,\n "revers": []\n}',
    /line 3, column 2: there is no option "revers". The nearest is "reverse"/,
  ],
  ['{ "planVersion": 1, "keyFile": "other.csv" }', /names no other file/],
  ['{ "planVersion": 1, "seed": "x" }', /"seed" must be/],
  ['{ "planVersion": 1, "seed": 1, "seed": 2 }', /there twice/],
  ['{ "planVersion": 1, "__proto__": {} }', /no option "__proto__"/],
  ['{ "planVersion": 3 }', /needs a newer glb/],
  ['{ "seed": 1 }', /needs "planVersion": 2/],
  [
    '{ "planVersion": 2, "columns": [\n{ "name": "a", "revers": true }] }',
    /line 2, column 16: there is no field "revers"/,
  ],
  ['{ "planVersion": 2, "columns": [{ "name": "a" },\n{ "name": "a" }] }', /line 2, column 1: "a" is there twice/],
  ['{ "planVersion": 2, "columns": [{ "name": "a", "answers": "1 to 5" }] }', /no set of answers "1 to 5"/],
  ['{ "planVersion": 2, "answers": { "x": { "range": [5, 1] } } }', /must start with its lower end/],
  ['{ "planVersion": 2, "scales": [{ "name": "a", "items": [1] }] }', /"items" must hold text/],
  ['{ "planVersion": 2, "scales": [{ "name": "a" }] }', /it needs "items"/],
  ['{ "planVersion": 1\n "seed": 1 }', /line 2, column 2: it is not JSON/],
  ['[]', /must be an object/],
])('%j is refused', (text, message) => expect(() => read(text)).toThrow(message));

test('the schema offers the choices, and no file', () => {
  expect(PLAN_SCHEMA.properties.missing.enum.toSorted()).toEqual(['listwise', 'ml', 'pairwise', 'zero']);
  expect(PLAN_SCHEMA.properties).not.toHaveProperty('keyFile');
});

const often = block(
  ['sad1', 'sad2'],
  inWords(calm.rows.map((row) => row.slice(0, 2).toReversed()).toReversed(), [
    'Never',
    'Never',
    'Sometimes',
    'Often',
    "Don't know",
  ]),
);
const STUDY = fileOf(
  column('id', (person) => person + 1),
  calm,
  often,
);

test('a plan is written whole, with a line for each column', async () => {
  const { plan } = await analyze(STUDY, { reverse: 'calm2', exclude: 'calm5', labels: 'Never,Sometimes,Often' });
  expect(writePlan(plan)).toBe(`{
  "planVersion": 2,
  "missing": "listwise",
  "kind": "scores",
  "layout": "wide",
  "solver": "auto",
  "tolerance": 1e-8,
  "seed": 1,
  "summaryRows": 0,
  "person": ["id"],
  "identifiers": ["id"],
  "total": false,
  "scales": [
    { "name": "calm", "items": ["calm1", "calm2", "calm3", "calm4"] },
    { "name": "sad", "items": ["sad1", "sad2"] }
  ],
  "answers": {
    "1 to 5": { "range": [1, 5] },
    "Never to Often": { "words": [["Never", 1], ["Sometimes", 2], ["Often", 3]], "missing": ["Don't know"] }
  },
  "columns": [
    { "name": "id", "role": "identifier" },
    { "name": "calm1", "role": "item", "answers": "1 to 5" },
    { "name": "calm2", "role": "item", "answers": "1 to 5", "reversed": true },
    { "name": "calm3", "role": "item", "answers": "1 to 5" },
    { "name": "calm4", "role": "item", "answers": "1 to 5" },
    { "name": "calm5", "role": "excluded" },
    { "name": "sad1", "role": "item", "answers": "Never to Often" },
    { "name": "sad2", "role": "item", "answers": "Never to Often" }
  ]
}
`);
});

test('a plan that is read and written again is the same text', async () => {
  const text = writePlan((await analyze(STUDY, { reverse: 'calm2' })).plan);
  expect(writePlan((await analyze(STUDY, { plan: JSON.parse(text) })).plan)).toBe(text);
});

test('a flag changes its own part of a plan', async () => {
  const { plan } = await analyze(STUDY, { reverse: 'calm2' });
  const { input } = await analyze(STUDY, { plan, reverse: 'calm3', exclude: 'calm1', missing: 'pairwise' });
  expect([input.reversed, input.items[0], input.missing]).toEqual([['calm2', 'calm3'], 'calm2', 'pairwise']);
});

test('under a plan, a new word blocks, and a missing item is refused by its name', async () => {
  const { plan } = await analyze(STUDY);
  const { notices } = await analyze(STUDY.replace('Often', 'Always'), { plan });
  expect(notices).toContainEqual(
    expect.objectContaining({ code: 'unknown-answer', blocks: true, message: expect.stringContaining('"Always"') }),
  );
  await expect(analyze(fileOf(calm), { plan })).rejects.toThrow('"sad1" and "sad2", which are not in the file');
});

test("names that are also an object's own fields stay names", async () => {
  const text = fileOf(block(['__proto__', 'constructor', 'toString', 'key', '0'], calm.rows));
  const first = await analyze(text, { key: '__proto__=3,constructor=3,toString=3,key=3,0=3' });
  const again = await analyze(text, { plan: { planVersion: 2, ...read(writePlan(first.plan)) } });
  expect([again.input.key.length, again.coefficients.alpha]).toEqual([5, first.coefficients.alpha]);
});
