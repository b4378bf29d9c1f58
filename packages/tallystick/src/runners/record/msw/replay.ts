import { type RequestMessage, toHeaderLines } from '../../../contract/http/message.ts'
import { parsePattern, splitOrigin } from '../../../contract/routes/pattern.ts'
import { encodeSegment } from '../../../contract/routes/segment.ts'
import { streamFormat } from '../../../contract/streams/format.ts'
import type { Replay } from '../../../traffic/exchange.ts'
import { isLiteral, routeOfSegments, sharedEnd } from '../../../traffic/pair-routes.ts'
import { confine, within } from '../confine.ts'
import { addressOf, type Handler, type Result } from './dialect.ts'

export interface Fitted {
  url: URL
  request: Replay
}

/** Enough to get past a mock that rejects one of them. */
const MOST = 3
const STREAM = { chunks: 200, timeoutMs: 100 }

/** Makes the calls with no network. Reads go first and deletions last, since a mock with a store loses its records to them. */
export async function replayAll(
  calls: readonly (Fitted & { run(): Promise<Result | null> })[],
): Promise<void> {
  const turnOf = ({ request: { method } }: Fitted): number =>
    method === 'GET' ? 0 : method === 'DELETE' ? 2 : 1
  for (const batch of [0, 1, 2].map((turn) => calls.filter((call) => turnOf(call) === turn))) {
    if (batch.length > 0)
      await confine(() => Promise.allSettled(batch.map(async ({ run }) => readSome(await run()))))
  }
}

/** The requests that a handler may be meant for, each moved to its origin and under its prefix. */
export function fitRequests(handler: Handler, requests: readonly Replay[]): Fitted[] {
  const { method, path } = addressOf(handler)
  const urlsOf = fitterOf(path)
  const fits = requests
    .filter((each) =>
      typeof method === 'string' ? method.toUpperCase() === each.method : each.method.match(method),
    )
    .filter((request) => mayName(request, handler.info.operationName))
    .flatMap((request) => urlsOf(request.path, request.search).map((fit) => ({ ...fit, request })))
  const least = fits.reduce((shift, fit) => Math.min(shift, fit.shift), Number.POSITIVE_INFINITY)
  const closest: Fitted[] = fits.filter(({ shift }) => shift === least).slice(0, MOST)
  const request = closest[0]?.request
  if (request === undefined || request.isRejected || typeof path !== 'string') return closest
  // A mock with a store knows none of the API's ids, but most likely has a record 1.
  const url = urlsOf(request.path.replace(/\/\d+(?=\/|$)/g, '/1'), request.search)[0]?.url
  return url && closest.every((each) => each.url.href !== url.href) ? [...closest, { url, request }] : closest
}

/** Gives the URLs at which a pattern would take a request. `shift` counts the segments of prefix that only one of them has. */
function fitterOf(pattern: unknown): (path: string, search: string) => { url: URL; shift: number }[] {
  const home = /^https?:/.test(globalThis.location?.href) ? new URL(location.href).origin : 'http://localhost'
  const fit = (href: string, shift: number): { url: URL; shift: number }[] =>
    URL.canParse(href) ? [{ url: new URL(href), shift }] : []
  if (typeof pattern === 'function') return () => []
  if (typeof pattern !== 'string')
    return (path, search) => ((home + path).match(pattern as RegExp) ? fit(home + path + search, 0) : [])

  const { origin } = splitOrigin(pattern)
  const base =
    origin
      .replace(/^\*?:?\/\//, 'http://')
      .replace(/:\*$/, '')
      .replaceAll('*', 'any') || home
  const routes = parsePattern('', pattern).map(({ path, segments }) => ({
    // A wildcard in front represents the origin and any prefix.
    wanted: segments.filter(({ param, text }, i) => (param ?? text) && !(i === 0 && path.startsWith('*'))),
    end: path.endsWith('/') ? '/' : '',
  }))
  return (path, search) => {
    const given = path.split('/').filter(Boolean)
    // With no template, each of the request's segments may be a parameter's value.
    const call = { method: '', template: [], paths: new Set([path]) }
    return routes.flatMap(({ wanted, end }) => {
      const shift = given.length - wanted.length
      const shared = sharedEnd(call, routeOfSegments('', wanted))
      const filled = wanted.map((segment, i) =>
        isLiteral(segment) ? encodeSegment(segment.text) : given[i + shift],
      )
      const isFit =
        shared === Math.min(given.length, wanted.length) &&
        wanted.slice(wanted.length - shared).some(isLiteral)
      return isFit && !filled.includes(undefined)
        ? fit(`${base}/${filled.join('/')}${end}${search}`, Math.abs(shift))
        : []
    })
  }
}

/** Only a few requests are tried on a handler, and all operations share one path. MSW itself decides whether a request matches. */
function mayName({ search, body }: RequestMessage, operation: unknown): boolean {
  if (typeof operation !== 'string') return true
  const text = `${new URLSearchParams(search).get('query')} ${Buffer.from(body)}`
  return text.split(/\\[nrt]|\W/).includes(operation)
}

/** Stands in for the client of a stream. It never hangs up, since a resolver that then wrote would throw. */
async function readSome(result: Result | null): Promise<void> {
  const response = result?.response as Response | undefined
  if (!response || !streamFormat(toHeaderLines([['content-type', response.headers.get('content-type')]])))
    return
  const reader = response.body?.getReader()
  for (let i = 0; reader && i < STREAM.chunks; i++)
    if ((await within(STREAM.timeoutMs, reader.read()))?.done !== false) return
}
