import { deleteDocumentFixture, getDocumentFixture, listDocumentsFixture } from '@repo/fixtures'
import { screen } from '@testing-library/react'
import { describe, expect } from 'vitest'
import { expectDocument } from '../../test/expect-document.ts'
import { failOnce } from '../../test/fail-once.ts'
import { pages } from '../../test/pages.ts'
import { press } from '../../test/press.ts'
import { test } from '../../test/test.tsx'

test('shows the document', async ({ visit }) => {
  visit(pages.document())

  await expectDocument(getDocumentFixture)
})

test.for([
  { body: '', shown: 'Nothing has been written here yet.' },
  { body: '<b>bold</b>', shown: '<b>bold</b>' },
])('shows the body $body as $shown', async ({ body, shown }, { api, visit }) => {
  api.use(getDocumentFixture, { res: { body } })

  visit(pages.document())

  expect(await screen.findByText(shown)).toBeVisible()
})

test('does not find a document that is gone', async ({ api, visit }) => {
  api.use(getDocumentFixture, { error: 'notFound' })

  visit(pages.document())

  expect(await screen.findByText('Page not found')).toBeVisible()
})

test('does not ask for a number that no document can have', async ({ visit }) => {
  visit(`${pages.workspace()}/documents/first`)

  expect(await screen.findByText('Page not found')).toBeVisible()
})

describe('deleting', () => {
  test('leads to a list that has forgotten the document', async ({ api, user, visit }) => {
    const { title } = listDocumentsFixture.res.items[0]
    visit(pages.workspace())
    await press(user, title)
    await press(user, 'Delete')
    api.use(listDocumentsFixture, { delay: Infinity })

    await press(user, 'Delete document')

    expect(await screen.findByText('Loading the documents…')).toBeVisible()
    expect(api.calls(deleteDocumentFixture)).toHaveLength(1)
  })

  test('can be called off from the keyboard', async ({ api, user, visit }) => {
    visit(pages.document())
    await press(user, 'Delete')
    expect(screen.getByText('Cancel')).toHaveFocus()

    await user.keyboard('{Escape}')

    expect(screen.queryByText('Delete document')).not.toBeInTheDocument()
    expect(screen.getByText('Delete')).toHaveFocus()
    expect(api.calls(deleteDocumentFixture)).toEqual([])
  })

  test('does not pretend to have worked', async ({ api, user, visit }) => {
    visit(pages.document())
    await press(user, 'Delete')
    api.server.use(failOnce(deleteDocumentFixture))

    await press(user, 'Delete document')

    expect(await screen.findByRole('alert')).toHaveTextContent('We could not reach the server.')
    await expectDocument(getDocumentFixture)
  })
})
