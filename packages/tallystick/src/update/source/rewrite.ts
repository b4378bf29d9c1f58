import type { ArrayExpression, Node, ObjectExpression, ObjectProperty, SpreadElement } from '@babel/types'
import { isArray, isObject, jsonEqual, own } from '../../contract/json.ts'
import { below } from '../edit.ts'
import { Composer, type Reference, type Written } from './compose.ts'
import { type Decisions, originOf } from './decisions.ts'
import { layoutAt, type Revision } from './layout.ts'
import { type Module, placeOf, readOf, textOf } from './modules.ts'
import { childrenOf, expressionOf, isMember, keyOf, partsOf, unwrap } from './syntax.ts'
import { membersOf, nameOf, partsOn, referentOf, type Use, type Uses } from './uses.ts'

/**
 * Prints modules anew, from the inside out: each expression does what was decided for it, and then what its uses want
 * and the expressions that it refers to have not done. Text with nothing to do comes out as it went in.
 */
export class Rewriter {
  readonly #written = new Map<Node, Written>()
  readonly #uses: Uses
  readonly decisions: Decisions

  constructor(uses: Uses, decisions: Decisions) {
    this.#uses = uses
    this.decisions = decisions
  }

  print({ text, tree }: Module): string {
    return text.slice(0, tree.start as number) + this.write(tree).text + text.slice(tree.end as number)
  }

  write(node: Node): Written {
    if (!this.#written.has(node)) {
      // Edits that swap a parent and its child lead back here.
      this.#written.set(node, { text: textOf(node), value: undefined })
      this.#written.set(node, this.#rewrite(node))
    }
    return this.#written.get(node) as Written
  }

  #rewrite(node: Node): Written {
    const uses = this.#uses.of.get(node)
    const replacer = this.decisions.replaced.get(node)
    if (replacer) return { text: new Composer(this, node).literal(replacer, []), value: replacer.wanted }
    if (uses && node.type === 'ObjectExpression') return this.#object(node, uses)
    if (uses && node.type === 'ArrayExpression') return this.#array(node, uses)
    const text = this.#access(node) ?? this.#splice(node)
    if (!uses) return { text, value: unwrap(node) === node ? undefined : this.write(unwrap(node)).value }
    const referent = referentOf(node)
    const value = referent ? this.write(referent).value : uses[0]?.old
    const isMet = (use: Use): boolean => jsonEqual(use.wanted, value) || jsonEqual(use.wanted, use.old)
    const use = referent && !this.#uses.spread.has(node) && this.decisions.choose(node, uses, isMet)
    return use
      ? { text: new Composer(this, node).adapt({ text, value, use }), value: use.wanted }
      : { text, value }
  }

  /** A node's own text around the new text of its children. */
  #splice(node: Node): string {
    if (node.type === 'VariableDeclarator' && node.init) this.#destructure(node.id, node.init)
    let [text, at] = ['', 0]
    for (const child of childrenOf(node)) {
      const start = (child.start as number) - (node.start as number)
      // The two names of `import { ada }` are one piece of text.
      if (start < at) continue
      text += textOf(node).slice(at, start) + this.write(child).text
      at = (child.end as number) - (node.start as number)
    }
    return text + textOf(node).slice(at)
  }

  /** `ada.name` follows a key that has moved. */
  #access(node: Node): string | undefined {
    if (!isMember(node) || !this.#hasMoved(node)) return undefined
    for (let head: Node = node; isMember(unwrap(head)); ) {
      head = (unwrap(head) as typeof node).object
      const rest = below(this.decisions.stepsOf(head), this.decisions.stepsOf(node))
      if (head === node.object && jsonEqual(rest, [keyOf(node.property)])) break
      if (rest) return this.write(head).text + layoutAt(node).access(rest, node.optional === true)
    }
    return undefined
  }

  /** `const { name } = ada` becomes `const { displayName: name } = ada`. */
  #destructure(pattern: Node, init: Node): void {
    for (const part of pattern.type === 'ObjectPattern' ? pattern.properties : []) {
      const name = nameOf(part)
      if (name === undefined) continue
      const steps = below(this.decisions.stepsOf(init), this.decisions.stepsOf(init, [name]))
      if (!steps?.length || jsonEqual(steps, [name])) continue
      const [key, ...inner] = steps.map((step) => layoutAt(part).key(String(step)))
      const target = inner.reduceRight((text, step) => `{ ${step}: ${text} }`, textOf(expressionOf(part)))
      this.#written.set(part, { text: `${key}: ${target}`, value: undefined })
    }
  }

  #hasMoved(node: Node): boolean {
    return !jsonEqual(readOf(node)?.steps, this.decisions.stepsOf(node))
  }

  #object(node: ObjectExpression, all: readonly Use[]): Written {
    const uses = all.filter((use) => isObject(use.wanted))
    const values = new Map<string, unknown>()
    const stated = new Set<string>()
    const texts = node.properties.map((part): Revision => {
      if (part.type === 'SpreadElement') return this.#spread(node, part, uses, values)
      const member = this.decisions.parts.get(part)
      const key = member ? member.key?.toString() : nameOf(part)
      if (member && (key === undefined || (!member.isWhole && stated.has(key)))) return this.#drop(part)
      if (key === undefined || part.type !== 'ObjectProperty') return this.write(part).text
      const { text, value } = this.#value(part)
      values.set(key, value)
      stated.add(key)
      const comments = member?.isWhole === false ? new Composer(this, part).comments(member.use, [key]) : ''
      return comments + restate(part, key, text)
    })
    const added = this.decisions.additions(node, uses, values, stated).map(([key, use]) => {
      values.set(key, own(use.wanted, key))
      const [old = key] = below(use.path, originOf(use, [key])?.path) ?? []
      const spreads = node.properties.filter((part) => part.type === 'SpreadElement')
      const spread = spreads.findLast(({ argument }) => membersOf(argument).has(old))?.argument
      const reference = spread && this.#reference(spread, use)
      return new Composer(this, node, reference, layoutAt(node).indentIn(node)).property(use, key)
    })
    const value = Object.fromEntries([...values].filter(([, each]) => each !== undefined))
    return { text: layoutAt(node).revise(node, texts, added), value }
  }

  /** Also notes in `values` what the spread gives. */
  #spread(
    node: ObjectExpression,
    part: SpreadElement,
    uses: readonly Use[],
    values: Map<string, unknown>,
  ): Revision {
    const readsGoneKey = partsOn(readOf(part.argument))?.some((step) => this.#isGone(step))
    if (readsGoneKey && !this.#hasMoved(part.argument)) return { isRemoved: true }
    const [use] = uses
    const maySplit =
      use && placeOf(node).module.isEditable && uses.every((each) => this.decisions.splitUses.has(each))
    const listed =
      maySplit && new Composer(this, part, this.#reference(part.argument, use)).listKeys(part.argument)
    if (listed) {
      for (const key of listed.keys()) values.set(key, own(use.wanted, key))
      return [...listed.values()].join(`,${layoutAt(node).separator(node)}`) || { isRemoved: true }
    }
    for (const [key, value] of Object.entries(this.write(part.argument).value ?? {})) values.set(key, value)
    return this.write(part).text
  }

  #array(node: ArrayExpression, all: readonly Use[]): Written {
    const uses = all.filter((use) => isArray(use.wanted))
    const texts = partsOf(node).map((part) =>
      this.#isGone(part) ? this.#drop(part) : this.#value(part).text,
    )
    const old = (uses[0]?.old ?? [...membersOf(node).keys()]) as unknown[]
    const value = old.flatMap((item, i) => {
      const part = membersOf(node).get(i)
      return part && this.#isGone(part) ? [] : [part ? this.#value(part).value : item]
    })
    const extraOf = (use?: Use): unknown[] => ((use?.wanted ?? []) as unknown[]).slice(value.length)
    const use = this.decisions.choose(node, uses, (each) => extraOf(each).length === 0)
    const composer = new Composer(this, node, undefined, layoutAt(node).indentIn(node))
    const added = use ? extraOf(use).map((_, i) => composer.value(use, [value.length + i])) : []
    return { text: layoutAt(node).revise(node, texts, added), value: [...value, ...extraOf(use)] }
  }

  #isGone(part: Node): boolean {
    return this.decisions.parts.has(part) && this.decisions.parts.get(part)?.key === undefined
  }

  #drop(part: Node): Revision {
    const member = this.decisions.parts.get(part)
    return { isRemoved: !member?.use.children.get(member.old)?.to }
  }

  /** The value of a property or an item, which is composed anew where it is wrapped or unwrapped. */
  #value(part: Node): Written {
    const node = expressionOf(part)
    const member = this.decisions.parts.get(part)
    if (!member || member.isWhole || member.key === undefined) return this.write(node)
    const value = own(member.use.wanted, member.key)
    // `res: other.res` needs nothing when `other` is wrapped in the same way.
    const last = partsOn(readOf(node))?.at(-1)
    const read = last && this.decisions.parts.get(last)
    const readsTheKey = read?.key === read?.old && (isMember(unwrap(node)) || !this.#hasMoved(node))
    if (read && readsTheKey && jsonEqual(own(read.use.wanted, read.old), value)) {
      return { text: textOf(node), value }
    }
    const reference = this.#reference(node, member.use.children.get(member.old) as Use)
    return { text: new Composer(this, part, reference).value(member.use, [member.key]), value }
  }

  #reference(node: Node, use: Use): Reference | undefined {
    const inner = unwrap(node)
    return referentOf(inner) ? { ...this.write(inner), use } : undefined
  }
}

/** A property with this key and value, and whatever stood between the old ones. */
function restate(part: ObjectProperty, key: string, value: string): string {
  const layout = layoutAt(part)
  if (part.shorthand) return key === value ? key : layout.property(key, value)
  const head = textOf(part).slice(0, (part.value.start as number) - (part.start as number))
  if (key === nameOf(part)) return head + value
  const end = (part.key.end as number) - (part.start as number)
  return layout.key(key, part.key) + head.slice(part.computed ? head.indexOf(']', end) + 1 : end) + value
}
