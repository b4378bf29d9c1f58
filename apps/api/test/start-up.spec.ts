import { mkdtemp, rm, stat, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { describe, expect, vi } from 'vitest'
import { loadSecret } from '../src/config/load-secret.ts'
import { readConfig } from '../src/config/read-config.ts'
import { serve } from '../src/http/serve.ts'
import { test as base } from './contexts/api.ts'

const test = base.extend('dataDir', async ({ onTestFinished }) => {
  const dataDir = await mkdtemp(join(tmpdir(), 'api-'))
  onTestFinished(() => rm(dataDir, { recursive: true }))
  return dataDir
})

describe('settings', () => {
  test('none is needed', () => {
    expect(readConfig({}, { dev: false })).toEqual({
      port: 3000,
      dataDir: resolve('.data'),
      trustedOrigins: [],
    })
  })

  test('come from the environment', ({ dataDir }) => {
    expect(readConfig({ PORT: '8080', DATA_DIR: dataDir }, { dev: false })).toMatchObject({
      port: 8080,
      dataDir,
    })
  })

  test("trust Vite's server in development", () => {
    expect(readConfig({}, { dev: true }).trustedOrigins).toContain('http://localhost:5173')
  })

  test.for(['http', '-1', '80.5', '65536'])('refuse PORT=%s', (PORT) => {
    expect(() => readConfig({ PORT }, { dev: false })).toThrow('PORT must be a whole number from 0 to 65535')
  })
})

describe('the auth secret', () => {
  test('is made once for each data folder', async ({ dataDir }) => {
    const secret = await loadSecret(dataDir)

    expect(await loadSecret(dataDir)).toBe(secret)
    expect(await loadSecret(join(dataDir, 'another'))).not.toBe(secret)
  })

  test.skipIf(process.platform === 'win32')('can be read by its owner alone', async ({ dataDir }) => {
    await loadSecret(dataDir)

    expect((await stat(join(dataDir, 'auth-secret'))).mode & 0o777).toBe(0o600)
  })

  test('is refused when it is too short to be safe', async ({ dataDir }) => {
    await writeFile(join(dataDir, 'auth-secret'), 'short')

    await expect(loadSecret(dataDir)).rejects.toThrow('auth-secret must hold at least 32 characters')
  })
})

test('a port that is taken is refused before the app is built', async ({ running }) => {
  const build = vi.fn()

  await expect(serve(Number(new URL(running.origin).port), build)).rejects.toThrow('Set PORT to a free one')
  expect(build).not.toHaveBeenCalled()
})
