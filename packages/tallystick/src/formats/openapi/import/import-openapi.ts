import { TallystickError } from '../../../contract/errors.ts'
import type { Fixture } from '../../../contract/fixture.ts'
import { holdsImprecise, isObject, toArray } from '../../../contract/json.ts'
import { ImportCollector, tidy } from '../../import-collector.ts'
import { type Import, ROUNDED } from '../../import-result.ts'
import { type Note, Notes } from '../../notes.ts'
import {
  basePaths,
  entriesOf,
  followRef,
  type Node,
  type Operation,
  operationsOf,
  unreadable,
} from '../document.ts'
import { type Folder, linkRefs } from '../link-refs.ts'
import { Draft } from '../schema/shape.ts'
import { fromSwagger } from './from-swagger.ts'
import { readReplies } from './read-replies.ts'
import { readRequest, readRoute } from './read-request.ts'

const WEBHOOK = 'a webhook is a request that the API sends, and has no route'

/** Fixtures for the operations of a parsed Swagger 2 or OpenAPI 3.0 to 3.2 document. `onRead` may reject one by throwing. */
export async function importOpenApi(
  entry: unknown,
  folder?: Folder,
  onRead?: (route: string, levels: Levels) => void,
): Promise<Import> {
  if (!isObject(entry) || !/^[23](\.|$)/.test(String(entry.openapi ?? entry.swagger))) {
    throw new TallystickError(
      'This is not an OpenAPI document that can be read: it needs "openapi": "3.x" or "swagger": "2.0" at its top.',
    )
  }
  if (entry.paths != null && !isObject(entry.paths)) {
    throw new TallystickError('The OpenAPI document\'s "paths" must be an object of path to operations.')
  }
  const document = await linkRefs(entry, folder)
  if (document.paths && !followRef(document.paths))
    throw new TallystickError(`${unreadable('Its "paths"', document.paths)}.`)
  const collector = new ImportCollector()

  for (const [path, stated] of entriesOf(document.paths)) {
    if (path.startsWith('x-')) continue
    const pathItem = followRef(stated)
    if (pathItem === undefined) {
      collector.skip(path, unreadable('the path', stated))
      continue
    }
    for (const [method, operation] of operationsOf(pathItem)) {
      const item = `${method} ${path}`
      const notes = new Notes()
      collector.attempt(item, () => {
        const fixtures = readOperation(method, path, [operation, pathItem, document], notes.add)
        onRead?.(String(fixtures[0]?.route), [operation, pathItem, document])
        const id = followRef(operation)?.operationId
        for (const [i, fixture] of fixtures.entries()) {
          const title = typeof id === 'string' ? `${id} ${fixture.name ?? ''}`.trim() : undefined
          collector.add(item, fixture, { title, count: i === 0 ? 1 : 0 })
        }
        for (const reason of notes.reasons()) collector.warn(item, reason)
      })
    }
  }
  for (const [name, webhook] of entriesOf(document.webhooks ?? document['x-webhooks'])) {
    const methods = operationsOf(followRef(webhook) ?? {}).map(([method]) => `${method} `)
    for (const method of methods.length > 0 ? methods : [''])
      collector.skip(`webhook ${method}${name}`, WEBHOOK)
  }
  return collector.finish()
}

export type Levels = [operation: unknown, pathItem: Node, document: Node]

/** An operation as OpenAPI 3 has it. Throws a `TallystickError` with the reason why it cannot be read. */
export function resolveOperation([written, pathItem, document]: Levels, note: Note): Operation {
  const stated = followRef(written)
  if (!stated) throw new TallystickError(unreadable('the operation', written))
  const resolved = { ...stated, parameters: parametersOf([pathItem, stated]) }
  return document.openapi === undefined ? fromSwagger(resolved, document, note) : resolved
}

/** Each success becomes a fixture, and the errors go to the first. Throws a `TallystickError` with the reason to skip it. */
function readOperation(method: string, path: string, levels: Levels, note: Note): Fixture[] {
  const [, pathItem, document] = levels
  const operation = resolveOperation(levels, note)
  if (!path.startsWith('/')) throw new TallystickError('its path must begin with a slash')
  if (entriesOf(operation.callbacks).length > 0)
    note([], 'its callbacks are requests that the API sends, so they are left out')

  const [base = '', ...others] = new Set(basePaths([operation, pathItem, document]))
  if (others.length > 0)
    note(['route'], `its servers have different base paths; the first, "${base || '/'}", is used`)
  if (/\d{16}|e\+/.test(base) && holdsImprecise([operation.servers, pathItem.servers, document.servers]))
    note(['route'], `it has ${ROUNDED}`)
  const request = new Draft()
  readRequest(method, operation, document, request, note)
  // After the request, so that a query in the path beats a parameter of its name.
  const route = readRoute(method, base + path, operation.parameters, request, note)
  if (/[a-z]/.test(method)) note(['route'], `the method "${method}" is sent in upper case`)
  const replies = readReplies(method, operation.responses, note)
  const successes = replies.filter(({ isError }) => !isError)

  const errors = replies
    .filter(({ isError }) => isError)
    .map(({ name, status, draft }) => [name, tidy({ status, ...draft.parts, rules: draft.rules() })])
  return successes.map(({ name, status, draft }, i) => {
    const place = i === 0 ? { errors: Object.fromEntries(errors) } : { name }
    const rules = { ...request.rules(), ...draft.rules() }
    return tidy({ route, ...request.parts, status, ...draft.parts, rules, ...place })
  })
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
