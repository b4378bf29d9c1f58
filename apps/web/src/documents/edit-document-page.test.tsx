import { createDocumentFixture, getDocumentFixture, updateDocumentFixture } from '@repo/fixtures'
import { fireEvent, screen } from '@testing-library/react'
import type { UserEvent } from '@testing-library/user-event'
import { describe, expect } from 'vitest'
import { expectDocument } from '../../test/expect-document.ts'
import { failOnce } from '../../test/fail-once.ts'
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

test('sends only the field that changed', async ({ api, user, visit }) => {
  const { title, version } = updateDocumentFixture.req
  // A textarea would give this back with other line ends.
  api.use(getDocumentFixture, { res: { body: 'One\r\nTwo' } })
  visit(`${pages.document()}/edit`)

  await fillIn(user, { Title: title })
  await press(user, 'Save')

  await expectDocument(updateDocumentFixture)
  expect(api.calls(updateDocumentFixture).map(({ body }) => body)).toEqual([{ title, version }])
})

test('keeps what is typed during a save, and saves it on top', async ({ api, user, visit }) => {
  const { title, body } = updateDocumentFixture.req
  api.use(updateDocumentFixture, { req: { title: undefined, version: 2 }, res: { version: 3 }, times: 1 })
  visit(`${pages.document()}/edit`)
  await fillIn(user, { Title: title })

  // Unlike `user`, `fireEvent` does not wait, so no answer can come between the two.
  fireEvent.click(screen.getByText('Save'))
  fireEvent.input(screen.getByLabelText('Body'), { target: { value: body } })

  expect(await screen.findByText(/Saved, but not what you have typed since/)).toBeVisible()
  await press(user, 'Save')
  await expectDocument(updateDocumentFixture)
})

test('says when the document has been deleted, and saves the text as a new one', async ({
  api,
  user,
  visit,
}) => {
  const { title, body } = updateDocumentFixture.req
  api.use(updateDocumentFixture, { error: 'notFound' })
  api.use(createDocumentFixture, { req: { title, body }, times: 1 })
  visit(`${pages.document()}/edit`)

  await edit(user)

  expect(await screen.findByRole('alert')).toHaveTextContent('This has been deleted')
  expect(screen.getByLabelText('Body')).toHaveValue(body)
  await press(user, 'Save as a new document')
  await expectDocument(getDocumentFixture)
})

describe('when a colleague has saved first', () => {
  const theirs = { body: 'Their text', version: 2 }

  test.beforeEach(async ({ api, user, visit }) => {
    visit(`${pages.document()}/edit`)
    await fillIn(user, { Title: updateDocumentFixture.req.title })
    api.use(updateDocumentFixture, { error: 'conflict' })
    api.use(getDocumentFixture, { res: theirs })
    await press(user, 'Save')
  })

  test('shows both texts', async () => {
    expect(await screen.findByRole('alert')).toHaveTextContent('Your text is not saved yet.')
    expect(screen.getByLabelText('Newer body')).toHaveValue(theirs.body)
    expect(screen.getByLabelText('Title')).toHaveValue(updateDocumentFixture.req.title)
  })

  test('keeping my changes does not undo theirs to another field', async ({ api, user }) => {
    api.use(updateDocumentFixture, { req: { body: undefined, version: theirs.version }, times: 1 })

    await press(user, 'Keep my changes')
    expect(screen.getByLabelText('Body')).toHaveValue(theirs.body)
    await press(user, 'Save')

    await expectDocument(updateDocumentFixture)
  })

  test('using their version drops my changes', async ({ user }) => {
    await press(user, 'Use this version')

    expect(screen.getByLabelText('Title')).toHaveValue(getDocumentFixture.res.title)
    expect(screen.getByLabelText('Body')).toHaveValue(theirs.body)
    expect(localStorage).toHaveLength(0)
  })

  test('the end of a double click chooses nothing', async () => {
    fireEvent.click(await screen.findByText('Use this version'), { detail: 2 })

    expect(screen.getByLabelText('Title')).toHaveValue(updateDocumentFixture.req.title)
  })
})

describe('a save that was stored, but whose answer was lost,', () => {
  test.beforeEach(async ({ api, user, visit }) => {
    visit(`${pages.document()}/edit`)
    await screen.findByLabelText('Title')
    api.server.use(failOnce(updateDocumentFixture))
    await edit(user)
    await screen.findByText(/We could not reach the server/)
    api.use(getDocumentFixture, { res: updateDocumentFixture.res })
    api.use(updateDocumentFixture, { error: 'conflict' })
  })

  test('is no conflict when it is tried again', async ({ user }) => {
    await press(user, 'Save')

    await expectDocument({ res: updateDocumentFixture.res, generated: getDocumentFixture.generated })
  })

  test.for(['at once', 'after a reload'])(
    'is the base for more text, saved %s',
    async (when, { api, user, visit }) => {
      api.use(updateDocumentFixture, { req: { title: undefined, body: 'More', version: 2 }, times: 1 })
      await fillIn(user, { Body: 'More' })
      if (when === 'after a reload') visit(location.href)
      await screen.findByLabelText('Body')
      expect(screen.queryByLabelText('Newer body')).not.toBeInTheDocument()

      await press(user, 'Save')

      await expectDocument(updateDocumentFixture)
    },
  )
})
