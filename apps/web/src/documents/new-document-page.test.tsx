import { createDocumentFixture, getDocumentFixture } from '@repo/fixtures'
import { screen } from '@testing-library/react'
import type { UserEvent } from '@testing-library/user-event'
import { expect } from 'vitest'
import { expectDocument } from '../../test/expect-document.ts'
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
  { kind: 'the longest text', title: 'x'.repeat(200), body: 'x'.repeat(50_000) },
])('accepts $kind', async ({ title, body }, { api, user }) => {
  api.use(createDocumentFixture, { req: { title, body }, times: 1 })

  await write(user, { Title: title, Body: body })

  await expectDocument(getDocumentFixture)
})

test.for([
  { fault: 'a long title', label: 'Title', value: 'x'.repeat(201), complaint: /1 to 200/ },
  { fault: 'a long body', label: 'Body', value: 'x'.repeat(50_001), complaint: /at most 50,000/ },
])('points at $fault, and sends nothing', async ({ label, value, complaint }, { api, user }) => {
  await write(user, { [label]: value })

  const field = screen.getByLabelText(label)
  expect(field).toHaveFocus()
  expect(field).toHaveAccessibleDescription(complaint)
  expect(api.calls(createDocumentFixture)).toEqual([])
})

test('discards the text on Cancel', async ({ user }) => {
  await fillIn(user, { Body: createDocumentFixture.req.body })

  await press(user, 'Cancel')
  await press(user, 'New document')

  expect(await screen.findByLabelText('Body')).toHaveValue('')
})
