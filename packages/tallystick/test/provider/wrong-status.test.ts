import request from 'supertest'
import { expect, test } from 'vitest'
import { provider } from '../../src/supertest.ts'
import { matchers } from '../../src/vitest.ts'
import { answering } from './serve.ts'

const create = { route: 'POST /notes', status: 201, res: { id: 1, title: 'Milk' } }
const rejecting = answering({ error: 'No title', token: 'Zq81Zq81xT4k' }, 400)
const LINES = [
  '  - `status` should be 201, but is 400',
  'The API answered 400 with { "error": "No title", "token": "[redacted]" }',
  'Other differences:',
  expect.stringContaining('  - `res.id` is missing'),
  expect.stringContaining('  - `res.title` is missing'),
]
const failureOf = (app) =>
  provider(app)
    .verify(create)
    .catch((error) => error)

test('`verify` leads with the status and the body, and keeps every mismatch', async () => {
  const { message, mismatches } = await failureOf(rejecting)
  expect(message.split('\n')).toEqual(['The API does not match POST /notes:', ...LINES])
  expect(mismatches.map(({ path }) => path)).toEqual(['status', 'res.id', 'res.title'])
})

test('`toMatchFixture` does too, even before a mismatch in the request', async () => {
  const response = await request(rejecting).post('/notes').send({ title: 1 })
  const { message } = matchers.toMatchFixture.call({}, response, { ...create, req: { title: 'Milk' } })
  expect(message().split('\n')).toEqual([
    'The API call does not match POST /notes:',
    ...LINES.toSpliced(3, 0, expect.stringContaining('  - `req.title` should be a string')),
  ])
})

test.for([
  ['the status', answering(create.res, 200)],
  ['the body', answering({}, 201)],
])('there is no second list when only %s differs', async ([, app]) => {
  const { message } = await failureOf(app)
  expect(message).toContain('The API does not match')
  expect(message).not.toContain('Other differences')
})
