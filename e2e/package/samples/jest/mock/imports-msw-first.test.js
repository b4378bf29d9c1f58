const { expect, test } = require('@jest/globals')
const { setupServer } = require('msw/node')
const { mockApi } = require('tallystick/msw')

test('MSW before the toolkit', async () => {
  const server = setupServer(...mockApi([{ route: 'GET /me', res: { name: 'Ada' } }]).handlers)
  server.listen()

  expect(await (await fetch('http://localhost/me')).json()).toEqual({ name: 'Ada' })
  server.close()
})
