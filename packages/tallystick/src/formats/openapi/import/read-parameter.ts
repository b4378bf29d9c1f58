import { TRANSPORT_HEADERS } from '../../../contract/http/message.ts'
import { isArray, isObject, own } from '../../../contract/json.ts'
import type { Path } from '../../../contract/paths.ts'
import { HEADER_VALUE } from '../../../contract/validate/check-message.ts'
import { jsonOrText } from '../../import-collector.ts'
import type { Note } from '../../notes.ts'
import { entriesOf, followRef, type Node, unreadable } from '../document.ts'
import { decode } from '../link-refs.ts'
import { flattenSchema } from '../schema/flatten-schema.ts'
import { asOptional, byType, type FieldRoot, type Shape } from '../schema/shape.ts'
import { shapeSchema } from '../schema/shape-schema.ts'
import { type Notation, statedExamples } from './stated-examples.ts'

/** The fields that a parameter, or a response's header, represents. */
export function readParameter(name: string, parameter: Node, root: FieldRoot, note: Note): [string, Shape][] {
  const isHeader = root === 'headers' || root === 'resHeaders'
  if (isHeader && (TRANSPORT_HEADERS.has(name.toLowerCase()) || name.toLowerCase() === 'content-type'))
    return []
  const path = [root, isHeader ? name.toLowerCase() : name]
  const [type = '', written] = entriesOf(parameter.content)[0] ?? []
  const media = followRef(written)
  if (type && !media) note(path, unreadable('the media type', written))
  const isJson = /json/i.test(type)
  const owner = isObject(media) ? { ...parameter, ...media } : parameter
  const notation = notationOf(name, owner, root, isJson)
  const example = statedExamples(owner, path, notation, note)[0]?.[1] ?? undefined
  const side = root === 'resHeaders' ? 'response' : 'request'
  const schema = owner.schema ?? { type: 'string' }
  const found = shapeSchema({ schema, example, path, side, as: 'fields' }, note)
  const isUsable = found && canBeSent(found.value, root)
  if (found && !isUsable) note(path, 'its example cannot be sent there, so any text is accepted')
  const isOptional = root !== 'params' && parameter.required !== true
  const shape = asOptional(isUsable ? found : byType('string'), isOptional)
  const { value } = shape
  if (parameter.allowEmptyValue === true && !(shape.like && typeof value === 'string'))
    note(path, 'an empty value is not accepted, though `allowEmptyValue` allows one')

  if (media && (typeof value === 'object' || (isJson && typeof value === 'string')))
    return [[name, asText(shape, JSON.stringify(value), path, note)]]
  if (root === 'query') return asFields(name, shape, parameter, [root], note)
  if (isHeader && isArray(value) && delimiterOf(parameter) === ',')
    return asFields(name, shape, { ...parameter, style: 'form', explode: true }, [root], note)
  const text = styled(name, value, parameter)
  return [[name, text === undefined ? shape : asText(shape, text, path, note)]]
}

function notationOf(name: string, parameter: Node, root: FieldRoot, isJson: boolean): Notation {
  const isQuery = root === 'query'
  const lead = isQuery ? `${name}=` : styled(name, '', parameter)
  const unescaped = (text: string): string =>
    isQuery ? decode(text.replace(/^\?/, '').replaceAll('+', ' ')) : root === 'params' ? decode(text) : text
  const hasLead = (text: string): boolean => lead !== undefined && unescaped(text).startsWith(lead)
  return {
    // Under `allowReserved` the data itself comes escaped.
    looksSerialized: (text) => hasLead(text) || (parameter.allowReserved === true && decode(text) !== text),
    parse(serialized) {
      const text = unescaped(serialized).slice(hasLead(serialized) ? lead?.length : 0)
      if (isJson) return jsonOrText(text)
      if (!flattenSchema([parameter.schema]).types?.includes('array')) return text
      const isRepeated = isQuery && serialized.includes('&')
      return isRepeated ? new URLSearchParams(serialized).getAll(name) : text.split(delimiterOf(parameter))
    },
  }
}

function canBeSent(value: unknown, root: FieldRoot): boolean {
  if (value === null) return false
  if (root === 'query') return true
  const text = typeof value === 'object' ? joined(value, {}) : String(value)
  return root === 'params' ? !/^\.{0,2}$/.test(text) : HEADER_VALUE.test(text)
}

/** A value in a path or a header. Nothing when it needs no conversion. */
function styled(name: string, value: unknown, parameter: Node): string | undefined {
  const { style, explode } = parameter
  const spread = (delimiter: string): string => {
    if (typeof value !== 'object') return String(value)
    return explode === true ? joined(value, parameter, delimiter, '=') : joined(value, parameter)
  }
  if (style === 'label') return `.${spread('.')}`
  if (style === 'matrix')
    return explode === true && isObject(value) ? `;${spread(';')}` : `;${name}=${spread(`;${name}=`)}`
  return typeof value === 'object' ? spread(',') : undefined
}

/** By OpenAPI's `style`, or Swagger's `collectionFormat`. */
const DELIMITERS = {
  spaceDelimited: ' ',
  ssv: ' ',
  pipeDelimited: '|',
  pipes: '|',
  tabDelimited: '\t',
  tsv: '\t',
}

/** The fields that a value travels as under a parameter's or a form field's `style` and `explode`. */
export function asFields(
  name: string,
  shape: Shape,
  encoding: Node,
  root: Path,
  note: Note,
): [string, Shape][] {
  const { style = 'form', explode = style === 'form' } = encoding
  const { value, children, rule } = shape
  const isSpread = explode === true || style === 'deepObject'
  const isFlat = [...(children?.values() ?? [])].every((item) => item.children === undefined)
  if (typeof value !== 'object' || (isObject(value) && children === undefined && rule.oneOf === undefined))
    return [[name, shape]]
  if (isArray(value) && isSpread && isFlat && !rule.oneOf) {
    // A key that is repeated no times is not sent, which `optional` already says.
    const { min, ...rest } = rule
    return [[name, min === 0 ? { ...shape, rule: rest } : shape]]
  }
  if (isObject(value) && children && isSpread) {
    return Object.keys(value).flatMap((key) => {
      const stated = children.get(key)
      if (stated === undefined) note([...root, name], "only the example's keys are accepted")
      const child = asOptional(stated ?? byType(value[key]), !stated || rule.optional === true)
      return asFields(style === 'deepObject' ? `${name}[${key}]` : key, child, encoding, root, note)
    })
  }
  return [[name, asText(shape, joined(value, encoding), [...root, name], note)]]
}

/** A list or an object as the one text that it travels as. */
export function asText({ rule }: Shape, text: string, path: Path, note: Note): Shape {
  note(path, 'it is sent as one string, whose parts are not checked')
  return asOptional(byType(text), rule.optional === true)
}

function delimiterOf(encoding: unknown): string {
  return String(own(DELIMITERS, String(own(encoding, 'collectionFormat') ?? own(encoding, 'style'))) ?? ',')
}

function joined(
  value: unknown,
  encoding: unknown,
  delimiter = delimiterOf(encoding),
  pair = delimiter,
): string {
  const items = own(encoding, 'items')
  const text = (item: unknown): string => {
    if (isArray(item) && items) return joined(item, items)
    return typeof item === 'object' ? JSON.stringify(item) : String(item)
  }
  if (isArray(value)) return value.map(text).join(delimiter)
  return Object.entries(value ?? {})
    .map(([key, item]) => `${key}${pair}${text(item)}`)
    .join(delimiter)
}
