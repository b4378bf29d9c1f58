import { inspect } from 'node:util'
import { Command, CommanderError } from 'commander'
import manifest from '../../package.json' with { type: 'json' }
import { TallystickError } from '../contract/errors.ts'
import { printable } from './print/layout.ts'
import type { Terminal } from './terminal.ts'
import { COMMANDS } from './usage.ts'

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
