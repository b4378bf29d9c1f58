import { once } from 'node:events'
import { mkdir, writeFile } from 'node:fs/promises'
import { type AddressInfo, createServer } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { signUp } from './account.ts'
import { test } from './test.ts'

const refusal = (advice: string) => ({ code: 1, output: expect.stringMatching(`^.*${advice}.*\n$`) })

async function takePort() {
  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1')
  onTestFinished(() => server[Symbol.asyncDispose]())
  await once(server, 'listening')
  return String((server.address() as AddressInfo).port)
}

test('a port in use gets a sentence', async ({ start }) => {
  expect(await start({ PORT: await takePort() }).ended).toEqual(refusal('Set PORT to a free one'))
})

test('a database that does not answer gets a sentence, without the password', async ({ start }) => {
  const ended = await start({ DATABASE_URL: `postgres://app:hidden@127.0.0.1:${await takePort()}/app` }).ended

  expect(ended).toEqual(refusal('Check DATABASE_URL'))
  expect(ended.output).not.toContain('hidden')
})

test('a DATA_DIR that is a file gets a sentence', async ({ start }) => {
  expect(await start({ DATA_DIR: import.meta.filename }).ended).toEqual(refusal('Set DATA_DIR to a folder'))
})

test('a damaged database gets a sentence', async ({ start, dataDir }) => {
  await mkdir(join(dataDir, 'pglite'))
  await writeFile(join(dataDir, 'pglite/PG_VERSION'), 'damaged')

  expect(await start().ended).toEqual(refusal('Restore it from a backup'))
})

test('on every address, pages of this machine and of PUBLIC_ORIGIN can sign up, and no others', async ({
  start,
}) => {
  const PUBLIC_ORIGIN = 'https://docs.example.com'
  const origin = await start({ HOST: '0.0.0.0', PUBLIC_ORIGIN }).listening()
  const { port } = new URL(origin)

  expect(await signUp(origin, `http://localhost:${port}`)).toMatchObject({ status: 200 })
  expect(await signUp(origin, `http://0.0.0.0:${port}`)).toMatchObject({ status: 200 })
  expect(await signUp(origin, PUBLIC_ORIGIN)).toMatchObject({ status: 200 })
  expect(await signUp(origin, `http://other.example:${port}`)).toMatchObject({ status: 403 })
})
