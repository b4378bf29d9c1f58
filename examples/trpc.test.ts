import { createTRPCClient, httpLink } from '@trpc/client'
import { initTRPC } from '@trpc/server'
import { fetchRequestHandler } from '@trpc/server/adapters/fetch'
import { provider } from 'tallystick/supertest'
import { useMockApi } from 'tallystick/vitest'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { notes } from './notes.ts'

const createFixture = {
  route: 'POST /trpc/create',
  req: { title: 'Buy milk' },
  res: { result: { data: { title: 'Buy milk', done: false } } },
}
const searchFixture = {
  route: 'GET /trpc/search',
  query: { input: JSON.stringify({ title: 'milk' }) },
  res: { result: { data: { total: 0 } } },
}

const t = initTRPC.create()
const titled = t.procedure.input(z.object({ title: z.string() }))
const router = t.router({
  create: titled.mutation(({ input }) => notes.create(input.title)),
  search: titled.query(() => ({ total: 0 })),
})

const api = provider({ fetch: (req) => fetchRequestHandler({ endpoint: '/trpc', req, router }) })

test('creates a note', () => api.verify(createFixture))

test('searches', () => api.verify(searchFixture))

test('fails when the response changes', async () => {
  vi.spyOn(notes, 'create').mockReturnValueOnce({ id: '1', title: 'Buy milk', completed: false })
  await expect(api.verify(createFixture)).rejects.toThrow('`res.result.data.done` is missing')
})

const clientTest = test.extend({ api: useMockApi({ createFixture, searchFixture }) })
const client = createTRPCClient<typeof router>({ links: [httpLink({ url: 'http://localhost:3000/trpc' })] })

clientTest('the client is served by the same fixtures', async () => {
  expect(await client.create.mutate({ title: 'Buy milk' })).toEqual({ title: 'Buy milk', done: false })
  expect(await client.search.query({ title: 'milk' })).toEqual({ total: 0 })
})
