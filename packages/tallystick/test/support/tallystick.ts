import { runCli } from '../../src/cli/run-cli.ts'

/** Runs the command line in this process. */
export async function tallystick(cwd: string, ...args: string[]) {
  const printed = { stdout: '', stderr: '' }
  const stream = (name: keyof typeof printed) => ({ write: (text: string) => (printed[name] += text) })
  const exitCode = await runCli(args, { cwd, stdout: stream('stdout'), stderr: stream('stderr') })
  return { exitCode, ...printed }
}
