import { expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { PLAN_SCHEMA } from '../../src/options/plan-schema';
import { readPlan } from '../../src/options/read-plan';
import { writePlan } from '../../src/options/write-plan';
import { fixture } from '../support/scores.mjs';

const read = (text) => readPlan(Buffer.from(text), 'study.glb.json');

test('a plan of version 1 gives the result of its options, and an option wins over it', async () => {
  const options = { scale: ['a=q1:q3', 'b=q4:q6'], reverse: ['q2'], range: '1,5', seed: 3 };
  const text = '{ "planVersion": 1, "scale": ["a=q1:q3", "b=q4:q6"], "reverse": ["q2"], "range": "1,5", "seed": 3 }';
  expect(JSON.parse(writePlan(options))).toEqual(JSON.parse(text));
  const [planned, direct] = [
    { plan: read(text), seed: 4 },
    { ...options, seed: 4 },
  ].map((given) => analyze(fixture('five-point'), given));
  expect((await planned).scales).toEqual((await direct).scales);
  expect((await planned).seed).toBe(4);
});

test('a plan of version 1 that holds the switch scales opens, though no option has that name', async () => {
  const plan = { planVersion: 1, scale: ['a=q1:q3', 'b=q4:q6'], scales: true };
  for (const given of [plan, read(JSON.stringify(plan))]) {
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
  ['{ "planVersion": 2 }', /needs a newer glb/],
  ['{ "seed": 1 }', /needs "planVersion": 1/],
  ['{ "planVersion": 1\n "seed": 1 }', /line 2, column 2: it is not JSON/],
  ['[]', /must be an object/],
])('%j is refused', (text, message) => expect(() => read(text)).toThrow(message));

test('the schema offers the choices, and no file', () => {
  expect(PLAN_SCHEMA.properties.missing.enum.toSorted()).toEqual(['listwise', 'ml', 'pairwise', 'zero']);
  expect(PLAN_SCHEMA.properties).not.toHaveProperty('keyFile');
});
