import type { Node } from '../follow-ref.ts'

/** A schema that accepts what any of these does. */
export function anyOf(schemas: readonly Node[]): Node {
  const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()]
  return distinct.length === 1 ? (distinct[0] as Node) : { anyOf: distinct }
}
