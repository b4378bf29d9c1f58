import { isArray, isObject, own } from '../../../contract/json.ts'
import type { Path } from '../../../contract/paths/path.ts'
import type { Node } from '../follow-ref.ts'
import type { Context } from './context.ts'
import { asOptional, type Shape } from './schema/shape.ts'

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
  context: Context,
): [string, Shape][] {
  const { style = 'form', explode = style === 'form' } = encoding
  const { value, children, rule } = shape
  const isRepeated = isArray(value) && (explode === true || style === 'deepObject')
  if (typeof value !== 'object' || (isObject(value) && children === undefined && rule.oneOf === undefined))
    return [[name, shape]]
  if (
    isRepeated &&
    [...(children?.values() ?? [])].every((item) => item.children === undefined) &&
    !rule.oneOf
  ) {
    // A key that is repeated no times is not sent, which `optional` already says.
    const { min, ...rest } = rule
    return [[name, min === 0 ? { ...shape, rule: rest } : shape]]
  }
  if (isObject(value) && children && (explode === true || style === 'deepObject')) {
    return Object.keys(value).flatMap((key) => {
      const stated = children.get(key)
      if (stated === undefined) context.notes.add([...root, name], "only the example's keys are accepted")
      const child = asOptional(
        stated ?? { value: value[key], rule: {}, like: true },
        !stated || rule.optional === true,
      )
      return asFields(style === 'deepObject' ? `${name}[${key}]` : key, child, encoding, root, context)
    })
  }
  return [[name, asText(shape, joined(value, encoding), [...root, name], context)]]
}

/** A list or an object as the one text that it travels as. */
export function asText({ rule }: Shape, text: string, path: Path, { notes }: Context): Shape {
  notes.add(path, 'it travels as one text, whose parts are not checked')
  return asOptional({ value: text, rule: {}, like: true }, rule.optional === true)
}

export function delimiterOf(encoding: unknown): string {
  return String(own(DELIMITERS, String(own(encoding, 'collectionFormat') ?? own(encoding, 'style'))) ?? ',')
}

export function joined(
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
