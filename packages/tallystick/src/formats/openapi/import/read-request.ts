import { TallystickError } from '../../../contract/errors.ts'
import { decodeFields } from '../../../contract/http/forms.ts'
import { requestCanHaveBody } from '../../../contract/http/message.ts'
import { own } from '../../../contract/json.ts'
import { formatRoute, toParamName } from '../../../contract/routes/pattern.ts'
import type { RouteSegment } from '../../../contract/routes/route.ts'
import type { Note } from '../../notes.ts'
import { entriesOf, followRef, itemsOf, type Node, type Operation, unreadable } from '../document.ts'
import { asOptional, byType, type Draft, type Shape } from '../schema/shape.ts'
import { chooseBody, readBody } from './read-body.ts'
import { readParameter } from './read-parameter.ts'
import { FORM, statedExamples } from './stated-examples.ts'

/** Writes an operation's query, headers and body into a draft. */
export function readRequest(
  method: string,
  operation: Operation,
  document: Node,
  draft: Draft,
  note: Note,
): void {
  const cookies = readSecurity(operation.security ?? document.security, document, draft, note)
  for (const parameter of operation.parameters) {
    const name = String(parameter.name)
    if (parameter.in === 'query' || parameter.in === 'header') {
      const root = parameter.in === 'query' ? 'query' : 'headers'
      if (isRedundant(parameter, root, draft, document)) continue
      for (const [key, shape] of readParameter(name, parameter, root, note)) draft.setField(root, key, shape)
    } else if (parameter.in === 'cookie' && parameter.required === true) {
      note(['headers', 'cookie'], 'cookies are checked by name, not by their schemas')
      for (const [, { value }] of readParameter(name, parameter, 'params', note))
        cookies.push(`${name}=${String(value).replace(/[^!-:<-~]/g, '_')}`)
    } else if (parameter.in === 'querystring') {
      const body = chooseBody(parameter.content, 'query', note)
      if (body?.kind !== 'form')
        throw new TallystickError("its `querystring` is not a form, as a fixture's query is")
      const [[, example] = []] = [...body.examples, ...statedExamples(parameter, ['query'], FORM, note)]
      readBody(body, example, parameter.required !== true, draft, note)
    } else if (parameter.in !== 'path')
      note([], `the ${String(parameter.in)} parameter "${name}" is not checked`)
  }
  if (cookies.length > 0) draft.setField('headers', 'cookie', byType(cookies.join('; ')))

  if (operation.requestBody == null) return
  const requestBody = followRef(operation.requestBody)
  if (!requestBody) throw new TallystickError(unreadable('the request body', operation.requestBody))
  if (!requestCanHaveBody(method)) {
    note(['req'], `a ${method} request has no body, so it is left out`)
    return
  }
  const body = chooseBody(requestBody.content, 'req', note)
  if (body && body.examples.length > 1) note(['req'], 'only the first of its examples is used')
  if (body) readBody(body, body.examples[0]?.[1], requestBody.required !== true, draft, note)
}

/**
 * OpenAPI 3 says to ignore a parameter for `accept` or `authorization`; the latter stays where nothing else asks
 * for a credential. An optional parameter must not undo what `security` requires.
 */
function isRedundant(parameter: Node, root: 'query' | 'headers', draft: Draft, document: Node): boolean {
  const name = root === 'query' ? String(parameter.name) : String(parameter.name).toLowerCase()
  if (root === 'headers' && name === 'accept') return document.openapi !== undefined
  return parameter.required !== true && own(draft.parts[root], name) !== undefined
}

/** Writes placeholders for an operation's credentials. Returns the cookies among them, which share a header. */
function readSecurity(security: unknown, document: Node, draft: Draft, note: Note): string[] {
  const choices = itemsOf(security).map((choice) => entriesOf(choice).map(([name]) => name))
  const [names = [], ...others] = choices.filter((choice) => choice.length > 0)
  const isOptional = choices.some((choice) => choice.length === 0)
  if (others.length > 0) note([], `of its ways to authenticate, only ${names.join(' with ')} is accepted`)

  const schemes = followRef(followRef(document.components)?.securitySchemes ?? document.securityDefinitions)
  const cookies: string[] = []
  for (const name of names) {
    const scheme = followRef(own(schemes, name)) ?? {}
    const type = String(scheme.type).toLowerCase()
    if (type === 'apikey' && typeof scheme.name === 'string') {
      const key = asOptional(byType('example-key'), isOptional)
      if (scheme.in !== 'cookie')
        draft.setField(scheme.in === 'query' ? 'query' : 'headers', scheme.name, key)
      else if (!isOptional) cookies.push(`${scheme.name}=${key.value}`)
    } else if (['http', 'basic', 'oauth2', 'openidconnect'].includes(type)) {
      const word =
        type === 'basic' ? type : (/^[a-z][\w-]*$/i.exec(String(scheme.scheme ?? ''))?.[0] ?? 'bearer')
      const prefix = word.replace(/^./, (first) => first.toUpperCase())
      const token = /^basic$/i.test(word) ? btoa('user:password') : 'example-token'
      draft.setField('headers', 'authorization', asOptional(byType(`${prefix} ${token}`), isOptional))
    } else
      note([], `the security scheme "${name}" is unknown, or is no part of a request, so it is not checked`)
  }
  return cookies
}

/**
 * A path template as a route. Its parameters, and a query that it carries, go into the draft. `parsePattern` would not
 * do, since a route must keep the template's escapes as written, and `*` is no wildcard here.
 */
export function readRoute(
  method: string,
  template: string,
  parameters: readonly Node[],
  draft: Draft,
  note: Note,
): string {
  // A fragment is never sent; documents use one to give a path a second operation. `{?page}` repeats parameters.
  const [path = '', ...query] = template.replace(/\{[?&][^{}]*\}|#.*/gs, '').split('?')
  for (const [key, value] of Object.entries(decodeFields(query.join('?')))) {
    const name = /\{([^{}]+)\}/.exec(String(value))?.[1]
    const parameter = parameters.find((each) => each.name === name && value === `{${name}}`)
    const fields: [string, Shape][] =
      name === undefined
        ? [[key, { value, rule: {} }]]
        : readParameter(key, { required: true, ...parameter }, 'query', note)
    for (const [field, shape] of fields) draft.setField('query', field, shape)
  }
  const taken = new Set<string>()
  const shapeOf = (name: string): Shape => {
    const parameter = parameters.find((each) => each.in === 'path' && each.name === name) ?? {}
    return readParameter(name, parameter, 'params', note)[0]?.[1] as Shape
  }
  const fill = (text: string): string =>
    text.replace(/\{([^{}]+)\}/g, (_, name: string) => {
      note(['params', name], 'a parameter must begin its segment, so the route has its example instead')
      return encodeURIComponent(String(shapeOf(name).value).replace(/\p{Cs}/gu, ''))
    })

  const segments = path.split('/').map((written): RouteSegment => {
    const segment = written.replace(/^:([A-Za-z_][\w-]*)/, '{$1}')
    if (segment !== written)
      note(['route'], `"${written}" is read as a parameter, which OpenAPI writes in braces`)
    const [, stated, rest = ''] = /^\{([^{}]+)\}(.*)$/s.exec(segment) ?? []
    if (stated === undefined) return { text: fill(segment) }
    if (/^[+*]|[+*]$/.test(stated)) note(['route'], `{${stated}} matches only one segment`)
    let name = toParamName(stated)
    while (taken.has(name)) name += '_'
    taken.add(name)
    draft.setField('params', name, shapeOf(stated))
    return { param: name, text: fill(rest) }
  })
  return formatRoute({ method: method.toUpperCase(), path, segments: segments.slice(1) })
}
