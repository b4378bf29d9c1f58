import { TallystickError } from '../../../contract/errors.ts'
import { requestCanHaveBody } from '../../../contract/http/can-have-body.ts'
import { own } from '../../../contract/json.ts'
import { followRef, type Node } from '../follow-ref.ts'
import { type Context, unreadable } from './context.ts'
import type { Draft } from './draft.ts'
import { chooseBody, readBody } from './read-body.ts'
import { readParameter } from './read-parameter.ts'
import { readSecurity } from './read-security.ts'
import { FORM, statedExamples } from './stated-examples.ts'

/** Writes an operation's query, headers and body into a draft. */
export function readRequest(
  method: string,
  operation: Node & { parameters: Node[] },
  draft: Draft,
  context: Context,
): void {
  const { document, notes } = context
  const cookies = readSecurity(operation.security ?? document.security, draft, context)
  for (const parameter of operation.parameters) {
    const name = String(parameter.name)
    if (parameter.in === 'query' || parameter.in === 'header') {
      const root = parameter.in === 'query' ? 'query' : 'headers'
      if (isRedundant(parameter, root, draft, document)) continue
      for (const [key, shape] of readParameter(name, parameter, root, context))
        draft.setField(root, key, shape)
    } else if (parameter.in === 'cookie' && parameter.required === true) {
      notes.add(['headers', 'cookie'], 'cookies are checked by name, not by their schemas')
      for (const [, { value }] of readParameter(name, parameter, 'params', context))
        cookies.push(`${name}=${String(value).replace(/[^!-:<-~]/g, '_')}`)
    } else if (parameter.in === 'querystring') {
      const body = chooseBody(parameter.content, 'query', context)
      if (body?.kind !== 'form')
        throw new TallystickError("its `querystring` is not a form, as a fixture's query is")
      const [[, example] = []] = [...body.examples, ...statedExamples(parameter, ['query'], FORM, context)]
      readBody(body, example, parameter.required !== true, draft, context)
    } else if (parameter.in !== 'path')
      notes.add([], `the ${String(parameter.in)} parameter "${name}" is not checked`)
  }
  if (cookies.length > 0)
    draft.setField('headers', 'cookie', { value: cookies.join('; '), rule: {}, like: true })

  if (operation.requestBody == null) return
  const requestBody = followRef(operation.requestBody)
  if (!requestBody) throw new TallystickError(unreadable('the request body', operation.requestBody))
  if (!requestCanHaveBody(method)) {
    notes.add(['req'], `a ${method} request has no body, so it is left out`)
    return
  }
  const body = chooseBody(requestBody.content, 'req', context)
  if (body && body.examples.length > 1) notes.add(['req'], 'only the first of its examples is used')
  if (body) readBody(body, body.examples[0]?.[1], requestBody.required !== true, draft, context)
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
