import { listDocumentsFixture, listWorkspacesFixture } from '@repo/fixtures'
import { cleanup, screen } from '@testing-library/react'
import { describe, expect } from 'vitest'
import { pages } from '../../test/pages.ts'
import { press } from '../../test/press.ts'
import { test } from '../../test/test.tsx'

describe('the search and the page', () => {
  const search = '?search=note&page=2'
  const title = () => listDocumentsFixture.res.items[0].title
  const breadcrumb = () => listWorkspacesFixture.res.items[0].name

  test.beforeEach(({ api }) => {
    api.use(listDocumentsFixture, { query: { search: 'note', page: 2 }, res: { total: 11 } })
  })

  test.for([
    { what: 'reading', steps: () => [title(), breadcrumb()] },
    { what: 'editing', steps: () => [title(), 'Edit', 'Cancel', breadcrumb()] },
    { what: 'deleting', steps: () => [title(), 'Delete', 'Delete document'] },
    { what: 'starting', steps: () => ['New document', 'Cancel'] },
  ])('survive $what a document', async ({ steps }, { user, visit }) => {
    visit(pages.workspace() + search)

    for (const step of steps()) await press(user, step)

    expect(await screen.findByText('11 documents, page 2 of 2')).toBeVisible()
    expect(location.search).toBe(search)
  })

  test("survive a reload of a document's page", async ({ user, visit }) => {
    visit(pages.workspace() + search)
    await press(user, title())

    cleanup()
    visit(location.href)
    await press(user, breadcrumb())

    expect(await screen.findByText('11 documents, page 2 of 2')).toBeVisible()
  })

  test('are the latest that the user had', async ({ api, user, visit }) => {
    api.use(listDocumentsFixture, { query: { search: 'note', page: 1 }, res: { total: 11 } })
    visit(`${pages.workspace()}?search=note`)

    for (const step of ['Next', 'Members', breadcrumb()]) await press(user, step)

    expect(location.search).toBe(search)
  })
})
