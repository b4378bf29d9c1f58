import { compileRequest, compileResponse } from '../../../contract/compile/compile-message.ts'
import { replyOf } from '../../../contract/example.ts'
import type { Fixture, Reply } from '../../../contract/fixture.ts'
import { operationName } from '../../../contract/graphql/read-operation.ts'
import { askForTypenames } from '../../../contract/graphql/selection.ts'
import { groupBy } from '../../../contract/group-by.ts'
import { replyCanHaveBody, requestCanHaveBody } from '../../../contract/http/message.ts'
import { showRoute } from '../../../contract/identity.ts'
import { toArray } from '../../../contract/json.ts'
import { paramNames, parseRoute, type Route, routeKey } from '../../../contract/routes/route.ts'
import { encodeSegment } from '../../../contract/routes/segment.ts'
import { within } from '../../../contract/validate/report.ts'
import type { Export } from '../../import-result.ts'
import { type Note, Notes } from '../../notes.ts'
import { statusText } from '../../status-text.ts'
import { METHODS, type Node } from '../document.ts'
import { describeBody, describeFields, type Field, mergeContent, mergeFields } from './describe-message.ts'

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
      return [{ fixture, route, note: notes.add }]
    const reason = route ? `OpenAPI 3.1 has no method ${route.method}` : 'it has no route'
    notes.add([], `${reason}, so it is left out`)
    return []
  })

  const schemes = new Map<string, Node>()
  // Two templates that differ only in their parameters' names are not allowed.
  const byPath = groupBy(members, ({ route }) => routeKey({ ...route, method: '' }))
  const paths: OpenApiDocument['paths'] = {}
  for (const group of byPath.values()) {
    const [{ route }] = group
    const pathItem: Record<string, Node> = {}
    for (const [method, same] of groupBy(group, (member) => member.route.method.toLowerCase()))
      pathItem[method] = toOperation(same, paramNames(route), schemes)
    paths[template(route)] = pathItem
  }
  const document: OpenApiDocument = {
    openapi: '3.1.0',
    info: { title: 'API', version: '0.0.0' },
    paths,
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
  const parts = route.segments.map(({ param, text }) => `/${param ? `{${param}}` : ''}${encodeSegment(text)}`)
  return parts.join('')
}

/** One of the fixtures that make an operation. */
interface Member {
  fixture: Fixture
  route: Route
  note: Note
}

/** One operation for the fixtures of a route. `names` are the path's parameters; `schemes` gains what it uses. */
function toOperation(members: readonly Member[], names: readonly string[], schemes: Map<string, Node>): Node {
  const requests = members.map(({ fixture, route, note }) => {
    if (members.length > 1)
      note([], 'it shares its route, and an operation cannot say which request leads to which response')
    if (fixture.protocol)
      note(['protocol'], 'OpenAPI sees a GraphQL document as a string, and its response as plain JSON')
    for (const field of ['given', 'bind'] as const) {
      if (Object.keys(fixture[field] ?? {}).length > 0)
        note([field], 'OpenAPI cannot say what must happen first')
    }
    const contract = compileRequest({ ...fixture, req: askForTypenames(fixture) })
    const ownNames = paramNames(route)
    const headers = describeFields(contract.headers, 'headers', note)
    if (contract.headers.keys?.has('accept'))
      note(['headers', 'accept'], 'OpenAPI ignores a parameter of this name')
    const authorization = contract.headers.keys?.get('authorization')
    const security = authorization ? [{ [addScheme(authorization.example, schemes)]: [] }] : []
    return {
      path: describeFields(contract.params, 'params', note).map(
        (field): Field => ({ ...field, name: names[ownNames.indexOf(field.name)] as string, required: true }),
      ),
      query: describeFields(contract.query, 'query', note),
      header: headers.filter(({ name }) => !['accept', 'authorization', 'content-type'].includes(name)),
      body: describeBody(contract, nameOf(fixture) ?? 'default', requestCanHaveBody(route.method), note),
      security: authorization && !authorization.rule.optional ? security : [...security, {}],
    }
  })
  const parameters = (['path', 'query', 'header'] as const).flatMap((place) => {
    const fields = mergeFields(requests.map((request) => request[place]))
    return fields.map(({ name, ...field }) => ({ name, in: place, ...field }))
  })
  const content = mergeContent(requests.map(({ body }) => body))
  const security = new Map(
    requests.flatMap((request) => request.security).map((choice) => [Object.keys(choice)[0], choice]),
  )
  const summary = members.flatMap(({ fixture }) => nameOf(fixture) ?? []).join(', ')
  return {
    ...(summary !== '' && { summary }),
    ...([...security.keys()].some(Boolean) && { security: [...security.values()] }),
    ...(parameters.length > 0 && { parameters }),
    ...(content && { requestBody: { required: requests.every(({ body }) => body?.required), content } }),
    responses: toResponses(members),
  }
}

function nameOf(fixture: Fixture): string | undefined {
  const operation = operationName(fixture)
  return operation ? [operation, fixture.name].filter(Boolean).join(' ') : fixture.name
}

function addScheme(authorization: unknown, schemes: Map<string, Node>): string {
  const scheme = /^(bearer|basic) /i.exec(String(toArray(authorization)[0]))?.[1]?.toLowerCase()
  const name = scheme ?? 'authorization'
  schemes.set(name, scheme ? { type: 'http', scheme } : { type: 'apiKey', in: 'header', name })
  return name
}

interface Source {
  reply: Reply
  name: string
  isError: boolean
  note: Note
}

/** The responses and errors of the fixtures of one route, by status. */
function toResponses(members: readonly Member[]): Node {
  const sources: Source[] = []
  for (const { fixture, note } of members) {
    sources.push({ reply: fixture, name: fixture.name ?? 'default', isError: false, note })
    for (const name of Object.keys(fixture.errors ?? {}))
      sources.push({
        reply: replyOf(fixture, name),
        name,
        isError: true,
        note: within(['errors', name], note),
      })
  }
  const byStatus = groupBy(sources, ({ reply }) => reply.status ?? 200)
  return Object.fromEntries(
    [...byStatus].map(([status, group]) => [status, toResponse(status, group, members[0]?.route.method)]),
  )
}

function toResponse(status: number, sources: [Source, ...Source[]], method: string | undefined): Node {
  const described = sources.map(({ reply, name, isError, note }) => {
    const contract = compileResponse(reply)
    if (reply.rules?.status) note(['status'], 'a response has one status, so its rule is left out')
    if (isError && sources.length > 1)
      note([], 'it shares its status with another response, so one OpenAPI response accepts both')
    else if (isError && status < 400) note([], 'its status is below 400, so it reads as a success')
    const headers = describeFields(contract.headers, 'resHeaders', note)
    return { headers, body: describeBody(contract, name, replyCanHaveBody(method, status), note) }
  })
  const headers = mergeFields(described.map((each) => each.headers))
    .filter(({ name }) => name !== 'content-type')
    .map(({ name, ...header }) => [name, header])
  const content = mergeContent(described.map(({ body }) => body))
  return {
    description: statusText(status),
    ...(sources.length === 1 && sources[0].isError && { 'x-tallystick-error': sources[0].name }),
    ...(status >= 400 && sources.some(({ isError }) => !isError) && { 'x-tallystick-error': false }),
    ...(headers.length > 0 && { headers: Object.fromEntries(headers) }),
    ...(content && { content }),
  }
}
