import { defaultType } from '../../../contract/http/body.ts'
import { type BodyKind, bodyKind, parseMediaType } from '../../../contract/http/media-type.ts'
import { toHeaderLines } from '../../../contract/http/message.ts'
import { isObject, own } from '../../../contract/json.ts'
import { ANY_KEY, type Path } from '../../../contract/paths/path.ts'
import { streamFormat } from '../../../contract/streams/stream-format.ts'
import type { Node } from '../follow-ref.ts'
import { asFields, asText } from './as-fields.ts'
import { type Context, entriesOf } from './context.ts'
import type { Draft } from './draft.ts'
import { flattenSchema } from './schema/flatten-schema.ts'
import { asOptional, type Shape } from './schema/shape.ts'
import { shapeSchema } from './schema/shape-schema.ts'
import { statedExamples } from './stated-examples.ts'

const PREFERRED: readonly BodyKind[] = ['json', 'form', 'multipart', 'text', 'other']

export interface Body {
  root: 'req' | 'res'
  type: string
  kind: BodyKind
  media: Node
  examples: [name: string, value: unknown][]
}

/** Of the media types under `content`, the one that a fixture can say most about. */
export function chooseBody(content: unknown, root: Body['root'], context: Context): Body | undefined {
  const offers = entriesOf(content).map(([stated, media]) => {
    const isRange = /^(\*|application)\/\*/.test(stated)
    const isBinary = own(own(media, 'schema'), 'format') === 'binary'
    const type = isRange ? `application/${isBinary ? 'octet-stream' : 'json'}` : stated
    const kind = bodyKind(parseMediaType(type))
    const rank = stated === 'application/json' ? -1 : PREFERRED.indexOf(kind)
    return { root, type, kind, media: isObject(media) ? media : {}, rank }
  })
  const [best, ...others] = offers.sort((a, b) => a.rank - b.rank)
  if (best && others.length > 0)
    context.notes.add(
      [root],
      `only ${best.type} is accepted, not ${others.map(({ type }) => type).join(' or ')}`,
    )
  return best && { ...best, examples: statedExamples(best.media, [root], context) }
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
  if (shape) draft.setBody(root, asOptional(shape, isOptional))
  const headers = root === 'req' ? 'headers' : 'resHeaders'
  if (type.includes('*'))
    draft.setField(headers, 'content-type', {
      value: type.replace('*', 'example'),
      rule: { pattern: `${type.replace(/[^\w].*/s, '')}/.+` },
    })
  else if (!shape || type.toLowerCase() !== parseMediaType(defaultType(shape.value)).essence)
    draft.setField(headers, 'content-type', asOptional({ value: type, rule: {} }, isOptional))
}

function shapeBody({ root, type, kind, media }: Body, stated: unknown, context: Context): Shape | undefined {
  const { schema } = media
  const path = [root]
  const { types, keywords, properties } = flattenSchema([schema], undefined, context.document)
  const example = kind === 'json' && !types?.includes('string') ? parsed(stated) : stated
  if (root === 'res' && streamFormat(toHeaderLines([['content-type', type]]))) {
    // A schema here may be of the text, of an event, of its data or of the list.
    context.notes.add(path, 'it is a stream, so only its head is checked; list its events')
    return undefined
  }
  if (media.itemSchema !== undefined) context.notes.add(path, '`itemSchema` is not checked')
  if (schema === undefined && example === undefined) return undefined
  const source = {
    schema,
    example: example === '' ? undefined : example,
    path,
    side: root === 'req' ? 'request' : 'response',
  } as const

  if (kind === 'json') return shapeSchema({ ...source, as: 'json' }, context)
  if (kind === 'form' || kind === 'multipart') {
    const shape = shapeSchema({ ...source, as: kind === 'form' ? 'fields' : 'parts' }, context)
    if (shape?.children && isObject(shape.value)) return asForm(shape, media, kind, path, context)
  } else if (keywords.format === 'binary' || keywords.type === 'file' || keywords.contentMediaType) {
    return { value: { base64: btoa('example') }, rule: {}, like: true }
  } else if (properties.size === 0 && !types?.some((name) => name === 'object' || name === 'array')) {
    const shape = shapeSchema({ ...source, as: 'fields' }, context)
    if (typeof shape?.value === 'string') return shape
    if (shape && typeof shape.value !== 'object') return asText(shape, String(shape.value), path, context)
  } else if (typeof example === 'string' && example !== '')
    return asText({ value: example, rule: {} }, example, path, context)
  context.notes.add(path, `the schema cannot be written as ${type}, so the body is not checked`)
  return undefined
}

/** Documents often quote a JSON example. */
function parsed(example: unknown): unknown {
  try {
    return typeof example === 'string' && /^\s*[[{]/.test(example) ? JSON.parse(example) : example
  } catch {
    return example
  }
}

function asForm(shape: Shape, media: Node, kind: BodyKind, path: Path, context: Context): Shape {
  if (shape.children?.has(ANY_KEY)) return shape
  const fields = Object.keys(shape.value as Node).flatMap((name): [string, Shape][] => {
    const field = shape.children?.get(name) as Shape
    const encoding = own(media.encoding, name)
    const isJsonPart = kind === 'multipart' && field.children && isObject(field.value)
    if (isJsonPart) return [[name, asText(field, JSON.stringify(field.value), [...path, name], context)]]
    return asFields(name, field, isObject(encoding) ? encoding : {}, path, context)
  })
  return {
    value: Object.fromEntries(fields.map(([name, { value }]) => [name, value])),
    rule: {},
    children: new Map(fields),
  }
}
