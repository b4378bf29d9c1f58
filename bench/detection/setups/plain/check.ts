import type { Test } from 'supertest'
import { expect } from 'vitest'

export async function check(test: Test, status: number, { req, res }: { req?: object; res?: object }) {
  const response = await test.send(req)
  expect(response.status).toBe(status)
  if (res) expect(response.body).toMatchObject(res)
  return response.body
}
