import type { Node } from '@babel/types'
import { isArray, isObject, type JsonPath } from '../../contract/json.ts'
import { destinationOf, type Edit, valueAt } from '../edit.ts'
import { type Read, readOf } from './modules.ts'
import {
  childrenOf,
  expressionOf,
  isContainer,
  isLiteral,
  isMember,
  type Key,
  keyOf,
  partsOf,
  unwrap,
} from './syntax.ts'

/** A fixture, and what it is to become. */
export interface EditedFixture {
  name: string
  before: unknown
  edits: readonly Edit[]
  after: unknown
  /** Each value of `before` that stays, by the JSON of its new path. */
  origins: Map<string, Use>
}

/** One value in one fixture. */
export interface Use {
  fixture: EditedFixture
  parent: Use | undefined
  children: Map<Key, Use>
  path: JsonPath
  old: unknown
  /** Where the edits take it. Nowhere, if they drop it. */
  to: JsonPath | undefined
  wanted: unknown
  /** The property or item that states it, unless its parent is computed. */
  part: Node | undefined
  /** The expression that makes it, at the end of all references. */
  source: Node | undefined
}

/** Which values of which fixtures each expression represents. */
export class Uses {
  /** The uses that stay. One that spreads an object is among that object's. */
  readonly of = new Map<Node, Use[]>()
  /** The uses that read a member of a container, as `ada.name` does, with the steps from there. */
  readonly readers = new Map<Node, { use: Use; steps: JsonPath }[]>()
  /** The expressions that some use takes only by a spread. */
  readonly spread = new Set<Node>()

  trace(fixture: EditedFixture, read: Read | undefined): Use {
    return this.#trace(fixture, undefined, [], read && targetOf(read))
  }

  #trace(fixture: EditedFixture, parent: Use | undefined, path: JsonPath, part: Node | undefined): Use {
    const [old, destination] = [valueAt(fixture.before, path), destinationOf(path, fixture.edits)]
    const wanted = destination && valueAt(fixture.after, destination)
    const to = wanted === undefined ? undefined : destination
    const use: Use = { fixture, parent, children: new Map(), path, old, to, wanted, part, source: undefined }
    if (to) fixture.origins.set(JSON.stringify(to), use)
    use.source = part ? this.#flow(expressionOf(part), use) : parent?.source
    const members = part && membersOf(expressionOf(part))
    for (const key of isArray(old) ? old.keys() : isObject(old) ? Object.keys(old) : []) {
      use.children.set(key, this.#trace(fixture, use, [...path, key], members?.get(key)))
    }
    return use
  }

  #flow(expression: Node, use: Use, isSpread = false): Node {
    const node = unwrap(expression)
    append(this.of, node, ...(use.to ? [use] : []))
    if (isSpread) this.spread.add(node)
    for (const part of node.type === 'ObjectExpression' ? node.properties : []) {
      if (part.type === 'SpreadElement') this.#flow(part.argument, use, true)
    }
    const read = readOf(node)
    const isNeeded = use.to && (!isSpread || [...membersOf(node).keys()].some((key) => keeps(use, key)))
    for (const [i, part] of (isNeeded ? (partsOn(read) ?? []) : []).entries()) {
      append(this.readers, part, { use, steps: read?.steps.slice(i) ?? [] })
    }
    const target = referentOf(node)
    return target ? this.#flow(target, use, isSpread) : node
  }
}

function keeps({ fixture, path }: Use, key: Key): boolean {
  return destinationOf([...path, key], fixture.edits) !== undefined
}

export function isComputed({ part, source }: Use): boolean {
  return !part || !source || !isLiteral(source)
}

/** The expression that a name or a member access represents. */
export function referentOf(node: Node): Node | undefined {
  const read = readOf(node)
  return read && read.base !== node ? targetOf(read) : undefined
}

/** The property or item that each step of a read takes. Nothing, unless all are written out. */
export function partsOn(read: Read | undefined): Node[] | undefined {
  if (!read || read.steps.length === 0) return read && []
  const part = memberAt(read.base, read.steps[0] as Key)
  const rest = part && partsOn({ base: expressionOf(part), steps: read.steps.slice(1) })
  return rest && [part, ...rest]
}

function targetOf(read: Read): Node | undefined {
  const parts = partsOn(read)
  return parts && expressionOf(parts.at(-1) ?? read.base)
}

export function memberAt(node: Node, key: Key): Node | undefined {
  return membersOf(node).get(key) ?? membersOf(node).get(String(key))
}

const knownMembers = new WeakMap<Node, Map<Key, Node>>()

/** The property or item that gives each key its value, behind references and spreads. */
export function membersOf(expression: Node): Map<Key, Node> {
  const node = unwrap(expression)
  const members = knownMembers.get(node) ?? listMembers(node)
  knownMembers.set(node, members)
  return members
}

function listMembers(node: Node): Map<Key, Node> {
  const members = new Map<Key, Node>()
  if (!isContainer(node)) {
    const referent = referentOf(node)
    return referent ? membersOf(referent) : members
  }
  for (const part of partsOf(node)) {
    const spread = part.type === 'SpreadElement' && membersOf(part.argument)
    if (node.type === 'ArrayExpression') {
      // After a spread of unknown length, no index is known.
      if (spread && spread.size === 0) break
      for (const item of spread ? spread.values() : [part]) members.set(members.size, item)
    } else if (spread) for (const [key, member] of spread) members.set(key, member)
    else if (nameOf(part) !== undefined) members.set(nameOf(part) as string, part)
  }
  return members
}

export function nameOf(part: Node): string | undefined {
  return 'key' in part ? keyOf(part.key, 'computed' in part && part.computed)?.toString() : undefined
}

/** Marks all that an expression may read, in any way, as needed by `use`. */
export function pin(node: Node, use: Use, pinned: Map<Node, Use>): void {
  if (pinned.has(node)) return
  pinned.set(node, use)
  const referent = (isMember(node) || node.type === 'Identifier') && referentOf(node)
  for (const next of referent ? [referent] : childrenOf(node)) pin(next, use, pinned)
}

function append<T>(lists: Map<Node, T[]>, node: Node, ...items: T[]): void {
  if (lists.has(node)) lists.get(node)?.push(...items)
  else lists.set(node, items)
}
