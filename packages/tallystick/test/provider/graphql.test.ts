import express from 'express'
import request from 'supertest'
import { expect, test } from 'vitest'
import { provider } from '../../src/supertest.ts'
import { matchers } from '../../src/vitest.ts'
import { book } from '../contract/graphql/book.ts'
import { answering } from './serve.ts'

expect.extend(matchers)

const app = express()
  .use(express.json())
  .post('/books', (_, res) => res.json({ id: '7' }))
  .post('/graphql', ({ body: { query, variables } }, res) => {
    const found = { title: 'Emma', ...(query.includes('__typename') && { __typename: 'Book' }) }
    res.json(['1', '7'].includes(variables.id) ? { data: { book: found } } : book.errors.hidden.res)
  })
const send = (body) => request(app).post('/graphql').send(body)

test('`verify` asks for the `__typename`s, and holds the API to them', async () => {
  expect((await provider(app).verify(book)).body).toEqual(book.res)
  await expect(
    provider(app).verify(book, { res: { data: { book: { __typename: 'Film' } } } }),
  ).rejects.toThrow('`res.data.book.__typename` should be "Film"')
})

test('errors under status 200 fail a fixture, and pass its error', async () => {
  await expect(
    provider(answering({ ...book.res, errors: [{ message: 'Oops' }] })).verify(book),
  ).rejects.toThrow(/`res.errors` is not in the fixture.*Oops/)
  await provider(app).verify(book, { error: 'hidden', req: { variables: { id: undefined } } })
  const mended = {
    error: 'hidden',
    req: { variables: { id: '2' } },
    res: { errors: [{ message: 'No' }] },
  } as const
  await expect(provider(app).verify(book, mended)).rejects.toThrow('`res.errors[0].message` should be "No"')
})

test('a variable can be bound', async () => {
  const given = { added: { route: 'POST /books', generated: { id: '0' } } }
  const bound = { ...book, req: { ...book.req, variables: { id: '0' } }, given }
  const { body } = await provider(app).verify({ ...bound, bind: { 'req.variables.id': '{added.res.id}' } })
  expect(body).toEqual(book.res)
})

test('`toMatchFixture` compares the document, and proves a `__typename` only if it was asked for', async ({
  task,
}) => {
  expect(await send(book.req)).toMatchFixture(book)
  const other = await send({ ...book.req, query: book.req.query.replace('title', 'title isbn') })
  expect(() => expect(other).toMatchFixture(book)).toThrow('adds the field `book.isbn`')
  expect(task.meta.tallystick).toBeUndefined()
  expect(
    await send({ ...book.req, query: book.req.query.replace('title', '__typename title') }),
  ).toMatchFixture(book)
  expect(task.meta.tallystick).toEqual([expect.objectContaining({ kind: 'verified' })])
})

test('`verify` accepts what a client does, unless the fixture says otherwise', async () => {
  const echo = express().post('/graphql', (req, res) => res.json({ ...book.res, accept: req.get('accept') }))
  const accepted = async (fixture) =>
    ((await provider(echo).verify(fixture)).body as { accept: string }).accept
  expect(await accepted(book)).toBe('application/graphql-response+json, application/json;q=0.9')
  expect(await accepted({ ...book, headers: { Accept: 'application/json' } })).toBe('application/json')
})

test('an API that refuses in plain JSON fails until the fixture says so, since clients tell the types apart', async () => {
  const res = { errors: [{ message: 'Sign in' }] }
  const api = provider(express().post('/graphql', (_, reply) => reply.status(401).json(res)))
  const verify = (more) =>
    api.verify({ ...book, errors: { out: { status: 401, res, ...more } } }, { error: 'out' })
  await expect(verify({})).rejects.toThrow(
    /is application\/json, .* put the API's content type in `resHeaders`$/,
  )
  await verify({ resHeaders: { 'content-type': 'application/json' } })
})

test('a variant of the request may switch a field off', async () => {
  const fixture = {
    ...book,
    req: { query: 'query($on: Boolean = false) { a b @include(if: $on) }', variables: { on: true } },
    res: { data: { a: 1, b: 2 } },
    rules: { 'req.variables.on': { optional: true } },
    errors: {},
  } as const
  const api = provider(answering({ data: { a: 1 } }))
  await api.verify(fixture, { variant: 'req.variables.on missing' })
  await expect(api.verify(fixture)).rejects.toThrow('`res.data.b` is missing')
})
