import { TallystickError } from '../../../contract/errors.ts'
import type { Fixture, Rules } from '../../../contract/fixture.ts'
import { holdsImprecise, toArray } from '../../../contract/json.ts'
import { ROUNDED } from '../../rounded.ts'
import { basePaths } from '../base-paths.ts'
import { followRef, type Node } from '../follow-ref.ts'
import { type Context, entriesOf, unreadable } from './context.ts'
import { Draft } from './draft.ts'
import { fromSwagger } from './from-swagger.ts'
import { type NamedReply, readReplies } from './read-replies.ts'
import { readRequest } from './read-request.ts'
import { readRoute } from './read-route.ts'

interface Source {
  method: string
  path: string
  pathItem: Node
  operation: unknown
}

/** A fixture for each of an operation's successes. Throws a `TallystickError` with the reason to skip it. */
export function readOperation(
  { method, path, pathItem, operation: written }: Source,
  context: Context,
): Fixture[] {
  const { document, notes } = context
  const stated = followRef(written)
  if (!stated) throw new TallystickError(unreadable('the operation', written))
  if (!path.startsWith('/')) throw new TallystickError('its path must begin with a slash')
  const resolved = { ...stated, parameters: parametersOf([pathItem, stated]) }
  const operation: Node & { parameters: Node[] } =
    document.openapi === undefined ? fromSwagger(resolved, context) : resolved
  if (entriesOf(operation.callbacks).length > 0)
    notes.add([], 'its callbacks are requests that the API sends, so they are left out')

  const [base = '', ...others] = new Set(basePaths([operation, pathItem, document]))
  if (others.length > 0)
    notes.add(['route'], `its servers have different base paths; the first, "${base || '/'}", is used`)
  if (/\d{16}|e\+/.test(base) && holdsImprecise([operation.servers, pathItem.servers, document.servers]))
    notes.add(['route'], `it has ${ROUNDED}`)
  const request = new Draft()
  readRequest(method, operation, request, context)
  // After the request, so that a query in the path beats a parameter of its name.
  const route = `${method.toUpperCase()} ${readRoute(base + path, operation.parameters, request, context)}`
  if (/[a-z]/.test(method)) notes.add(['route'], `the method "${method}" is sent in upper case`)
  const { successes, errors } = readReplies(method, operation.responses, context)

  const toError = ({ name, status, draft }: NamedReply): [string, object] => [
    name,
    { status, ...draft.parts, ...ruled(draft.rules()) },
  ]
  return successes.map(
    ({ name, status, draft }, i) =>
      ({
        route,
        ...(i > 0 && { name }),
        // For the order of the keys in the written file.
        ...(request.parts.params && { params: request.parts.params }),
        ...request.parts,
        ...(status !== 200 && { status }),
        ...draft.parts,
        ...ruled({ ...request.rules(), ...draft.rules() }),
        ...(i === 0 && errors.length > 0 && { errors: Object.fromEntries(errors.map(toError)) }),
      }) as Fixture,
  )
}

/** An operation's parameter replaces its path's of the same name and place. */
function parametersOf(levels: Node[]): Node[] {
  const parameters = new Map<string, Node>()
  for (const stated of levels.flatMap((level) => toArray(level.parameters ?? []))) {
    const parameter = followRef(stated)
    if (!parameter) throw new TallystickError(unreadable('a parameter', stated))
    const { name, in: place } = parameter
    if (typeof name === 'object' || name === undefined || typeof place !== 'string')
      throw new TallystickError('a parameter lacks its `name` or its `in`')
    parameters.set(`${place} ${place === 'header' ? String(name).toLowerCase() : name}`, parameter)
  }
  return [...parameters.values()]
}

function ruled(rules: Rules): { rules?: Rules } {
  return Object.keys(rules).length > 0 ? { rules } : {}
}
