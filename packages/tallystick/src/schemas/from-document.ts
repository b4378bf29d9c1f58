import { TallystickError } from '../contract/errors.ts'
import { type BodyKind, bodyKind, parseMediaType } from '../contract/http/media-type.ts'
import { own } from '../contract/json.ts'
import { entriesOf, followRef, type Node, unreadable } from '../formats/openapi/document.ts'
import { type Levels, resolveOperation } from '../formats/openapi/import/import-openapi.ts'
import { findMisfits } from '../formats/openapi/schema/find-misfits.ts'
import { flattenSchema, isFile, isTelling } from '../formats/openapi/schema/flatten-schema.ts'
import type { RouteSchemas, Schema } from './route-schemas.ts'

interface Offer {
  /** Absent for a range, such as `text/*`. */
  kind: BodyKind | undefined
  schema: Schema | undefined
}

/** The schemas of a document's operation. Throws a `TallystickError` with the reason why it cannot be read. */
export function fromDocument(route: string, levels: Levels): RouteSchemas {
  const operation = resolveOperation(levels, () => {})
  const body = follow('the request body', operation.requestBody ?? {})
  const requests = offersOf(body, body.required !== true)
  const query = querySchema(operation.parameters, levels[2])
  const responses = new Map(
    entriesOf(operation.responses)
      .filter(([key]) => !key.startsWith('x-'))
      .map(([key, stated]) => [key.toUpperCase(), offersOf(follow(`the ${key} response`, stated))]),
  )
  const successes = [...responses.keys()].filter((key) => /^[23]/.test(key))
  // Beside a success, `default` is the errors' schema.
  const repliesWith = (status = 200): Offer[] | undefined =>
    responses.get(String(status)) ??
    responses.get(`${String(status)[0]}XX`) ??
    (status >= 400 || successes.length === 0 ? responses.get('DEFAULT') : undefined)
  return {
    route,
    schemaOf(part, kind, status) {
      if (part === 'query') return query && toSchema(query)
      const offers = part === 'req' ? requests : (repliesWith(status) ?? [])
      const choices = [kind, undefined, 'json'].flatMap((wanted) =>
        offers.filter((each) => each.kind === wanted),
      )
      return choices[0]?.schema
    },
    lists: (status) => repliesWith(status) !== undefined,
    insteadOf: (status) =>
      status < 300 && successes.length > 0 && !repliesWith(status) ? successes : undefined,
  }
}

function follow(what: string, stated: unknown): Node {
  const node = followRef(stated)
  if (!node) throw new TallystickError(unreadable(what, stated))
  return node
}

function toSchema(json: unknown, isOptional = false): Schema {
  return {
    json,
    misfits: (value, reading) =>
      value === undefined && isOptional ? [] : findMisfits([json], value, reading).misfits,
  }
}

/** A media type has no schema here if its own takes any body, or describes the data in a text such as XML. */
function offersOf({ content }: Node, isOptional = false): Offer[] {
  return entriesOf(content).map(([type, media]) => {
    const kind = type.endsWith('/*') ? undefined : bodyKind(parseMediaType(type))
    const { schema } = follow(`the media type ${type}`, media ?? {})
    const flat = flattenSchema([schema])
    const isData = kind !== 'text' || flat.types?.includes('string')
    return {
      kind,
      schema: isTelling(flat) && isData && !isFile(flat) ? toSchema(schema, isOptional) : undefined,
    }
  })
}

/** The query's parameters as the schema of one object. A value that travels as one text of many parts may be any text. */
function querySchema(parameters: readonly Node[], document: Node): Node | undefined {
  if (parameters.some((each) => each.in === 'querystring')) return undefined
  const schemes = entriesOf(own(document.components, 'securitySchemes') ?? document.securityDefinitions)
  const keys = schemes.map(([, scheme]) => followRef(scheme) ?? {})
  const allOf = [...keys, ...parameters]
    .filter((each) => each.in === 'query')
    .map(({ name, schema = {}, required, style = 'form', explode = style === 'form' }): Node => {
      const { types, properties } = flattenSchema([schema])
      const hasKeys = types?.includes('object') ?? properties.size > 0
      const spread = Object.fromEntries([...properties].map(([key, allOf]) => [key, { allOf }]))
      if (hasKeys && explode && style !== 'deepObject')
        return properties.size > 0 ? { properties: spread } : { additionalProperties: true }
      const isJoined = hasKeys || (types?.includes('array') && !explode)
      return {
        properties: { [String(name)]: isJoined ? {} : schema },
        required: required === true ? [name] : [],
      }
    })
  return allOf.some((each) => each.additionalProperties) ? { allOf } : { allOf, additionalProperties: false }
}
