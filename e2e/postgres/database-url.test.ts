import { execFileSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { getSession, signUp } from '../start/account.ts'
import { test as base } from '../start/test.ts'

const { TEST_DATABASE_URL } = process.env
if (!TEST_DATABASE_URL)
  throw new Error('Set TEST_DATABASE_URL to a throw-away PostgreSQL server, as .ci/run does.')

const psql = (sql: string) =>
  execFileSync('psql', ['-XAt', '-c', sql, TEST_DATABASE_URL], { encoding: 'utf8' })

const test = base.extend('database', ({ onTestFinished }) => {
  const name = `start_${randomUUID().replaceAll('-', '')}`
  psql(`create database ${name}`)
  onTestFinished(() => void psql(`drop database ${name} with (force)`))
  return { name, url: Object.assign(new URL(TEST_DATABASE_URL), { pathname: name }).href }
})

test('with DATABASE_URL, a write is kept by PostgreSQL', async ({ database, start, dataDir }) => {
  const first = start({ DATABASE_URL: database.url })
  const { email, cookie } = await signUp(await first.listening())
  await first.signal('SIGKILL')

  const second = start({ DATABASE_URL: database.url })

  expect(await getSession(await second.listening(), cookie)).toMatchObject({ user: { email } })
  expect(existsSync(join(dataDir, 'pglite'))).toBe(false)
  expect(await second.signal('SIGTERM')).toMatchObject({ code: 0 })
})

test('the server outlives its connections', async ({ database, start }) => {
  const server = start({ DATABASE_URL: database.url })
  const origin = await server.listening()
  await signUp(origin)

  psql(`select pg_terminate_backend(pid, 60000) from pg_stat_activity where datname = '${database.name}'`)

  await server.printed(/(Lost a database connection)/)
  expect(await signUp(origin)).toMatchObject({ status: 200 })
})
