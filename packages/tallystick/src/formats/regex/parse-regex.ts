import { attempt } from '../../contract/errors.ts'
import { wholeText } from '../../contract/match/formats.ts'

/** The alternatives of a regular expression, each a row of terms. */
export type Branches = Term[][]

export type Term =
  | { kind: 'character'; source: string; accepts: RegExp }
  | { kind: 'group'; branches: Branches }
  | { kind: 'look'; branches: Branches; isBehind: boolean }
  | { kind: 'loop'; body: Term; min: number; max: number }
  | { kind: 'anchor' | 'reference' }

const ESCAPE = String.raw`\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^>]+>|\d+|.)`
const ATOM = String.raw`${ESCAPE}|\[(?:\\.|[^\]\\])*\]|\((?:\?(?:<?[=!]|<[^>]+>|[a-z-]*:))?|.`
const COUNT = String.raw`(?:([*+?])|\{(\d+)(,\d*)?\})\??`
const LONGEST = 20_000
const DEEPEST = 100

/** The structure of a pattern. Nothing if it does not compile, or is too large to examine. */
export function parseRegex(pattern: string): Branches | undefined {
  if (pattern.length > LONGEST || !compiles(pattern)) return undefined
  const { flags, unicode } = wholeText(pattern)
  const atom = unicode ? String.raw`\\[pPu]\{[^}]+\}|${ATOM}` : ATOM
  const root: Branches = [[]]
  const open = [root]
  for (const [, source = '', sign, least, most] of pattern.matchAll(
    new RegExp(`(${atom})(?:${COUNT})?`, `gs${flags}`),
  )) {
    if (source === ')') open.pop()
    const branches = open.at(-1) ?? root
    const row = branches.at(-1) ?? []
    if (source === '|') branches.push([])
    else if (source !== ')') {
      const term = toTerm(source, flags)
      row.push(term)
      if ('branches' in term && open.push(term.branches) > DEEPEST) return undefined
    }
    if (sign === undefined && least === undefined) continue
    const min = Number(least ?? sign === '+')
    const max = sign === '?' ? 1 : sign || most === ',' ? Infinity : Number(most?.slice(1) ?? min)
    row.push({ kind: 'loop', body: row.pop() as Term, min, max })
  }
  return root
}

function toTerm(source: string, flags: string): Term {
  if (/^\(\?<?[=!]/.test(source)) return { kind: 'look', branches: [[]], isBehind: source[2] === '<' }
  if (source.startsWith('(')) return { kind: 'group', branches: [[]] }
  if (/^([$^]|\\[bB])$/.test(source)) return { kind: 'anchor' }
  if (/^\\([1-9]|k<)/.test(source)) return { kind: 'reference' }
  return { kind: 'character', source, accepts: new RegExp(source, flags) }
}

/** Whether a regular expression can be a rule's `pattern`. */
export function compiles(pattern: string): boolean {
  return attempt(() => wholeText(pattern)) !== undefined
}

/** Cuts a pattern at each `separator` that is outside its groups and classes, and is not escaped. */
export function splitPattern(pattern: string, separator: string): string[] {
  const parts = ['']
  let depth = 0
  for (const [token] of pattern.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|./gs)) {
    depth += Number(token === '(') - Number(token === ')')
    if (depth === 0 && token === separator) parts.push('')
    else parts[parts.length - 1] += token
  }
  return parts
}

/** One pattern that takes only a text which each of these takes whole. */
export function allPatterns(main: string | undefined, others: readonly string[]): string | undefined {
  return others.length > 0 ? `${others.map((each) => `(?=(?:${each})$)`).join('')}(?:${main})` : main
}

/** Without a `(?:…)` around the whole of it. */
export function ungrouped(pattern: string): string {
  const inner = /^\(\?:(.*)\)$/s.exec(pattern)?.[1]
  return inner !== undefined && compiles(inner) ? inner : pattern
}
