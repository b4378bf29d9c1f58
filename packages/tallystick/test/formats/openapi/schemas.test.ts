import { expect, test } from 'vitest'
import { matchResponse } from '../../../src/index.ts'
import { importOperation, importReply, json, object, ref, text } from './documents.ts'

test('required, nullable, enum and format become rules', async () => {
  const properties = {
    id: { type: 'integer' },
    at: { ...text, format: 'date', nullable: true },
    state: { enum: ['a', 'b'] },
    note: text,
  }
  const { fixture, reasons } = await importReply(object(properties, ['id', 'at', 'state']))
  expect(fixture).toEqual({
    route: 'POST /books',
    res: { id: 0, at: '2019-08-24', state: 'a', note: 'string' },
    rules: {
      res: { like: true },
      'res.id': { format: 'integer' },
      'res.at': { format: 'date', nullable: true },
      'res.state': { oneOf: ['a', 'b'] },
      'res.note': { optional: true },
    },
  })
  expect(reasons).toEqual([])
})

test.for<[string, object, unknown[], unknown[]]>([
  ['const', { const: 'a' }, ['a'], ['b', null]],
  ['a null type', { type: ['string', 'null'] }, ['a', null], [1]],
  ['a null branch', { anyOf: [{ type: 'null' }, text] }, ['a', null], [1]],
  ['a union of constants', { oneOf: [{ const: 1 }, { const: 2 }] }, [1, 2], [3]],
  ['a loose pattern', { ...text, pattern: '\\d{3}' }, ['x123y'], ['12']],
  ['a pattern with two ends', { ...text, pattern: '^s|g$' }, ['sx', 'xg'], ['xsgx']],
  ['a pattern with groups', { ...text, pattern: '^(v|w)\\d+\\.\\d{2,}(-rc)?$' }, ['w1.20'], ['v1.2']],
  ['item counts', { items: text, minItems: 2, maxItems: 3 }, [['a', 'b']], [['a'], ['a', 1], [...'abcd']]],
  ['any array', { type: 'array', items: {} }, [[], [1, 'a']], [{}]],
  ['a map', { additionalProperties: { type: 'number' } }, [{}, { a: 1.5 }], [{ a: 'b' }]],
  [
    'allOf',
    { allOf: [object({ a: text }), object({ b: text }, []), { required: ['b'] }] },
    [{ a: '', b: '' }],
    [{ a: '' }],
  ],
  ['narrowed enums', { allOf: [{ enum: [1, 2, 3] }, { enum: [2, 3, 4] }] }, [2, 3], [1, 4]],
  ['a false schema', { properties: { secret: false } }, [{}], [{ secret: 1 }]],
])('%s keeps its meaning', async ([, schema, accepted, refused]) => {
  const { fixture, reasons } = await importReply(object({ value: schema }))
  const passes = async (value: unknown) =>
    (await matchResponse(fixture ?? {}, Response.json({ value }))).length === 0
  for (const value of accepted) expect(await passes(value), JSON.stringify(value)).toBe(true)
  for (const value of refused) expect(await passes(value), JSON.stringify(value)).toBe(false)
  expect(reasons).toEqual([])
})

test.for<[object, string]>([
  [{ type: 'number', maximum: 5 }, '`maximum` is not checked'],
  [{ ...text, format: 'ipv4' }, 'the format `ipv4` is not checked'],
  [{ oneOf: [text, { type: 'number' }] }, 'no unions'],
  [{ type: ['string', 'number'] }, 'no unions'],
  [{ ...text, pattern: '(?P<x>a)' }, 'the `pattern` is not checked'],
  [{}, 'no type is stated'],
  [{ $ref: 'other.yaml#/Book' }, 'never read; bundle the document first'],
  [ref('Missing'), 'leads to nothing'],
])('%j is a warning', async ([schema, reason]) => {
  const { fixtures, reasons } = await importReply(object({ value: schema }))
  expect(fixtures).toHaveLength(1)
  expect(reasons[0]).toMatch(/^`res.value`: /)
  expect(reasons[0]).toContain(reason)
})

test("the operation's example comes before the schema's, and picks the branch of a union", async () => {
  const pet = (kind: string) => object({ kind: { const: kind }, name: { ...text, example: 'Tom' } })
  const union = { oneOf: [pet('cat'), pet('dog')] }
  const value = { kind: 'dog', name: 'Rex' }
  expect((await importReply(union, { examples: { dog: { value } } })).fixture?.res).toEqual(value)
  expect((await importReply(union)).fixture?.res).toEqual({ kind: 'cat', name: 'Tom' })
})

test('an example that breaks its schema is mended where it breaks it', async () => {
  const schema = object({
    id: { type: 'integer' },
    title: text,
    tags: { items: text },
    state: { enum: ['new'] },
  })
  const { fixture, reasons } = await importReply(schema, {
    example: { id: 'x', title: 'Emma', tags: ['a', 1, 'b'] },
  })
  expect(fixture?.res).toEqual({ id: 0, title: 'Emma', tags: ['a', 'b'], state: 'new' })
  expect(reasons).toEqual([
    expect.stringContaining('`res.id`, `res.state`: the example breaks its own schema'),
    expect.stringContaining('`res.tags`: the first example is used for all'),
  ])
})

test('readOnly keys are not sent, and writeOnly keys are not expected', async () => {
  const body = json(object({ id: { ...text, readOnly: true }, password: { ...text, writeOnly: true } }))
  const { fixture } = await importOperation({ requestBody: body, responses: { 200: body } })
  expect([fixture?.req, fixture?.res]).toEqual([{ password: 'string' }, { id: 'string' }])
})

const account = object({ id: { ...text, readOnly: true }, password: { ...text, writeOnly: true } })
const example = { id: 'a1', password: 'hunter' }

test("the operation's own example keeps its readOnly and writeOnly keys, as optional ones", async () => {
  const body = json(object({ owners: { type: 'array', items: account } }), { example: { owners: [example] } })
  const { fixture, reasons } = await importOperation({ requestBody: body, responses: { 200: body } })

  expect([fixture?.req, fixture?.res]).toEqual([{ owners: [example] }, { owners: [example] }])
  expect(fixture?.rules).toMatchObject({
    'req.owners[*].id': { optional: true },
    'res.owners[*].password': { optional: true },
  })
  expect(reasons).toEqual([
    "`req.owners[*].id`: it is `readOnly`, but the request's example has it, so it is optional",
    "`res.owners[*].password`: it is `writeOnly`, but the response's example has it, so it is optional",
  ])
})

test.for([
  ['at the top', object({ owner: account }), { owner: example }],
  ['further down', object({ owner: { ...account, example } }), undefined],
] as const)("a schema's example %s serves both ways, and so keeps neither", async ([, schema, example]) => {
  const body = json({ ...schema, example })
  const { fixture } = await importOperation({ requestBody: body, responses: { 200: body } })

  expect([fixture?.req, fixture?.res]).toEqual([{ owner: { password: 'hunter' } }, { owner: { id: 'a1' } }])
})

test.for(['application/x-www-form-urlencoded', 'multipart/form-data'])(
  'a required field of %s that has no schema is any text',
  async (type) => {
    const schema = object({ token: text }, ['token', 'grant'])
    const { fixture, reasons } = await importOperation({ requestBody: { content: { [type]: { schema } } } })

    expect(fixture?.req).toEqual({ token: 'string', grant: 'string' })
    expect(fixture?.rules?.req).toMatchObject({ like: true })
    expect(reasons).toEqual([expect.stringContaining('`req.grant`: no type is stated')])
  },
)

test('a recursive schema stops where it meets itself', async () => {
  const Node = {
    allOf: [ref('Node'), object({ children: { items: ref('Node') }, parent: ref('Node') }, ['children'])],
  }
  const { fixture, reasons } = await importReply(ref('Node'), {}, { Node })
  expect(fixture).toMatchObject({ res: { children: [] }, rules: { 'res.children': { contains: true } } })
  expect(reasons).toEqual([expect.stringContaining('recursive')])
})

test('schemas that share others give a small example, or a reason', async () => {
  const tower = (required: string[]) =>
    Object.fromEntries(
      Array.from({ length: 60 }, (_, i) => [
        `S${i}`,
        i === 59 ? text : object({ a: ref(`S${i + 1}`), b: ref(`S${i + 1}`), c: ref(`S${i + 1}`) }, required),
      ]),
    )
  const { fixture, reasons } = await importReply(ref('S0'), {}, tower([]))
  expect(JSON.stringify(fixture?.res).length).toBeLessThan(10_000)
  expect(reasons).toEqual([expect.stringContaining('deep in a large schema')])
  expect((await importReply(ref('S0'), {}, tower(['a', 'b']))).skipped[0]?.reason).toContain('too large')
})

test('an example that holds itself skips only its operation', async () => {
  const example: unknown[] = []
  example.push(example)
  expect((await importReply({}, { example })).skipped[0]?.reason).toContain('too deep')
})

test('`__proto__` stays a key', async () => {
  const { fixture } = await importReply(object({ ['__proto__']: text }))
  expect(JSON.stringify(fixture?.res)).toBe('{"__proto__":"string"}')
})

test('an example that is only a $ref stands for what it points at', async () => {
  const { fixture } = await importOperation(
    {
      responses: { 200: json(object({ title: text }), { example: { $ref: '#/components/examples/emma' } }) },
    },
    { components: { examples: { emma: { value: { title: 'Emma' } } } } },
  )
  expect(fixture?.res).toEqual({ title: 'Emma' })
})

test('an example with too many items is cut, with a warning', async () => {
  const { fixture, reasons } = await importReply({ items: text, maxItems: 1 }, { example: ['a', 'b'] })
  expect(fixture?.res).toEqual(['a'])
  expect(reasons).toEqual([expect.stringContaining('breaks its own schema')])
})
