import { expect, test } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod-3'
import { applyEdits } from '../../src/update/edit.ts'
import { changesFromSchemas } from '../../src/update/from-schemas.ts'
import { compareWith, withSchemas } from '../support/with-schemas.ts'

const route = 'POST /issues'

async function update(schemas: object, fixture: object, config = {}) {
  const issue = { route, ...fixture }
  const { changes, left } = await changesFromSchemas(...withSchemas({ [route]: schemas }, { issue }, config))
  const { route: _, ...updated } = applyEdits(
    issue,
    changes.flatMap(({ edits }) => edits),
  ) as typeof issue
  return { updated, left: left.map(({ reason }) => reason), changes }
}

const title = z.string()

test.for([
  [
    'adds a required key',
    { req: z.object({ title, size: z.int().min(3), level: z.enum(['low', 'high']) }) },
    { req: { title: 'a' } },
    { req: { title: 'a', size: 3, level: 'low' } },
  ],
  [
    'adds one to each item',
    { req: z.array(z.object({ title })) },
    { req: [{}, {}] },
    { req: [{ title: 'string' }, { title: 'string' }] },
  ],
  [
    'adds one to a query, and a body',
    { query: z.object({ page: z.coerce.number().min(1) }), req: z.object({ title }) },
    {},
    { query: { page: 1 }, req: { title: 'string' } },
  ],
  [
    'adds one that only a validator knows',
    { req: z3.object({ owner: z3.object({ email: z3.string().email() }) }) },
    { req: {} },
    { req: { owner: { email: 'user@example.com' } } },
  ],
  [
    'renames a key, with its rule',
    { req: z.object({ displayName: title.optional(), age: z.int() }) },
    { req: { name: 'Ada', age: 1 }, rules: { 'req.name': { optional: true } } },
    { req: { displayName: 'Ada', age: 1 }, rules: { 'req.displayName': { optional: true } } },
  ],
  [
    'renames the one key that fits',
    { req: z3.object({ summary: z3.string(), size: z3.number() }) },
    { req: { title: 'Crash', weight: 3 } },
    { req: { summary: 'Crash', size: 3 } },
  ],
  [
    'drops a key, with its rule',
    { req: z.object({ title, tags: z.array(title).optional() }) },
    { req: { title: 'a', body: 'b' }, rules: { 'req.body': { like: true } } },
    { req: { title: 'a' } },
  ],
  [
    'drops a key, and adds one of another type',
    { req: z.object({ urgent: z.boolean() }) },
    { req: { body: 'b' } },
    { req: { urgent: true } },
  ],
  [
    'makes an optional key required',
    { req: z.object({ title }) },
    { req: { title: 'a' }, rules: { 'req.title': { optional: true } } },
    { req: { title: 'a' } },
  ],
  [
    'drops an option',
    { req: z.object({ level: z.enum(['a', 'b']) }) },
    { req: { level: 'a' }, rules: { 'req.level': { oneOf: ['a', 'b', 'c'] } } },
    { req: { level: 'a' }, rules: { 'req.level': { oneOf: ['a', 'b'] } } },
  ],
  [
    'narrows each of the rules that one refinement rejects',
    { req: z.object({ a: title.nullish(), b: title.nullish() }).refine(({ a, b }) => a && b !== null) },
    { req: { a: 'a', b: 'b' }, rules: { 'req.a': { optional: true }, 'req.b': { nullable: true } } },
    { req: { a: 'a', b: 'b' } },
  ],
  [
    'writes the wider rules',
    { res: z.array(z.object({ note: title.nullish(), state: z.enum(['open', 'closed']) })) },
    { res: [{ note: 'n', state: 'open' }] },
    {
      res: [{ note: 'n', state: 'open' }],
      rules: {
        res: { min: 0, like: false },
        'res[*].note': { optional: true, nullable: true },
        'res[*].state': { oneOf: ['open', 'closed'] },
      },
    },
  ],
  [
    'widens a rule as it is spelled',
    { res: z.object({ id: title.nullable() }) },
    { generated: { id: 'a' }, rules: { 'res["id"]': { pattern: '.' } } },
    { generated: { id: 'a' }, rules: { 'res["id"]': { pattern: '.', nullable: true } } },
  ],
] as const)('%s', async ([, schemas, before, after]) => {
  const { updated, left } = await update(schemas, before)

  expect({ updated, left }).toEqual({ updated: after, left: [] })
  expect((await compareWith({ [route]: schemas }, { issue: { route, ...updated } })).faults).toEqual([])
  expect((await update(schemas, updated)).changes).toEqual([])
})

test.for([
  [
    z.object({ summary: title }),
    { title: 'a', body: 'b' },
    'Either `req.title` is now `req.summary`, or `req.body` is now `req.summary`. The schema does not tell which.',
  ],
  [
    z.object({ ownerId: z.int().optional() }),
    { id: 7 },
    'Either `req.id` is now `req.ownerId`, or `req.id` is gone. The schema does not tell which.',
  ],
  [
    z.object({ title: z.int() }),
    { title: 'a' },
    'Write a request that fits: the schema expects an integer at `req.title`, but the example is "a".',
  ],
  [
    z3.object({ level: z3.enum(['low']) }),
    {},
    'Write a request that fits: the request lacks `req.level`, which the schema requires.',
  ],
] as const)('leaves what it cannot know: %#', async ([schema, req, reason]) => {
  expect(await update({ req: schema }, { req })).toEqual({ updated: { req }, left: [reason], changes: [] })
})

test.for([
  [z.object({ id: z.int() }), { res: { id: 'a' } }, 'the schema expects an integer at `res.id`'],
  [
    z.object({ id: z.int() }),
    { res: { id: 1 }, rules: { 'res.id': { nullable: true } } },
    'but a rule allows null',
  ],
  [
    z.object({ id: z.int() }),
    { res: { id: 1, old: 1 }, rules: { 'res.old': { optional: true } } },
    'the schema has no `res.old`',
  ],
  [z.array(title), { res: ['a', 'b'], rules: { res: { contains: true } } }, '`res` can now be empty, but'],
] as const)('leaves a response that it cannot make fit: %#', async ([res, fixture, reason]) => {
  expect(await update({ res }, fixture)).toMatchObject({
    left: [expect.stringContaining(reason)],
    changes: [],
  })
})

test('leaves alone what is ignored', async () => {
  const schemas = { req: z.object({ title }), res: z.object({ id: z.int(), note: title.nullable() }) }
  const ignore = ['req.title', 'res.id', 'res.note'].map((path) => ({ path, reason: 'Soon.' }))
  expect(await update(schemas, { req: {}, res: { id: 'a', note: 'n' } }, { ignore })).toMatchObject({
    changes: [],
    left: [],
  })
})

test("a list of options that a request shares gains the reply's new value too, as one cause", async () => {
  const anyRole = { oneOf: ['admin', 'guest'] }
  const member = z.object({ role: z.enum(['admin', 'guest', 'owner']) })
  const fixtures = {
    get: { route: 'GET /me', res: { role: 'admin' }, rules: { 'res.role': anyRole } },
    add: { route, req: { role: 'admin' }, rules: { 'req.role': anyRole } },
  }
  const { changes } = await changesFromSchemas(
    ...withSchemas({ 'GET /me': { res: member }, [route]: { req: member } }, fixtures),
  )

  expect(changes.map(({ fixture, cause, edits }) => [fixture, cause, edits])).toEqual([
    [
      'get',
      '`role` can now be "owner"',
      [{ op: 'set', path: ['rules', 'res.role', 'oneOf', 2], value: 'owner' }],
    ],
    [
      'add',
      '`role` can now be "owner"',
      [{ op: 'set', path: ['rules', 'req.role', 'oneOf', 2], value: 'owner' }],
    ],
  ])
})

test('a list of options that two keys share gains a value once', async () => {
  const [anyRole, role] = [{ oneOf: ['admin'] }, z.enum(['admin', 'guest'])]
  const fixture = { res: { from: 'admin', to: 'admin' }, rules: { 'res.from': anyRole, 'res.to': anyRole } }
  const { updated, left } = await update({ res: z.object({ from: role, to: role }) }, fixture)

  const widened = { oneOf: ['admin', 'guest'] }
  expect([updated.rules, left]).toEqual([{ 'res.from': widened, 'res.to': widened }, []])
})
