import type { ArrayExpression, Node, ObjectExpression, ObjectProperty } from '@babel/types'
import { isArray, isObject, type JsonPath, jsonEqual, own } from '../../contract/json.ts'
import { below, valueAt } from '../edit.ts'
import { type Decisions, fateOf, originOf } from './decisions.ts'
import { layoutAt, type Revision } from './layout.ts'
import { type Module, namesIn, placeOf, readOf, textOf } from './modules.ts'
import { type Container, childrenOf, expressionOf, isMember, keyOf, partsOf, unwrap } from './syntax.ts'
import { isComputed, membersOf, nameOf, partsOn, referentOf, type Use, type Uses } from './uses.ts'

/** A larger record is not spelled out at its place of use. */
const MOST_KEYS_TO_SPELL = 8

/** An expression's new text, and the value that this has. */
interface Written {
  text: string
  value: unknown
}

/** An expression that can be written at some place, and the use that it stood for. */
type Reference = Written & { use: Use }

/** Where new text goes: the node that it is for, its indentation, and a reference that it may draw on. */
interface Site {
  node: Node
  indent: string
  reference?: Reference | undefined
}

/**
 * Prints modules anew, from the inside out: each expression does what was decided for it, and then what its uses want
 * and the expressions that it refers to have not done. Text with nothing to do comes out as it went in.
 */
export class Rewriter {
  readonly #written = new Map<Node, Written>()
  readonly #uses: Uses
  readonly #decisions: Decisions

  constructor(uses: Uses, decisions: Decisions) {
    this.#uses = uses
    this.#decisions = decisions
  }

  print({ text, tree }: Module): string {
    return text.slice(0, tree.start as number) + this.#write(tree).text + text.slice(tree.end as number)
  }

  #write(node: Node): Written {
    if (!this.#written.has(node)) {
      // Edits that swap a parent and its child lead back here.
      this.#written.set(node, { text: textOf(node), value: undefined })
      this.#written.set(node, this.#rewrite(node))
    }
    return this.#written.get(node) as Written
  }

  #rewrite(node: Node): Written {
    const uses = this.#uses.of.get(node)
    const replacer = this.#decisions.replaced.get(node)
    if (replacer) return { text: this.#literal(replacer, [], siteAt(node)), value: replacer.wanted }
    if (uses && node.type === 'ObjectExpression')
      return this.#object(
        node,
        uses.filter((use) => isObject(use.wanted)),
      )
    if (uses && node.type === 'ArrayExpression')
      return this.#array(
        node,
        uses.filter((use) => isArray(use.wanted)),
      )
    const text = this.#follow(node)
    if (!uses) return { text, value: unwrap(node) === node ? undefined : this.#write(unwrap(node)).value }
    const referent = referentOf(node)
    const value = referent ? this.#write(referent).value : uses[0]?.old
    const isMet = (use: Use): boolean => jsonEqual(use.wanted, value) || jsonEqual(use.wanted, use.old)
    const use = referent && !this.#uses.spread.has(node) && this.#decisions.choose(node, uses, isMet)
    return use
      ? { text: this.#adapt({ text, value, use }, siteAt(node)), value: use.wanted }
      : { text, value }
  }

  /** A node's own text around that of its children, with `ada.name` following a key that has moved. */
  #follow(node: Node): string {
    const layout = layoutAt(node)
    if (isMember(node) && this.#movedFrom(node)) {
      const steps = this.#stepsOf(node)
      for (let head: Node = node; isMember(unwrap(head)); ) {
        head = (unwrap(head) as typeof node).object
        const rest = below(this.#stepsOf(head), steps)
        if (head === node.object && jsonEqual(rest, [keyOf(node.property)])) break
        if (rest) return this.#write(head).text + layout.access(rest, node.optional === true)
      }
    }
    if (node.type === 'VariableDeclarator' && node.init && node.id.type === 'ObjectPattern') {
      for (const part of node.id.properties)
        if (part.type === 'ObjectProperty') this.#destructure(part, node.init)
    }
    let [text, at] = ['', 0]
    for (const child of childrenOf(node)) {
      const start = (child.start as number) - (node.start as number)
      // The two names of `import { ada }` are one piece of text.
      if (start < at) continue
      text += textOf(node).slice(at, start) + this.#write(child).text
      at = (child.end as number) - (node.start as number)
    }
    return text + textOf(node).slice(at)
  }

  #movedFrom(node: Node): boolean {
    return !jsonEqual(readOf(node)?.steps, this.#stepsOf(node))
  }

  #stepsOf(node: Node, more: JsonPath = []): JsonPath | undefined {
    const read = readOf(node, more)
    return read && this.#decisions.locate(read.base, read.steps)
  }

  /** `const { name } = ada` becomes `const { displayName: name } = ada`. */
  #destructure(part: ObjectProperty, init: Node): void {
    const name = nameOf(part)
    const steps = name === undefined ? undefined : below(this.#stepsOf(init), this.#stepsOf(init, [name]))
    if (!steps?.length || jsonEqual(steps, [name]) || namesIn(part.value).length === 0) return
    const [key, ...inner] = steps.map((step) => layoutAt(part).key(String(step)))
    const target = inner.reduceRight((text, step) => `{ ${step}: ${text} }`, textOf(part.value))
    this.#written.set(part, { text: `${key}: ${target}`, value: undefined })
  }

  #object(node: ObjectExpression, uses: readonly Use[]): Written {
    const layout = layoutAt(node)
    const site = { node, indent: layout.indentIn(node) }
    const values = new Map<string, unknown>()
    const built = new Set<unknown>()
    const texts = node.properties.map((part): Revision => {
      if (part.type === 'SpreadElement') {
        const { text, value } = this.#write(part.argument)
        const isOwn = placeOf(node).module.isEditable && uses.every((use) => this.#decisions.parted.has(use))
        const spelled =
          isOwn && uses[0] && this.#spell({ text, value, use: uses[0] }, siteAt(part), part.argument)
        for (const [key, each] of spelled ? [] : Object.entries(value ?? {})) values.set(key, each)
        for (const [key] of spelled || []) values.set(key, own(uses[0]?.wanted, key))
        return spelled
          ? [...spelled.values()].join(`,${layout.separator(node)}`) || { isRemoved: true }
          : this.#write(part).text
      }
      const fate = this.#decisions.parts.get(part)
      if (fate && (fate.key === undefined || built.has(fate.key))) return this.#drop(part)
      const key = fate ? String(fate.key) : nameOf(part)
      const { text, value } = this.#value(part)
      if (key !== undefined) values.set(key, value)
      if (fate) built.add(key)
      if (part.type !== 'ObjectProperty' || key === undefined) return this.#write(part).text
      const lifted = fate?.isWhole === false ? commentsOf(originOf(fate.use, [key]), siteAt(part)) : ''
      if (part.shorthand) return fate || text !== key ? layout.property(key, text) : key
      const head = textOf(part).slice(0, (part.value.start as number) - (part.start as number))
      const end = (part.key.end as number) - (part.start as number)
      const keyEnd = part.computed ? head.indexOf(']', end) + 1 : end
      return lifted + (key === nameOf(part) ? head : layout.key(key, part.key) + head.slice(keyEnd)) + text
    })
    const added = this.#additions(node, uses, values, built).map(([key, use]) => {
      values.set(key, own(use.wanted, key))
      return this.#property(use, key, { ...site, reference: this.#spreadOf(node, use, key) })
    })
    const value = Object.fromEntries([...values].filter(([, each]) => each !== undefined))
    return { text: this.#revise(node, texts, added), value }
  }

  /** The keys that an object must state anew: new ones, and overrides of what it spreads. */
  #additions(
    node: ObjectExpression,
    uses: readonly Use[],
    values: Map<string, unknown>,
    built: Set<unknown>,
  ): [string, Use][] {
    // What one fixture alone adds to a spread record belongs with that fixture.
    if (uses.length === 1 && uses[0]?.maker !== node) return []
    const members = membersOf(node)
    const stated = new Set([
      ...built,
      ...node.properties.filter((part) => !this.#decisions.parts.has(part)).map(nameOf),
    ])
    const foreign = new Map(
      uses.map((use) => {
        const others = [...use.children].filter(
          ([key, child]) => !child.part || child.part !== members.get(key),
        )
        return [use, new Set(others.map(([key]) => fateOf(use, key).key))]
      }),
    )
    const isMet = (use: Use, key: string): boolean => {
      const origin = originOf(use, [key])
      return (
        jsonEqual(own(use.wanted, key), values.get(key)) ||
        (origin?.path.at(-1) === key &&
          origin.parent === use &&
          (isComputed(origin) || jsonEqual(origin.old, origin.wanted)))
      )
    }
    const wishes = uses.flatMap((use) =>
      Object.keys(use.wanted as object).filter(
        (key) => !stated.has(key) && !foreign.get(use)?.has(key) && !isMet(use, key),
      ),
    )
    return [...new Set(wishes)].flatMap((key) => {
      const concerned = uses.filter((use) => !foreign.get(use)?.has(key))
      const use = this.#decisions.choose(
        node,
        concerned,
        (each) => own(each.wanted, key) === undefined || isMet(each, key),
        [key],
      )
      return use ? [[key, use]] : []
    })
  }

  /** The spread that gave a key its value. */
  #spreadOf(node: ObjectExpression, use: Use, key: string): Reference | undefined {
    const steps = below(use.path, originOf(use, [key])?.path) ?? [key]
    const spreads = node.properties.filter((part) => part.type === 'SpreadElement')
    const spread = spreads.findLast(({ argument }) => membersOf(argument).has(steps[0] ?? key))
    return spread && this.#reference(spread.argument, use)
  }

  #array(node: ArrayExpression, uses: readonly Use[]): Written {
    const isGone = (part: Node): boolean =>
      this.#decisions.parts.has(part) && this.#decisions.parts.get(part)?.key === undefined
    const texts = partsOf(node).map((part) => (isGone(part) ? this.#drop(part) : this.#value(part).text))
    const old = (uses[0]?.old ?? [...membersOf(node).keys()]) as unknown[]
    const value = old.flatMap((item, i) => {
      const part = membersOf(node).get(i)
      return part && isGone(part) ? [] : [part ? this.#value(part).value : item]
    })
    const use = this.#decisions.choose(
      node,
      uses,
      ({ wanted }) => (wanted as unknown[]).length <= value.length,
    )
    const extra = ((use?.wanted ?? []) as unknown[]).slice(value.length)
    const site = { node, indent: layoutAt(node).indentIn(node) }
    const added = extra.map((_, i) => this.#build(use as Use, [value.length + i], site))
    return { text: this.#revise(node, texts, added), value: [...value, ...extra] }
  }

  #revise(node: Container, texts: readonly Revision[], added: readonly string[]): string {
    const isSame = added.length === 0 && partsOf(node).every((part, i) => texts[i] === textOf(part))
    return isSame ? textOf(node) : layoutAt(node).revise(node, texts, added)
  }

  #drop(part: Node): Revision {
    const fate = this.#decisions.parts.get(part)
    return { isRemoved: !fate?.use.children.get(fate.old)?.to }
  }

  /** The value of a property or an item, which is built anew where it is wrapped or unwrapped. */
  #value(part: Node): Written {
    const node = expressionOf(part)
    const fate = this.#decisions.parts.get(part)
    if (!fate || fate.isWhole || fate.key === undefined) return this.#write(node)
    const value = own(fate.use.wanted, fate.key)
    // `res: other.res` needs nothing when `other` is wrapped in the same way.
    const last = partsOn(readOf(node))?.at(-1)
    const read = last && this.#decisions.parts.get(last)
    const readsTheKey = isMember(unwrap(node)) || !this.#movedFrom(node)
    if (read && readsTheKey && read.key === read.old && jsonEqual(own(read.use.wanted, read.old), value)) {
      return { text: textOf(node), value }
    }
    const reference = this.#reference(node, fate.use.children.get(fate.old) as Use)
    return { text: this.#build(fate.use, [fate.key], { ...siteAt(part), reference }), value }
  }

  #reference(node: Node, use: Use): Reference | undefined {
    const inner = unwrap(node)
    return referentOf(inner) ? { ...this.#write(inner), use } : undefined
  }

  /** The value that `use` wants at `steps`, from the text that had it where that is in reach. */
  #build(use: Use, steps: JsonPath, site: Site): string {
    const origin = originOf(use, steps)
    if (!origin) return this.#literal(use, steps, site)
    if (origin.part && isAtHand(origin.part, site)) {
      return layoutAt(site.node).reindent(
        this.#write(expressionOf(origin.part)).text,
        origin.part,
        site.indent,
      )
    }
    const { reference } = site
    const old = below(reference?.use.path, origin.path)
    const way = [old, below(reference?.use.to, origin.to)].find(
      (each) => each && valueAt(reference?.value, each) !== undefined,
    )
    if (reference && old && way) {
      const text = reference.text + layoutAt(site.node).access(way)
      return this.#adapt({ text, value: valueAt(reference.value, way), use: origin }, site)
    }
    // To copy a computed value would freeze it. This fails the comparison instead, and so leaves the change.
    return isComputed(origin) ? 'undefined' : this.#literal(use, steps, site)
  }

  #literal(use: Use, steps: JsonPath, site: Site): string {
    const layout = layoutAt(site.node)
    const value = valueAt(use.wanted, steps)
    const inner = { ...site, indent: site.indent + layout.unit }
    if (isArray(value))
      return layout.container(
        true,
        value.map((_, i) => this.#build(use, [...steps, i], inner)),
        site.indent,
      )
    if (!isObject(value)) return layout.scalar(value)
    return layout.container(
      false,
      Object.keys(value).map((key) => this.#property(use, key, inner, steps)),
      site.indent,
    )
  }

  #property(use: Use, key: string, site: Site, steps: JsonPath = []): string {
    const value = this.#build(use, [...steps, key], site)
    return commentsOf(originOf(use, [...steps, key]), site) + layoutAt(site.node).property(key, value)
  }

  /** Makes a reference into what its use wants, as `{ ...ada, name: 'Grace' }` does, if that stays simple. */
  #adapt(reference: Reference, site: Site): string {
    const { text, value, use } = reference
    const layout = layoutAt(site.node)
    const inner = { ...site, reference, indent: site.indent + layout.unit }
    if (jsonEqual(value, use.wanted) || isComputed(use)) return text
    if (isArray(value) && isArray(use.wanted)) {
      const extra = use.wanted.slice(value.length).map((_, i) => this.#build(use, [value.length + i], inner))
      return extra.length > 0 ? layout.container(true, [`...${text}`, ...extra], site.indent) : text
    }
    if (!isObject(value) || !isObject(use.wanted)) return this.#literal(use, [], site)
    const spelled = this.#decisions.parted.has(use) && this.#spell(reference, inner)
    const keys = Object.keys(use.wanted).filter((key) =>
      spelled ? !spelled.has(key) : !jsonEqual(own(value, key), own(use.wanted, key)),
    )
    const members = keys.map((key) => this.#property(use, key, inner))
    return layout.container(
      false,
      [...(spelled ? spelled.values() : [`...${text}`]), ...members],
      site.indent,
    )
  }

  /** A spread cannot leave out a key, so a small record is listed instead: `title: draft.title, text: draft.body`. */
  #spell(reference: Reference, site: Site, spread?: Node): Map<string, string> | undefined {
    const { value, use } = reference
    const keys = Object.keys(value ?? {})
    if (keys.length > MOST_KEYS_TO_SPELL || keys.every((key) => own(use.wanted, key) !== undefined))
      return undefined
    if (spread && !referentOf(unwrap(spread))) return undefined
    const given = [...use.children].filter(
      ([key, child]) => !spread || child.part === membersOf(spread).get(key),
    )
    const kept = given
      .map(([key]) => fateOf(use, key).key)
      .filter((key) => key !== undefined)
      .map(String)
    return new Map(kept.map((key) => [key, this.#property(use, key, { ...site, reference })]))
  }
}

function siteAt(node: Node): Site {
  return { node, indent: layoutAt(node).indentOf(node) }
}

/** The comments that a member takes along when it leaves its line. */
function commentsOf(origin: Use | undefined, site: Site): string {
  const { part, parent } = origin ?? {}
  if (!part || !parent?.maker || part === site.node || !isAtHand(part, site)) return ''
  return layoutAt(part).commentsOf(parent.maker as Container, part, site.indent)
}

/** Whether a member stands in the same statement, so that its text can move here. */
function isAtHand(part: Node, { node }: Site): boolean {
  return placeOf(part).statement === placeOf(node).statement
}
