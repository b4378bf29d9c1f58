import type { Node } from '@babel/types'
import { isObject, type JsonPath, jsonEqual, own, typeOf } from '../../contract/json.ts'
import { below, destinationOf } from '../edit.ts'
import { placeOf, readOf } from './modules.ts'
import { expressionOf, isContainer, isLiteral, type Key, partsOf } from './syntax.ts'
import { isComputed, memberAt, membersOf, type Use, type Uses } from './uses.ts'

/** A change that one use needs and that could not be made at an expression, as `by` needs that as it is or it is not the project's. */
export interface Refusal {
  node: Node
  /** The path in the edited fixture that this affects. */
  at: JsonPath
  use: Use
  by: Use | undefined
}

/** What becomes of a property or an item. Without a key it goes. One that is not whole gets a value built anew. */
export interface MemberChange {
  key: Key | undefined
  isWhole: boolean
}

/**
 * Decides what changes where it is written. An expression changes unless some use still needs it as it is; then it is
 * up to the places that refer to it.
 */
export class Decisions {
  /** Properties and items that change, with the use of their container that decides how. */
  readonly parts = new Map<Node, MemberChange & { use: Use; old: Key }>()
  /** Literals that are replaced by another value. */
  readonly replaced = new Map<Node, Use>()
  readonly refusals: Refusal[] = []
  /** Requests that must lose a key which only a response still needs, and the other way round. */
  readonly splitUses = new Set<Use>()
  readonly #uses: Uses
  readonly #pinned: ReadonlyMap<Node, Use>

  constructor(uses: Uses, pinned: ReadonlyMap<Node, Use>) {
    this.#uses = uses
    this.#pinned = pinned
    for (const [node, all] of uses.of) {
      if (!isLiteral(node)) continue
      const keepsShape = (use: Use): boolean =>
        isContainer(node) ? typeOf(use.wanted) === typeOf(use.old) : jsonEqual(use.wanted, use.old)
      const reader = isContainer(node)
        ? partsOf(node).flatMap((part) => uses.readers.get(part) ?? [])[0]
        : undefined
      const use = this.choose(node, all, keepsShape, [], reader?.use)
      if (use) this.replaced.set(node, use)
      else if (isContainer(node)) {
        const parts = new Set(partsOf(node))
        const alike = all.filter(keepsShape)
        for (const [key, part] of membersOf(node)) if (parts.has(part)) this.#decide(node, part, key, alike)
      }
    }
  }

  /** The use that decides what a node becomes: none if one of them needs it as it is, and else the nearest. */
  choose(
    node: Node,
    uses: readonly Use[],
    needsAsIs: (use: Use) => boolean,
    steps: JsonPath = [],
    blocker: Use | undefined = this.#pinned.get(node),
  ): Use | undefined {
    const changing = uses.filter((use) => !needsAsIs(use))
    if (changing.length === 0) return undefined
    const { module, statement } = placeOf(node)
    const by = blocker ?? uses.find(needsAsIs)
    if (by || !module.isEditable) {
      for (const use of changing) this.refusals.push({ node, at: [...(use.to ?? []), ...steps], use, by })
      return undefined
    }
    const isWrittenHere = ({ part, parent }: Use): boolean =>
      part !== undefined && placeOf(part).statement === statement && (!parent || isWrittenHere(parent))
    return changing.find(isWrittenHere) ?? changing[0]
  }

  /** The keys that an object must state anew, given its `values` so far: new ones, and overrides of what it spreads. */
  additions(
    node: Node,
    uses: readonly Use[],
    values: ReadonlyMap<string, unknown>,
    stated: ReadonlySet<string>,
  ): [string, Use][] {
    // What one fixture alone adds to a spread record belongs with that fixture.
    if (uses.length === 1 && uses[0]?.source !== node) return []
    const elsewhere = new Map(uses.map((use) => [use, keysFromElsewhere(use, node)]))
    const isConcerned = (use: Use, key: string): boolean => !elsewhere.get(use)?.has(key)
    const isMet = (use: Use, key: string): boolean => {
      const [wanted, child] = [own(use.wanted, key), use.children.get(key)]
      const stays =
        child && child === originOf(use, [key]) && (isComputed(child) || jsonEqual(child.old, wanted))
      return stays || wanted === undefined || jsonEqual(wanted, values.get(key))
    }
    const newKeys = uses.flatMap((use) => Object.keys(use.wanted as object).filter((key) => !isMet(use, key)))
    return [...new Set(newKeys)].flatMap((key) => {
      const concerned = stated.has(key) ? [] : uses.filter((use) => isConcerned(use, key))
      const use = this.choose(node, concerned, (each) => isMet(each, key), [key])
      return use ? [[key, use]] : []
    })
  }

  /** The steps by which a reference, followed by `more`, must now read what it did. */
  stepsOf(node: Node, more: JsonPath = []): JsonPath | undefined {
    const read = readOf(node, more)
    return read && this.#locate(read.base, read.steps)
  }

  #locate(node: Node, steps: JsonPath): JsonPath {
    const [key, ...rest] = steps
    const part = key === undefined ? undefined : memberAt(node, key)
    if (!part) return steps
    const use = this.parts.get(part)?.use
    return use ? (relocate(use, steps) ?? steps) : [key as Key, ...this.#locate(expressionOf(part), rest)]
  }

  #decide(node: Node, part: Node, old: Key, all: readonly Use[]): void {
    const member = (use: Use): MemberChange => {
      const { key, isWhole } = changeAt(use, old)
      return isWhole || use.children.get(old)?.part === part ? { key, isWhole } : { key: undefined, isWhole }
    }
    const needsAsIs = (use: Use): boolean =>
      !use.children.has(old) || (member(use).isWhole && (typeof old === 'number' || member(use).key === old))
    // A use that overrides the key cares only whether the key stays.
    const uses = all.filter((use) => use.children.get(old)?.part === part || changeAt(use, old).key !== old)
    const overriding = all.find((use) => changeAt(use, old).key === old)
    const changing = uses.find((use) => !needsAsIs(use))
    if (!changing) return
    const reader = this.#uses.readers.get(part)?.find(({ steps }) => !relocate(changing, steps))?.use
    const blocker =
      reader ??
      this.#pinned.get(member(changing).isWhole ? node : expressionOf(part)) ??
      (member(changing).key === old ? undefined : overriding)
    const use = this.choose(part, uses, needsAsIs, [old], blocker)
    if (use) this.parts.set(part, { ...member(use), use, old })
    else {
      const sides = new Set([blocker ?? [], uses.filter(needsAsIs)].flat().map(isRequest))
      for (const each of uses) if (sides.size > 0 && !sides.has(isRequest(each))) this.splitUses.add(each)
    }
  }
}

export function changeAt(use: Use, old: Key): MemberChange {
  const steps = below(use.to, use.children.get(old)?.to)
  if (steps?.length === 1) return { key: steps[0], isWhole: true }
  const key = steps?.[0] ?? old
  const isFilled = own(use.wanted, key) !== undefined && originOf(use, [key])?.parent !== use
  return { key: isFilled && (isObject(use.old) || key === old) ? key : undefined, isWhole: false }
}

/** The use that the edits take to `steps` below where they take this one. */
export function originOf({ fixture, to = [] }: Use, steps: JsonPath): Use | undefined {
  return fixture.origins.get(JSON.stringify([...to, ...steps]))
}

/** The steps within a use to where the edits take what was at `steps`, if it stays in there. */
function relocate(use: Use, steps: JsonPath): JsonPath | undefined {
  const moved = below(use.to, destinationOf([...use.path, ...steps], use.fixture.edits))
  return moved && originOf(use, moved) ? moved : undefined
}

/** The new keys of a use that do not belong in this object: they are computed, or stated where it is spread. */
function keysFromElsewhere(use: Use, node: Node): Set<Key | undefined> {
  const others = [...use.children].filter(([key, { part }]) => !part || part !== membersOf(node).get(key))
  return new Set(others.map(([key]) => changeAt(use, key).key))
}

function isRequest({ path }: Use): boolean {
  return path.includes('req')
}
