import { defaultType } from '../../../contract/http/body.ts'
import { type BodyKind, bodyKind, parseMediaType } from '../../../contract/http/media-type.ts'
import { toHeaderLines } from '../../../contract/http/message.ts'
import { isArray, isObject, own, toArray } from '../../../contract/json.ts'
import { ANY_KEY, type Path } from '../../../contract/paths.ts'
import { streamFormat } from '../../../contract/streams/format.ts'
import { type Context, entriesOf, followRef, type Node, unreadable } from '../document.ts'
import { flattenSchema, isAnything, isFile } from '../schema/flatten-schema.ts'
import { asOptional, byType, type Draft, type Shape } from '../schema/shape.ts'
import { shapeSchema } from '../schema/shape-schema.ts'
import { asFields, asText } from './read-parameter.ts'
import { FORM, parseJson, statedExamples } from './stated-examples.ts'

const PREFERRED: readonly BodyKind[] = ['json', 'form', 'multipart', 'text', 'other']
const anyFile = (): Shape => byType({ base64: btoa('example') })

interface Body {
  root: 'req' | 'res' | 'query'
  /** May be a range, such as `image/*`. */
  type: string
  kind: BodyKind
  media: Node
  examples: [name: string, value: unknown][]
}

/** Of the media types under `content`, the one that a fixture can say most about. */
export function chooseBody(content: unknown, root: Body['root'], context: Context): Body | undefined {
  const offers = entriesOf(content).map(([stated, written]) => {
    const media = followRef(written ?? {})
    if (!media) context.note([root], unreadable(`the media type ${stated}`, written))
    const schema = flattenSchema([media?.schema])
    const { essence } = parseMediaType(stated)
    const isText =
      schema.types?.includes('string') ?? (schema.parts.length === 0 && !(media?.example ?? media?.examples))
    // A range leaves the type to the schema. Swagger gives a file the JSON type of its operation's errors too.
    const isData = !isFile(schema) && !isText
    const isNoJson = isFile(schema) && essence === 'application/json'
    const type =
      isData && /^(\*|application)\/\*$/.test(essence) ? 'application/json' : isNoJson ? '*/*' : stated
    const kind = bodyKind(parseMediaType(type))
    const rank = isNoJson ? PREFERRED.length : stated === 'application/json' ? -1 : PREFERRED.indexOf(kind)
    return { root, type, stated, kind, media: media ?? {}, rank, isNoJson }
  })
  const [best, ...others] = offers.sort((a, b) => a.rank - b.rank)
  if (best && others.length > 0)
    context.note(
      [root],
      `only ${best.type} is accepted, not ${others.map(({ stated }) => stated).join(' or ')}`,
    )
  if (best?.isNoJson)
    context.note([root], 'it is a file, whose only stated type is JSON, so the body is not checked')
  if (!best || (best.isNoJson && root === 'res')) return undefined
  if (best.isNoJson) return { ...best, type: best.stated, media: {}, examples: [] }
  const notation = best.kind === 'form' ? FORM : { parse: best.kind === 'json' ? parseJson : String }
  return { ...best, examples: statedExamples(best.media, [root], notation, context) }
}

/** Writes a body into a draft, with its content type unless that goes without saying. */
export function readBody(
  body: Body,
  example: unknown,
  isOptional: boolean,
  draft: Draft,
  context: Context,
): void {
  const { root, type } = body
  const shape = shapeBody(body, example, context)
  if (root === 'query') {
    for (const [name, field] of shape?.children ?? []) {
      if (typeof name === 'string') draft.setField(root, name, asOptional(field, isOptional))
      else context.note([root], 'it has no named keys, so a request may have none')
    }
    return
  }
  if (shape) draft.setBody(root, asOptional(shape, isOptional))
  const headers = root === 'req' ? 'headers' : 'resHeaders'
  const [, family] = /^([\w*]+)\/\*/.exec(type) ?? []
  if (family) {
    if (!shape && family === '*') return
    const isText = typeof shape?.value === 'string' && /^(\*|text)$/.test(family)
    const value = isText ? 'text/plain' : family === '*' ? 'application/octet-stream' : `${family}/example`
    const rule = { pattern: `${family.replace('*', '.+')}/.+` }
    draft.setField(headers, 'content-type', asOptional({ value, rule }, isOptional))
    if (shape && /^(\*|application)$/.test(family))
      context.note([root], `of the types in ${type}, JSON is not accepted`)
  } else if (!shape || type.toLowerCase() !== parseMediaType(defaultType(shape.value)).essence)
    draft.setField(headers, 'content-type', asOptional({ value: type, rule: {} }, isOptional))
}

function shapeBody({ root, type, kind, media }: Body, stated: unknown, context: Context): Shape | undefined {
  const { schema } = media
  const path = [root]
  const flat = flattenSchema([schema])
  const { types, properties } = flat
  // Documents often quote a JSON example.
  const isQuoted =
    kind === 'json' && !types?.includes('string') && typeof stated === 'string' && /^\s*[[{]/.test(stated)
  const example = isQuoted ? parseJson(stated) : stated
  if (root === 'res' && streamFormat(toHeaderLines([['content-type', type]]))) {
    // A schema here may be of the text, of an event, of its data or of the list.
    context.note(path, 'it is a stream, so only its head is checked; list its events')
    return undefined
  }
  for (const key of ['itemSchema', 'prefixEncoding', 'itemEncoding'])
    if (media[key] !== undefined) context.note(path, `\`${key}\` is not checked`)
  if (example === undefined && isAnything(flat)) {
    // Since 3.1 a file needs no schema.
    if (root === 'req' && kind === 'other' && !/xml|\*\/|multipart/i.test(type)) return anyFile()
    if (root === 'req') context.note(path, 'it has no schema, so none is sent and any is accepted')
    if (root === 'req' || schema === undefined) return undefined
  }
  const source = {
    schema,
    example: example === '' ? undefined : example,
    path,
    side: root === 'res' ? 'response' : 'request',
  } as const

  if (kind === 'json') return shapeSchema({ ...source, as: 'json' }, context)
  if (kind === 'form' || kind === 'multipart') {
    const shape = shapeSchema({ ...source, as: kind === 'form' ? 'fields' : 'parts' }, context)
    if (shape?.children && isObject(shape.value)) return asForm(shape, media, path, context)
  } else if (isFile(flat)) {
    return anyFile()
  } else if (properties.size === 0 && !types?.some((name) => name === 'object' || name === 'array')) {
    const shape = shapeSchema({ ...source, as: 'fields' }, context)
    if (typeof shape?.value === 'string') return shape
    if (shape && typeof shape.value !== 'object') return asText(shape, String(shape.value), path, context)
  } else if (typeof example === 'string' && example !== '')
    return asText({ value: example, rule: {} }, example, path, context)
  context.note(path, `the schema cannot be written as ${type}, so the body is not checked`)
  return undefined
}

function asForm(shape: Shape, media: Node, path: Path, context: Context): Shape {
  if (shape.children?.has(ANY_KEY)) return shape
  const fields = Object.keys(shape.value as Node).flatMap((name): [string, Shape][] => {
    const field = shape.children?.get(name) as Shape
    const encoding = followRef(own(media.encoding, name)) ?? {}
    const { style, explode, allowReserved, contentType, headers } = encoding
    if ((contentType ?? headers) !== undefined)
      context.note([...path, name], "a part's `contentType` and `headers` are not checked")
    const items = isArray(field.value) ? [...(field.children?.values() ?? [])] : [field]
    // With no style, each item of a list is a field, and what is not a scalar or a file is JSON.
    if ((style ?? explode ?? allowReserved) !== undefined || items.every(({ children }) => !children))
      return asFields(name, field, encoding, path, context)
    const texts = toArray(field.value).map((each) => JSON.stringify(each))
    const text = asText(field, texts[0] ?? '', [...path, name], context)
    return [[name, isArray(field.value) ? { ...text, value: texts } : text]]
  })
  return {
    value: Object.fromEntries(fields.map(([name, { value }]) => [name, value])),
    rule: {},
    children: new Map(fields),
  }
}
