import type { Fixture } from '../../contract/fixture.ts'
import { operationName } from '../../contract/graphql/operation-name.ts'
import { groupBy } from '../../contract/group-by.ts'
import { fillPath, paramNames, parseRoute, type Route, routeKey } from '../../contract/routes/route.ts'
import { showRoute } from '../../contract/wording/show-route.ts'
import type { Export } from '../import-result.ts'
import type { Member } from './export/member.ts'
import { toOperation } from './export/to-operation.ts'
import { METHODS, type Node } from './follow-ref.ts'
import { Notes } from './notes.ts'

export interface OpenApiDocument {
  openapi: string
  info: { title: string; version: string }
  /** Path to method to operation. */
  paths: Record<string, Record<string, Record<string, unknown>>>
  components?: { securitySchemes: Record<string, Record<string, unknown>> }
}

/** An OpenAPI 3.1 document with an operation for each route of some valid fixtures. */
export function exportOpenApi(fixtures: readonly Fixture[]): Export<OpenApiDocument> {
  const noted = fixtures.map((fixture) => ({ fixture, notes: new Notes() }))
  const members = noted.flatMap(({ fixture, notes }): Member[] => {
    const route = parseRoute(fixture.route ?? '')
    // QUERY came with OpenAPI 3.2.
    if (route && route.method !== 'QUERY' && METHODS.has(route.method.toLowerCase()))
      return [{ fixture, route, lose: (path, reason) => notes.add(path, reason) }]
    notes.add(
      [],
      `${route ? `OpenAPI 3.1 has no method ${route.method}` : 'it has no route'}, so it is left out`,
    )
    return []
  })

  const schemes = new Map<string, Node>()
  // Two templates that differ only in their parameters' names are not allowed.
  const byPath = groupBy(members, ({ route }) => routeKey({ ...route, method: '' }))
  const paths = [...byPath.values()].map((group) => {
    const [{ route }] = group
    const byMethod = groupBy(group, (member) => member.route.method.toLowerCase())
    const operations = [...byMethod].map(([method, same]) => [
      method,
      toOperation(same, paramNames(route), schemes),
    ])
    return [template(route), Object.fromEntries(operations)]
  })
  const document: OpenApiDocument = {
    openapi: '3.1.0',
    info: { title: 'API', version: '0.0.0' },
    paths: Object.fromEntries(paths),
    ...(schemes.size > 0 && { components: { securitySchemes: Object.fromEntries(schemes) } }),
  }
  const losses = noted.flatMap(({ fixture, notes }, i) => {
    const { route = `fixture ${i + 1}`, name } = fixture
    const item = `${showRoute({ route, operation: operationName(fixture) })}${name === undefined ? '' : ` (${name})`}`
    return notes.reasons().map((reason) => ({ item, reason }))
  })
  // A copy, so that editing the document cannot change a fixture.
  return { document: structuredClone(document), losses }
}

function template(route: Route): string {
  const literal = (text: string): string => fillPath({ ...route, segments: [{ text }] }, {}).slice(1)
  return route.segments
    .map(({ param, text }) => `/${param === undefined ? '' : `{${param}}`}${literal(text)}`)
    .join('')
}
