import { table } from '../fixtures/table.fixture.js'

test.each([table.res])('checks the reply %s', (reply) => {
  expect(reply).toBe('pong')
})

test.each([table.req])('takes any request, such as %s', (request) => {
  expect(request).toBeDefined()
})
