import { type DocumentNode, parse } from '@0no-co/graphql.web'
import { placeIn } from '../wording.ts'
import { DocumentError, MOST_CHARACTERS, MOST_LEVELS } from './operation.ts'

/** The parser takes a name such as `onlyTitle` or `nullsLast` for the keyword that it starts with, unless it is marked. */
const MARK = '_0_'
const NEEDS_MARK = /^(?:(?:on|null|true|false)\w|_0_)/
const TOKEN =
  /#[^\n\r]*|"""(?:\\"""|[\s\S])*?(?:"""|$)|"(?:\\.|[^"\\\n\r])*"?|-?\d(?:[eE][+-]|[\w.])*|\w+|[-{}[\]()]|[$@](?:[ \t\n\r,\ufeff]|#[^\n\r]*)*/g
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/

export interface ParsedDocument {
  document: DocumentNode
  /** The place after the `{` of each selection set, in the order of the text. */
  openings: number[]
}

/** Throws a `DocumentError`. Read the names of the result with `nameOf`. */
export function parseDocument(text: string): ParsedDocument {
  if (text.length > MOST_CHARACTERS) throw new DocumentError(`is longer than ${MOST_CHARACTERS} characters`)
  const openings: number[] = []
  let [depth, parentheses] = [0, 0]
  const prepared = text.replace(TOKEN, (token, at: number) => {
    if (token === '(' || token === ')') parentheses += token === '(' ? 1 : -1
    if (token === '{' && parentheses === 0) openings.push(at + 1)
    if (token === '}' || token === ']') depth--
    if ((token === '{' || token === '[') && ++depth > MOST_LEVELS)
      throw new DocumentError(`is nested deeper than ${MOST_LEVELS} levels`)
    return asParserNeeds(token)
  })
  try {
    return { document: parse(prepared, { noLocation: true }), openings }
  } catch (error) {
    throw new DocumentError(`does not parse${placeOf(error as Error, prepared)}`)
  }
}

/** The parser departs from the specification within tokens, so each is checked here, and given a spelling that it reads right. */
function asParserNeeds(token: string): string {
  if (token.startsWith('#')) return ''
  if (/^[$@]/.test(token)) return token.slice(1).replace(/#[^\n\r]*/g, '') + token[0]
  if (token.startsWith('"""')) return asPlainString(token)
  if (/^".*"$/s.test(token)) return asJsonString(token)
  if (/^[-\d]/.test(token) && !NUMBER.test(token))
    throw new DocumentError(`does not parse: \`${token.slice(0, 40)}\` is not a number or a name`)
  return NEEDS_MARK.test(token) ? MARK + token : token
}

/** Unlike JSON, GraphQL has `\u{1F600}`, takes a bare tab, and rejects half of a surrogate pair. */
function asJsonString(token: string): string {
  const unreadable = 'does not parse: a string in it has an escape or a character that cannot be read'
  const ESCAPE = /\\u\{([\da-fA-F]{1,8})\}|(?:\\u[\da-fA-F]{4})+|\\./gs
  const value = token.slice(1, -1).replace(ESCAPE, (written, code?: string) => {
    try {
      const text = code ? String.fromCodePoint(Number.parseInt(code, 16)) : JSON.parse(`"${written}"`)
      if (!/\p{Surrogate}/u.test(text)) return text
    } catch {}
    throw new DocumentError(unreadable)
  })
  return JSON.stringify(value).padEnd(token.length)
}

/** A document with spaces in place of its strings and comments, so that a search finds only syntax. */
export function syntaxOf(text: string): string {
  return text.replace(TOKEN, (token) => token.replace(/^".*|#[^\n\r]*/gs, ({ length }) => ' '.repeat(length)))
}

export function nameOf({ value }: { value: string }): string {
  return value.startsWith(MARK) ? value.slice(MARK.length) : value
}

/** The parser would cut the indent from a block's first line too. The line breaks stay, for the places of errors. */
function asPlainString(block: string): string {
  if (!block.slice(3).replaceAll('\\"""', '').endsWith('"""'))
    throw new DocumentError('does not parse: it ends too soon')
  const [first = '', ...rest] = block.slice(3, -3).split(/\r\n?|\n/)
  const indents = rest.map((line) => line.search(/[^ \t]/)).filter((indent) => indent >= 0)
  const indent = indents.reduce((a, b) => Math.min(a, b), Infinity)
  const lines = [first, ...rest.map((line) => line.slice(indent))]
  const hasText = (line: string): boolean => /[^ \t]/.test(line)
  const value = lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1).join('\n')
  return JSON.stringify(value.replaceAll('\\"""', '"""')) + ('\n'.repeat(rest.length) || ' ')
}

function placeOf({ message }: Error, prepared: string): string {
  const after = /^Syntax Error: Unexpected token at (\d+)/.exec(message)?.[1]
  if (after === undefined) return ''
  if (Number(after) > prepared.length) return ': it ends too soon'
  const before = prepared.slice(0, Number(after) - 1).replaceAll(MARK, '')
  return ` at ${placeIn(before, before.length)}`
}
