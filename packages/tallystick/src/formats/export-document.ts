import { TallystickError } from '../contract/errors.ts'
import { type Fixture, isFixtureLike } from '../contract/fixture.ts'
import { isArray, isObject, own } from '../contract/json.ts'
import { acceptFixture } from '../contract/validate/validate-fixture.ts'
import type { Export, Remark } from './import-result.ts'
import { exportOpenApi, type OpenApiDocument } from './openapi/export/export-openapi.ts'
import { exportPact, type PactParties } from './pact/export/export-pact.ts'
import type { PactDocument } from './pact/pact-document.ts'

/** An array of fixtures, or the module that exports them. */
type Fixtures = readonly Fixture[] | Readonly<Record<string, unknown>>

interface ExportOptions {
  /** Called for each thing that the format cannot carry. */
  onLoss?: (loss: Remark) => void
}

/**
 * A Pact document that holds the fixtures. Throws for an invalid fixture.
 *
 * @example
 * const pact = toPact(fixtures, { consumer: 'web', provider: 'api', onLoss: console.warn })
 */
export function toPact(fixtures: Fixtures, options: PactParties & ExportOptions): PactDocument {
  return deliver(exportPact(acceptAll(fixtures, 'toPact'), options), options)
}

/**
 * An OpenAPI 3.1 document that describes the fixtures. Throws for an invalid fixture.
 *
 * @example
 * const document = toOpenApi(fixtures, { onLoss: ({ item, reason }) => console.warn(item, reason) })
 */
export function toOpenApi(fixtures: Fixtures, options: ExportOptions = {}): OpenApiDocument {
  return deliver(exportOpenApi(acceptAll(fixtures, 'toOpenApi')), options)
}

function acceptAll(fixtures: Fixtures, caller: string): Fixture[] {
  if (isArray(fixtures)) return [...new Set(fixtures)].map((value) => acceptFixture(value))
  const exports = isObject(fixtures)
    ? Object.entries(fixtures).filter(([, value]) => isFixtureLike(value))
    : []
  if (exports.length === 0 || typeof own(fixtures, 'route') === 'string') {
    throw new TallystickError(`\`${caller}\` takes an array of fixtures, or the module that exports them.`)
  }
  // An object that is exported twice is one fixture.
  const names = new Map(exports.map(([name, value]) => [value, name]))
  return [...names].map(([value, name]) => acceptFixture(value, name))
}

function deliver<Document>({ document, losses }: Export<Document>, { onLoss }: ExportOptions): Document {
  for (const loss of losses) onLoss?.(loss)
  return document
}
