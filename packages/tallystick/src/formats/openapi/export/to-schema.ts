import type { Expectation } from '../../../contract/compile/expectation.ts'
import { isArray, typeOf } from '../../../contract/json.ts'
import { isExact } from '../../../contract/match/match-scalar.ts'
import { lengthRange, mayBeMissing } from '../../../contract/match/match-value.ts'
import { ANY_ITEM, ANY_KEY, type Path } from '../../../contract/paths.ts'
import type { Note } from '../../notes.ts'
import type { Node } from '../document.ts'

/** The JSON Schema that accepts what an expectation accepts. */
export function toSchema(expectation: Expectation, path: Path, note: Note): Node {
  const { rule, textual, keys, items } = expectation
  const schema =
    items && (textual || !rule.oneOf)
      ? arraySchema(expectation, path, note)
      : keys && !rule.oneOf
        ? objectSchema(expectation, path, note)
        : scalarSchema(expectation, path, note)
  if (!rule.nullable || textual) return schema
  const { const: only, enum: values = only === undefined ? undefined : [only], type, ...rest } = schema
  return {
    ...(type !== undefined && { type: [type, 'null'] }),
    ...(isArray(values) && { enum: [...new Set([...values, null])] }),
    ...rest,
  }
}

export function isRequired(expectation: Expectation): boolean {
  return !mayBeMissing(expectation, { strictness: 'exact', allowsExtraKeys: false })
}

function scalarSchema(expectation: Expectation, path: Path, note: Note): Node {
  const { example, like } = expectation
  const { oneOf, pattern, format } = expectation.rule
  const types = new Set((oneOf ?? [example]).map(typeOf))
  const [type] = types
  const schema: Node = types.size === 1 && !(oneOf && type === 'null') ? { type } : {}
  if (oneOf) schema.enum = oneOf
  else if (isExact(expectation) && !like && example !== null) schema.const = example
  if (pattern !== undefined) {
    if (schema.type === 'string') schema.pattern = `^(?:${pattern})$`
    else note(path, 'a schema has a `pattern` only for strings')
  }
  if (format === 'integer' && schema.type === 'number') schema.type = 'integer'
  else if (format === 'integer' && pattern === undefined) schema.pattern = '^-?\\d+$'
  else if (format === 'integer') schema.allOf = [{ pattern: '^-?\\d+$' }]
  else if (format !== undefined) schema.format = format === 'url' ? 'uri' : format
  return schema
}

function objectSchema({ keys = new Map(), anyKey, textual }: Expectation, path: Path, note: Note): Node {
  if (textual && path.length > 1) {
    note(path, "a schema cannot state a file's name or content")
    return { type: 'string', contentMediaType: keys.get('type')?.example }
  }
  const named: [string, Expectation][] = [...keys]
  const required = named.filter(([, child]) => isRequired(child)).map(([key]) => key)
  const others = anyKey ? toSchema(anyKey, [...path, ANY_KEY], note) : path[0] === 'req' ? false : undefined
  const properties = named.map(([key, child]) => [key, toSchema(child, [...path, key], note)])
  return {
    type: 'object',
    ...(named.length > 0 && { properties: Object.fromEntries(properties) }),
    ...(required.length > 0 && { required }),
    ...(others !== undefined && { additionalProperties: others }),
  }
}

function arraySchema(expectation: Expectation, path: Path, note: Note): Node {
  const { items = [], anyItem, rule } = expectation
  const { min, max } = lengthRange(expectation, 'exact')
  const bounds = {
    type: 'array',
    ...(min > 0 && { minItems: min }),
    ...(max < Infinity && { maxItems: max }),
  }
  if (anyItem) {
    const every = anyOf((anyItem.anyOf ?? [anyItem]).map((each) => toSchema(each, [...path, ANY_ITEM], note)))
    const first = Array.from(items, (item, i) => (item ? toSchema(item, [...path, i], note) : every))
    return { ...bounds, ...(first.length > 0 && { prefixItems: first }), items: every }
  }
  const schemas = items.map((item, i) => toSchema(item, [...path, i], note))
  if (schemas.length === 0) return bounds
  if (!rule.contains && !(rule.unordered && schemas.length > 1)) return { ...bounds, prefixItems: schemas }
  note(path, 'a schema cannot pair items one to one, as `unordered` and `contains` do')
  return {
    ...bounds,
    ...(!rule.contains && { items: anyOf(schemas) }),
    allOf: schemas.map((contains) => ({ contains })),
  }
}

/** A schema that accepts what any of these does. */
export function anyOf(schemas: readonly Node[]): Node {
  const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()]
  return distinct.length === 1 ? (distinct[0] as Node) : { anyOf: distinct }
}
