import type { Mismatch, Problem } from './fixture.ts'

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
  const lines = items.slice(0, MOST_BULLETS).map(({ message }) => `  - ${message.replaceAll('\n', '\n    ')}`)
  if (items.length > MOST_BULLETS) lines.push(`  and ${items.length - MOST_BULLETS} more`)
  return lines.join('\n')
}
