import { healthCheckFixture } from '@repo/fixtures'
import request from 'supertest'
import { expect } from 'vitest'
import { test } from './contexts/auth.ts'

test('is healthy while the database answers', async ({ server }) => {
  const response = await request(server).get('/api/health')

  expect(response.status).toBe(200)
  expect(response.body).toMatchObject(healthCheckFixture.res)
})

test('is unavailable once the database is lost', async ({ startOwnApi, lostDb }) => {
  const { server } = await startOwnApi({ db: lostDb })

  const response = await request(server).get('/api/health')

  expect(response.status).toBe(503)
  expect(response.body.code).toBe('SERVICE_UNAVAILABLE')
})
