// The probe and the recorders bundle this file, and must import no module that a test may mock.
import { messageOf, TallystickError } from '../contract/errors.ts'

/** The files that we add to a run: Vitest's host, Jest's plug-ins, and the probe and recorders in a temporary folder. */
const OWN_FILE =
  /[\\/](?:vitest-host\.[jt]s|cjs[\\/]jest[\\/][\w-]+\.cjs|tallystick-[\da-f]{12}[\\/](?:traffic-\w+[\\/])?[\w-]+\.c?js)\b/
/** Those files are also in the stack, or the require stack, of a suite's own errors. */
const STACK_LINE = /^\s*(?:at|❯|-) /

/** For one of our files to throw when it cannot hook into a runner. The file's name marks the failure as ours. */
export function ownFault(file: string, runner: string, error: unknown): Error {
  return new Error(`${file} is not compatible with ${runner}: ${messageOf(error)}`)
}

/** For a side whose tests did not run. Throws if its errors name a file that we added, since no change to the suite would help. */
export function assertNotOwnFault(side: string, errors: readonly (string | null | undefined)[]): void {
  const { stripVTControlCharacters } = process.getBuiltinModule('node:util')
  const lines = stripVTControlCharacters(errors.join('\n')).split('\n')
  const ours = lines.find((line) => OWN_FILE.test(line) && !STACK_LINE.test(line))
  if (ours === undefined) return
  throw new TallystickError(
    `The tests of ${side} could not be started. This is a bug in Tallystick, not in your tests:\n  ${ours.trim()}\nPlease report it, with your versions of Node and the test runner. Until it is fixed, give the side a "command" in tallystick.config.ts.`,
  )
}
