import { execFileSync, spawn } from 'node:child_process'
import { createSocket } from 'node:dgram'
import { lookup } from 'node:dns/promises'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import net, { type AddressInfo } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import threads from 'node:worker_threads'
import axios from 'axios'
import { Window } from 'happy-dom'
import { expect, onTestFinished, test, vi } from 'vitest'
import { confine } from '../../../src/runners/record/confine.ts'
import type { Answer } from '../../../src/runners/record/memory-network.ts'
import { makeFolder } from '../../support/make-folder.ts'

const { JSDOM } = process.getBuiltinModule('node:module').createRequire(import.meta.url)('jsdom')
const storedFetch = fetch
const { writeFileSync: storedWrite } = fs
const REFUSED = { error: expect.objectContaining({ code: 'EACCES' }) }

const echo: Answer = ({ method, path, search, body }, origin) => ({
  status: 201,
  headers: new Map([['content-type', ['application/json']]]),
  body: JSON.stringify(`${method} ${origin}${path}${search} ${Buffer.from(body)}`),
})
const answered = { answer: echo, timeoutMs: 30_000 }
const briefly = { timeoutMs: 30 }

async function startServer() {
  const seen: string[] = []
  const server = http.createServer((request, response) => response.end(String(seen.push(`${request.url}`))))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const { port } = server.address() as AddressInfo
  return { seen, port, origin: `http://127.0.0.1:${port}` }
}

function post(Xhr: typeof XMLHttpRequest, url: string) {
  return new Promise((resolve, reject) => {
    const xhr = Object.assign(new Xhr(), {
      onload: () => resolve(JSON.parse(xhr.responseText)),
      onerror: reject,
    })
    xhr.open('POST', url)
    xhr.setRequestHeader('x-team', 'a')
    xhr.send('hi')
  })
}

const json = (response: { json(): Promise<unknown> }) => response.json()
const POST = { method: 'POST', body: 'hi' }

test.for<[string, (url: string) => Promise<unknown>]>([
  ['fetch', (url) => fetch(url, POST).then(json)],
  ['fetch with a Request', (url) => fetch(new Request(url, POST)).then(json)],
  ['a stored fetch', (url) => storedFetch(url, POST).then(json)],
  ['axios', (url) => axios.post(url, 'hi', { timeout: 5000, proxy: false }).then(({ data }) => data)],
  ['jsdom', (url) => post(new JSDOM('', { url: 'http://localhost' }).window.XMLHttpRequest, url)],
  ['happy-dom', (url) => post(new Window({ url: 'http://localhost' }).XMLHttpRequest as never, url)],
])('a request by %s is answered, and reaches no server', async ([, send]) => {
  const { origin, seen } = await startServer()
  for (const url of [`${origin}/a?b=1`, `${origin.replace('http', 'https')}/a`])
    expect(await confine(() => send(url), answered)).toEqual({ value: `POST ${url} hi` })
  expect(seen).toEqual([])
})

test('a relative URL is answered', async () => {
  const { origin } = await startServer()
  const { XMLHttpRequest } = new JSDOM('', { url: origin }).window
  expect(await confine(() => fetch('/a').then(json), answered)).toEqual({ value: 'GET /a ' })
  expect(await confine(() => post(XMLHttpRequest, '/a'), answered)).toEqual({ value: `POST ${origin}/a hi` })
})

test("a delay is skipped, but a request's time limit does not cut off its answer", async () => {
  const answer: Answer = (...args) => sleep(20).then(() => echo(...args))
  const wait = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms, 'late'))
  const work = () => wait(9000).then(() => Promise.race([fetch('/a').then(json), wait(5000)]))
  expect(await confine(work, { answer, timeoutMs: 8000 })).toEqual({ value: 'GET /a ' })
})

test('a request is answered where a test has left a stub in place of URL', async () => {
  const { URL } = globalThis
  onTestFinished(() => void Object.assign(globalThis, { URL }))
  Object.assign(globalThis, { URL: { createObjectURL: () => 'blob:a' } })
  expect(await confine(() => fetch('/a').then(json), answered)).toEqual({ value: 'GET /a ' })
})

test('no socket carries a byte, even one that was open before', async () => {
  const { origin, port, seen } = await startServer()
  const open = net.connect(port, '127.0.0.1')
  await once(open, 'connect')
  await fetch(`${origin}/before`).then(json)
  const text = 'GET /inside HTTP/1.1\r\nhost: a\r\n\r\n'
  await confine(() => {
    for (const socket of [open, new net.Socket().connect(port, '127.0.0.1')]) socket.write(text)
    return storedFetch(`${origin}/inside`)
  }, briefly)
  await fetch(`${origin}/after`)
  expect(seen).toEqual(['/before', '/after'])
  expect(await confine(() => createSocket('udp4').send('a', port, '127.0.0.1'))).toEqual(REFUSED)
  expect(await confine(() => lookup('localhost'))).toEqual(REFUSED)
  expect(await confine(() => net.createServer().listen(0, '127.0.0.1'))).toEqual(REFUSED)
})

test('files can be read and not changed, also by work that was given up', async () => {
  const folder = makeFolder({ 'kept.txt': 'kept' })
  const [kept, added] = [join(folder, 'kept.txt'), join(folder, 'added')]
  for (const change of [
    () => storedWrite(added, 'a'),
    () => fs.promises.appendFile(kept, 'a'),
    () => fs.openSync(kept, 'w'),
    () => fs.mkdirSync(added),
    () => fs.renameSync(kept, added),
    () => fs.cpSync(kept, added),
    () => fs.rmSync(kept),
    () => execFileSync(process.execPath, ['-e', '']),
    () => spawn(process.execPath, ['-e', '']),
    () => new threads.Worker('', { eval: true }),
    () => process.exit(1),
    () => process.kill(process.pid, 0),
  ])
    expect(await confine<unknown>(change, answered), String(change)).toEqual(REFUSED)

  let late: Promise<void> | undefined
  await confine(() => {
    late = sleep(20).then(() => storedWrite(added, 'a'))
  })
  await expect(late).rejects.toMatchObject({ code: 'EACCES' })
  expect(await confine(() => fs.promises.readFile(kept, 'utf8'), answered)).toEqual({ value: 'kept' })
  expect(fs.readdirSync(folder)).toEqual(['kept.txt'])
  storedWrite(added, 'outside')
})

test('nothing is printed, and no error, timer or exit code is left', async () => {
  const heard = vi.fn()
  vi.spyOn(console, 'table').mockImplementation(heard)
  vi.spyOn(process.stderr, 'write').mockImplementation(heard)
  onTestFinished(() => void vi.restoreAllMocks())
  const fail = () => {
    throw new Error('stray')
  }
  await confine(async () => {
    console.table([])
    process.stderr.write('a')
    process.exitCode = 3
    // Vitest fails the run if it hears of one of these.
    void Promise.reject(new Error('stray'))
    setTimeout(fail)
    process.nextTick(fail)
    fs.readFile(import.meta.filename, fail)
    await sleep(20)
    setTimeout(heard)
    setInterval(heard)
  }, answered)
  await sleep(20)
  expect(heard).not.toHaveBeenCalled()
  expect(process.exitCode).toBeUndefined()
})

function spin() {
  for (;;);
}

test.for<[string, () => unknown]>([
  ['a promise that never settles', () => new Promise(() => {})],
  ['a synchronous loop', spin],
  ['a loop in a timer', () => new Promise(() => setTimeout(spin))],
  [
    'a loop of requests',
    async () => {
      for (;;) await fetch('/next')
    },
  ],
])('%s is given up', async ([, work]) => {
  expect(await confine(work, { ...briefly, answer: echo })).toBeUndefined()
  expect(fetch).toBe(storedFetch)
})

test('work is not given up for the time in which its thread could not run', async () => {
  const work = async () => {
    await sleep(0)
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 350)
    await sleep(1)
    return 'done'
  }
  expect(await confine(work, { timeoutMs: 300 })).toEqual({ value: 'done' })
})

test('Vitest can load a module inside', async () => {
  const loaded = await confine(() => import('../../../src/contract/wording.ts'), answered)
  expect(loaded).toMatchObject({ value: { plural: expect.any(Function) } })
})
