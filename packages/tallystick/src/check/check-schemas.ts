import { exampleBody, exampleRequest, exampleResponse, replyNames } from '../contract/example.ts'
import type { Fixture } from '../contract/fixture.ts'
import { groupBy } from '../contract/group-by.ts'
import type { Message } from '../contract/http/message.ts'
import { jsonEqual } from '../contract/json.ts'
import type { Code } from '../diagnostics/catalogue.ts'
import { type Cause, causeAt, causeOfRename } from '../diagnostics/cause.ts'
import { type Diagnostic, nameOfResponse } from '../diagnostics/diagnostic.ts'
import { flattenSchema, isTelling } from '../formats/openapi/schema/flatten-schema.ts'
import {
  anyItem,
  describeMismatch,
  findMismatches,
  findWider,
  siblingsAmong,
} from '../schemas/compare-fixture.ts'
import type { Schemas } from '../schemas/load-schemas.ts'
import { kindOfBody, type Part, type RouteSchemas, type SchemaFault } from '../schemas/route-schemas.ts'
import type { Inspected } from './inspect-fixtures.ts'

/** How much of the fixtures the schemas cover. */
export interface SchemaCoverage {
  /** How many routes the fixtures have. */
  routes: number
  /** The routes with no schema, or with none for the `parts` that a fixture has. */
  unchecked: { route: string; parts?: Part[] }[]
  /** The routes with a schema that gives no JSON Schema. */
  validateOnly: string[]
}

export interface SchemaResult {
  diagnostics: Diagnostic[]
  coverage: SchemaCoverage
}

/** `schema-mismatch` and `schema-wider` for the fixtures themselves. */
export async function checkSchemas(inspected: readonly Inspected[], schemas: Schemas): Promise<SchemaResult> {
  const fixtures = inspected.flatMap(({ fixture }) => fixture ?? [])
  const siblingsOf = siblingsAmong(fixtures)
  const diagnostics: Diagnostic[] = []
  for (const { subject, fixture } of inspected) {
    const own = schemas.get(fixture?.route)
    if (!fixture || !own) continue
    for (const error of replyNames(fixture)) {
      const mismatches = [
        ...(error === undefined ? await findMismatches(own, fixture, 'req') : []),
        ...(await findMismatches(own, fixture, 'res', error)),
      ]
      const byPath = groupBy(mismatches, ({ path }) => anyItem(path))
      const diagnose = (code: Code, path: string, words: (field: string) => string): Diagnostic => {
        const about = { ...subject, ...(error !== undefined && { error }), path }
        const message = `${nameOfResponse(about)}: ${words(path)}.`
        return { code, ...about, message, cause: causeAt(fixture, about, words, code) }
      }
      for (const [path, [first]] of byPath) {
        const { kind, variant, doubt } = first
        const found = diagnose('schema-mismatch', path, describeMismatch(first))
        const softened = doubt && ({ message: `${found.message}\n${doubt}`, status: 'warning' } as const)
        found.cause = renameAmong(mismatches, first) ?? found.cause
        diagnostics.push({ ...found, ...softened, details: { variant: variant?.name }, identity: { kind } })
      }
      for (const { path, gains } of findWider(own, fixture, siblingsOf(fixture), error)) {
        if (byPath.has(path)) continue
        const cases = gains.map((each) => each.words).join(' or ')
        const words = (field: string): string => `the schema also allows ${field} to be ${cases}`
        // The cases are its identity, so that a known gap does not cover the next value of its enum.
        diagnostics.push({ ...diagnose('schema-wider', path, words), identity: { variant: cases } })
      }
    }
  }
  return { diagnostics, coverage: coverageOf(fixtures, schemas) }
}

/** A request that has a key's old name also lacks the new one, which only follows from that. */
function renameAmong(mismatches: readonly SchemaFault[], own: SchemaFault): Cause | undefined {
  const old = mismatches.find(
    (each) => each.newName && (each === own || jsonEqual(each.path.with(-1, each.newName), own.path)),
  )
  return old && { ...causeOfRename(old.path.at(-1), old.newName), ...(old !== own && { places: [] }) }
}

function coverageOf(fixtures: readonly Fixture[], schemas: Schemas): SchemaCoverage {
  const routes = [...groupBy(fixtures, ({ route }) => route as string)]
  return {
    routes: routes.length,
    unchecked: routes.flatMap(([route, group]) => {
      const own = schemas.get(route)
      const parts = own && [...new Set(group.flatMap((fixture) => uncheckedParts(fixture, own)))]
      return parts?.length === 0 ? [] : { route, ...(parts && { parts }) }
    }),
    validateOnly: routes.flatMap(([route]) => (schemas.get(route)?.onlyValidates ? route : [])),
  }
}

export function uncheckedParts(fixture: Fixture, { schemaOf }: RouteSchemas): Part[] {
  function lacks(part: Part, body: unknown, message: Message, status?: number): Part[] {
    if (body === undefined || body === '') return []
    const kind = kindOfBody(message)
    const schema = kind && schemaOf(part, kind, status)
    // As for `z.any()`, or for the output of a transform.
    return schema && (!schema.json || isTelling(flattenSchema([schema.json]))) ? [] : [part]
  }
  return [
    ...(fixture.query && !schemaOf('query', 'form') ? (['query'] as const) : []),
    ...lacks('req', fixture.req, exampleRequest(fixture)),
    ...lacks('res', exampleBody(fixture), exampleResponse(fixture), fixture.status),
  ]
}
