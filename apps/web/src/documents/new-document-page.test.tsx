import { createDocumentFixture, getDocumentFixture, updateDocumentFixture } from '@repo/fixtures'
import { fireEvent, screen, waitFor } from '@testing-library/react'
import type { UserEvent } from '@testing-library/user-event'
import { describe, expect, vi } from 'vitest'
import { expectDocument } from '../../test/expect-document.ts'
import { failOnce } from '../../test/fail-once.ts'
import { fillIn } from '../../test/fill-in.ts'
import { pages } from '../../test/pages.ts'
import { press } from '../../test/press.ts'
import { test } from '../../test/test.tsx'

async function write(user: UserEvent, changes = {}) {
  const { title, body } = createDocumentFixture.req
  await fillIn(user, { Title: title, Body: body, ...changes })
  await press(user, 'Save')
}

test.beforeEach(({ visit }) => {
  visit(`${pages.workspace()}/documents/new`)
})

test('saves a document, and opens it', async ({ user }) => {
  await write(user)

  await expectDocument(getDocumentFixture)
  expect(location.pathname).toBe(pages.document())
})

test.for([
  { kind: 'an empty body', title: 'x', body: '' },
  { kind: 'the longest text', title: 'x'.repeat(200), body: '🧮'.repeat(500_000) },
])('accepts $kind', async ({ title, body }, { api, user }) => {
  api.use(createDocumentFixture, { req: { title, body }, times: 1 })

  await write(user, { Title: title, Body: body })

  await expectDocument(getDocumentFixture)
})

test.for([
  { fault: 'a long title', label: 'Title', value: 'x'.repeat(201), complaint: /1 to 200/ },
  { fault: 'a long body', label: 'Body', value: 'x'.repeat(500_001), complaint: /at most 500,000/ },
])('points at $fault, and sends nothing', async ({ label, value, complaint }, { api, user }) => {
  await write(user, { [label]: value })

  const field = screen.getByLabelText(label)
  expect(field).toHaveFocus()
  expect(field).toHaveAccessibleDescription(complaint)
  expect(api.calls(createDocumentFixture)).toEqual([])
})

test('discards the text when asked to', async ({ user }) => {
  await fillIn(user, { Body: createDocumentFixture.req.body })

  await press(user, 'Discard changes')
  await press(user, 'New document')

  expect(await screen.findByLabelText('Body')).toHaveValue('')
})

test('states the limit before it is reached', async () => {
  expect(await screen.findByLabelText('Body')).toHaveAccessibleDescription('Up to 500,000 characters.')
})

test("does not blame the server for a proxy's lower limit, and sends the shorter text", async ({
  api,
  user,
}) => {
  api.server.use(failOnce(createDocumentFixture, new Response('Too large', { status: 413 })))
  await write(user, { Body: 'Far too much' })
  expect(await screen.findByRole('alert')).toHaveTextContent('Shorten it')

  await write(user)

  await expectDocument(getDocumentFixture)
})

test('sends once for two submits in a row', async ({ api, user }) => {
  const { title, body } = createDocumentFixture.req
  await fillIn(user, { Title: title, Body: body })

  fireEvent.submit(screen.getByText('Save'))
  fireEvent.submit(screen.getByText('Save'))

  await expectDocument(getDocumentFixture)
  expect(api.calls(createDocumentFixture)).toHaveLength(1)
})

describe('a save that gets no answer', () => {
  test.beforeEach(async ({ api, user }) => {
    const timeout = new AbortController()
    await screen.findByLabelText('Title')
    api.use(createDocumentFixture, { delay: Infinity, times: 1 })
    vi.spyOn(AbortSignal, 'timeout').mockReturnValueOnce(timeout.signal)
    await write(user)
    await waitFor(() => expect(api.calls(createDocumentFixture)).toHaveLength(1))
    timeout.abort()
    await screen.findByText(/We could not reach the server/)
  })

  test('is repeated under the same key, even after a reload', async ({ api, user, visit }) => {
    visit(location.href)

    await press(user, 'Save')

    await expectDocument(getDocumentFixture)
    const [first, second] = api.calls(createDocumentFixture).map(({ headers }) => headers['idempotency-key'])
    expect(second).toBe(first)
  })

  test('is followed by the text that was typed since', async ({ api, user }) => {
    const { title, body } = updateDocumentFixture.req

    await write(user, { Title: title, Body: body })

    await expectDocument(updateDocumentFixture)
    expect(api.calls(updateDocumentFixture)).toMatchObject([{ body: { title, body, version: 1 } }])
  })
})
