import { defaultType } from '../../../contract/http/body.ts'
import { type BodyKind, bodyKind, parseMediaType } from '../../../contract/http/media-type.ts'
import { toHeaderLines } from '../../../contract/http/message.ts'
import { isArray, isObject, own, toArray } from '../../../contract/json.ts'
import { ANY_KEY, type Path } from '../../../contract/paths.ts'
import { streamFormat } from '../../../contract/streams/format.ts'
import { jsonOrText } from '../../import-collector.ts'
import type { Note } from '../../notes.ts'
import { entriesOf, followRef, type Node, unreadable } from '../document.ts'
import { flattenSchema, isAnything, isFile } from '../schema/flatten-schema.ts'
import { asOptional, byType, type Draft, type Shape, type Transport } from '../schema/shape.ts'
import { shapeSchema } from '../schema/shape-schema.ts'
import { asFields, asText } from './read-parameter.ts'
import { FORM, statedExamples } from './stated-examples.ts'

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
export function chooseBody(content: unknown, root: Body['root'], note: Note): Body | undefined {
  const offers = entriesOf(content).map(([stated, written]) => {
    const media = followRef(written ?? {})
    if (!media) note([root], unreadable(`the media type ${stated}`, written))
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
  if (best === undefined) return undefined
  if (others.length > 0)
    note([root], `only ${best.type} is accepted, not ${others.map(({ stated }) => stated).join(' or ')}`)
  if (best.isNoJson) note([root], 'it is a file, whose only stated type is JSON, so the body is not checked')
  if (best.isNoJson && root === 'res') return undefined
  if (best.isNoJson) return { ...best, type: best.stated, media: {}, examples: [] }
  const notation = best.kind === 'form' ? FORM : { parse: best.kind === 'json' ? jsonOrText : String }
  return { ...best, examples: statedExamples(best.media, [root], notation, note) }
}

/** Writes a body into a draft, with its content type unless that goes without saying. */
export function readBody(body: Body, example: unknown, isOptional: boolean, draft: Draft, note: Note): void {
  const { root, type } = body
  const shape = shapeBody(body, example, note)
  if (root === 'query') {
    for (const [name, field] of shape?.children ?? []) {
      if (typeof name === 'string') draft.setField(root, name, asOptional(field, isOptional))
      else note([root], 'it has no named keys, so a request may have none')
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
      note([root], `of the types in ${type}, JSON is not accepted`)
  } else if (!shape || type.toLowerCase() !== parseMediaType(defaultType(shape.value)).essence)
    draft.setField(headers, 'content-type', asOptional({ value: type, rule: {} }, isOptional))
}

function shapeBody({ root, type, kind, media }: Body, stated: unknown, note: Note): Shape | undefined {
  const { schema } = media
  const path = [root]
  const flat = flattenSchema([schema])
  const { types, properties } = flat
  // Documents often quote a JSON example.
  const isQuoted =
    kind === 'json' && !types?.includes('string') && typeof stated === 'string' && /^\s*[[{]/.test(stated)
  const example = isQuoted ? jsonOrText(stated) : stated
  if (root === 'res' && streamFormat(toHeaderLines([['content-type', type]]))) {
    // A schema here may be of the text, of an event, of its data or of the list.
    note(path, 'it is a stream, so only its head is checked; list its events')
    return undefined
  }
  for (const key of ['itemSchema', 'prefixEncoding', 'itemEncoding'])
    if (media[key] !== undefined) note(path, `\`${key}\` is not checked`)
  if (example === undefined && isAnything(flat)) {
    // Since 3.1 a file needs no schema.
    if (root === 'req' && kind === 'other' && !/xml|\*\/|multipart/i.test(type)) return anyFile()
    if (root === 'req') note(path, 'it has no schema, so none is sent and any is accepted')
    if (root === 'req' || schema === undefined) return undefined
  }
  const side = root === 'res' ? 'response' : 'request'
  const shapeAs = (as: Transport['as']): Shape | undefined =>
    shapeSchema({ schema, example: example === '' ? undefined : example, path, side, as }, note)

  if (kind === 'json') return shapeAs('json')
  if (kind === 'form' || kind === 'multipart') {
    const shape = shapeAs(kind === 'form' ? 'fields' : 'parts')
    if (shape?.children && isObject(shape.value)) return asForm(shape, media, path, note)
  } else if (isFile(flat)) {
    return anyFile()
  } else if (properties.size === 0 && !types?.some((name) => name === 'object' || name === 'array')) {
    const shape = shapeAs('fields')
    if (typeof shape?.value === 'string') return shape
    if (shape && typeof shape.value !== 'object') return asText(shape, String(shape.value), path, note)
  } else if (typeof example === 'string' && example !== '')
    return asText({ value: example, rule: {} }, example, path, note)
  note(path, `the schema cannot be written as ${type}, so the body is not checked`)
  return undefined
}

function asForm(shape: Shape, media: Node, path: Path, note: Note): Shape {
  if (shape.children?.has(ANY_KEY)) return shape
  const fields = Object.keys(shape.value as Node).flatMap((name): [string, Shape][] => {
    const field = shape.children?.get(name) as Shape
    const encoding = followRef(own(media.encoding, name)) ?? {}
    const { style, explode, allowReserved, contentType, headers } = encoding
    if ((contentType ?? headers) !== undefined)
      note([...path, name], "a part's `contentType` and `headers` are not checked")
    const items = isArray(field.value) ? [...(field.children?.values() ?? [])] : [field]
    // With no style, each item of a list is a field, and what is not a scalar or a file is JSON.
    if ((style ?? explode ?? allowReserved) !== undefined || items.every(({ children }) => !children))
      return asFields(name, field, encoding, path, note)
    const texts = toArray(field.value).map((each) => JSON.stringify(each))
    const text = asText(field, texts[0] ?? '', [...path, name], note)
    return [[name, isArray(field.value) ? { ...text, value: texts } : text]]
  })
  return {
    value: Object.fromEntries(fields.map(([name, { value }]) => [name, value])),
    rule: {},
    children: new Map(fields),
  }
}
