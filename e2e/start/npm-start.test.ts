import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { launch } from '../support/launch.ts'
import { ROOT } from '../support/root.ts'
import { test as base } from './test.ts'

const test = base.extend(
  'npmStart',
  ({ dataDir }) =>
    () =>
      launch('npm', ['start', '--prefix', ROOT], { cwd: dataDir, env: { PORT: '0', DATA_DIR: 'relative' } }),
)

test('serves both apps on one port, and stops however it is told to', async ({ npmStart, dataDir }) => {
  const terminated = npmStart()
  const origin = await terminated.listening()
  const get = (path: string) => fetch(origin + path)

  expect(await (await get('/sign-up')).text()).toContain('<div id="root">')
  expect(await (await get('/api/health')).json()).toEqual({ status: 'ok' })
  expect(await (await get('/api/unknown')).json()).toMatchObject({ code: 'NOT_FOUND' })
  expect(await get('/logo.svg')).toMatchObject({ status: 200 })
  expect(await get('/assets/unknown.js')).toMatchObject({ status: 404 })
  expect(existsSync(join(dataDir, 'relative/auth-secret'))).toBe(true)
  expect(await terminated.signal('SIGTERM')).toMatchObject({ code: 0 })

  const interrupted = npmStart()
  await interrupted.listening()
  expect(await interrupted.signal('SIGINT', 'group')).toMatchObject({ code: 0 })

  const killed = npmStart()
  await killed.listening()
  expect(await killed.signal('SIGKILL')).toMatchObject({ code: null })
})
