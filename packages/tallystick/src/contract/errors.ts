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

/** What the work gives, or nothing if it throws. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

/** Runs users' code or reads their document. Whatever that throws is reported after `failure`, and not as a bug of ours. */
export async function orFail<T>(failure: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (error) {
    throw new TallystickError(`${failure}: ${messageOf(error)}`)
  }
}
