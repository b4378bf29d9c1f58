import { resolve } from 'node:path'
import { TallystickError } from '../contract/errors.ts'
import { exampleRequest, exampleResponse, replyNames, replyOf } from '../contract/example.ts'
import type { Fixture } from '../contract/fixture.ts'
import { replyCanHaveBody } from '../contract/http/message.ts'
import { parseRoute } from '../contract/routes/route.ts'
import { withVariant } from '../contract/variants/variant.ts'
import { variantsOf } from '../contract/variants/variants.ts'
import { displayPath } from '../files/paths.ts'
import { folderAround, readDocument } from '../files/read-document.ts'
import { readHar } from '../formats/har/import-har.ts'
import { detectFormat, type FormatName, importDocument } from '../formats/import-document.ts'
import type { Remark } from '../formats/import-result.ts'
import { importOpenApi } from '../formats/openapi/import/import-openapi.ts'
import type { Folder } from '../formats/openapi/link-refs.ts'
import type { ExpectedReply, MockReply } from '../traffic/compare-reply.ts'
import { isSuccess, type RouteTraffic } from '../traffic/digest/digest.ts'
import type { Exchange } from '../traffic/exchange.ts'
import type { Side } from '../workspace/sides/side.ts'
import { fromDocument } from './from-document.ts'
import type { RouteSchemas } from './route-schemas.ts'
import { toExpectation } from './to-expectation.ts'

/** An OpenAPI, HAR or Pact file that represents an API. */
export interface ApiDocument extends Content {
  format: FormatName
  /** It has no tests. Its name is the file's path from the root. */
  side: Side
}

interface Content {
  /** A recording's own, or else made from the examples. */
  exchanges: Exchange[]
  /** How many operations, entries or interactions it has, and those that could not be read. */
  total: number
  skipped: Remark[]
  /** How many operations may succeed with a body, and do not say what it holds. */
  untyped?: number
  /** What an OpenAPI document's schemas say of a mock's response. Its exchanges are only samples. */
  stated?: ((real: RouteTraffic, mock: MockReply) => ExpectedReply[]) | undefined
}

export async function readApiDocument(path: string, root: string): Promise<ApiDocument> {
  const file = resolve(root, path)
  const name = displayPath(file, root)
  // Of a repeated name the last value counts, as it does for the API's own tools.
  const options = { onRepeat: (): void => {} }
  const document = await readDocument(file, options)
  const format = detectFormat(document, name)
  const content = await READERS[format](document, folderAround(file, options)).catch((error: unknown) => {
    throw error instanceof TallystickError
      ? new TallystickError(`Cannot read ${name}. ${error.message}`)
      : error
  })
  const roles = { provides: true, consumes: false, observed: ['provider'], isDocument: true } as const
  const side: Side = { name, dir: root, folder: name, runner: 'command', args: [], nested: [], ...roles }
  return { ...content, format, side }
}

const READERS: Record<FormatName, (document: unknown, folder: Folder) => Promise<Content>> = {
  async har(document) {
    const entries = await readHar(document)
    return {
      exchanges: entries.flatMap(({ exchange, skipped }) => (!skipped && exchange) || []),
      total: entries.length,
      skipped: entries.flatMap(({ exchange, skipped: reason }, i) =>
        reason && !exchange ? { item: `entry ${i + 1}`, reason } : [],
      ),
    }
  },
  async pact(document) {
    const { fixtures, items, skipped } = await importDocument('pact', document)
    // A Pact's path has its values filled in, so it is no pattern.
    const exchanges = fixtures.flatMap((fixture) =>
      samplesOf(fixture).map(({ pattern, ...exchange }) => ({
        ...exchange,
        ...(fixture.params && { pattern }),
      })),
    )
    return { exchanges, total: items.total, skipped }
  },
  async openapi(document, folder) {
    const schemas = new Map<string, RouteSchemas>()
    const { fixtures, items, skipped } = await importOpenApi(document, folder, (route, levels) =>
      schemas.set(route, fromDocument(route, levels)),
    )
    const stated: Content['stated'] = (real, mock) =>
      statedReplies(schemas.get(real.route) as RouteSchemas, real, mock)
    const { length: untyped } = fixtures.filter(
      ({ route = '', status = 200, name }) =>
        name === undefined &&
        replyCanHaveBody(route.split(' ')[0], status) &&
        !schemas.get(route)?.schemaOf('res', 'json', status),
    )
    return { exchanges: fixtures.flatMap(samplesOf), total: items.total, skipped, untyped, stated }
  },
}

/** Each of a fixture's responses: first its example, and then with each value that may be `null`, missing or empty. */
function samplesOf(fixture: Fixture): Exchange[] {
  return replyNames(fixture).flatMap((error) => {
    const reply = replyOf(fixture, error)
    const variants = variantsOf(fixture, 'res', error).map((variant) => withVariant(reply, variant))
    return [reply, ...variants].map((each) => exchangeOf(fixture, each))
  })
}

export function exchangeOf(fixture: Fixture, reply: Fixture): Exchange {
  const pattern = parseRoute(fixture.route ?? '')?.path
  return {
    by: 'api',
    origin: '',
    pattern,
    request: exampleRequest(fixture),
    response: exampleResponse(reply),
  }
}

/** Documents list few of their errors, so an error is compared only with the schema for its own status. */
function statedReplies(schemas: RouteSchemas, real: RouteTraffic, mock: MockReply): ExpectedReply[] {
  const listed = [...real.statuses.keys()].filter(isSuccess)
  const isCovered = !mock.unstated && !schemas.insteadOf?.(mock.status)
  const kind = mock.isSent && mock.body === undefined ? 'text' : 'json'
  return (isCovered ? [mock.status] : listed).map((status) => {
    const json = schemas.schemaOf('res', kind, status)?.json
    try {
      const unread = replyCanHaveBody(real.method, status) ? 'no-schema' : undefined
      return { status, count: 1, ...(json ? { body: toExpectation([json]) } : { body: undefined, unread }) }
    } catch (error) {
      if (!(error instanceof TallystickError)) throw error
      return { status, count: 1, body: undefined, unread: 'unreadable' }
    }
  })
}
