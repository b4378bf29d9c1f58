import { Ajv2020 } from 'ajv/dist/2020.js'
import formats from 'ajv-formats'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { importReply, object, text } from './documents.ts'

const ajv = formats.default(new Ajv2020({ strict: false }))

async function sample(schema: object) {
  const { fixture, reasons } = await importReply(object({ value: schema }))
  return { value: (fixture?.res as { value: unknown } | undefined)?.value, reasons }
}

const list = (items: object, minItems = 3) => ({ type: 'array', items, minItems, uniqueItems: true })
const FORMATS =
  `uuid email uri uri-reference uri-template hostname ipv4 ipv6 date date-time time duration byte
json-pointer relative-json-pointer regex`.split(/\s/)

test.for<object>([
  { type: 'number', exclusiveMinimum: 0, maximum: 0.9 },
  { type: 'number', exclusiveMinimum: 0.001, exclusiveMaximum: 0.002 },
  { type: 'number', minimum: 0.25, multipleOf: 0.1 },
  { type: 'integer', minimum: 1, multipleOf: 5, default: 3 },
  { type: 'integer', exclusiveMaximum: -7, example: 0 },
  {
    allOf: [
      { type: 'integer', minimum: 1, multipleOf: 4 },
      { minimum: 13, multipleOf: 6 },
    ],
  },
  { allOf: [{ enum: [1, 5, 10] }, { minimum: 5 }] },
  { allOf: [{ ...text, pattern: '^[A-Z]' }, { pattern: '\\d$' }] },
  { allOf: [{ type: 'array', items: text, minItems: 1 }, { minItems: 3 }] },
  { ...text, not: { enum: ['string'] } },
  { ...text, maxLength: 2 },
  { enum: ['a', 'B'], pattern: '^[A-Z]$' },
  { allOf: [{ enum: [1.5, 2] }, { type: 'integer' }] },
  { ...text, format: 'email', minLength: 30 },
  { ...text, format: 'byte', minLength: 9, maxLength: 14 },
  { ...text, pattern: '^[a-z]+(-[a-z]+)*$', minLength: 20, maxLength: 20 },
  { ...text, pattern: '^(?=.*[A-Z])(?=.*\\d)(?=.*[!@])[\\w!@]{8,}$' },
  { ...text, pattern: '^\\+[1-9]\\d{6,14}$' },
  { ...text, pattern: '^[\\u0400-\\u04ff]{2}\\p{Lu}$' },
  { type: 'object', additionalProperties: text, minProperties: 3 },
  { ...object({ a: text, b: text }, []), maxProperties: 1 },
  { ...object({ a: text, b: text }, []), oneOf: [{ required: ['a'] }, { required: ['b'] }] },
  list({ enum: ['a', 'b', 'c'] }),
  list({ type: 'boolean' }, 2),
  list(object({ id: { type: 'integer', example: 1 } })),
  list({ ...text, pattern: '^[A-Z]{2}$' }),
  ...FORMATS.map((format) => list({ ...text, format })),
])('the sample of %j fits it', async (schema) => {
  const { value } = await sample(schema)
  expect(ajv.validate(schema, value), JSON.stringify(value)).toBe(true)
})

test.for<[object, unknown]>([
  [{ type: 'integer', minimum: 1 - 2 ** 53, maximum: 2 ** 53 - 1 }, 0],
  [{ type: 'integer', minimum: 3, exclusiveMinimum: true }, 4],
  [{ type: 'number', maximum: -2 }, -2],
])('the sample of %j is the plainest', async ([schema, expected]) => {
  expect((await sample(schema)).value).toBe(expected)
})

test.for([{ type: 'integer', minimum: 1, maximum: 4, multipleOf: 5 }, list({ type: 'boolean' })])(
  'that nothing fits %j is a warning',
  async (schema) => {
    expect((await sample(schema)).reasons).toContainEqual(expect.stringContaining('no value was found'))
  },
)

test('a schema that some value fits gets a sample that fits', async () => {
  const some = (fields: Record<string, fc.Arbitrary<unknown>>) => fc.record(fields, { requiredKeys: [] })
  const gap = fc.integer({ min: 1, max: 40 })
  // Each limit is drawn around a witness, so the schema can be satisfied.
  const number = fc
    .tuple(fc.integer({ min: -50, max: 50 }), fc.constantFrom(0.25, 1, 3, 10))
    .chain(([count, step]) => {
      const witness = count * step
      const limits = some({
        minimum: gap.map((n) => witness - (n - 1) / 8),
        maximum: gap.map((n) => witness + (n - 1) / 8),
        exclusiveMinimum: gap.map((n) => witness - n / 8),
        exclusiveMaximum: gap.map((n) => witness + n / 8),
        multipleOf: fc.constantFrom(step, step / 2),
      })
      const type = fc.constantFrom('number', Number.isInteger(witness) ? 'integer' : 'number')
      return fc.record({ type, allOf: fc.array(limits, { minLength: 1, maxLength: 3 }) })
    })
  const string = fc.integer({ min: 4, max: 30 }).chain((length) =>
    some({
      minLength: fc.nat(length),
      maxLength: gap.map((n) => length + n - 1),
      pattern: fc.constantFrom('^\\d+$', '^[A-Z]{2}-\\w+$', 'x', '^(ab|c)+$', '\\.js$'),
    }).map((limits) => ({ ...text, ...limits })),
  )
  const leaf = fc.oneof(
    number,
    string,
    fc.constantFrom(...FORMATS).map((format) => ({ ...text, format })),
  )
  const schemas = fc.oneof(
    leaf,
    fc.tuple(leaf, fc.nat(4)).map(([items, minItems]) => ({ type: 'array', items, minItems })),
    fc.tuple(leaf, fc.nat(4)).map(([a, count]) => list(object({ a, b: text }), count)),
  )
  const property = fc.asyncProperty(schemas, async (schema) => {
    const { value } = await sample(schema)
    expect(ajv.validate(schema, value), JSON.stringify(value)).toBe(true)
  })
  await fc.assert(property, { seed: 14, numRuns: 200 })
})
