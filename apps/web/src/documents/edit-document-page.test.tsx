import { getDocumentFixture, updateDocumentFixture } from '@repo/fixtures'
import { screen } from '@testing-library/react'
import type { UserEvent } from '@testing-library/user-event'
import { expect } from 'vitest'
import { expectDocument } from '../../test/expect-document.ts'
import { fillIn } from '../../test/fill-in.ts'
import { pages } from '../../test/pages.ts'
import { press } from '../../test/press.ts'
import { test } from '../../test/test.tsx'

async function edit(user: UserEvent) {
  await fillIn(user, { Title: updateDocumentFixture.req.title, Body: updateDocumentFixture.req.body })
  await press(user, 'Save')
}

test('saves the changes, and shows what the API stored', async ({ api, user, visit }) => {
  visit(`${pages.document()}/edit`)

  await edit(user)

  await expectDocument(updateDocumentFixture)
  expect(api.calls(updateDocumentFixture)).toMatchObject([{ body: updateDocumentFixture.req }])
})

test("starts from a colleague's latest text, not from the copy that was read", async ({
  api,
  user,
  visit,
}) => {
  visit(pages.document())
  await expectDocument(getDocumentFixture)
  api.use(getDocumentFixture, { res: { body: 'Changed meanwhile' } })

  await press(user, 'Edit')

  expect(await screen.findByLabelText('Body')).toHaveValue('Changed meanwhile')
  expect(screen.getByLabelText('Title')).toHaveValue(getDocumentFixture.res.title)
})

test('says when the document has been deleted, and keeps what was typed', async ({ api, user, visit }) => {
  api.use(updateDocumentFixture, { error: 'notFound' })
  visit(`${pages.document()}/edit`)

  await edit(user)

  expect(await screen.findByRole('alert')).toHaveTextContent('This has been deleted')
  expect(screen.getByLabelText('Body')).toHaveValue(updateDocumentFixture.req.body)
})
