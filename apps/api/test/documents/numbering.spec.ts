import { expect } from 'vitest'
import { buildDocument } from '../builders/build-document.ts'
import { test } from '../contexts/api.ts'
import { paths } from '../support/paths.ts'

test('after document 7 comes 8', async ({ client, workspace, createDocument }) => {
  await createDocument({ number: 7 })
  const { body } = await client.post(paths.documents(workspace)).send(buildDocument())
  expect(body.number).toBe(8)
})

test('each workspace counts from 1', async ({ client, createDocument, createWorkspace }) => {
  await createDocument({ number: 7 })
  const another = await createWorkspace()

  const { body } = await client.post(paths.documents(another)).send(buildDocument())

  expect(body.number).toBe(1)
})

test("a deleted document's number is not given again", async ({ client, workspace, document }) => {
  await client.delete(paths.document(document)).expect(204)

  const { body } = await client.post(paths.documents(workspace)).send(buildDocument())

  expect(body.number).toBe(document.number + 1)
})

test('documents created at once get one number each', async ({ client, workspace }) => {
  const numbers = Array.from({ length: 20 }, (_, index) => index + 1)

  const responses = await Promise.all(
    numbers.map(() => client.post(paths.documents(workspace)).send(buildDocument()).expect(201)),
  )

  expect(new Set(responses.map(({ body }) => body.number))).toEqual(new Set(numbers))
})
