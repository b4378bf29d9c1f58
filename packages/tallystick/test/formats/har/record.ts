import { expect } from 'vitest'
import { importHar } from '../../../src/formats/har/import-har.ts'
import { matchRequest, matchResponse } from '../../../src/index.ts'

type Pairs = Record<string, string>

export interface Call {
  headers?: Pairs
  /** A string is the body's text; anything else goes as JSON. */
  req?: unknown
  status?: number
  resHeaders?: Pairs
  res?: unknown
  /** What the recorder wrote, in place of the plain text of `req` and `res`. */
  postData?: object
  content?: object
  purpose?: string
}

const textOf = (body: unknown) => (typeof body === 'string' ? body : JSON.stringify(body))
const typed = (headers: Pairs | undefined, body: unknown): Pairs =>
  body === undefined ? { ...headers } : { 'content-type': 'application/json', ...headers }
const listed = (headers: Pairs) => Object.entries(headers).map(([name, value]) => ({ name, value }))

function target(line: string) {
  const [method = '', path = ''] = line.split(' ')
  return { method, url: path.startsWith('/') ? `https://api.test${path}` : path }
}

export function entry(line: string, call: Call = {}) {
  return {
    _resourceType: call.purpose,
    request: {
      ...target(line),
      headers: listed(typed(call.headers, call.req)),
      postData: call.postData ?? (call.req === undefined ? undefined : { text: textOf(call.req) }),
    },
    response: {
      status: call.status ?? 200,
      headers: listed(typed(call.resHeaders, call.res)),
      content: call.content ?? { text: textOf(call.res) ?? '' },
    },
  }
}

export const importEntries = (...entries: unknown[]) => importHar({ log: { entries } })

/** Imports one call, and holds its fixture against the very request and response that were recorded. */
export async function importCall(line: string, call: Call = {}) {
  const { fixtures, skipped, warnings } = await importEntries(entry(line, call))
  expect(skipped).toEqual([])
  const fixture = fixtures[0] ?? {}
  const { method, url } = target(line)
  const request = new Request(url, { method, headers: typed(call.headers, call.req), body: textOf(call.req) })
  const init = { status: call.status ?? 200, headers: typed(call.resHeaders, call.res) }
  expect(await matchRequest(fixture, request)).toEqual([])
  expect(await matchResponse(fixture, new Response(textOf(call.res), init))).toEqual([])
  return { fixture, warnings: warnings.map(({ reason }) => reason) }
}
