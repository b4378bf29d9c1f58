import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { Verifier } from '@pact-foundation/pact'
import { toPact } from 'tallystick/formats'
import { expect, onTestFinished, test, vi } from 'vitest'
import { makeFolder } from '../support/workspace.ts'

vi.hoisted(() => {
  process.env.PACT_DO_NOT_TRACK = 'true'
})

const lendFixture = {
  route: 'POST /books/:id/loans',
  given: { book: { state: 'a book', params: { title: 'Emma' } } },
  params: { id: 1 },
  query: { notify: ['by mail', 'sms'] },
  headers: { authorization: 'Bearer example' },
  req: { copy: 1, days: 14 },
  status: 201,
  resHeaders: { location: '/loans/1', vary: ['accept', 'origin'] },
  res: {
    title: 'Emma',
    state: 'open',
    note: 'Signed',
    'e.tag': 'abc',
    fees: [{ currency: 'EUR', cents: 1, split: [1, 'a'] }],
    stock: { north: { copies: 1 } },
    tags: ['novel'],
  },
  generated: { id: '3f2b8c1e-0000-4000-8000-000000000000', due: '2030-01-01T00:00:00Z' },
  rules: {
    status: { oneOf: [201, 202] },
    'resHeaders.location': { pattern: '/loans/\\d+' },
    'res.id': { format: 'uuid' },
    'res.due': { format: 'date-time' },
    'res.state': { oneOf: ['open', 'held'] },
    'res.note': { like: true, nullable: true },
    'res["e.tag"]': { pattern: '[a-z]+' },
    'res.fees': { min: 1, max: 3 },
    'res.fees[*].currency': { like: false },
    'res.fees[*].cents': { format: 'integer' },
    'res.fees[*].split': { like: false },
    'res.stock.*': { like: true },
    'res.tags': { contains: true },
  },
  bind: {
    'params.id': '{book.id}',
    'req.copy': '{book.copy}',
    'headers.authorization': 'Bearer {book.token}',
  },
  errors: { onLoan: { status: 409, res: { code: 'ON_LOAN' } } },
}

const fixtures = [
  lendFixture,
  { route: 'DELETE /empty', status: 204, res: '' },
  { route: 'PUT /text', req: 'héllo', res: 'héllo' },
  { route: 'GET /bytes', resHeaders: { 'content-type': 'image/png' }, res: { base64: '/wD+' } },
  { route: 'GET /null', res: null },
]

const fee = { currency: 'EUR', cents: 250, split: [1, 'a'] }
const loan = {
  id: 'aaaaaaaa-1111-4111-8111-111111111111',
  due: '2032-02-29T10:00:00.5+01:00',
  title: 'Emma',
  state: 'held',
  note: null,
  'e.tag': 'xyz',
  fees: [fee, fee],
  stock: { south: { copies: 4 }, east: { copies: 0 } },
  tags: ['classic', 'novel'],
  extra: true,
}

interface Drift {
  status?: number
  location?: string
  loan?: object
  code?: string
  text?: string
  bytes?: number[]
}

/** Runs Pact's verifier on the export, against an API that differs from the fixtures only by `drift`. */
async function verify(drift: Drift) {
  let isOnLoan = false
  const server = createServer(async (request, response) => {
    const body = await text(request)
    const send = (status: number, type: string, content: string | Buffer, headers = {}) =>
      response.writeHead(status, { 'content-type': type, ...headers }).end(content)
    const json = (status: number, value: unknown, headers = {}) =>
      send(status, 'application/json; charset=utf-8', JSON.stringify(value), headers)

    if (request.url === '/empty') return response.writeHead(204).end()
    if (request.url === '/text') return send(200, 'text/plain; charset=utf-8', drift.text ?? body)
    if (request.url === '/bytes') return send(200, 'image/png', Buffer.from(drift.bytes ?? [255, 0, 254]))
    if (request.url === '/null') return json(200, null)
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://localhost')
    const isAsBound =
      pathname === '/books/77/loans' &&
      searchParams.getAll('notify').join() === 'by mail,sms' &&
      request.headers.authorization === 'Bearer real' &&
      JSON.parse(body).copy === 5
    if (!isAsBound) return json(400, {})
    if (isOnLoan) return json(409, { code: drift.code ?? 'ON_LOAN' })
    const headers = { location: drift.location ?? '/loans/42', vary: 'accept, origin' }
    return json(drift.status ?? 202, { ...loan, ...drift.loan }, headers)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())

  const file = join(makeFolder(), 'pact.json')
  writeFileSync(file, JSON.stringify(toPact(fixtures, { consumer: 'web', provider: 'api' })))
  return new Verifier({
    provider: 'api',
    providerBaseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    pactUrls: [file],
    logLevel: 'error',
    stateHandlers: {
      'a book': async (params) => {
        isOnLoan = false
        return JSON.stringify(params) === '{"title":"Emma"}' ? { id: 77, copy: 5, token: 'real' } : undefined
      },
      'POST /books/:id/loans fails with onLoan': async () => {
        isOnLoan = true
      },
    },
  }).verifyProvider()
}

test("Pact's verifier passes the export against a correct API", async () => {
  await expect(verify({})).resolves.toBeDefined()
})

test.for<[string, Drift, string]>([
  ['another status', { status: 200 }, 'status'],
  ['a header off its pattern', { location: '/loans/new' }, 'location'],
  ['a missing key', { loan: { title: undefined } }, 'title'],
  ['another exact value', { loan: { title: 'Persuasion' } }, 'Persuasion'],
  ['an id that is no uuid', { loan: { id: '17' } }, '$.id'],
  ['a day that does not exist', { loan: { due: '2031-02-29T10:00:00Z' } }, '$.due'],
  ['a value outside oneOf', { loan: { state: 'opened' } }, '$.state'],
  ['a nullable value of another type', { loan: { note: 5 } }, '$.note'],
  ['a pattern that matches only in part', { loan: { 'e.tag': 'abc1' } }, 'abc1'],
  ['too few items', { loan: { fees: [] } }, '$.fees'],
  ['too many items', { loan: { fees: [fee, fee, fee, fee] } }, '$.fees'],
  ['an exact value under like', { loan: { fees: [fee, { ...fee, currency: 'USD' }] } }, 'USD'],
  ['an exact length under like', { loan: { fees: [{ ...fee, split: [1, 'a', 1] }] } }, 'split'],
  ['a fraction for an integer', { loan: { fees: [{ ...fee, cents: 2.5 }] } }, 'cents'],
  ['another type under a free key', { loan: { stock: { west: { copies: '4' } } } }, 'copies'],
  ['a list without its item', { loan: { tags: ['classic'] } }, '$.tags'],
  ["another error's code", { code: 'TAKEN' }, 'TAKEN'],
  ['another text', { text: 'hello' }, 'hello'],
  ['other bytes', { bytes: [255, 0, 253] }, 'bytes'],
])("Pact's verifier fails the export against %s", async ([, drift, clue]) => {
  const failure = await verify(drift).then(
    () => 'passed',
    (error: Error) => error.message,
  )
  const { errors } = JSON.parse(failure.slice(failure.indexOf('{')))
  expect(errors).toHaveLength(1)
  expect(JSON.stringify(errors).toLowerCase()).toContain(clue.toLowerCase())
})
