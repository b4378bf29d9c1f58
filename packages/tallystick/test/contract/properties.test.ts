import * as fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { formatPath } from '../../src/contract/paths.ts'
import { matchRequest, matchResponse, toRequest, toResponse, validateFixture } from '../../src/index.ts'
import {
  arbitraryExactFixture,
  arbitraryFixture,
  arbitraryJson,
  leavesOf,
} from '../support/arbitrary-fixture.ts'
import { request, response } from './cases.ts'

vi.setConfig({ testTimeout: 60_000 })

const base = 'http://localhost'
const holds = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 1826, numRuns: 200 })
const paths = (mismatches) => mismatches.map(({ path }) => path)

test('a valid fixture matches its own request and responses, and is left as it was', () =>
  holds(arbitraryFixture, async (fixture) => {
    const before = JSON.stringify(fixture)
    expect(validateFixture(fixture)).toEqual([])
    expect(await matchRequest(fixture, toRequest(fixture, base))).toEqual([])
    for (const error of [undefined, ...Object.keys(fixture.errors ?? {})]) {
      expect(await matchResponse(fixture, toResponse(fixture, { error }), { error })).toEqual([])
    }
    expect(JSON.stringify(fixture)).toBe(before)
  }))

function changed(value, [step, ...rest]) {
  if (step === undefined) {
    if (typeof value === 'number') return value + 1
    if (typeof value === 'string') return value.startsWith('AAAA') ? value.slice(4) : `AAAA${value}`
    return !value
  }
  return Array.isArray(value)
    ? value.with(step, changed(value[step], rest))
    : { ...value, [step]: changed(value[step], rest) }
}

test('a change to any exact leaf is reported at that path, and nowhere else', () =>
  holds(arbitraryExactFixture, fc.nat(), async (fixture, pick) => {
    const leaves = leavesOf(fixture).filter(
      ({ steps }) => steps[0] !== 'route' && steps[1] !== 'Content-Type',
    )
    const { steps } = leaves[pick % leaves.length]
    const other = changed(fixture, steps)
    const mismatches = [
      ...(await matchRequest(fixture, toRequest(other, base))),
      ...(await matchResponse(fixture, toResponse(other))),
    ]
    const path = formatPath(steps)
    expect(paths(mismatches)).toEqual([path.replace('X-Mode', 'x-mode')])
  }))

test('contains finds a pairing whenever one exists', () => {
  const items = (maxLength) =>
    fc.array(fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.constant(1)), { maxLength })
  const fits = (wanted, item) => Object.keys(wanted).every((key) => key in item)
  const canPair = ([first, ...rest], spare) =>
    first === undefined || spare.some((item, i) => fits(first, item) && canPair(rest, spare.toSpliced(i, 1)))
  return holds(items(4), items(6), async (res, sent) => {
    const mismatches = await matchResponse({ res, rules: { res: { contains: true } } }, Response.json(sent))
    expect(paths(mismatches)).toEqual(canPair(res, sent) ? [] : ['res'])
  })
})

const rulePath = fc
  .tuple(
    fc.constantFrom('req', 'res', 'query', 'params', 'headers', 'resHeaders', 'status', '__proto__'),
    fc.array(
      fc.constantFrom(
        '.*',
        '[*]',
        '[0]',
        '.id',
        '.data',
        '.etag',
        '.set-cookie',
        '.content-type',
        '.__proto__',
      ),
      { maxLength: 2 },
    ),
  )
  .map(([root, steps]) => root + steps.join(''))
const rule = fc.constantFrom(
  ...['like', 'nullable', 'optional', 'absent', 'unordered', 'contains'].map((flag) => ({ [flag]: true })),
  { min: 0 },
  { max: 1 },
  { pattern: '.*' },
  { format: 'url' },
  { oneOf: [null, {}, 'a'] },
)
const field = fc.constantFrom(
  ...'route name params query headers req status res generated resHeaders errors rules given bind __proto__'.split(
    ' ',
  ),
)
const anything = fc.anything({
  maxDepth: 2,
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSparseArray: true,
  withNullPrototype: true,
})
const suspectFixture = fc.oneof(
  anything,
  fc
    .tuple(arbitraryFixture, field, fc.oneof(arbitraryJson, anything))
    .map(([fixture, key, value]) => ({ ...fixture, [key]: value })),
  fc
    .tuple(arbitraryFixture, rulePath, rule)
    .map(([fixture, path, each]) => ({ ...fixture, rules: { [path]: each } })),
  arbitraryFixture,
)
const suspectMessage = fc.record({
  url: fc.webQueryParameters().map((query) => `/books/%?__proto__=1&${query}`),
  headers: fc.record({
    'content-type': fc.oneof(
      fc.constantFrom(
        'application/json',
        'application/hal+json',
        'application/x-www-form-urlencoded',
        'multipart/form-data; boundary=b',
        'text/csv; charset=none',
      ),
      fc.string(),
    ),
    'set-cookie': fc.string(),
    etag: fc.string(),
  }),
  body: fc.oneof(
    arbitraryJson.map((value) => JSON.stringify(value)),
    fc.uint8Array(),
    fc.constantFrom(
      '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}',
      '__proto__=a&__proto__=b&__proto__[polluted]=1',
      '--b\r\nContent-Disposition: form-data; name="__proto__"; filename="a"\r\n\r\n1\r\n--b--',
    ),
  ),
})

test('no input makes the validator or the matcher throw, or pollutes a prototype', () => {
  const prototypes = () => [Object.prototype, Array.prototype].map(Reflect.ownKeys)
  const before = prototypes()
  return holds(suspectFixture, suspectMessage, async (fixture, sent) => {
    const problems = validateFixture(fixture)
    for (const match of [
      () => matchRequest(fixture, request(sent)),
      () => matchResponse(fixture, response(sent)),
    ]) {
      if (problems.length > 0)
        await expect(match()).rejects.toMatchObject({ name: 'InvalidFixtureError', problems })
      else for (const { path, message } of await match()) expect(message).toContain(`\`${path}\` `)
    }
    expect(prototypes()).toEqual(before)
  })
})
