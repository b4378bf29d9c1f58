import { splitPath } from '../contract/routes/route.ts'
import { hasSuffix } from '../contract/routes/segment.ts'
import { byPrecedence, type Stub } from './stub.ts'

interface Node {
  literals: Map<string, Node>
  /** By the literal text that follows the parameter. */
  parameters: Map<string, Node>
  stubs: Stub[]
}

/** The stubs of the one route that a request belongs to, in order of precedence. */
export type Router = (method: string, path: string) => readonly Stub[]

/** One whole set of valid fixtures, ready to answer. */
export interface Catalog {
  stubs: readonly Stub[]
  router: Router
}

/** A tree of path segments, so that a look-up costs the same among any number of fixtures. */
export function createRouter(stubs: readonly Stub[]): Router {
  const methods = new Map<string, Node>()
  const leaves = new Set<Node>()
  for (const stub of stubs) {
    let node = childOf(methods, stub.route.method)
    for (const { param, text } of stub.route.segments) {
      node = childOf(param === undefined ? node.literals : node.parameters, text)
    }
    node.stubs.push(stub)
    leaves.add(node)
  }
  for (const leaf of leaves) leaf.stubs.sort(byPrecedence)
  return (method, path) => descend(methods.get(method), splitPath(path), 0) ?? []
}

function childOf(children: Map<string, Node>, key: string): Node {
  const child = children.get(key) ?? { literals: new Map(), parameters: new Map(), stubs: [] }
  children.set(key, child)
  return child
}

function descend(node: Node | undefined, parts: readonly string[], depth: number): Stub[] | undefined {
  const part = parts[depth]
  if (node === undefined || part === undefined) return node?.stubs.length ? node.stubs : undefined
  let found = descend(node.literals.get(part), parts, depth + 1)
  if (found !== undefined) return found
  const suffixes = [...node.parameters.keys()].filter((suffix) => hasSuffix(part, suffix))
  for (const suffix of suffixes.sort((a, b) => b.length - a.length)) {
    found ??= descend(node.parameters.get(suffix), parts, depth + 1)
  }
  return found
}
