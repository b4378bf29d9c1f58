import { Redactor } from '../../contract/credentials/redactor.ts'
import { TallystickError } from '../../contract/errors.ts'
import { replyCanHaveBody, requestCanHaveBody } from '../../contract/http/message.ts'
import { isArray, own } from '../../contract/json.ts'
import { draftRecording, type Recorded } from '../../traffic/draft/draft.ts'
import { assertDepth } from '../assert-depth.ts'
import { ImportCollector } from '../import-collector.ts'
import type { Import } from '../import-result.ts'
import { type Entry, readEntry, whySkipped } from './read-entry.ts'
import { Inflater, readMessage } from './read-message.ts'

/**
 * Fixtures for the API calls in a parsed HAR file, with a placeholder for each credential.
 *
 * @example
 * const { fixtures, skipped } = await importHar(JSON.parse(recording))
 */
export async function importHar(document: unknown): Promise<Import> {
  const redactor = new Redactor({ room: Infinity })
  const recording = await readHar(document)
  for (const { exchange } of recording) if (exchange) redactor.learn(exchange)
  const collector = new ImportCollector()
  draftRecording(recording, redactor, collector)
  return collector.finish()
}

/** The exchanges of a parsed HAR file, an entry each. Those that are no API call say why they are skipped. */
async function readHar(document: unknown): Promise<Recorded[]> {
  const entries = own(own(document, 'log'), 'entries')
  if (!isArray(entries)) throw new TallystickError('This is not a HAR file: it has no `log.entries` list.')
  assertDepth(document)
  const inflater = new Inflater()
  const recording: Recorded[] = []
  for (const [i, entry] of entries.map(readEntry).entries()) {
    const name = `entry ${i + 1}`
    recording.push(
      typeof entry === 'string' ? { name, skipped: entry } : await toRecorded(name, entry, inflater),
    )
  }
  return recording
}

async function toRecorded(name: string, entry: Entry, inflater: Inflater): Promise<Recorded> {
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
    warnings.push("its reply was 304, which confirms the browser's cache; it is written as 200")
  const request = { ...sent, method, path: url.pathname, search: url.search }
  return {
    name,
    skipped,
    exchange: { by: 'api', origin: url.origin, request, response: { ...received, status }, warnings },
  }
}
