import {
  createDocumentFixture,
  getDocumentFixture,
  listWorkspacesFixture,
  signInFixture,
} from '@repo/fixtures'
import { fireEvent, screen } from '@testing-library/react'
import { describe, expect, vi } from 'vitest'
import { expectDocument } from '../../test/expect-document.ts'
import { fillIn } from '../../test/fill-in.ts'
import { pages } from '../../test/pages.ts'
import { press } from '../../test/press.ts'
import { signIn } from '../../test/sign-in.ts'
import { test } from '../../test/test.tsx'

const draft = { title: 'My draft', body: 'Half a thought' }

test.beforeEach(async ({ user, visit }) => {
  visit(`${pages.document()}/edit`)
  await fillIn(user, { Title: draft.title, Body: draft.body })
})

test('survives a reload, beside a damaged entry', async ({ visit }) => {
  localStorage.setItem(`${localStorage.key(0)}-damaged`, '{')

  visit(`${pages.document()}/edit`)

  expect(await screen.findByLabelText('Body')).toHaveValue(draft.body)
  expect(screen.getByText('This is the text that you left unsaved.')).toBeVisible()
})

test.for([
  { who: 'its author', changes: {}, listed: 1 },
  { who: 'nobody else', changes: { email: 'next@example.com' }, listed: 0 },
])('after a sign-out, is listed for $who', async ({ changes, listed }, { api, user }) => {
  api.use(signInFixture, { res: { user: changes } })

  await press(user, 'Sign out')
  await signIn(user)
  await press(user, listWorkspacesFixture.res.items[0].name)

  await screen.findByText('1 document')
  expect(screen.queryAllByText(draft.title)).toHaveLength(listed)
})

test('comes back beside the text that was saved since', async ({ api, visit }) => {
  api.use(getDocumentFixture, { res: { body: 'Their text', version: 2 } })

  visit(`${pages.document()}/edit`)

  expect(await screen.findByLabelText('Newer body')).toHaveValue('Their text')
  expect(screen.getByLabelText('Body')).toHaveValue(draft.body)
})

test('outlives its document, and becomes a new one', async ({ api, user, visit }) => {
  api.use(getDocumentFixture, { error: 'notFound', times: 1 })
  api.use(createDocumentFixture, { req: draft, times: 1 })
  visit(pages.workspace())

  await press(user, draft.title)
  await press(user, 'Save as a new document')

  await expectDocument(getDocumentFixture)
  expect(localStorage).toHaveLength(0)
})

test('can be copied and discarded by someone who is no longer in the workspace', async ({
  api,
  user,
  visit,
}) => {
  api.use(listWorkspacesFixture, { variant: 'res.items empty' })

  visit('/')

  expect(await screen.findByLabelText(`Unsaved draft: ${draft.title}`)).toHaveValue(draft.body)
  await press(user, 'Discard draft')
  expect(localStorage).toHaveLength(0)
})

test('is stored once, however often it is taken up', async ({ user, visit }) => {
  visit(`${pages.document()}/edit`)

  await fillIn(user, { Body: 'A whole thought' })

  expect(localStorage).toHaveLength(1)
})

test('is stored again if another window removes it', async ({ visit }) => {
  localStorage.clear()
  fireEvent(window, new StorageEvent('storage'))

  visit(location.href)

  expect(await screen.findByLabelText('Body')).toHaveValue(draft.body)
})

describe('when the storage is full', () => {
  test.beforeEach(async ({ user }) => {
    vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
      throw new DOMException('Full', 'QuotaExceededError')
    })
    await fillIn(user, { Body: 'One thought too many' })
  })

  test('says so, and has the browser ask before the page closes', () => {
    const mayClose = fireEvent(window, new Event('beforeunload', { cancelable: true }))

    expect(mayClose).toBe(false)
    expect(screen.getByText('This browser cannot keep your draft.')).toBeVisible()
  })

  test('lasts as long as the page', async ({ user }) => {
    await press(user, listWorkspacesFixture.res.items[0].name)
    await press(user, draft.title)

    expect(await screen.findByLabelText('Body')).toHaveValue('One thought too many')
  })
})
