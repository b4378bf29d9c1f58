import { getDocumentFixture, listDocumentsFixture, listWorkspacesFixture } from '@repo/fixtures'
import { screen } from '@testing-library/react'
import { describe, expect } from 'vitest'
import { expectDocument } from '../../test/expect-document.ts'
import { fillIn } from '../../test/fill-in.ts'
import { pages } from '../../test/pages.ts'
import { press } from '../../test/press.ts'
import { test } from '../../test/test.tsx'

const nothingFound = { variant: 'res.items empty', res: { total: 0 } }

test('lists and counts the documents, and opens one', async ({ user, visit }) => {
  visit(pages.workspace())
  expect(await screen.findByText('1 document')).toBeVisible()

  await press(user, listDocumentsFixture.res.items[0].title)

  await expectDocument(getDocumentFixture)
})

test('says when there are none', async ({ api, visit }) => {
  api.use(listDocumentsFixture, nothingFound)

  visit(pages.workspace())

  expect(await screen.findByText('No documents yet')).toBeVisible()
})

test('does not find a workspace that is gone', async ({ api, visit }) => {
  api.use(listDocumentsFixture, { error: 'notFound' })

  visit(pages.workspace())

  expect(await screen.findByText('Page not found')).toBeVisible()
})

test("does not find another team's workspace", async ({ visit }) => {
  visit('/workspaces/not-mine')

  expect(await screen.findByText('Page not found')).toBeVisible()
})

test('finds no workspace for someone who has none', async ({ api, visit }) => {
  api.use(listWorkspacesFixture, { variant: 'res.items empty' })

  visit(pages.workspace())

  expect(await screen.findByText('Page not found')).toBeVisible()
})

describe('a search', () => {
  test('is sent as written, from the first page, and goes into the address', async ({ api, user, visit }) => {
    const search = '100% & #1+'
    api.use(listDocumentsFixture, { query: { page: 2 } })
    api.use(listDocumentsFixture, { query: { search }, ...nothingFound })
    visit(`${pages.workspace()}?page=2`)

    await fillIn(user, { 'Search documents': search })
    await press(user, 'Search')

    expect(await screen.findByText('No documents match')).toBeVisible()
    expect([...new URLSearchParams(location.search)]).toEqual([['search', search]])
  })

  test('survives a reload, and can be cleared', async ({ api, user, visit }) => {
    api.use(listDocumentsFixture, { query: { search: 'loom' }, ...nothingFound })
    visit(`${pages.workspace()}?search=loom`)
    expect(await screen.findByLabelText('Search documents')).toHaveValue('loom')

    await press(user, 'show all documents')

    expect(await screen.findByText('1 document')).toBeVisible()
    expect(screen.getByLabelText('Search documents')).toHaveValue('')
  })
})

describe('paging', () => {
  test('keeps the search, and stops at both ends', async ({ api, user, visit }) => {
    api.use(listDocumentsFixture, { query: { search: 'note', page: 1 }, res: { total: 11 } })
    api.use(listDocumentsFixture, { query: { search: 'note', page: 2 }, res: { total: 11 }, times: 1 })
    visit(`${pages.workspace()}?search=note`)
    await screen.findByText('11 documents, page 1 of 2')
    expect(screen.queryByText('Previous')).not.toBeInTheDocument()

    await press(user, 'Next')

    expect(await screen.findByText('11 documents, page 2 of 2')).toBeVisible()
    expect(screen.queryByText('Next')).not.toBeInTheDocument()
    expect(location.search).toBe('?search=note&page=2')
  })

  test('leads back from beyond the last page', async ({ api, user, visit }) => {
    api.use(listDocumentsFixture, { query: { page: 9 }, variant: 'res.items empty' })
    visit(`${pages.workspace()}?page=9`)

    await press(user, 'Go to the last page')

    expect(await screen.findByText('1 document')).toBeVisible()
  })

  test.for(['0', '1.5', '99999999999'])('reads page=%s as the first', async (page, { visit }) => {
    visit(`${pages.workspace()}?page=${page}`)

    expect(await screen.findByText('1 document')).toBeVisible()
  })
})
