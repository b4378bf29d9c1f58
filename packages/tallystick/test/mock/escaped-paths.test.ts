import express from 'express'
import { getResponse } from 'msw'
import { expect, test } from 'vitest'
import { fromPact } from '../../src/formats.ts'
import { matchRequest, toRequest } from '../../src/index.ts'
import { mockApi } from '../../src/msw.ts'
import { serve } from '../provider/serve.ts'

const fixtures = [
  { route: 'GET /books:search', res: 'search' },
  { route: 'GET /tags/c%2B%2B', res: 'tag' },
  { route: 'GET /books/:id:lend', params: { id: 'a' }, res: 'lend', rules: { 'params.id': { like: true } } },
  { route: 'GET /books/:id', params: { id: 'a' }, res: 'book', rules: { 'params.id': { like: true } } },
]
const app = express()
  .get('/books\\:search', (_, res) => res.send('search'))
  .get('/tags/c%2B%2B', (_, res) => res.send('tag'))
  .get('/books/:id\\:lend', (_, res) => res.send('lend'))
  .get('/books/:id', (_, res) => res.send('book'))

test.for([
  ['/books:search', 'search'],
  ['/books%3Asearch', undefined],
  ['/tags/c%2b%2b', 'tag'],
  ['/tags/c++', undefined],
  ['/books/a%3Ab:lend', 'lend'],
  ['/books/a%3Alend', 'book'],
])('the mock routes %s as Express does', async ([path, answer]) => {
  const { url } = await serve(app)
  const real = await fetch(url + path)
  const mocked = await getResponse(mockApi(fixtures).handlers, new Request(url + path))
  for (const response of [real, mocked]) expect(response.ok ? await response.text() : undefined).toBe(answer)
})

test('a needless escape is pointed out', async () => {
  const [mismatch] = await matchRequest(fixtures[0], new Request('http://localhost/books%3Asearch'))
  expect(mismatch.message).toContain('differ only in percent-encoding')
})

test.for(['/tags/c%2B%2B', '/a:b[0]', '/:all', '/caf%C3%A9'])('%s is sent as a pact has it', async (path) => {
  const interaction = { description: 'a', request: { method: 'GET', path }, response: { status: 200 } }
  const imported = await fromPact({ interactions: [interaction] })
  expect(toRequest(imported.fixtures[0], 'http://localhost').url).toBe(`http://localhost${path}`)
})
