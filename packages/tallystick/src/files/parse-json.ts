import { printParseErrorCode, visit } from 'jsonc-parser'
import { TallystickError } from '../contract/errors.ts'
import { DEEPEST_NESTING } from '../contract/json.ts'
import { placeIn } from '../contract/wording.ts'
import { displayPath } from './paths.ts'

/** A name that appears a second time in one object. `JSON.parse` keeps only its last value. */
export interface Repeat {
  name: string
  /** As an editor shows it: `line 3, column 14`. */
  place: string
}

const STRING_FAULTS: Record<string, string> = {
  InvalidCharacter: 'a tab or another control character that is not escaped, in the string',
  InvalidEscapeCharacter: 'a backslash that escapes nothing, in the string',
  InvalidUnicode: 'a \\u without four hex digits, in the string',
  UnexpectedEndOfString: 'no closing quote on the line of the string',
}

/** `JSON.parse`, with a message that names the file and the place. The slower parser runs only to find a place. */
export function parseJson(
  text: string,
  file: string,
  deepest: number = DEEPEST_NESTING,
  onRepeat?: (repeat: Repeat, file: string) => void,
): unknown {
  const names = countNames(text, file, deepest)
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (error) {
    refuseInvalid(text.trimEnd(), file)
    throw new TallystickError(`${displayPath(file)} is not valid JSON: ${(error as Error).message}.`)
  }
  if (onRepeat && countKeys(value) < names) for (const repeat of findRepeats(text)) onRepeat(repeat, file)
  return value
}

/** Refuses JSON that is nested too deep on the way, before any parser spends its stack or the heap on it. */
function countNames(text: string, file: string, deepest: number): number {
  let [names, depth] = [0, 0]
  for (let i = 0; i < text.length; i++) {
    const char = text[i]
    if (char === '"') {
      for (i++; i < text.length && text[i] !== '"'; i++) if (text[i] === '\\') i++
    } else if (char === ':') names++
    else if (char === ']' || char === '}') depth--
    else if ((char === '[' || char === '{') && ++depth > deepest) {
      throw new TallystickError(
        `${displayPath(file)} is nested deeper than ${deepest} levels, at ${placeIn(text, i)}.`,
      )
    }
  }
  return names
}

function countKeys(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0
  const children = Object.values(value)
  return children.reduce((sum, child) => sum + countKeys(child), Array.isArray(value) ? 0 : children.length)
}

function findRepeats(json: string): Repeat[] {
  const repeats: Repeat[] = []
  const open: Set<string>[] = []
  visit(json, {
    onObjectBegin: () => void open.push(new Set()),
    onObjectEnd: () => open.pop(),
    onObjectProperty(name, _offset, _length, line, column) {
      if (open.at(-1)?.has(name)) repeats.push({ name, place: `line ${line + 1}, column ${column + 1}` })
      open.at(-1)?.add(name)
    },
  })
  return repeats
}

/** Throws at the first error, since the parser would read on past it. */
function refuseInvalid(text: string, file: string): void {
  if (text === '') throw new TallystickError(`${displayPath(file)} is empty.`)
  const onError = (code: number, offset: number, length: number): never => {
    const name = printParseErrorCode(code)
    const token = text.slice(offset, offset + length)
    const isUnfinished = /^(Unexpected|InvalidUnicode)/.test(name) || isStartOfLiteral(token)
    const what = STRING_FAULTS[name] ?? `unexpected ${JSON.stringify(token.slice(0, 20))}`
    throw new TallystickError(
      isUnfinished && offset + length === text.length
        ? `${displayPath(file)} is cut off: its JSON ends early, at ${placeIn(text, text.length)}.`
        : `${displayPath(file)} is not valid JSON: ${what} at ${placeIn(text, offset)}.`,
    )
  }
  visit(text, { onError }, { disallowComments: true })
}

function isStartOfLiteral(token: string): boolean {
  return ['true', 'false', 'null', '-1'].some((literal) => literal !== token && literal.startsWith(token))
}
