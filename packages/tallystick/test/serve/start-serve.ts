import { once } from 'node:events'
import { connect } from 'node:net'
import { onTestFinished } from 'vitest'
import { startServing } from '../../src/cli/commands/serve.ts'
import type { Flags } from '../../src/cli/usage.ts'
import { type Files, makeFolder } from '../support/make-folder.ts'

export const FILES = {
  'api/notes.fixture.json': {
    create: {
      route: 'POST /notes',
      req: { title: 'Plan' },
      status: 201,
      res: { title: 'Plan' },
      generated: { id: 'n1' },
      errors: { taken: { status: 409, res: { code: 'TAKEN' } } },
    },
    list: { route: 'GET /notes', res: ['Plän'], resHeaders: { 'set-cookie': ['a=1', 'b=2'] } },
    none: { route: 'GET /notes', name: 'no notes', res: [], errors: { down: { status: 503 } } },
    tag: { route: 'POST /tags', req: ['a'], rules: { req: { like: true } } },
    me: {
      route: 'GET /me',
      headers: { authorization: 'Bearer example', prefer: 'return=minimal' },
      resHeaders: { 'access-control-allow-origin': '*' },
      errors: { expired: { status: 401 } },
    },
  },
}

/** Runs `serve` in this process, for one test. */
export async function startServe(flags: Partial<Flags<'serve'>> = {}, files: Files = FILES) {
  const cwd = makeFolder(files)
  const printed = { stdout: '', stderr: '' }
  const stream = (name: keyof typeof printed) => ({ write: (text: string) => (printed[name] += text) })
  const terminal = { cwd, stdout: stream('stdout'), stderr: stream('stderr') }
  onTestFinished(await startServing({ port: '0', host: '127.0.0.1', fixtures: 'api', ...flags }, terminal))
  const url = /(?<=Listening on )\S+/.exec(printed.stdout)?.[0] ?? ''
  const call = (path: string, init?: RequestInit) => fetch(url + path, init)
  const post = (body: RequestInit['body'], headers = {}, path = '/notes') =>
    call(path, {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json', ...headers },
      duplex: 'half',
    } as RequestInit)

  /** Sends bytes that `fetch` would not, and gives whatever comes back. */
  async function raw(text: string) {
    let reply = ''
    const socket = connect(Number(new URL(url).port), '127.0.0.1')
    await once(socket.on('data', (chunk) => (reply += chunk)).end(text), 'close')
    return reply
  }

  return {
    cwd,
    url,
    printed,
    call,
    post,
    raw,
    log: () =>
      printed.stdout
        .replace(/^.*Listening on \S+/s, '')
        .split('\n')
        .slice(1, -1),
  }
}
