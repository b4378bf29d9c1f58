import { TallystickError } from './errors.ts'
import { isObject } from './json.ts'
import { suggest } from './wording/nearest.ts'

/** Refuses a misspelt option, which would otherwise leave a test checking less than it says. */
export function checkOptions(options: unknown, known: readonly string[], caller: string): void {
  if (!isObject(options)) throw new TallystickError(`The options of \`${caller}\` must be an object.`)
  const unknown = Object.keys(options).find((key) => !known.includes(key))
  if (unknown !== undefined) {
    throw new TallystickError(`\`${caller}\` has no option \`${unknown}\`; ${suggest(unknown, known)}`)
  }
}
