const { expect, test } = require('@jest/globals')
const { useMockApi } = require('tallystick/jest')
const { HttpResponse, http } = require('msw')

const api = useMockApi([{ route: 'GET /me', res: { name: 'Ada' } }])
const get = (path) => fetch(`http://localhost${path}`).then((response) => response.json())

test('a fixture beside a handler', async () => {
  api.server.use(http.get('*/weather', () => HttpResponse.json({ sky: 'clear' })))

  expect(await get('/me')).toEqual({ name: 'Ada' })
  expect(await get('/weather')).toEqual({ sky: 'clear' })
})
