import { gzipSync } from 'node:zlib'
import { expect, test, vi } from 'vitest'
import { startServe } from './start-serve.ts'

vi.setConfig({ testTimeout: 60_000 })

const LIMIT = 10 * 1024 * 1024
const GZIP = { 'content-encoding': 'gzip' }
const noteOf = (bytes: number) => `{"title":"${'x'.repeat(bytes - 12)}"}`

test.for([
  [LIMIT, 201],
  [LIMIT + 1, 413],
] as const)('%i bytes get %i: plain, chunked or compressed', async ([bytes, status]) => {
  const { post } = await startServe()
  const note = noteOf(bytes)
  expect((await post(note)).status).toBe(status)
  expect((await post(new Blob([note]).stream())).status).toBe(status)
  expect((await post(gzipSync(note), GZIP)).status).toBe(status)
})

test.for([
  ['cut-off JSON', '{"title":', {}, 500],
  ['bytes', new Uint8Array([0xff, 0, 0x1b]), {}, 500],
  ['deep arrays', `{"title":${'['.repeat(1e5)}${']'.repeat(1e5)}}`, {}, 500],
  ['deep objects', `${'{"a":'.repeat(1e5)}1${'}'.repeat(1e5)}`, {}, 500],
  ['a key with a line break', '{"a\\n\\u001b[2J":1}', {}, 500],
  ['a broken form', '--x', { 'content-type': 'multipart/form-data' }, 500],
  ['false gzip', '{}', GZIP, 400],
  ['an unknown coding', '{}', { 'content-encoding': 'lzma' }, 400],
] as const)('survives %s', async ([, body, headers, status]) => {
  const { post, call, log } = await startServe()
  const reply = await post(body, headers)
  const code = status === 400 ? 'TALLYSTICK_BAD_REQUEST' : 'TALLYSTICK_MISMATCH'
  expect([reply.status, await reply.json()]).toMatchObject([status, { code }])
  expect(log()).toEqual([expect.not.stringContaining('\x1b')])
  expect((await call('/notes')).status).toBe(200)
})

test.for([
  ['GET /%E0%A4%A?%=%zz', 500],
  ['GET //', 500],
  ['GET http://[/notes', 200],
  ['TRACE /notes', 500],
  ['OPTIONS *', 400],
  ['not http', 400],
] as const)('survives the request line %s', async ([line, status]) => {
  const { raw, call } = await startServe()
  expect(await raw(`${line} HTTP/1.1\r\nhost: x\r\n\r\n`)).toMatch(`HTTP/1.1 ${status}`)
  expect((await call('/notes')).status).toBe(200)
})

test.for([
  ['items', '/tags', Array(5000).fill(0)],
  ['keys', '/notes', { title: 'x', ...Array(5000).fill(0) }],
] as const)('stops counting wrong %s at a thousand', async ([, path, body]) => {
  const reply = await (await startServe()).post(JSON.stringify(body), {}, path)
  expect(await reply.json()).toMatchObject({ message: expect.stringMatching(/and 960 more$/) })
})

test('survives a client that leaves midway', async () => {
  const { raw, call, log } = await startServe()
  await raw('POST /notes HTTP/1.1\r\nhost: x\r\ncontent-length: 99\r\n\r\n{')
  await vi.waitFor(() =>
    expect(log()).toEqual(['✗ --- POST /notes  The connection ended before the answer.']),
  )
  expect((await call('/notes')).status).toBe(200)
})

test('gives each of 50 clients at once its own answers', async () => {
  const { post, log } = await startServe()
  const clients = Array.from({ length: 50 }, async (_, client) => {
    for (let i = 0; i < 10; i++) {
      const isError = (client + i) % 2 === 0
      const reply = await post('{"title":"x"}', isError ? { prefer: 'error=taken' } : {})
      expect(await reply.json()).toEqual(isError ? { code: 'TAKEN' } : { title: 'Plan', id: 'n1' })
    }
  })
  await Promise.all(clients)
  expect(log()).toHaveLength(500)
})
