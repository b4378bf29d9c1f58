import type { Node } from '@babel/types'
import type { JsonPath } from '../../contract/json.ts'
import { escapeUnseen, printKey, printScalar } from '../../formats/source/print-scalar.ts'
import { type Module, placeOf, textOf } from './modules.ts'
import { type Container, childrenOf, partsOf } from './syntax.ts'

const BREAK = /[\r\n]/
const COMMENT = /\/\/.*$|\/\*(?:[^*]|\*(?!\/))*\*\//gm
/** What follows a member: all up to its comma, and the comments that end its line. */
const TAIL = new RegExp(`(?:((?:\\s|${COMMENT.source})*),)?((?:[ \\t]|${COMMENT.source})*(?=[\\r\\n]))?`, 'm')
const LONGEST_INLINE = 72

/** A member of an object or an array, with the text around it. */
interface Entry {
  lead: string
  text: string
  /** Between it and its comma. */
  pause: string
  trail: string
}

/** Writes new text as a file writes its own: quotes, indentation, line ends and trailing commas. */
export class Layout {
  readonly #text: string
  readonly #isJson: boolean
  readonly #quote: string
  readonly #eol: string
  readonly #lastComma: string
  readonly unit: string

  constructor({ text, tree }: Module) {
    this.#text = text
    this.#isJson = tree.type !== 'Program'
    this.#quote = text[firstString(tree)?.start ?? -1] ?? "'"
    this.#eol = /\r\n?|\n/.exec(text)?.[0] ?? '\n'
    this.#lastComma =
      !this.#isJson && (/,\s*^[ \t]*[}\]]/m.test(text) || !/^[ \t]*[}\]]/m.test(text)) ? ',' : ''
    this.unit = /[{[]\s*^([ \t]+)\S/m.exec(text)?.[1] ?? '  '
  }

  scalar(value: unknown): string {
    if (this.#isJson) return JSON.stringify(value)
    return typeof value === 'string' && this.#quote === '"'
      ? escapeUnseen(JSON.stringify(value))
      : printScalar(value)
  }

  /** In quotes if it needs them, or takes the place of a key that had them without need. */
  key(key: string, old?: Node): string {
    const isQuoted = old?.type === 'StringLiteral' && printKey(old.value) === old.value
    if (this.#isJson || (isQuoted && key !== '__proto__')) return this.scalar(key)
    return key === '__proto__' ? `[${this.scalar(key)}]` : printKey(key) === key ? key : this.scalar(key)
  }

  property(key: string, value: string): string {
    return value === key && this.key(key) === key ? key : `${this.key(key)}: ${value}`
  }

  access(steps: JsonPath, isOptional = false): string {
    const text = steps
      .map((step) => (step === this.key(String(step)) ? `.${step}` : `[${this.scalar(step)}]`))
      .join('')
    return isOptional && text ? text.replace(/^\.?/, '?.') : text
  }

  /** New members, which were written for one level deeper than `indent`. */
  container(isList: boolean, members: readonly string[], indent: string): string {
    const [open, close] = isList ? '[]' : '{}'
    const flat = members.join(', ')
    if (flat.length <= LONGEST_INLINE && !BREAK.test(flat)) {
      return isList || flat === '' ? open + flat + close : `{ ${flat} }`
    }
    const lines = members.map((member) => this.#eol + indent + this.unit + member)
    return open + lines.join(',') + this.#lastComma + this.#eol + indent + close
  }

  /** The indentation of the line on which a node starts. */
  indentOf({ start, loc }: Node): string {
    const indentation = /[ \t]*/y
    indentation.lastIndex = (start as number) - (loc?.start.column ?? 0)
    return indentation.exec(this.#text)?.[0] ?? ''
  }

  /** The indentation for a new member. */
  indentIn(node: Container): string {
    const last = partsOf(node).at(-1)
    return last ? this.indentOf(last) : this.indentOf(node) + this.unit
  }

  /** What stands between two members, after the comma. */
  separator(node: Container): string {
    const { entries, end } = this.#split(node)
    return BREAK.test(entries.at(-1)?.lead + end) ? this.#eol + this.indentIn(node) : ' '
  }

  /** The text of a node, for a line with another indentation. */
  reindent(text: string, node: Node, indent: string): string {
    // In a string or a template that spans lines, the indentation is part of the value.
    if (spansLines(node)) return text
    return text.replace(new RegExp(`(?<=[\\r\\n])${this.indentOf(node)}(?![\\r\\n])`, 'g'), indent)
  }

  /** The comments above and behind a member, as lines to put before it in its new place. */
  commentsOf(node: Container, part: Node, indent: string): string {
    const { lead = '', pause = '', trail = '' } = this.#split(node).entries[partsOf(node).indexOf(part)] ?? {}
    return ((lead + pause + trail).match(COMMENT) ?? [])
      .map((comment) => comment + this.#eol + indent)
      .join('')
  }

  /**
   * A container with new texts for its members, and more members at its end. One that is `removed` leaves the
   * comments above it, which may head a group. One that is `moved` has taken them along.
   */
  revise(node: Container, texts: readonly Revision[], added: readonly string[]): string {
    if (added.length === 0 && partsOf(node).every((part, i) => texts[i] === textOf(part))) return textOf(node)
    const { entries, hasComma, end } = this.#split(node)
    const isList = node.type === 'ArrayExpression'
    if (entries.length === 0 && end.trim() === '') return this.container(isList, added, this.indentOf(node))
    const kept: Entry[] = []
    let leftover: string | undefined
    for (const [i, entry] of entries.entries()) {
      const text = texts[i] as Revision
      const keepsComments = typeof text === 'string' || text.isRemoved
      const lead = joinLeads(leftover, keepsComments ? entry.lead : spaceOf(entry.lead))
      if (typeof text === 'string') kept.push({ ...entry, lead, text })
      leftover = typeof text === 'string' ? undefined : lead
    }
    const separator = this.separator(node)
    for (const text of added) {
      kept.push({ lead: joinLeads(leftover, separator), text, pause: '', trail: '' })
      leftover = undefined
    }
    const members = kept.map(
      ({ lead, text, pause, trail }, i) =>
        lead + text + pause + (hasComma || i < kept.length - 1 ? ',' : '') + trail,
    )
    const inside = members.join('') + joinLeads(BREAK.test(leftover ?? '') ? leftover : undefined, end)
    return (isList ? '[' : '{') + (inside.trim() === '' ? '' : inside) + (isList ? ']' : '}')
  }

  #split(node: Container): { entries: Entry[]; hasComma: boolean; end: string } {
    const parts = partsOf(node)
    let [at, hasComma] = [(node.start as number) + 1, false]
    const entries = parts.map((part, i) => {
      const lead = this.#text.slice(at, part.start as number)
      const gap = this.#text.slice(part.end as number, parts[i + 1]?.start ?? (node.end as number) - 1)
      const [tail = '', pause, trail = ''] = TAIL.exec(gap) ?? []
      at = (part.end as number) + tail.length
      hasComma = pause !== undefined
      return { lead, text: textOf(part), pause: pause ?? '', trail }
    })
    return { entries, hasComma, end: this.#text.slice(at, (node.end as number) - 1) }
  }
}

export type Revision = string | { isRemoved: boolean }

const layouts = new WeakMap<Module, Layout>()

export function layoutAt(node: Node): Layout {
  const { module } = placeOf(node)
  if (!layouts.has(module)) layouts.set(module, new Layout(module))
  return layouts.get(module) as Layout
}

/** What stands before a member once the one before it is gone. A line break stays, since it may end a comment. */
function joinLeads(leftover: string | undefined, lead: string): string {
  if (leftover === undefined) return lead
  return BREAK.test(lead) ? leftover.trimEnd() + lead : leftover + lead.trimStart()
}

function spaceOf(lead: string): string {
  return lead.slice(0, lead.length - lead.trimStart().length)
}

function firstString(node: Node): Node | undefined {
  if (node.type === 'StringLiteral') return node
  return childrenOf(node).reduce<Node | undefined>((found, child) => found ?? firstString(child), undefined)
}

function spansLines(node: Node): boolean {
  const isText = node.type === 'StringLiteral' || node.type === 'TemplateLiteral'
  return isText ? node.loc?.start.line !== node.loc?.end.line : childrenOf(node).some(spansLines)
}
