import { Router } from 'express'
import { expect, test, vi } from 'vitest'
import { apiRoutes } from '../src/api-routes.ts'
import { listRoutes } from '../src/http/list-routes.ts'

test("the app's routes are listed with no database", () => {
  expect(apiRoutes()).toContain('DELETE /api/workspaces/:workspaceId/documents/:number')
})

test('a route is listed once, at any depth, and middleware is not', () => {
  const router = Router()
    .use(vi.fn())
    .use(Router().get('/a', vi.fn(), vi.fn()))
    .post('/b', vi.fn())

  expect(listRoutes(router)).toEqual(['GET /a', 'POST /b'])
})

test('a router under a prefix is refused, since its routes would be listed wrongly', () => {
  const router = Router().use('/prefix', Router().get('/a', vi.fn()))

  expect(() => listRoutes(router)).toThrow('Give its routes their full paths')
})
