import { expect } from 'vitest'
import { buildAccount } from './builders/build-account.ts'
import { buildDocument } from './builders/build-document.ts'
import { buildWorkspace } from './builders/build-workspace.ts'
import { test } from './contexts/api.ts'
import { paths } from './support/paths.ts'

const invalid = (field: string) => ({
  status: 400,
  body: { code: 'VALIDATION_ERROR', message: expect.stringContaining(field) },
})
const notFound = { status: 404, body: { code: 'NOT_FOUND', message: expect.any(String) } }

test.for([
  { what: 'a blank title', field: 'title', value: ' ' },
  { what: 'a long title', field: 'title', value: 'x'.repeat(201) },
  { what: 'a number for a title', field: 'title', value: 7 },
  { what: 'a long body', field: 'body', value: 'x'.repeat(500_001) },
  { what: 'version 0', field: 'version', value: 0 },
  { what: 'a version that no document can have', field: 'version', value: 2 ** 31 },
  { what: 'a null body', field: 'body', value: null },
  { what: 'a NUL', field: 'body', value: 'a\0b' },
  { what: 'half an emoji', field: 'body', value: '🧮'.slice(0, 1) },
  { what: 'an unknown key', field: 'heading', value: 'x' },
])('a document with $what is refused', async ({ field, value }, { client, workspace, document }) => {
  const sent = { ...buildDocument(), [field]: value }

  expect(await client.post(paths.documents(workspace)).send(sent)).toMatchObject(invalid(field))
  expect(await client.patch(paths.document(document)).send(sent)).toMatchObject(invalid(field))
})

test.for([{}, [], undefined])('a change of %j is refused', async (changes, { client, document }) => {
  expect(await client.patch(paths.document(document)).send(changes)).toMatchObject(invalid('body'))
})

test.for([0, 201])(
  'an idempotency key of %i characters is refused',
  async (length, { client, workspace }) => {
    const response = await client
      .post(paths.documents(workspace))
      .set('Idempotency-Key', 'x'.repeat(length))
      .send(buildDocument())

    expect(response).toMatchObject(invalid('idempotency-key'))
  },
)

test('a document is not parsed until its sender is known to be a member', async ({
  browser,
  signIn,
  stranger,
  workspace,
  document,
}) => {
  const outsider = await signIn(stranger)
  const malformed = '{'.repeat(200_000)

  await browser.post(paths.documents(workspace)).type('json').send(malformed).expect(401)
  await outsider.patch(paths.document(document)).type('json').send(malformed).expect(404)
})

test('a deeply nested body is refused', async ({ client }) => {
  const nested = `{"name":${'['.repeat(40_000)}${']'.repeat(40_000)}}`

  expect(await client.post(paths.workspaces).type('json').send(nested)).toMatchObject(invalid('name'))
})

test('a workspace with a blank name is refused', async ({ client }) => {
  const response = await client.post(paths.workspaces).send(buildWorkspace({ name: ' ' }))

  expect(response).toMatchObject(invalid('name'))
})

test('a member with an unknown role is refused', async ({ client, workspace, stranger }) => {
  const response = await client.post(paths.members(workspace)).send({ email: stranger.email, role: 'owner' })

  expect(response).toMatchObject(invalid('role'))
})

test.for(['json', 'form'])('a NUL in a sign-up sent as %s is refused', async (type, { browser }) => {
  const response = await browser
    .post('/api/auth/sign-up/email')
    .type(type)
    .send(buildAccount({ name: 'a\0b' }))

  expect(response).toMatchObject(invalid('name'))
})

test.for([
  ['page', '0'],
  ['page', '1.5'],
  ['page', '99999999999999999999'],
  ['pageSize', '101'],
  ['search', '%00'],
  ['search', 'a&search=b'],
  ['limit', '5'],
] as const)('listing with %s=%s is refused', async ([key, value], { client, workspace }) => {
  expect(await client.get(`${paths.documents(workspace)}?${key}=${value}`)).toMatchObject(invalid(key))
})

test('a route that takes no query refuses one', async ({ client, workspace, user, document }) => {
  expect(await client.get(paths.workspaces).query({ page: 2 })).toMatchObject(invalid('page'))
  expect(await client.get(paths.members(workspace)).query({ page: 2 })).toMatchObject(invalid('page'))
  expect(await client.delete(paths.member(workspace, user)).query({ page: 2 })).toMatchObject(invalid('page'))
  expect(await client.get(paths.document(document)).query({ page: 2 })).toMatchObject(invalid('page'))
  expect(await client.delete(paths.document(document)).query({ page: 2 })).toMatchObject(invalid('page'))
})

test.for(['one', '0', '-1', '01', '1e0', '2147483648', '%00'])(
  'document %s is not found',
  async (number, { client, document }) => {
    expect(await client.get(paths.document({ ...document, number }))).toMatchObject(notFound)
  },
)

test.for(['1', 'undefined', '%00'])('workspace %s is not found', async (id, { client }) => {
  expect(await client.get(paths.documents({ id }))).toMatchObject(notFound)
})

test.for(['nobody', '%00'])('member %s is not found', async (id, { client, workspace }) => {
  expect(await client.delete(paths.member(workspace, { id }))).toMatchObject(notFound)
})

test('a path that cannot be decoded is refused', async ({ client }) => {
  const response = await client.get(paths.documents({ id: '%E0%A4%A' }))

  expect(response).toMatchObject({ status: 400, body: { code: 'BAD_REQUEST' } })
})
