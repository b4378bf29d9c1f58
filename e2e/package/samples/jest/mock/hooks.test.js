const { afterEach, expect, jest: runner, test } = require('@jest/globals')
const { provider } = require('tallystick/supertest')

const { api, meFixture } = globalThis
const get = (path) => fetch(`http://localhost${path}`).then((response) => response.json())
const app = (_, response) => response.setHeader('content-type', 'application/json').end('{"name":"Ada"}')
let cleanUp

runner.resetModules()
afterEach(async () => {
  const work = cleanUp
  cleanUp = undefined
  await work?.()
})

test('an override', async () => {
  api.use(meFixture, { res: { name: 'Grace' } })
  expect(await get('/me')).toEqual({ name: 'Grace' })
  expect(api.calls(meFixture)).toHaveLength(1)
})

test('a broken request', () => get('/you').catch(() => {}))

test('the test after both', async () => {
  expect(await get('/me')).toEqual({ name: 'Ada' })
})

test('a broken request in a later hook', () => {
  cleanUp = () => get('/late').catch(() => {})
})

test('a provider beside the mock', () => provider(app).verify(meFixture))

test('fake timers, left on', async () => {
  runner.useFakeTimers()
  expect(await get('/me')).toEqual({ name: 'Ada' })
})
