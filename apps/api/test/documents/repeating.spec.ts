import { createDocumentFixture } from '@repo/fixtures'
import { expect } from 'vitest'
import { buildDocument } from '../builders/build-document.ts'
import { test } from '../contexts/api.ts'
import { paths } from '../support/paths.ts'

const sameKey = { 'Idempotency-Key': 'same' }

test('a repeated creation gives the first document', async ({ api }) => {
  const { headers, res } = createDocumentFixture

  await api.verify(createDocumentFixture, { given: { first: createDocumentFixture }, headers, res })
})

test('a repeat changes nothing, even with other text', async ({ client, workspace }) => {
  const first = await client.post(paths.documents(workspace)).set(sameKey).send(buildDocument())

  const repeat = await client.post(paths.documents(workspace)).set(sameKey).send(buildDocument())

  expect(repeat).toMatchObject({ status: 201, body: first.body })
})

test('repeats at once make one document, and use up one number', async ({ client, workspace }) => {
  const create = () => client.post(paths.documents(workspace)).send(buildDocument()).expect(201)

  const repeats = await Promise.all(Array.from({ length: 20 }, () => create().set(sameKey)))
  const next = await create().set('Idempotency-Key', 'another')

  expect(repeats.map(({ body }) => body.number)).toEqual(Array(20).fill(1))
  expect(next.body.number).toBe(2)
})

test('a key counts in one workspace only', async ({ client, workspace, createWorkspace }) => {
  const another = await createWorkspace()
  await client.post(paths.documents(workspace)).set(sameKey).send(buildDocument()).expect(201)

  const { body } = await client
    .post(paths.documents(another))
    .set(sameKey)
    .send(buildDocument({ title: 'Its own' }))

  expect(body.title).toBe('Its own')
})
