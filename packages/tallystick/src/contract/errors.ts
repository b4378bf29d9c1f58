import type { Mismatch, Problem } from './fixture.ts'
import { isObject } from './json.ts'
import { firstFew, suggest } from './wording.ts'

/** A user's mistake. The command line prints its message, and no stack. */
export class TallystickError extends Error {
  override name = 'TallystickError'
}

export class InvalidFixtureError extends TallystickError {
  override name = 'InvalidFixtureError'
  readonly problems: Problem[]

  constructor(label: string, problems: Problem[]) {
    super(`${label} is not a valid fixture:\n${bullets(problems)}`)
    this.problems = problems
  }
}

export class ContractError extends TallystickError {
  override name = 'ContractError'
  readonly mismatches: Mismatch[]

  constructor(message: string, mismatches: Mismatch[]) {
    super(message)
    this.mismatches = mismatches
  }
}

const MOST_BULLETS = 40

export function bullets(items: readonly { message: string }[]): string {
  const lines = items.map(({ message }) => `  - ${message.replaceAll('\n', '\n    ')}`)
  return firstFew(lines, MOST_BULLETS, (amount) => `  and ${amount} more`).join('\n')
}

/** The words of whatever users' code threw. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** Rejects a misspelt option, which would otherwise leave a test checking less than it says. */
export function checkOptions(options: unknown, known: readonly string[], caller: string): void {
  if (!isObject(options)) throw new TallystickError(`The options of \`${caller}\` must be an object.`)
  const unknown = Object.keys(options).find((key) => !known.includes(key))
  if (unknown !== undefined) {
    throw new TallystickError(`\`${caller}\` has no option \`${unknown}\`; ${suggest(unknown, known)}`)
  }
}
