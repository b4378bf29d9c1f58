import type { Node } from '@babel/types'
import { isArray, isObject, type JsonPath, jsonEqual, own } from '../../contract/json.ts'
import { below, valueAt } from '../edit.ts'
import { changeAt, type Decisions, originOf } from './decisions.ts'
import { type Layout, layoutAt } from './layout.ts'
import { placeOf } from './modules.ts'
import { type Container, expressionOf } from './syntax.ts'
import { isComputed, membersOf, type Use } from './uses.ts'

/** A larger record does not have its keys listed at its place of use. */
const MOST_KEYS_TO_LIST = 8

/** An expression's new text, and the value that this has. */
export interface Written {
  text: string
  value: unknown
}

/** A name or a member access, and the use that it represented. */
export type Reference = Written & { use: Use }

/** What a composer needs of the `Rewriter`. */
interface Context {
  /** The new text of an expression that is there already. */
  write(node: Node): Written
  decisions: Decisions
}

/** Composes new expressions for one place in a file, out of the text that had their values where that is in reach. */
export class Composer {
  readonly #context: Context
  readonly #node: Node
  readonly #layout: Layout
  readonly #indent: string
  readonly #reference: Reference | undefined

  constructor(context: Context, node: Node, reference?: Reference, indent = layoutAt(node).indentOf(node)) {
    this.#context = context
    this.#node = node
    this.#layout = layoutAt(node)
    this.#indent = indent
    this.#reference = reference
  }

  /** The value that `use` wants at `steps`. */
  value(use: Use, steps: JsonPath): string {
    const origin = originOf(use, steps)
    if (!origin) return this.literal(use, steps)
    if (this.#isInStatement(origin.part)) {
      const { text } = this.#context.write(expressionOf(origin.part))
      return this.#layout.reindent(text, origin.part, this.#indent)
    }
    const { text, value, use: held } = this.#reference ?? {}
    const ways = below(held?.path, origin.path)
      ? [below(held?.path, origin.path), below(held?.to, origin.to)]
      : []
    const way = ways.find((each) => each && valueAt(value, each) !== undefined)
    if (way)
      return this.adapt({ text: text + this.#layout.access(way), value: valueAt(value, way), use: origin })
    // To copy a computed value would freeze it. This fails the comparison instead, and so leaves the change.
    return isComputed(origin) ? 'undefined' : this.literal(use, steps)
  }

  literal(use: Use, steps: JsonPath): string {
    const value = valueAt(use.wanted, steps)
    if (!isArray(value) && !isObject(value)) return this.#layout.scalar(value)
    const inner = this.#inside(this.#reference)
    const members = isArray(value)
      ? value.map((_, i) => inner.value(use, [...steps, i]))
      : Object.keys(value).map((key) => inner.property(use, key, steps))
    return this.#layout.container(isArray(value), members, this.#indent)
  }

  property(use: Use, key: string, parent: JsonPath = []): string {
    const steps = [...parent, key]
    return this.comments(use, steps) + this.#layout.property(key, this.value(use, steps))
  }

  /** The comments that a member takes along when it leaves its line. */
  comments(use: Use, steps: JsonPath): string {
    const { part, parent } = originOf(use, steps) ?? {}
    const around = parent?.source
    if (part === this.#node || !this.#isInStatement(part) || !this.#isInStatement(around)) return ''
    return this.#layout.commentsOf(around as Container, part, this.#indent)
  }

  /** Makes a reference into what its use wants, as `{ ...ada, name: 'Grace' }` does, if that stays simple. */
  adapt(reference: Reference): string {
    const { text, value, use } = reference
    const { wanted } = use
    const inner = this.#inside(reference)
    if (jsonEqual(value, wanted) || isComputed(use)) return text
    if (isArray(value) && isArray(wanted)) {
      const extra = wanted.slice(value.length).map((_, i) => inner.value(use, [value.length + i]))
      return extra.length > 0 ? this.#layout.container(true, [`...${text}`, ...extra], this.#indent) : text
    }
    if (!isObject(value) || !isObject(wanted)) return this.literal(use, [])
    const listed = inner.listKeys()
    const overrides = Object.keys(wanted)
      .filter((key) => !(listed ? listed.has(key) : jsonEqual(own(value, key), wanted[key])))
      .map((key) => inner.property(use, key))
    const kept = listed?.values() ?? [`...${text}`]
    return this.#layout.container(false, [...kept, ...overrides], this.#indent)
  }

  /**
   * A spread cannot leave out a key. So where only one of a request and its response loses a key, that one lists the keys
   * that it keeps of the reference: `title: draft.title, text: draft.body`.
   */
  listKeys(spread?: Node): Map<string, string> | undefined {
    const { value, use } = this.#reference ?? {}
    if (!use || !this.#context.decisions.splitUses.has(use)) return undefined
    const keys = Object.keys(value ?? {})
    if (keys.length > MOST_KEYS_TO_LIST || keys.every((key) => own(use.wanted, key) !== undefined))
      return undefined
    const kept = [...use.children]
      .filter(([key, child]) => !spread || child.part === membersOf(spread).get(key))
      .flatMap(([key]) => changeAt(use, key).key?.toString() ?? [])
    return new Map(kept.map((key) => [key, this.property(use, key)]))
  }

  #inside(reference: Reference | undefined): Composer {
    return new Composer(this.#context, this.#node, reference, this.#indent + this.#layout.unit)
  }

  /** Whether a member stands in the same statement, so that its text can move here. */
  #isInStatement(part: Node | undefined): part is Node {
    return part !== undefined && placeOf(part).statement === placeOf(this.#node).statement
  }
}
