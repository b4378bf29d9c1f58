import { inspect } from 'node:util'
import { Command, CommanderError } from 'commander'
import manifest from '../../package.json' with { type: 'json' }
import { TallystickError } from '../contract/errors.ts'
import type { CheckFlags } from './commands/check.ts'
import { printable } from './printable.ts'
import type { Terminal } from './terminal.ts'

const CHECK_HELP = `
Examples:
  $ tallystick check
  $ tallystick check --json --from apps/*/report.json

Exit codes: 0 the contract holds; 1 findings; 2 wrong use, unreadable input or no fixtures.`

/** Parses the arguments and runs the command. Each is imported only when called, so that `--help` is instant. */
export async function runCli(args: readonly string[], terminal: Terminal): Promise<number> {
  let exitCode = 0
  const program = new Command('tallystick')
    .description(manifest.description)
    .version(manifest.version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
    })

  program
    .command('check')
    .description("run each side's tests, then report holes in the contract")
    .option('--from <file...>', "read Vitest's JSON reports of runs already made, and run nothing")
    .option('--fixtures <path>', "a folder of fixtures, or one file, in place of the config's")
    .option('--json', 'print the findings as JSON')
    .addHelpText('after', CHECK_HELP)
    .action(async (flags: CheckFlags) => {
      exitCode = await (await import('./commands/check.ts')).check(flags, terminal)
    })

  try {
    await program.parseAsync(args, { from: 'user' })
    return exitCode
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
    terminal.stderr.write(
      `error: ${error instanceof TallystickError ? printable(error.message) : inspect(error)}\n`,
    )
    return 2
  }
}
