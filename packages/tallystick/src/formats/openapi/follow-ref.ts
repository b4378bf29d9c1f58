import { isArray, isObject, own } from '../../contract/json.ts'

/** An object of an OpenAPI document, of which nothing is known yet. */
export type Node = Record<string, unknown>

export const METHODS: ReadonlySet<string> = new Set(
  'get put post delete options head patch trace query'.split(' '),
)

/** What a `$ref` points at. One that leaves the document leads to nothing: no file or URL is ever read. */
export function lookUp(ref: string, document: Node): unknown {
  if (!ref.startsWith('#/')) return undefined
  return ref
    .replace(/(%[\da-f]{2})+/gi, decode)
    .split('/')
    .slice(1)
    .map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'))
    .reduce<unknown>((parent, key) => own(parent, isArray(parent) ? Number(key) : key), document)
}

/** An object with all that its chain of `$ref`s adds, or nothing when the chain breaks or loops. */
export function followRef(start: unknown, document: Node): Node | undefined {
  const seen = new Set<string>()
  let merged: Node = {}
  for (let node = start; isObject(node); ) {
    const { $ref: ref, ...stated } = node
    merged = { ...stated, ...merged }
    if (typeof ref !== 'string') return merged
    if (seen.has(ref)) break
    seen.add(ref)
    node = lookUp(ref, document)
  }
  return undefined
}

function decode(escapes: string): string {
  try {
    return decodeURIComponent(escapes)
  } catch {
    return escapes
  }
}
