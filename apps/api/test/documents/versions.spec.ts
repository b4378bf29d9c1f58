import { updateDocumentFixture } from '@repo/fixtures'
import { expect } from 'vitest'
import { buildDocument } from '../builders/build-document.ts'
import { test } from '../contexts/api.ts'
import { paths } from '../support/paths.ts'

test('a save of a version that has been replaced is a conflict', async ({ api }) => {
  await api.verify(updateDocumentFixture, { given: { earlier: updateDocumentFixture }, error: 'conflict' })
})

test('a save that names no version wins, and counts as a version', async ({ client, document }) => {
  await client.patch(paths.document(document)).send({ body: 'First', version: 1 }).expect(200)

  await client.patch(paths.document(document)).send({ body: 'Second' }).expect(200)

  expect((await client.get(paths.document(document))).body).toMatchObject({ body: 'Second', version: 3 })
})

test('of saves of one version at once, one is stored and the rest change nothing', async ({
  client,
  document,
}) => {
  const save = () => client.patch(paths.document(document)).send({ ...buildDocument(), version: 1 })

  const responses = await Promise.all(Array.from({ length: 20 }, save))

  const [stored, ...refused] = responses.toSorted((a, b) => a.status - b.status)
  expect(refused.map(({ status }) => status)).toEqual(Array(19).fill(409))
  expect((await client.get(paths.document(document))).body).toEqual(stored?.body)
})
