import { TallystickError } from '../../contract/errors.ts'
import { isArray, own } from '../../contract/json.ts'
import { showRoute } from '../../contract/wording/show-route.ts'
import { assertDepth } from '../assert-depth.ts'
import { ImportCollector } from '../import-collector.ts'
import type { Import } from '../import-result.ts'
import { gatherRoute } from './draft/gather-route.ts'
import { type Item, readCalls } from './read-calls.ts'

/**
 * Fixtures for the API calls in a parsed HAR file, with a placeholder for each credential.
 *
 * @example
 * const { fixtures, skipped } = await importHar(JSON.parse(recording))
 */
export async function importHar(document: unknown): Promise<Import> {
  const entries = own(own(document, 'log'), 'entries')
  if (!isArray(entries)) throw new TallystickError('This is not a HAR file: it has no `log.entries` list.')
  assertDepth(document)

  const collector = new ImportCollector()
  const routes = new Map<string, Item[]>()
  for (const call of await readCalls(entries, collector)) {
    const key = `${call.origin} ${showRoute(call)}`
    const calls = routes.get(key)
    if (calls) calls.push(call)
    else routes.set(key, [call])
  }
  for (const calls of routes.values()) gatherRoute(calls, collector)
  return collector.finish()
}
