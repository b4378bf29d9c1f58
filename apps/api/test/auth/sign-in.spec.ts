import { signInFixture, signUpFixture } from '@repo/fixtures'
import request from 'supertest'
import { expect } from 'vitest'
import { test } from '../contexts/auth.ts'

const path = '/api/auth/sign-in/email'

test('signs in to an account', async ({ server, api }) => {
  await api.verify(signUpFixture)

  const response = await request(server).post(path).send(signInFixture.req)

  expect(response.status).toBe(200)
  expect(response.body).toMatchObject(signInFixture.res)
})

test('refuses a wrong password', async ({ server, api }) => {
  await api.verify(signUpFixture)

  const response = await request(server)
    .post(path)
    .send({ ...signInFixture.req, password: 'Wrong1234!' })

  expect(response.status).toBe(401)
  expect(response).toMatchFixture(signInFixture, { error: 'wrongPassword' })
  expect(response.headers).not.toHaveProperty('set-cookie')
})

test('answers an unknown email just as it does a wrong password', async ({ api }) => {
  await api.verify(signInFixture, {
    req: { email: `not-${signInFixture.req.email}` },
    error: 'wrongPassword',
  })
})
