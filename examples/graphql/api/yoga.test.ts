import request from 'supertest'
import { provider } from 'tallystick/supertest'
import { matchers } from 'tallystick/vitest'
import { expect, test } from 'vitest'
import { addBookFixture, bookFixture } from '../fixtures/book.fixture.ts'
import { createApi } from './create-api.ts'

expect.extend(matchers)

const yoga = createApi()
const api = provider(yoga)

test('gives a book', () => api.verify(bookFixture))

test('says when there is no such book', () =>
  api.verify(bookFixture, { req: { variables: { id: '404' } }, error: 'notFound' }))

test('adds a book, through supertest', async () => {
  const response = await request(yoga).post('/graphql').send(addBookFixture.req)
  expect(response).toMatchFixture(addBookFixture)
})
