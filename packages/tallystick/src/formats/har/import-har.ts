import { Redactor } from '../../contract/credentials/redactor.ts'
import { TallystickError } from '../../contract/errors.ts'
import { isHashAlone } from '../../contract/graphql/envelope.ts'
import { groupBy } from '../../contract/group-by.ts'
import { replyCanHaveBody, requestCanHaveBody } from '../../contract/http/message.ts'
import { showRoute } from '../../contract/identity.ts'
import { isArray, own } from '../../contract/json.ts'
import { partExchange } from '../../traffic/digest/read-reply.ts'
import type { Exchange } from '../../traffic/exchange.ts'
import { assertDepth } from '../assert-depth.ts'
import { type Call, toCall } from '../draft/call.ts'
import { outlineMaps } from '../draft/outline.ts'
import { draftRoute } from '../draft/route.ts'
import { toFixtures } from '../draft/to-fixtures.ts'
import { ImportCollector } from '../import-collector.ts'
import type { Import } from '../import-result.ts'
import { type Entry, readEntry, whySkipped } from './read-entry.ts'
import { Inflater, readMessage } from './read-message.ts'

/** One entry. `skipped` says why it is no API call. */
type Recorded = { exchange?: Exchange; skipped: string | undefined }

/**
 * Fixtures for the API calls in a parsed HAR file, with a placeholder for each credential.
 *
 * @example
 * const { fixtures, skipped } = await importHar(JSON.parse(recording))
 */
export async function importHar(document: unknown): Promise<Import> {
  const recording = await readHar(document)
  const redactor = new Redactor({ room: Infinity })
  // A credential may appear unlabelled before an entry names it, so all are learned before anything is drafted.
  for (const { exchange } of recording) if (exchange) redactor.learn(exchange)

  const collector = new ImportCollector()
  const items = new Map<Call, string>()
  for (const [i, { exchange, skipped }] of recording.entries()) {
    const name = `entry ${i + 1}`
    for (const call of skipped ? [skipped] : callsOf(exchange as Exchange, redactor)) {
      if (typeof call !== 'string') items.set(call, `${name} (${showRoute(call)})`)
      else collector.skip(exchange ? `${name} (${draftRoute(exchange, redactor).route})` : name, call)
    }
  }
  for (const route of groupBy([...items.keys()], (call) => `${call.origin} ${showRoute(call)}`).values())
    toFixtures(route, collector, (call) => items.get(call) as string)
  return collector.finish()
}

/** Each entry of a parsed HAR file, with its credentials. */
export async function readHar(document: unknown): Promise<Recorded[]> {
  const entries = own(own(document, 'log'), 'entries')
  if (!isArray(entries)) throw new TallystickError('This is not a HAR file: it has no `log.entries` list.')
  assertDepth(document)
  const inflater = new Inflater()
  const recording: Recorded[] = []
  for (const entry of entries.map(readEntry))
    recording.push(typeof entry === 'string' ? { skipped: entry } : await readExchange(entry, inflater))
  return recording
}

/** An exchange's call, or one for each of its GraphQL operations. A string says why there is none. */
function callsOf(exchange: Exchange, redactor: Redactor): (Call | string)[] {
  return partExchange(exchange).map((part) => {
    const call = toCall(part, redactor)
    if (typeof call === 'string') return call
    if (isHashAlone(call.req)) return 'it is a persisted query, whose hash does not say what it selects'
    return call.stream ? call : { ...call, ...outlineMaps(call.res) }
  })
}

/** An entry that is skipped is read too, since it may name a credential. */
async function readExchange(entry: Entry, inflater: Inflater): Promise<Recorded> {
  const { method, url } = entry
  const skipped = whySkipped(entry)
  const warnings: string[] = []
  // A browser records a 304 with the body from its cache.
  const status = entry.status === 304 ? 200 : entry.status
  const sent = await readMessage(entry.request, inflater, (fault) => {
    // Some recorders give a GET a size, though it had no body.
    if (requestCanHaveBody(method)) warnings.push(`its request body ${fault}`)
  })
  const received =
    skipped === undefined && replyCanHaveBody(method, status)
      ? await readMessage(entry.response, inflater, (fault) => warnings.push(`its reply's body ${fault}`))
      : { headers: entry.response.headers, body: '' }
  if (entry.status === 304)
    warnings.push("its response was 304, which confirms the browser's cache; it is written as 200")
  const request = { ...sent, method, path: url.pathname, search: url.search }
  const response = { ...received, status }
  return { skipped, exchange: { by: 'api', origin: url.origin, request, response, warnings } }
}
