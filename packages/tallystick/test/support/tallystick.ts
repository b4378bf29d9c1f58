import { underActions } from '../../src/cli/github.ts'
import { runCli } from '../../src/cli/run-cli.ts'

/** Runs the command line in this process. */
export const tallystick = (cwd: string, ...args: string[]) => tallystickWith({}, cwd, ...args)

/** The same, where CI has set these variables. */
export async function tallystickWith(env: NodeJS.ProcessEnv, cwd: string, ...args: string[]) {
  const printed = { stdout: '', stderr: '' }
  const stream = (name: keyof typeof printed) => ({ write: (text: string) => (printed[name] += text) })
  const exitCode = await runCli(
    args,
    underActions({ cwd, stdout: stream('stdout'), stderr: stream('stderr') }, env),
  )
  return { exitCode, ...printed }
}
