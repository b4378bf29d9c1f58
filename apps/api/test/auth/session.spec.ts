import {
  getSessionFixture,
  signedOutSessionFixture,
  signInFixture,
  signOutFixture,
  signUpFixture,
} from '@repo/fixtures'
import request from 'supertest'
import { expect } from 'vitest'
import { test } from '../contexts/auth.ts'

test('signing in starts a session', async ({ api, browser }) => {
  await api.verify(signUpFixture)
  expect(await browser.get('/api/auth/get-session')).toMatchFixture(signedOutSessionFixture)

  await browser.post('/api/auth/sign-in/email').send(signInFixture.req).expect(200)

  expect(await browser.get('/api/auth/get-session')).toMatchFixture(getSessionFixture)
})

test('signing out ends the session, even for someone who kept the cookie', async ({ server, browser }) => {
  const signUp = await browser.post('/api/auth/sign-up/email').send(signUpFixture.req)
  const cookie = signUp.get('Set-Cookie') ?? []
  const getSession = () => request(server).get('/api/auth/get-session').set('Cookie', cookie)
  expect(await getSession()).toMatchFixture(getSessionFixture)

  expect(await browser.post('/api/auth/sign-out').send(signOutFixture.req)).toMatchFixture(signOutFixture)

  expect(await getSession()).toMatchFixture(signedOutSessionFixture)
})
