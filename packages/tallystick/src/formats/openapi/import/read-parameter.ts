import { TRANSPORT_HEADERS } from '../../../contract/http/message.ts'
import { isArray, isObject } from '../../../contract/json.ts'
import { HEADER_VALUE } from '../../../contract/validate/check-fields.ts'
import { followRef, type Node } from '../follow-ref.ts'
import { decode } from '../link-refs.ts'
import { asFields, asText, delimiterOf, joined } from './as-fields.ts'
import { type Context, entriesOf, unreadable } from './context.ts'
import type { FieldRoot } from './draft.ts'
import { flattenSchema } from './schema/flatten-schema.ts'
import { asOptional, type Shape } from './schema/shape.ts'
import { shapeSchema } from './schema/shape-schema.ts'
import { type Notation, parseJson, statedExamples } from './stated-examples.ts'

/** The fields that a parameter, or a response's header, stands for. */
export function readParameter(
  name: string,
  parameter: Node,
  root: FieldRoot,
  context: Context,
): [string, Shape][] {
  const isHeader = root === 'headers' || root === 'resHeaders'
  if (isHeader && (TRANSPORT_HEADERS.has(name.toLowerCase()) || name.toLowerCase() === 'content-type'))
    return []
  const path = [root, isHeader ? name.toLowerCase() : name]
  const [type = '', written] = entriesOf(parameter.content)[0] ?? []
  const media = followRef(written)
  if (type && !media) context.notes.add(path, unreadable('the media type', written))
  const isJson = /json/i.test(type)
  const holder = isObject(media) ? { ...parameter, ...media } : parameter
  const notation = notationOf(name, holder, root, isJson)
  const example = statedExamples(holder, path, notation, context)[0]?.[1] ?? undefined
  const side = root === 'resHeaders' ? 'response' : 'request'
  const found = shapeSchema(
    { schema: holder.schema ?? { type: 'string' }, example, path, side, as: 'fields' },
    context,
  )
  const isUsable = found && canBeSent(found.value, root)
  if (found && !isUsable) context.notes.add(path, 'its example cannot be sent there, so any text is accepted')
  const shape = asOptional(
    isUsable ? found : { value: 'string', rule: {}, like: true },
    root !== 'params' && parameter.required !== true,
  )
  const { value } = shape
  if (parameter.allowEmptyValue === true && !(shape.like && typeof value === 'string'))
    context.notes.add(path, 'an empty value is not accepted, though `allowEmptyValue` allows one')

  if (media && (typeof value === 'object' || (isJson && typeof value === 'string')))
    return [[name, asText(shape, JSON.stringify(value), path, context)]]
  if (root === 'query') return asFields(name, shape, parameter, [root], context)
  if (isHeader && isArray(value) && delimiterOf(parameter) === ',')
    return asFields(name, shape, { ...parameter, style: 'form', explode: true }, [root], context)
  const text = styled(name, value, parameter)
  return [[name, text === undefined ? shape : asText(shape, text, path, context)]]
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
      if (isJson) return parseJson(text)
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

/** A value in a path or a header. Nothing when it stands as it is. */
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
