// How to read a part of an OpenAPI document, which may be malformed or behind a `$ref`.
import { isArray, isObject, own } from '../../contract/json.ts'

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

/** An operation, with its own parameters and its path's resolved. */
export type Operation = Node & { parameters: Node[] }

/** A split document may have any of its maps in another file. */
export function entriesOf(value: unknown): [string, unknown][] {
  return isObject(value) ? Object.entries(followRef(value) ?? value) : []
}

export function itemsOf(value: unknown): readonly unknown[] {
  return isArray(value) ? value : []
}

/** Why a part of the document that should be an object gave none. */
export function unreadable(what: string, stated: unknown): string {
  const last = chainOf(stated).at(-1)
  if (typeof last?.$ref !== 'string') return `${what} is not an object`
  return `${what} has the $ref "${last.$ref}", ${linkOf(last).fault ?? 'which leads to nothing'}`
}

/** A path's operations, by the method that is sent. */
export function operationsOf(pathItem: Node): [string, unknown][] {
  return Object.entries(pathItem)
    .filter(([key]) => METHODS.has(key.toLowerCase()))
    .map(([key, operation]): [string, unknown] => [key.toUpperCase(), operation])
    .concat(entriesOf(pathItem.additionalOperations))
}

/** The paths of the servers at the innermost level that names any: the operation, its path or the document. */
export function basePaths(levels: readonly unknown[]): string[] {
  const urls = levels
    .filter(isObject)
    .map(({ servers, basePath }) => (Array.isArray(servers) ? servers : basePath ? [{ url: basePath }] : []))
    .find((servers) => servers.length > 0)
  return (urls ?? []).filter(isObject).map(({ url, variables }) => {
    const filled = String(url ?? '').replace(/\{([^{}]+)\}/g, (placeholder, name: string) =>
      String(own(own(variables, name), 'default') ?? placeholder),
    )
    // Many documents leave out the scheme, or have a placeholder for the whole origin.
    const segments = filled
      .replace(/^(([^/]*:)?\/\/[^/]*|\{[^/]*|[\w.-]+(\.[a-z]{2,}|:\d+)(?=\/|$))/, '')
      .split('/')
    return segments.map((segment) => (segment === '' || segment === '.' ? '' : `/${segment}`)).join('')
  })
}
