import * as fc from 'fast-check'
import type { Fixture, Rule } from '../../src/contract/fixture.ts'
import { formatPath } from '../../src/contract/paths.ts'

type Steps = (string | number)[]

const text = fc.oneof(fc.string({ maxLength: 6 }), fc.string({ unit: 'grapheme', maxLength: 3 }))
const key = fc.oneof(fc.constantFrom('id', 'name', 'a.b', '*', '0', '', '__proto__', 'constructor'), text)
const scalar = fc.oneof(
  text,
  fc.integer(),
  fc.integer().map((n) => n / 8),
  fc.boolean(),
)

const objectOf = <T>(value: fc.Arbitrary<T>, keys = key) =>
  fc.array(fc.tuple(keys, value), { maxLength: 3 }).map((entries) => Object.fromEntries(entries))
const repeatable = <T>(value: fc.Arbitrary<T>) => fc.oneof(value, fc.array(value, { maxLength: 3 }))

/** JSON with awkward keys, and no number that JavaScript would round. */
export const arbitraryJson: fc.Arbitrary<unknown> = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.constant(null),
    fc.array(tie('json'), { maxLength: 3 }),
    objectOf(tie('json')),
  ),
})).json

/** Every scalar and null in a value, with the steps that lead to it. */
export function leavesOf(value: unknown, steps: Steps = []): { steps: Steps; value: unknown }[] {
  if (typeof value !== 'object' || value === null) return [{ steps, value }]
  const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value)
  return entries.flatMap(([step, child]) => leavesOf(child, [...steps, step]))
}

const word = fc.stringMatching(/^[a-z\d]{1,6}$/)
const base64 = fc.base64String({ maxLength: 12 })
const file = fc.oneof(
  fc.record({ filename: word, type: fc.constant('text/plain'), text }),
  fc.record({ filename: word, type: fc.constant('image/png'), base64 }),
)
const headers = objectOf(repeatable(fc.oneof(word, fc.nat())), fc.constantFrom('x-trace', 'X-Mode', 'etag'))

/** A body, with the headers that say how it is encoded. */
const message = fc
  .oneof(
    { weight: 5, arbitrary: fc.tuple(fc.constantFrom(undefined, 'application/hal+json'), arbitraryJson) },
    fc.tuple(fc.constant('application/x-www-form-urlencoded'), objectOf(repeatable(scalar))),
    fc.tuple(fc.constant('multipart/form-data'), objectOf(repeatable(fc.oneof(scalar, file)), word)),
    fc.tuple(fc.constantFrom('text/csv', 'application/pdf'), fc.oneof(text, fc.record({ base64 }))),
  )
  .chain(([type, body]) =>
    headers.map((rest) => ({ body, headers: type ? { ...rest, 'Content-Type': type } : rest })),
  )

const target = fc.oneof(
  fc.record({ path: fc.constantFrom('/', '/books', '/bücher/', '/books:search') }),
  fc.record({
    path: fc.constantFrom('/books/:id', '/books/:id:lend', '/:id/cover.png'),
    params: fc.record({ id: scalar.filter((id) => !['', '.', '..'].includes(String(id))) }),
  }),
)

/** A valid fixture with no rules and nothing generated, so that every leaf is exact. */
export const arbitraryExactFixture: fc.Arbitrary<Fixture> = fc
  .tuple(
    fc.constantFrom('GET', 'POST', 'PUT', 'DELETE'),
    target,
    objectOf(repeatable(scalar)),
    message,
    message,
    fc.constantFrom(200, 201, 404),
  )
  .map(([method, { path, ...params }, query, request, reply, status]) => ({
    route: `${method} ${path}`,
    ...params,
    query,
    headers: request.headers,
    ...(method !== 'GET' && { req: request.body }),
    status,
    resHeaders: reply.headers,
    res: reply.body,
  }))

const RULES: ((example: unknown) => Rule)[] = [
  () => ({ like: true }),
  () => ({ optional: true }),
  (example) => ({ nullable: example !== null }),
  (example) => ({ oneOf: ['other', example] }),
  (example) => (example === null ? {} : { pattern: '[^]*' }),
]

/** A valid fixture that may also have rules, generated values and an error. */
export const arbitraryFixture: fc.Arbitrary<Fixture> = fc.oneof(
  arbitraryExactFixture,
  fc
    .tuple(
      arbitraryExactFixture,
      fc.record({ data: arbitraryJson, list: fc.array(arbitraryJson, { maxLength: 3 }) }),
      fc.record({ id: scalar, rows: objectOf(scalar).map((row) => [row]) }),
      fc.array(fc.constantFrom(...RULES), { maxLength: 4 }),
      fc.constantFrom<Rule>({ unordered: true }, { contains: true }),
    )
    .map(([fixture, res, generated, makers, order]) => {
      const onLeaves = leavesOf(res.data, ['res', 'data'])
        .slice(0, makers.length)
        .map(({ steps, value }, i) => [formatPath(steps), makers[i]?.(value)])
      const rules = { ...Object.fromEntries(onLeaves), 'res.list': order, 'res.rows': { min: 0 } }
      const errors = { refused: { status: 422, res: res.data } }
      return { ...fixture, resHeaders: { 'set-cookie': ['a=1; HttpOnly'] }, res, generated, rules, errors }
    }),
)
