// The JSON Schema that gives completion in a plan. The build writes it to dist/plan.schema.json.
import { OPTIONS } from '../options/table';
import type { OptionType } from '../options/types';
import { PLAN_OPTIONS } from './check';
import { FIELDS } from './fields';

function schemaOf(type: OptionType): object {
  const { form, choices, least, most, orText, isWhole } = type;
  if (form === 'switch') return { type: 'boolean' };
  if (form === 'choice') return { enum: Object.keys(choices!), enumDescriptions: Object.values(choices!) };
  if (form === 'text') return { type: type.holds(1) ? ['string', 'integer'] : 'string' };
  if (form === 'several') return { type: ['array', 'string'], items: { type: 'string' } };
  if (form !== 'number') return { type: ['array', 'string'], items: { type: ['string', 'number'] } };
  const number = {
    type: isWhole ? 'integer' : 'number',
    ...(Number.isFinite(least) && { minimum: least }),
    ...(Number.isFinite(most) && { maximum: most }),
  };
  return orText ? { anyOf: [number, { type: 'string', pattern: orText.source }] } : number;
}

export const PLAN_SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'A plan for a reliability analysis',
  type: 'object',
  required: ['planVersion'],
  additionalProperties: false,
  properties: {
    $schema: { type: 'string' },
    planVersion: { enum: [2, 1], description: 'The version of this format' },
    ...Object.fromEntries(
      PLAN_OPTIONS.map((name) => [name, { description: OPTIONS[name].help, ...schemaOf(OPTIONS[name].type) }]),
    ),
    ...FIELDS,
  },
};
