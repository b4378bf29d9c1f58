import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { deserialize } from 'node:v8'
import { expect, onTestFinished, test, vi } from 'vitest'
import { fingerprint } from '../../src/evidence/evidence.ts'
import { ACCEPT_FILE, REPLIES } from '../../src/evidence/replies.ts'
import { vary } from '../../src/index.ts'
import { sideEnvironment } from '../../src/runners/side-process.ts'
import { provider } from '../../src/supertest.ts'
import { makeFolder } from '../support/make-folder.ts'

const me = { route: 'POST /me', req: { name: 'Ada' }, res: { name: 'Ada' } }
const api = (status = 200) => provider({ fetch: () => Response.json({ fullName: 'Ada' }, { status }) })

function reportInto(folder: string) {
  vi.stubEnv(REPLIES, folder)
  onTestFinished(() => void vi.unstubAllEnvs())
  return () =>
    readdirSync(folder)
      .flatMap((name) => readFileSync(join(folder, name), 'utf8').split('\n').slice(0, -1))
      .map((line) => deserialize(Buffer.from(line, 'base64')))
}

test('under update, a test goes on past a mismatch, tells whose each reply is, and is no evidence', async ({
  task,
}) => {
  const reported = reportInto(makeFolder({ [ACCEPT_FILE]: '' }))
  const team = { route: 'GET /team', given: { me } }

  await api().verify(team)
  await api().verify(me, { req: { name: 'Bo' } })
  await api().verify(me, { res: { name: 'Bo' } })
  await api().verify(vary(me, { res: { name: 'Cy' } }))

  expect(reported()).toMatchObject([
    { fixture: fingerprint(me), basis: 'exact', mismatches: [{ path: 'res.name' }] },
    { fixture: fingerprint(team), basis: 'exact', mismatches: [] },
    { fixture: fingerprint(me), basis: 'types' },
    { fixture: fingerprint(me), basis: 'other-reply' },
    { original: fingerprint(me) },
  ])
  expect(task.meta).toEqual({})
})

test('a refusal still fails its test', async () => {
  reportInto(makeFolder({ [ACCEPT_FILE]: '' }))

  await expect(api(500).verify(me)).rejects.toThrow('should be 200, but is 500')
})

test.for(['.', 'removed'])(
  'the variable alone lets no mismatch pass, and reaches no side: %s',
  async (name) => {
    reportInto(join(makeFolder(), name))

    await expect(api().verify(me)).rejects.toThrow('`res.name` is missing')
    expect(sideEnvironment()).not.toHaveProperty(REPLIES)
  },
)
