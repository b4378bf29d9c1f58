import { exampleBody, exampleRequest, exampleResponse } from '../contract/example.ts'
import type { Fixture } from '../contract/fixture.ts'
import { groupBy } from '../contract/group-by.ts'
import type { Message } from '../contract/http/message.ts'
import { causeAt } from '../diagnostics/cause.ts'
import { type Diagnostic, nameOfResponse, type Subject } from '../diagnostics/diagnostic.ts'
import { flattenSchema, isTelling } from '../formats/openapi/schema/flatten-schema.ts'
import {
  anyItem,
  describeMismatch,
  findMismatches,
  findWider,
  type Mismatch,
  siblingsAmong,
  type Wider,
} from '../schemas/compare-fixture.ts'
import type { Schemas } from '../schemas/load-schemas.ts'
import { kindOfBody, type Part, type RouteSchemas } from '../schemas/route-schemas.ts'
import type { Inspected } from './inspect-fixtures.ts'

/** How much the schemas prove. */
export interface SchemaCoverage {
  /** How many routes the fixtures have. */
  routes: number
  /** The routes with no schema, or with none for the `parts` that a fixture states. */
  unchecked: { route: string; parts?: Part[] }[]
  /** The routes with a schema that gives no JSON Schema. */
  validateOnly: string[]
}

export interface SchemaResult {
  diagnostics: Diagnostic[]
  coverage: SchemaCoverage
}

/** `schema-mismatch` and `schema-wider` for the fixtures themselves. */
export async function findSchemaFaults(
  inspected: readonly Inspected[],
  schemas: Schemas,
): Promise<SchemaResult> {
  const fixtures = inspected.flatMap(({ fixture }) => fixture ?? [])
  const siblingsOf = siblingsAmong(fixtures)
  const diagnostics: Diagnostic[] = []
  for (const { subject, fixture } of inspected) {
    const own = schemas.get(fixture?.route)
    if (!fixture || !own) continue
    for (const error of [undefined, ...Object.keys(fixture.errors ?? {})]) {
      const about = error === undefined ? subject : { ...subject, error }
      const mismatches = [
        ...(error === undefined ? await findMismatches(own, fixture, 'req') : []),
        ...(await findMismatches(own, fixture, 'res', error)),
      ]
      const byPath = groupBy(mismatches, ({ path }) => anyItem(path))
      const wider = findWider(own, fixture, siblingsOf(fixture), error).filter(
        ({ path }) => !byPath.has(path),
      )
      diagnostics.push(
        ...[...byPath].map(([path, [first]]) => toMismatch(first, { ...about, path }, fixture)),
        ...wider.map((each) => toWider(each, { ...about, path: each.path }, fixture)),
      )
    }
  }
  return { diagnostics, coverage: coverageOf(fixtures, schemas) }
}

function toMismatch(mismatch: Mismatch, subject: Subject, fixture: Fixture): Diagnostic {
  const { kind, variant, doubt } = mismatch
  const words = describeMismatch(mismatch)
  return {
    code: 'schema-mismatch',
    ...subject,
    message: `${nameOfResponse(subject)}: ${words(subject.path as string)}.${doubt ? `\n${doubt}` : ''}`,
    ...(doubt && { status: 'warning' }),
    details: { variant: variant?.name },
    identity: { kind },
    cause: causeAt(fixture, subject, words, 'schema-mismatch'),
  }
}

function toWider({ path, gains }: Wider, subject: Subject, fixture: Fixture): Diagnostic {
  const cases = gains.map((each) => each.words).join(' or ')
  const words = (field: string): string => `the schema also allows ${field} to be ${cases}`
  return {
    code: 'schema-wider',
    ...subject,
    message: `${nameOfResponse(subject)}: ${words(path)}.`,
    // So that a known gap does not excuse the next value of its enum.
    identity: { variant: cases },
    cause: causeAt(fixture, subject, words, 'schema-wider'),
  }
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
