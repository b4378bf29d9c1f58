import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod-3'
import { compareWith } from '../support/with-schemas.ts'

const isCalm = (title: string) => !title.includes('!')

function inZod(z: typeof z3) {
  const title = z.string().refine(isCalm, 'Too loud')
  const state = z.enum(['open', 'closed'])
  return {
    query: z.object({ page: z.string().regex(/^\d+$/).optional(), tag: z.array(z.string()).optional() }),
    req: z.object({ title, state, draft: z.boolean().default(false) }),
    res: z.object({
      id: z.number(),
      title,
      state,
      at: z.date(),
      owner: z.object({ name: z.string(), bio: z.string().nullable() }),
      tags: z.array(z.object({ name: z.string() })),
      note: z.string().optional(),
      meta: z.record(z.string(), z.unknown()),
    }),
  }
}

function inValibot() {
  const title = v.pipe(v.string(), v.check(isCalm, 'Too loud'))
  const state = v.picklist(['open', 'closed'])
  return {
    query: v.object({
      page: v.optional(v.pipe(v.string(), v.digits())),
      tag: v.optional(v.array(v.string())),
    }),
    req: v.object({ title, state, draft: v.optional(v.boolean(), false) }),
    res: v.object({
      id: v.number(),
      title,
      state,
      at: v.date(),
      owner: v.object({ name: v.string(), bio: v.nullable(v.string()) }),
      tags: v.array(v.object({ name: v.string() })),
      note: v.optional(v.string()),
      meta: v.record(v.string(), v.unknown()),
    }),
  }
}

function inArkType() {
  const title = type('string').narrow(isCalm)
  const state = type("'open' | 'closed'")
  return {
    query: type({ 'page?': 'string.digits', 'tag?': 'string[]' }),
    req: type({ title, state, draft: 'boolean = false' }),
    res: type({
      id: 'number',
      title,
      state,
      at: 'Date',
      owner: { name: 'string', bio: 'string | null' },
      tags: type({ name: 'string' }).array(),
      'note?': 'string',
      meta: 'Record<string, unknown>',
    }),
  }
}

const LIBRARIES = [
  { name: 'zod 4', schemas: inZod(z as never), givesJson: true },
  { name: 'zod 3.24', schemas: inZod(z3), givesJson: false },
  { name: 'Valibot', schemas: inValibot(), givesJson: false },
  { name: 'ArkType', schemas: inArkType(), givesJson: true },
]

const route = 'POST /issues'
const sound = { route, req: { title: 'Crash', state: 'open' }, res: { id: 1 } }

describe.for(LIBRARIES)('$name', ({ schemas, givesJson }) => {
  const compare = (changes: object) => compareWith({ [route]: schemas }, { issue: { ...sound, ...changes } })

  test.for([
    ['a reply that leaves keys out', {}],
    ['a date as its text', { generated: { at: '2026-01-15T09:30:00.000Z' } }],
    ['any key of a map', { res: { meta: { any: { deep: 1 } } } }],
    ['a number in a query, and a list of one', { query: { page: 2, tag: ['ui'] } }],
    ['an error, which `res` is not for', { errors: { bad: { status: 400, res: { code: 'BAD' } } } }],
    ['a request that is meant to be refused', { req: {}, status: 400, res: { code: 'BAD' } }],
  ] as const)('accepts %s', async ([, changes]) => {
    expect((await compare(changes)).faults).toEqual([])
  })

  test.for([
    ['res.id', 'another type', { res: { id: '1' } }],
    ['res.id', 'a generated value', { res: {}, generated: { id: '1' } }],
    ['res.at', 'what is no date', { res: { at: 'yesterday' } }],
    ['res.title', 'a refinement, in a partial reply', { res: { title: 'Crash!' } }],
    ['res.owner.login', 'an unknown key, in a partial reply', { res: { owner: { login: 'ada' } } }],
    [
      'res.tags[*].label',
      'each item, once',
      { res: { tags: [{ label: 'a' }, { label: 'b' }] }, rules: { 'res.tags': { min: 0 } } },
    ],
    ['res.id', 'a null variant', { rules: { 'res.id': { nullable: true } } }],
    ['res.id', 'a missing variant', { rules: { 'res.id': { optional: true } } }],
    ['req.state', 'a missing key', { req: { title: 'Crash' } }],
    ['req.title', 'a refinement', { req: { title: 'Crash!', state: 'open' } }],
    ['req.body', 'a key that it would strip', { req: { ...sound.req, body: '' } }],
    ['req.state', 'two options, once', { rules: { 'req.state': { oneOf: ['open', 'done', 'gone'] } } }],
    ['query.page', 'a value', { query: { page: 'last' } }],
    ['query.sort', 'an unknown key', { query: { sort: 'id' } }],
  ] as const)('refuses %s: %s', async ([path, , changes]) => {
    expect((await compare(changes)).faults).toEqual([`mismatch ${path}`])
  })

  test('names the keys that a fixture with no request lacks', async () => {
    const { faults } = await compareWith({ [route]: schemas }, { issue: { route } })
    expect(faults.sort()).toEqual(['mismatch req.state', 'mismatch req.title'])
  })

  test(givesJson ? 'finds what is wider' : 'says that it only validates', async () => {
    const res = { state: 'open', owner: { bio: 'Hi' }, tags: [{ name: 'ui' }], note: 'n' }
    const { faults, coverage } = await compare({ res })

    const wider = ['res.state', 'res.owner.bio', 'res.tags', 'res.note'].map((path) => `wider ${path}`)
    expect(faults).toEqual(givesJson ? wider : [])
    expect(coverage.validateOnly).toEqual(givesJson ? [] : [route])
  })
})

const faultsOf = async (schemas: object, fixture: object) =>
  (await compareWith({ [route]: schemas }, { issue: { route, ...fixture } })).faults

describe.for([
  ['zod 4', z as never as typeof z3],
  ['zod 3.24', z3],
] as const)('%s', ([, z]) => {
  test('waits for an asynchronous refinement', async () => {
    const req = z.object({ name: z.string().refine(async (name) => name !== 'taken') })
    expect(await faultsOf({ req }, { req: { name: 'taken' } })).toEqual(['mismatch req.name'])
    expect(await faultsOf({ req }, { req: { name: 'free' } })).toEqual([])
  })

  test('a strict object reports its unknown key, and not itself', async () => {
    const schema = z.object({ a: z.number() }).strict()
    const body = { a: 1, b: 2 }
    expect(await faultsOf({ req: schema, res: schema }, { req: body, res: body })).toEqual([
      'mismatch req.b',
      'mismatch res.b',
    ])
  })

  test('knows the keys that a transform renames, and those that it passes through', async () => {
    const renaming = z
      .object({ first_name: z.string() })
      .transform(({ first_name }) => ({ name: first_name }))
    expect(await faultsOf({ req: renaming }, { req: { first_name: 'Ada' } })).toEqual([])
    expect(
      await faultsOf({ req: z.object({ a: z.number() }).passthrough() }, { req: { a: 1, b: 2 } }),
    ).toEqual([])
  })

  test('an unknown tag is one fault', async () => {
    const res = z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('card'), last4: z.string() }),
      z.object({ kind: z.literal('bank'), iban: z.string() }),
    ])
    expect(await faultsOf({ res }, { res: { kind: 'cash', iban: 'x' } })).toEqual(['mismatch res.kind'])
    expect(await faultsOf({ res }, { res: { kind: 'card', iban: 'x' } })).toEqual(['mismatch res.iban'])
    expect(await faultsOf({ res }, { res: { kind: 'bank' } })).toEqual([])
  })

  test('follows recursion', async () => {
    const res = z.object({ name: z.string(), parent: z.lazy(() => res) })
    const body = { parent: { parent: { name: 1 } } }
    expect(await faultsOf({ res }, { res: body })).toEqual(['mismatch res.parent.parent.name'])
  })

  test('a body may be optional, and a nested query key is not an unknown one', async () => {
    const query = z.object({ filter: z.object({ state: z.string() }) })
    const req = z.object({ a: z.number() }).optional()
    expect(await faultsOf({ query, req }, { query: { 'filter[state]': 'open' } })).toEqual([])
  })
})

test("a reply is a schema's output, and a request its input", async () => {
  const schema = z.object({
    count: z.string().transform(Number).pipe(z.number()),
    size: z.number().default(1),
  })
  const schemas = { req: schema, res: schema }
  expect(await faultsOf(schemas, { req: { count: '1' }, res: { count: 1, size: 2 } })).toEqual([])
  expect(await faultsOf(schemas, { req: { count: 1 }, res: { count: '1' } })).toEqual([
    'mismatch req.count',
    'mismatch res.count',
  ])
})

test("the validator decides a pattern, since JSON Schema loses a pattern's flags", async () => {
  const res = z.object({ code: z.string().regex(/^[a-z]+$/i) })
  expect(await faultsOf({ res }, { res: { code: 'AB' } })).toEqual([])
  expect(await faultsOf({ res }, { res: { code: 'A1' } })).toEqual(['mismatch res.code'])
})

test('a partial member of a plain union is sound, or with no JSON Schema a warning', async () => {
  const union = (z: typeof z3) =>
    z.union([z.object({ a: z.number(), b: z.number() }), z.object({ c: z.number() })])
  expect(await faultsOf({ res: union(z as never) }, { res: { a: 1 } })).toEqual([])
  expect(await faultsOf({ res: union(z3) }, { res: { a: 1 } })).toEqual(['mismatch res warning'])
})

test("an enum's value that another fixture of the route has is not asked for", async () => {
  const schemas = (...values: string[]) => ({ [route]: { res: z.object({ state: z.enum(values) }) } })
  const fixtures = {
    open: { route, res: { state: 'open' } },
    closed: { route, name: 'closed', res: { state: 'closed' } },
  }
  expect((await compareWith(schemas('open', 'closed'), fixtures)).faults).toEqual([])
  const { diagnostics } = await compareWith(schemas('open', 'closed', 'stale'), fixtures)
  expect(diagnostics[0].message).toBe('open: the schema also allows res.state to be "stale".')
})

const res = z.object({})
const fail = () => {
  throw new Error('no database')
}

test.for([
  [
    { 'POST /isues': { res } },
    'schemas["POST /isues"] is for a route that no fixture has. Did you mean "POST /issues"?',
  ],
  [{ '/issues': { res } }, 'schemas["/issues"] needs a route such as'],
  [{ [route]: res }, 'schemas["POST /issues"] must be an object such as { req: NewUser, res: User }.'],
  [{ [route]: { body: res } }, 'schemas["POST /issues"] has no key `body`; use one of `query`, `req`, `res`'],
  [{ [route]: { res: undefined } }, 'schemas["POST /issues"].res must be a Standard Schema'],
  [{ [route]: { res }, 'post /issues': { res } }, 'is for the same route as "POST /issues"'],
  [{ [route]: { req: z.any().refine(fail) } }, 'The `req` schema of POST /issues failed: no database'],
  [{ [route]: { res: z.lazy(fail) } }, 'Cannot read the `res` schema of POST /issues: no database'],
  [fail, "The config's schemas() failed: no database"],
  [() => 1, "The config's schemas() must return an object of route to schemas, not 1."],
] as const)('bad schemas get a sentence: %#', async ([schemas, sentence]) => {
  await expect(compareWith(schemas, { sound })).rejects.toMatchObject({
    name: 'TallystickError',
    message: expect.stringContaining(sentence),
  })
})

test('a reply whose schema ends in a transform is not counted as covered', async () => {
  const row = z.object({ id: z.number() }).transform(({ id }) => ({ key: id }))
  const { coverage } = await compareWith({ [route]: { res: row } }, { issue: { route, res: { key: 1 } } })
  expect(coverage.unchecked).toEqual([{ route, parts: ['res'] }])
})
