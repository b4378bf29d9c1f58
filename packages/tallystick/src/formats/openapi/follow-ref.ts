import { isObject } from '../../contract/json.ts'

/** An object of an OpenAPI document, of which nothing is known yet. */
export type Node = Record<string, unknown>

export const METHODS: ReadonlySet<string> = new Set(
  'get put post delete options head patch trace query'.split(' '),
)

/** Where `linkRefs` leaves what a `$ref` points at, or why it has nothing. As a symbol, it is no part of the data. */
export const LINK: unique symbol = Symbol('link')

export interface Link {
  target?: unknown
  fault?: string
}

export function linkOf(node: unknown): Link {
  return (isObject(node) && (node as { [LINK]?: Link })[LINK]) || {}
}

/** The objects along a chain of `$ref`s, each once. */
export function chainOf(start: unknown): Node[] {
  const chain = new Set([start].filter(isObject))
  for (const node of chain) {
    const { target } = linkOf(node)
    if (isObject(target)) chain.add(target)
  }
  return [...chain]
}

/** An object with all that its chain of `$ref`s adds, or nothing when the chain breaks or loops. */
export function followRef(start: unknown): Node | undefined {
  const chain = chainOf(start)
  const last = chain.at(-1)
  if (last === undefined || typeof last.$ref === 'string') return undefined
  if (chain.length === 1) return last
  const entries = chain.toReversed().flatMap((node) => Object.entries(node))
  return Object.fromEntries(entries.filter(([key]) => key !== '$ref'))
}
