import { attempt } from '../../../contract/errors.ts'
import type { Exchange } from '../../../traffic/exchange.ts'

// Past the runner, since a test may mock any of them.
const { readFileSync } = process.getBuiltinModule('node:fs')
const { isAbsolute } = process.getBuiltinModule('node:path')
const { fileURLToPath } = process.getBuiltinModule('node:url')

type Place = NonNullable<Exchange['handler']>

/**
 * Where the project's code made a handler, from a stack that the runner has source-mapped.
 * A helper makes many handlers on one line, so the call that spells out the path comes first.
 */
export function declaredAt(stack: string, path: string | undefined): Place | undefined {
  const places = stack.split('\n').flatMap(placeOf)
  const word = path?.split('/').findLast((segment) => /^[\w.-]+$/.test(segment))
  return (word && places.find((place) => callAt(place).includes(`/${word}`))) || places[0]
}

function placeOf(frame: string): Place[] {
  const [, location, line] = /^\s*at (?:async )?(?:[^(/]*\()?(.+?):(\d+):\d+\)?$/.exec(frame) ?? []
  if (location === undefined) return []
  const file = location.startsWith('file:') ? fileURLToPath(location) : location
  return isAbsolute(file) && !/[\\/]node_modules[\\/]|[\\/]\.yarn[\\/]/.test(file)
    ? [{ file, line: Number(line) }]
    : []
}

/** The line, and the next where a formatter has moved the arguments down. */
export function callAt({ file, line }: Place): string {
  const [first = '', second = ''] = textOf(file)
    .split('\n')
    .slice(line - 1)
  return /[({]\s*$/.test(first) && !first.includes('=>') ? first + second : first
}

/** Empty, for a file that cannot be read. */
export function textOf(file: string): string {
  return attempt(() => readFileSync(file, 'utf8')) ?? ''
}

/** The titles of the tests and groups that a handler is declared in, a line each. They are found by indentation. */
export function testTitlesOf(handler: Place | undefined): string {
  if (!handler) return ''
  const lines = textOf(handler.file).split('\n').slice(0, handler.line).reverse()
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
