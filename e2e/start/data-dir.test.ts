import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, vi } from 'vitest'
import { getSession, signUp } from './account.ts'
import { test } from './test.ts'

test('a kill -9 loses nothing, whether in the first start or straight after a write', async ({
  start,
  dataDir,
}) => {
  const first = start()
  await vi.waitUntil(() => existsSync(join(dataDir, 'pglite.draft/base')), { timeout: 120_000, interval: 5 })
  await first.signal('SIGKILL')

  const second = start()
  const { email, cookie } = await signUp(await second.listening())
  await second.signal('SIGKILL')

  expect(await getSession(await start().listening(), cookie)).toMatchObject({ user: { email } })
})

test('of two starts at once, one runs and the other is refused', async ({ start, dataDir }) => {
  const both = [start(), start()]

  expect(await Promise.race(both.map(({ ended }) => ended))).toEqual({
    code: 1,
    output: `Another process is using ${dataDir}. Stop it, or set DATA_DIR to another folder.\n`,
  })
  const origin = await Promise.any(both.map(({ listening }) => listening()))
  expect(await signUp(origin)).toMatchObject({ status: 200 })
  expect(await start().ended).toMatchObject({ code: 1, output: expect.stringContaining('Another process') })
})
