import { TallystickError } from '../contract/errors.ts'
import { DEEPEST_NESTING } from '../contract/validate/snapshot.ts'
import { displayPath } from './paths.ts'
import { placeIn } from './read-text.ts'

/** `JSON.parse`, with a message that names the file and the place. */
export function parseJson(text: string, file: string, deepest: number = DEEPEST_NESTING): unknown {
  const tooDeep = findTooDeep(text, deepest)
  if (tooDeep !== undefined) {
    throw new TallystickError(
      `${displayPath(file)} is nested deeper than ${deepest} levels, at ${placeIn(text, tooDeep)}.`,
    )
  }
  try {
    return JSON.parse(text)
  } catch (error) {
    throw new TallystickError(`${displayPath(file)} ${describeFault(text.trimEnd(), error as SyntaxError)}`)
  }
}

function describeFault(text: string, { message }: SyntaxError): string {
  if (text === '') return 'is empty.'
  if (couldContinue(text)) return `is cut off: its JSON ends early, at ${placeIn(text, text.length)}.`
  // Bisect for the longest start that is still good JSON. V8's hint, when right, ends that in two steps.
  const hint = hintedOffset(text, message)
  const guesses = [hint, hint + 1]
  let good = 0
  let bad = text.length
  while (bad - good > 1) {
    const middle = guesses.find((guess) => guess > good && guess < bad) ?? Math.floor((good + bad) / 2)
    if (couldContinue(text.slice(0, middle))) good = middle
    else bad = middle
  }
  return `is not valid JSON: unexpected ${JSON.stringify(text[good])} at ${placeIn(text, good)}.`
}

/** V8 gives a position for some faults, and for others ten characters on either side. */
function hintedOffset(text: string, message: string): number {
  const excerpt = /, \.\.\."(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(message)?.[1]
  return excerpt ? text.indexOf(excerpt) + 10 : Number(/at position (\d+)/.exec(message)?.[1] ?? 0)
}

function couldContinue(start: string): boolean {
  try {
    JSON.parse(start)
    return true
  } catch (error) {
    const { message } = error as SyntaxError
    const position = /JSON at position (\d+)/.exec(message)?.[1]
    return position ? Number(position) >= start.length : message.startsWith('Unexpected end')
  }
}

/** The offset of the first bracket that nests JSON too deep. It builds nothing, so it can run before parsing. */
function findTooDeep(text: string, deepest: number): number | undefined {
  let depth = 0
  for (let i = 0; i < text.length; i++) {
    const char = text[i]
    if (char === '"') {
      for (i++; i < text.length && text[i] !== '"'; i++) if (text[i] === '\\') i++
    } else if (char === ']' || char === '}') depth--
    else if ((char === '[' || char === '{') && ++depth > deepest) return i
  }
  return undefined
}

/** A name that stands a second time in one object. */
export interface Repeat {
  name: string
  /** As an editor shows it: `line 3, column 14`. */
  place: string
}

/** What `JSON.parse` passes over in valid JSON, as it keeps only the last value of a name. */
export function* findRepeats(json: string): Generator<Repeat> {
  const open: Set<string>[] = []
  let [line, lineStart, start, end] = [1, 0, 0, 0]
  for (let i = 0; i < json.length; i++) {
    const char = json[i]
    if (char === '"') {
      for (start = i++; json[i] !== '"'; i++) if (json[i] === '\\') i++
      end = i + 1
    } else if (char === '{') open.push(new Set())
    else if (char === '}') open.pop()
    else if (char === '\n') [line, lineStart] = [line + 1, i + 1]
    else if (char === ':') {
      const written = json.slice(start, end)
      const name: string = written.includes('\\') ? JSON.parse(written) : written.slice(1, -1)
      const names = open.at(-1) as Set<string>
      if (names.has(name)) yield { name, place: `line ${line}, column ${Math.max(start - lineStart, 0) + 1}` }
      names.add(name)
    }
  }
}
