import { getSessionFixture, signOutFixture, signUpFixture } from '@repo/fixtures'
import request from 'supertest'
import { expect } from 'vitest'
import { test } from '../contexts/auth.ts'

const otherSite = 'https://other.example'

test('a page on another site cannot sign anyone up', async ({ server }) => {
  const response = await request(server)
    .post('/api/auth/sign-up/email')
    .set('origin', otherSite)
    .send(signUpFixture.req)

  expect(response.status).toBe(403)
  expect(response.body.code).toBe('INVALID_ORIGIN')
})

test('a page on another site cannot sign anyone out', async ({ browser }) => {
  await browser.post('/api/auth/sign-up/email').send(signUpFixture.req).expect(200)

  const response = await browser.post('/api/auth/sign-out').set('origin', otherSite).send(signOutFixture.req)

  expect(response.status).toBe(403)
  expect(await browser.get('/api/auth/get-session')).toMatchFixture(getSessionFixture)
})

test('a page on a trusted site can sign someone up', async ({ startOwnApi }) => {
  const { server } = await startOwnApi({ trustedOrigins: [otherSite] })

  const response = await request(server)
    .post('/api/auth/sign-up/email')
    .set('origin', otherSite)
    .send(signUpFixture.req)

  expect(response).toMatchFixture(signUpFixture)
})
