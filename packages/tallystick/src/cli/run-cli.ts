import { inspect } from 'node:util'
import { Command, CommanderError } from 'commander'
import manifest from '../../package.json' with { type: 'json' }
import { TallystickError } from '../contract/errors.ts'
import { printable } from './print/printable.ts'
import type { Terminal } from './terminal.ts'
import { checkUsage } from './usage/check.ts'
import { diffUsage } from './usage/diff.ts'
import { driftUsage } from './usage/drift.ts'
import { exportUsage } from './usage/export.ts'
import { importUsage } from './usage/import.ts'
import { initUsage } from './usage/init.ts'
import { reportUsage } from './usage/report.ts'
import { scanUsage } from './usage/scan.ts'
import { serveUsage } from './usage/serve.ts'
import { verifyUsage } from './usage/verify.ts'

/** In the order of `--help`. */
const COMMANDS = [
  scanUsage,
  initUsage,
  checkUsage,
  driftUsage,
  reportUsage,
  verifyUsage,
  diffUsage,
  serveUsage,
  importUsage,
  exportUsage,
]

/** Parses the arguments and runs the command. Resolves to the exit code. */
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

  for (const declare of COMMANDS) {
    declare(program, async (command) => {
      exitCode = await command(terminal)
    })
  }
  program.commands.forEach(requireLast)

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

/** Commander misses a required flag before it sees a mistyped one, and so would suggest nothing for `--ulr`. */
function requireLast(command: Command): void {
  for (const option of command.options.filter(({ mandatory }) => mandatory)) {
    option.makeOptionMandatory(false)
    command.hook('preAction', () => {
      if (command.getOptionValue(option.attributeName()) !== undefined) return
      command.error(`error: required option '${option.flags}' not specified`)
    })
  }
}
