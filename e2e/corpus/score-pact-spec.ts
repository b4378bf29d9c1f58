import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Fixture, matchRequest, matchResponse } from 'tallystick'
import { fromPact } from 'tallystick/formats'

interface Message {
  method?: string
  path?: string
  query?: string | Record<string, string[]>
  status?: number
  headers?: Record<string, string>
  body?: unknown
}

interface Case {
  match: boolean
  expected: Message
  actual: Message
}

export interface PactSpecScore {
  total: number
  /** How many cases give the specification's verdict. */
  agreed: number
  skipped: { item: string; reason: string }[]
  /** Cases with the other verdict, all of them listed in the docs. */
  differences: string[]
}

const LEAST_AGREEMENT = 0.96
const DOCS = new URL('../../docs/formats/pact.md', import.meta.url)

/** Runs the Pact specification's cases. Throws below 96%, and for a difference that the docs do not list. */
export async function scorePactSpec(corpus: string): Promise<PactSpecScore> {
  const folder = join(corpus, 'pact-spec')
  const docs = readFileSync(DOCS, 'utf8')
  const score: PactSpecScore = { total: 0, agreed: 0, skipped: [], differences: [] }
  const unlisted: string[] = []
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
    const cases: Record<string, Case> = JSON.parse(readFileSync(join(folder, file), 'utf8'))
    for (const [name, each] of Object.entries(cases)) {
      const item = `${file} ${name}`
      const verdict = await judge(name.startsWith('request/'), each)
      score.total++
      if (typeof verdict === 'string') score.skipped.push({ item, reason: verdict })
      else if (verdict === each.match) score.agreed++
      else (docs.includes(`\`${name}\``) ? score.differences : unlisted).push(item)
    }
  }
  if (unlisted.length > 0)
    throw new Error(`Differences from Pact that the docs do not list:\n${unlisted.join('\n')}`)
  if (!(score.agreed / score.total >= LEAST_AGREEMENT))
    throw new Error(`Only ${score.agreed} of the Pact specification's ${score.total} cases give its verdict.`)
  return score
}

/** Whether `actual` matches, or why the case was skipped. */
async function judge(isRequest: boolean, { expected, actual }: Case): Promise<boolean | string> {
  // A part that a case leaves out is the same on both sides.
  const method = expected.body === undefined && actual.body === undefined ? 'GET' : 'POST'
  const request = { method, path: '/', ...(isRequest && expected) }
  const response = { status: 200, ...(!isRequest && expected) }
  const { fixtures, skipped } = await fromPact({
    interactions: [{ description: 'a case', request, response }],
  })
  const fixture: Fixture | undefined = fixtures[0]
  if (fixture === undefined) return skipped[0]?.reason ?? 'no fixture'
  const mismatches = isRequest
    ? await matchRequest(fixture, toRequest({ method: request.method, path: request.path, ...actual }))
    : await matchResponse(fixture, toResponse({ status: response.status, ...actual }))
  return mismatches.length === 0
}

function toRequest(message: Message): Request {
  const { method, path, query = '' } = message
  const pairs = Object.entries(query).flatMap(([key, values]) => [values].flat().map((value) => [key, value]))
  const search = typeof query === 'string' ? query : new URLSearchParams(pairs)
  return new Request(`http://localhost${path}?${search}`, {
    method: method?.toUpperCase(),
    ...encode(message),
  })
}

function toResponse(message: Message): Response {
  const { body, headers } = encode(message)
  return new Response(body, { status: message.status, headers })
}

function encode({ body, headers: stated }: Message): { body: BodyInit | undefined; headers: Headers } {
  // Some cases fold a header over two lines, as HTTP once allowed.
  const headers = new Headers(
    Object.entries(stated ?? {}).map(([name, value]): [string, string] => [
      name,
      value.replace(/\r?\n[ \t]+/g, ' '),
    ]),
  )
  if (body === undefined || body === '') return { body: undefined, headers }
  if (!headers.has('content-type'))
    headers.set('content-type', typeof body === 'string' ? 'text/plain' : 'application/json')
  return { body: typeof body === 'string' ? body : JSON.stringify(body), headers }
}
