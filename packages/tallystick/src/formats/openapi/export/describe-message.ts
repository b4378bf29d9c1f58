import type { MessageContract } from '../../../contract/compile/compile-message.ts'
import type { Expectation } from '../../../contract/compile/expectation.ts'
import { isSecret } from '../../../contract/credentials/is-credential.ts'
import { groupBy } from '../../../contract/group-by.ts'
import { defaultType } from '../../../contract/http/body.ts'
import { isCookieHeader } from '../../../contract/http/cookies.ts'
import { parseMediaType } from '../../../contract/http/media-type.ts'
import { isObject, own, setOwn, toArray } from '../../../contract/json.ts'
import { isExact } from '../../../contract/match/match-scalar.ts'
import { ANY_ITEM, type Path } from '../../../contract/paths.ts'
import type { Note } from '../../notes.ts'
import type { Node } from '../document.ts'
import { anyOf, isRequired, toSchema } from './to-schema.ts'

export interface Field {
  name: string
  required: boolean
  schema: Node
  example?: unknown
}

/** A body. Its `name` is that of the fixture or the error that it comes from. */
interface Content extends Field {
  type: string
}

/** A query's, a path's or a message's fields. A credential's value stays out of the document. */
export function describeFields(fields: Expectation | undefined, root: string, note: Note): Field[] {
  if (fields?.anyKey) note([root], 'parameters need names, so a rule on `.*` is left out')
  return [...(fields?.keys ?? [])].map(([name, field]) => {
    const path = [root, name]
    const required = isRequired(field)
    if (!isSecret(path, field.example))
      return { name, required, schema: toSchema(field, path, note), example: field.example }
    if (isCookieHeader(name)) note(path, 'OpenAPI cannot match cookies as a fixture does')
    else if (!field.like || !isExact(field) || typeof field.example !== 'string')
      note(path, "a credential's value and rules are left out")
    return { name, required, schema: { type: 'string' } }
  })
}

export function describeBody(
  contract: MessageContract,
  name: string,
  canHaveBody: boolean,
  note: Note,
): Content | undefined {
  const { body, kind, headers, side } = contract
  const root = side === 'request' ? 'req' : 'res'
  const header = headers.keys?.get('content-type')
  const headerPath = [side === 'request' ? 'headers' : 'resHeaders', 'content-type']
  if (header && !canHaveBody) note(headerPath, 'OpenAPI has a media type only where there can be a body')
  if (header && (header.like || !isExact(header))) note(headerPath, 'a media type can have no rules')
  if (body?.example === '' && canHaveBody) note([root], 'OpenAPI cannot say that a body must be empty')
  if (body?.rule.optional && side === 'response')
    note([root], "OpenAPI cannot say that a response's body is optional")

  const hasBody = body !== undefined && body.example !== ''
  const isBytes = hasBody && (kind === 'text' || kind === 'other') && isObject(body.example)
  const type = String(toArray(header?.example ?? parseMediaType(defaultType(body?.example)).essence)[0])
  if (hasBody && contract.stream)
    note([root], 'OpenAPI 3.1 has no streams, so the schema is of the list of its events')
  if (isBytes && !body.like) note([root], 'a schema cannot state exact bytes')
  let schema: Node = {}
  if (hasBody) schema = isBytes ? { type: 'string', contentMediaType: type } : toSchema(body, [root], note)
  for (const path of contract.absent) {
    // A request can have no key that its fixture does not state.
    const isSaid = path[0] === 'query' || (path[0] === root && forbid(schema, path))
    if (!isSaid) note(path, 'OpenAPI cannot say that this is `absent`')
  }
  if (!canHaveBody) return undefined
  if (!hasBody) return header && { name, type, required: isRequired(header), schema }
  const isShown = !isBytes && kind !== 'multipart'
  return { name, type, required: !body.rule.optional, schema, example: isShown ? body.example : undefined }
}

function forbid(schema: Node, path: Path): boolean {
  const key = path.at(-1)
  const parent = path.slice(1, -1).reduce<unknown>((node, step) => {
    if (typeof step === 'string') return own(own(node, 'properties'), step)
    if (typeof step === 'number') return own(own(node, 'prefixItems'), step)
    return own(node, step === ANY_ITEM ? 'items' : 'additionalProperties')
  }, schema)
  if (!isObject(parent) || typeof key !== 'string') return false
  parent.properties ??= {}
  setOwn(parent.properties as Node, key, false)
  return true
}

/** The fields of several messages. One is required only if every message requires it. */
export function mergeFields(messages: readonly Field[][]): Field[] {
  return [...groupBy(messages.flat(), ({ name }) => name).values()].map((fields) => ({
    ...fields[0],
    required: fields.length === messages.length && fields.every(({ required }) => required),
    schema: anyOf(fields.map(({ schema }) => schema)),
  }))
}

/** The `content` of several messages, if any has a body. */
export function mergeContent(bodies: readonly (Content | undefined)[]): Node | undefined {
  const stated = bodies.filter((body) => body !== undefined)
  const byType = [...groupBy(stated, ({ type }) => type)].map(([type, group]) => [type, toMediaType(group)])
  return stated.length > 0 ? Object.fromEntries(byType) : undefined
}

function toMediaType(bodies: readonly Content[]): Node {
  const schema = anyOf(bodies.map((body) => body.schema))
  const shown = bodies.filter(({ example }) => example !== undefined)
  const examples = [...groupBy(shown, ({ name }) => name)].flatMap(([name, namesakes]) =>
    namesakes.map(({ example }, i) => [i === 0 ? name : `${name} ${i + 1}`, { value: example }]),
  )
  return {
    ...(Object.keys(schema).length > 0 && { schema }),
    ...(shown.length === 1 && { example: shown[0]?.example }),
    ...(shown.length > 1 && { examples: Object.fromEntries(examples) }),
  }
}
