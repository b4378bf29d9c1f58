import { mkdtemp, rm, stat, writeFile } from 'node:fs/promises'
import { networkInterfaces, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { test as base, describe, expect, vi } from 'vitest'
import { loadSecret } from '../src/config/load-secret.ts'
import { readConfig } from '../src/config/read-config.ts'
import { ownOrigins } from '../src/http/own-origins.ts'
import { serve } from '../src/http/serve.ts'

const test = base.extend('dataDir', async ({ onTestFinished }) => {
  const dataDir = await mkdtemp(join(tmpdir(), 'api-'))
  onTestFinished(() => rm(dataDir, { recursive: true }))
  return dataDir
})

describe('settings', () => {
  test('none is needed', () => {
    expect(readConfig({}, { dev: false })).toEqual({
      port: 3000,
      host: '127.0.0.1',
      dataDir: resolve('.data'),
      trustedOrigins: [],
      webRoot: resolve('../web/dist'),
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

  test('place DATA_DIR by where npm was run', ({ dataDir }) => {
    expect(readConfig({ DATA_DIR: 'db', INIT_CWD: dataDir }, { dev: false }).dataDir).toBe(
      join(dataDir, 'db'),
    )
  })

  test.for([
    ['HOST', 'localhost:3000'],
    ['HOST', 'http://localhost'],
    ['HOST', '1.2.3.4.5'],
    ['DATABASE_URL', 'mysql://localhost/app'],
    ['PUBLIC_ORIGIN', 'docs.example.com'],
    ['PUBLIC_ORIGIN', 'https://example.com/docs'],
    ['PUBLIC_ORIGIN', 'https://*.example.com'],
  ] as const)('refuse %s=%s', ([name, value]) => {
    expect(() => readConfig({ [name]: value }, { dev: false })).toThrow(`${name} must`)
  })
})

describe("the server's own origins", () => {
  test('are written as a browser writes them', () => {
    expect(ownOrigins('::1', 80)).toEqual(['http://[::1]', 'http://localhost'])
  })

  test("include each of the machine's addresses when it listens on all", () => {
    const addresses = Object.values(networkInterfaces()).flatMap((list = []) => list)
    const origins = addresses
      .filter(({ family }) => family === 'IPv4')
      .map((one) => `http://${one.address}:3000`)

    expect(ownOrigins('0.0.0.0', 3000)).toEqual(expect.arrayContaining(origins))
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

test('a port that is taken is refused before the app is built', async ({ onTestFinished }) => {
  const { origin, close } = await serve(0, async () => () => {})
  onTestFinished(close)
  const build = vi.fn()

  await expect(serve(Number(new URL(origin).port), build)).rejects.toThrow('Set PORT to a free one')
  expect(build).not.toHaveBeenCalled()
})
