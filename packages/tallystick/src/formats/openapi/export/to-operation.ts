import { compileRequest } from '../../../contract/compile/compile-message.ts'
import type { Fixture } from '../../../contract/fixture.ts'
import { operationName } from '../../../contract/graphql/operation-name.ts'
import { requestCanHaveBody } from '../../../contract/http/can-have-body.ts'
import { toArray } from '../../../contract/json.ts'
import { paramNames } from '../../../contract/routes/route.ts'
import type { Node } from '../follow-ref.ts'
import { describeBody, describeFields, type Field } from './describe-message.ts'
import type { Member } from './member.ts'
import { mergeContent, mergeFields } from './merge.ts'
import { toResponses } from './to-responses.ts'

/** One operation for the fixtures of a route. `names` are the path's parameters; `schemes` gains what it uses. */
export function toOperation(
  members: readonly Member[],
  names: readonly string[],
  schemes: Map<string, Node>,
): Node {
  const requests = members.map(({ fixture, route, lose }) => {
    if (members.length > 1)
      lose([], 'it shares its route, and an operation cannot say which request leads to which reply')
    if (fixture.protocol)
      lose(['protocol'], 'OpenAPI sees a GraphQL document as a string, and its reply as plain JSON')
    for (const field of ['given', 'bind'] as const) {
      if (Object.keys(fixture[field] ?? {}).length > 0)
        lose([field], 'OpenAPI cannot say what must happen first')
    }
    const contract = compileRequest(fixture)
    const ownNames = paramNames(route)
    const headers = describeFields(contract.headers, 'headers', lose)
    if (contract.headers.keys?.has('accept'))
      lose(['headers', 'accept'], 'OpenAPI ignores a parameter of this name')
    const authorization = contract.headers.keys?.get('authorization')
    const security = authorization ? [{ [addScheme(authorization.example, schemes)]: [] }] : []
    return {
      path: describeFields(contract.params, 'params', lose).map(
        (field): Field => ({ ...field, name: names[ownNames.indexOf(field.name)] as string, required: true }),
      ),
      query: describeFields(contract.query, 'query', lose),
      header: headers.filter(({ name }) => !['accept', 'authorization', 'content-type'].includes(name)),
      body: describeBody(contract, nameOf(fixture) ?? 'default', requestCanHaveBody(route.method), lose),
      security: authorization && !authorization.rule.optional ? security : [...security, {}],
    }
  })
  const parameters = (['path', 'query', 'header'] as const).flatMap((place) =>
    mergeFields(requests.map((request) => request[place])).map(({ name, ...field }) => ({
      name,
      in: place,
      ...field,
    })),
  )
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
