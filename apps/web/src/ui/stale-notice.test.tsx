import {
  getDocumentFixture,
  getSessionFixture,
  healthCheckFixture,
  listDocumentsFixture,
  listMembersFixture,
  listWorkspacesFixture,
} from '@repo/fixtures'
import { screen, waitFor } from '@testing-library/react'
import { expect } from 'vitest'
import { failOnce } from '../../test/fail-once.ts'
import { pages } from '../../test/pages.ts'
import { press } from '../../test/press.ts'
import { returnToTab } from '../../test/return-to-tab.ts'
import { test } from '../../test/test.tsx'

const notice = 'This page may be out of date.'

test.for([
  { what: 'the account', fixture: getSessionFixture, page: () => '/', text: 'ada@example.com' },
  { what: 'the workspaces', fixture: listWorkspacesFixture, page: () => '/', text: 'Analytical Engine' },
  { what: 'the documents', fixture: listDocumentsFixture, page: pages.workspace, text: '1 document' },
  { what: 'a document', fixture: getDocumentFixture, page: pages.document, text: 'Edit' },
  { what: 'the members', fixture: listMembersFixture, page: pages.members, text: 'Charles Babbage' },
])(
  'a failed refresh of $what is reported until a retry works',
  async ({ fixture, page, text }, { api, user, visit }) => {
    visit(page())
    await screen.findByText(text)
    api.server.use(failOnce(fixture))

    returnToTab()

    expect(await screen.findByText(notice)).toBeVisible()
    expect(screen.getByText(text)).toBeVisible()

    await press(user, 'Try again')

    await waitFor(() => expect(screen.queryByText(notice)).not.toBeInTheDocument())
  },
)

test('the notice does not follow the user to another page', async ({ api, user, visit }) => {
  visit(pages.workspace())
  await screen.findByText('1 document')
  api.server.use(failOnce(listDocumentsFixture))
  returnToTab()
  await screen.findByText(notice)

  await press(user, 'Workspaces')

  await waitFor(() => expect(screen.queryByText(notice)).not.toBeInTheDocument())
})

test('what has gone is not called out of date', async ({ api, visit }) => {
  visit(pages.workspace())
  await screen.findByText('1 document')
  api.use(listDocumentsFixture, { error: 'notFound' })

  returnToTab()

  expect(await screen.findByText('Page not found')).toBeVisible()
  expect(screen.queryByText(notice)).not.toBeInTheDocument()
})

test('a failed health check is left to the footer', async ({ api, visit }) => {
  visit('/')
  await screen.findByText('Your account')
  await screen.findByText('API is up')
  api.server.use(failOnce(healthCheckFixture))

  returnToTab()

  expect(await screen.findByText('API is unavailable')).toBeVisible()
  expect(screen.queryByText(notice)).not.toBeInTheDocument()
})
