import { readFileSync } from 'node:fs'
import type { Exchange } from '../../../traffic/exchange.ts'

/** The titles of the tests and groups that a handler is declared in, a line each. They are found by indentation. */
export function testTitlesOf(handler: Exchange['handler']): string {
  let lines: string[]
  try {
    lines = handler ? readFileSync(handler.file, 'utf8').split('\n', handler.line).reverse() : []
  } catch {
    return ''
  }
  let indent = Number.POSITIVE_INFINITY
  return lines
    .filter((text) => {
      const own = text.search(/\S/)
      if (own === -1 || own >= indent) return false
      indent = own
      return /^\s*(?:it|test|describe)\b/.test(text)
    })
    .map((text) => /(['"`])(.*?)\1/.exec(text)?.[2])
    .join('\n')
}
