import type { Expectation } from '../contract/compile/expectation.ts'
import { isArray } from '../contract/json.ts'
import { linkOf } from '../formats/openapi/document.ts'
import { schemasAt, typesOf } from '../formats/openapi/schema/find-misfits.ts'
import {
  type FlatSchema,
  flattenEach,
  flattenSchema,
  isTelling,
} from '../formats/openapi/schema/flatten-schema.ts'
import { BLANKS, byType } from '../traffic/infer-expectation.ts'

/** One member of a schema's unions, in one of its types. Its type is `null` where the schema does not say. */
interface Member {
  schema: FlatSchema
  type: string
}

/** Deep enough to tell a wrapper from a rename. */
const EXAMPLE_DEPTH = 3

/** What a response's linked JSON Schema asks of a mock. Its parts are made when they are read, since it may be recursive. */
export function toExpectation(schemas: readonly unknown[], optional = false): Expectation {
  const anyOf = membersOf(schemas).map((member) => fromMember(member, optional))
  const [first = byType(null)] = anyOf
  return anyOf.length > 1 ? { ...byType(first.example), rule: { optional }, anyOf } : first
}

function membersOf(schemas: readonly unknown[]): Member[] {
  return flattenEach(schemas).flatMap((schema) => {
    const known = new Set(typesOf(schema)?.map((type) => type.replace('integer', 'number')))
    return (known.size > 0 ? [...known] : ['null']).map((type) => ({ schema, type }))
  })
}

function fromMember(member: Member, optional: boolean): Expectation {
  const { schema, type } = member
  const base = { ...byType(exampleOf(member, EXAMPLE_DEPTH)), rule: { optional } }
  if (type === 'array') {
    const isTuple = schema.keywords.prefixItems || isArray(schema.keywords.items)
    return {
      ...base,
      items: [],
      get anyItem() {
        return toExpectation(isTuple ? [] : (schemasAt(schema, 0) ?? []))
      },
    }
  }
  if (type !== 'object')
    return schema.values?.length ? { ...base, rule: { optional, oneOf: schema.values } } : base
  let keys: Expectation['keys']
  return {
    ...base,
    get keys() {
      keys ??= new Map(
        repliedKeys(schema).map(([key, each]) => [key, toExpectation(each, !schema.required.has(key))]),
      )
      return keys
    },
    get anyKey() {
      const others = otherKeys(schema)
      return others && toExpectation(others)
    },
  }
}

function repliedKeys({ properties }: FlatSchema): [string, unknown[]][] {
  return [...properties].filter(([, each]) => flattenSchema(each).keywords.writeOnly !== true)
}

/** What the keys that a schema does not name must fit. Nothing, if such a key may be a named one's old name. */
function otherKeys(schema: FlatSchema): readonly unknown[] | undefined {
  const isBroken = schema.parts.some((part) => typeof part.$ref === 'string' && !linkOf(part).target)
  if (isBroken || schema.keywords.patternProperties) return []
  const others = schemasAt(schema, '')
  // Generators write `additionalProperties: true` on records whose keys are all named.
  const isMerelyOpen = others?.length && schema.properties.size > 0 && !isTelling(flattenSchema(others))
  return isMerelyOpen ? undefined : others
}

function exampleOf({ schema, type }: Member, depth: number): unknown {
  const below = (each: readonly unknown[] = []): unknown =>
    depth > 0 ? exampleOf(membersOf(each)[0] as Member, depth - 1) : null
  if (type === 'array') return [below(schemasAt(schema, 0))]
  if (type !== 'object') return schema.values?.[0] ?? BLANKS[type as keyof typeof BLANKS] ?? null
  return Object.fromEntries((depth > 0 ? repliedKeys(schema) : []).map(([key, each]) => [key, below(each)]))
}
