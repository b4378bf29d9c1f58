import { TallystickError } from '../contract/errors.ts'
import { displayPath } from './display-path.ts'
import { placeIn } from './place-in.ts'

/** `JSON.parse`, with a message that names the file and the place. */
export function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw new TallystickError(`${displayPath(file)} ${describeFault(text.trimEnd())}`)
  }
}

function describeFault(text: string): string {
  if (text === '') return 'is empty.'
  if (couldContinue(text)) return `is cut off: its JSON ends early, at ${placeIn(text, text.length)}.`
  // V8 gives no position for some faults, so bisect for the longest start that is still good JSON.
  let good = 0
  let bad = text.length
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2)
    if (couldContinue(text.slice(0, middle))) good = middle
    else bad = middle
  }
  return `is not valid JSON: unexpected ${JSON.stringify(text[good])} at ${placeIn(text, good)}.`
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
