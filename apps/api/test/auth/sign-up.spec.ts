import { signUpFixture } from '@repo/fixtures'
import request from 'supertest'
import { expect } from 'vitest'
import { test } from '../contexts/auth.ts'

const path = '/api/auth/sign-up/email'

test('creates an account whose email is not yet verified', async ({ server }) => {
  const response = await request(server).post(path).send(signUpFixture.req)

  expect(response.status).toBe(200)
  expect(response.body).toMatchObject(signUpFixture.res)
})

test('refuses an email that is taken', async ({ server }) => {
  await request(server).post(path).send(signUpFixture.req).expect(200)

  const response = await request(server)
    .post(path)
    .send({ ...signUpFixture.req, name: 'Someone Else' })

  expect(response.status).toBe(422)
  expect(response).toMatchFixture(signUpFixture, { error: 'duplicateEmail' })
})

test('counts an email in other letter case as taken', async ({ api }) => {
  await api.verify(signUpFixture, {
    given: { first: signUpFixture },
    req: { email: signUpFixture.req.email.toUpperCase() },
    error: 'duplicateEmail',
  })
})

test('refuses a short password, and stores nothing', async ({ server, db }) => {
  const response = await request(server)
    .post(path)
    .send({ ...signUpFixture.req, password: 'short' })

  expect(response.status).toBe(400)
  expect(response.body.code).toBe('PASSWORD_TOO_SHORT')
  expect(await db.selectFrom('user').select('id').execute()).toEqual([])
})

test('makes one account when the form is sent twice at once', async ({ server, db }) => {
  const signUp = () => request(server).post(path).send(signUpFixture.req)

  const responses = await Promise.all([signUp(), signUp()])

  expect(responses.map(({ status }) => status).sort()).toEqual([200, 422])
  expect(await db.selectFrom('user').select('id').execute()).toHaveLength(1)
})
