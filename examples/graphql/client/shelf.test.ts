import { useMockApi } from 'tallystick/vitest'
import { test as base, describe, expect } from 'vitest'
import { addBookFixture, bookFixture } from '../fixtures/book.fixture.ts'
import { clients } from './clients.ts'
import { addBook, describeBook } from './shelf.ts'

const test = base.extend({ api: useMockApi({ addBookFixture, bookFixture }) })

describe.for(Object.entries(clients))('%s', ([, connect]) => {
  test('describes a book', async () => {
    expect(await describeBook(connect(), '1')).toBe('Emma, 474 pages')
  })

  test('says when there is no such book', async ({ api }) => {
    api.use(bookFixture, { error: 'notFound' })
    expect(await describeBook(connect(), '1')).toBe('We do not have that book.')
  })

  test('adds a book while it loads another', async () => {
    const send = connect()
    const [page] = await Promise.all([addBook(send, 'Persuasion'), describeBook(send, '1')])
    expect(page).toBe('/books/2')
  })
})
