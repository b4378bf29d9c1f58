import { expect, test } from 'vitest'
import { type Fixture, matchRequest, matchResponse } from '../../src/index.ts'

export interface Sent {
  method?: string
  url?: string
  status?: number
  headers?: HeadersInit
  body?: BodyInit
}

/** What it shows, the fixture, what was sent, and the paths that must mismatch. */
type Case = [name: string, fixture: Fixture, sent: Sent, paths: string[]]

export const typed = (type: string, body: BodyInit): Sent => ({ headers: { 'content-type': type }, body })
export const json = (value: unknown): Sent => typed('application/json', JSON.stringify(value))

export const response = ({ body, ...init }: Sent) => new Response(body, init)
export const request = ({ url = '/', ...init }: Sent) =>
  new Request(`http://localhost${url}`, { method: init.body === undefined ? 'GET' : 'POST', ...init })

export function testResponses(cases: Case[]) {
  test.for(cases)('%s', async ([, fixture, sent, paths]) => {
    const mismatches = await matchResponse({ route: 'GET /', ...fixture }, response(sent))
    expect(mismatches.map(({ path }) => path)).toEqual(paths)
  })
}

export function testRequests(cases: Case[]) {
  test.for(cases)('%s', async ([, fixture, sent, paths]) => {
    const route = fixture.req === undefined && sent.body === undefined ? 'GET /' : 'POST /'
    const mismatches = await matchRequest({ route, ...fixture }, request(sent))
    expect(mismatches.map(({ path }) => path)).toEqual(paths)
  })
}
