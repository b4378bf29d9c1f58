import { setupServer } from 'msw/node'
import { mockApi } from 'tallystick/msw'
import { provider } from 'tallystick/supertest'
import { expect, onTestFinished, test } from 'vitest'
import { createApi, SCHEMA } from './api/create-api.ts'
import { clients } from './client/clients.ts'
import { BOOK } from './client/shelf.ts'
import { bookFixture } from './fixtures/book.fixture.ts'

const rename = (text: string) => text.replace('pages', 'pageCount')

test('an API that renames a field fails', async () => {
  const api = provider(createApi(rename(SCHEMA)))
  await expect(api.verify(bookFixture)).rejects.toThrow(/Cannot query field \\?"pages/)
})

test.for(Object.entries(clients))('%s fails when it renames a field', async ([, connect]) => {
  const mock = mockApi({ bookFixture })
  const server = setupServer(...mock.handlers)
  server.listen()
  onTestFinished(() => server.close())

  await Promise.allSettled([connect()(rename(BOOK), { id: '1' })])

  await expect(mock.assert()).rejects.toThrow('pageCount')
})
