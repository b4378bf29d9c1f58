import { signInFixture } from '@repo/fixtures'
import request from 'supertest'
import { expect } from 'vitest'
import { test } from './contexts/auth.ts'

const signInPath = '/api/auth/sign-in/email'
const oversized = 'x'.repeat(200_000)

test.for(['/api/nothing', '/api/auth/nothing', signInPath])(
  'GET %s is a JSON 404',
  async (path, { server }) => {
    const response = await request(server).get(path)

    expect(response.status).toBe(404)
    expect(response.body).toEqual({ code: 'NOT_FOUND', message: 'Not Found' })
  },
)

test.for([
  { what: 'malformed JSON', type: 'json', body: '{', status: 400, code: 'BAD_REQUEST' },
  { what: 'a missing field', type: 'json', body: '{}', status: 400, code: 'VALIDATION_ERROR' },
  { what: 'oversized JSON', type: 'json', body: oversized, status: 413, code: 'PAYLOAD_TOO_LARGE' },
  { what: 'an oversized form', type: 'form', body: oversized, status: 413, code: 'PAYLOAD_TOO_LARGE' },
  { what: 'plain text', type: 'text', body: 'hello', status: 415, code: 'UNSUPPORTED_MEDIA_TYPE' },
])('$what is a JSON $status', async ({ type, body, status, code }, { server }) => {
  const response = await request(server).post(signInPath).type(type).send(body)

  expect(response.status).toBe(status)
  expect(response.body).toEqual({ code, message: expect.any(String) })
})

test('a fault in the server is logged, and the caller gets no details', async ({ startOwnApi, lostDb }) => {
  const { server, logger } = await startOwnApi({ db: lostDb })

  const response = await request(server).post(signInPath).send(signInFixture.req)

  expect(response.status).toBe(500)
  expect(response.body).toEqual({ code: 'INTERNAL_SERVER_ERROR', message: 'Internal Server Error' })
  expect(logger.entries).toContainEqual({ level: 'error', details: [expect.any(Error)] })
})
