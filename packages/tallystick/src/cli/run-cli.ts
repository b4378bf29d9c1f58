import { inspect } from 'node:util'
import { Command, CommanderError, Option } from 'commander'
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

  for (const { name, description, argument, flags, help, load } of COMMANDS) {
    const command = program.command(name).description(description).addHelpText('after', help)
    if (argument) command.addArgument(argument)
    for (const [syntax, text, configure] of flags) {
      const option = new Option(syntax, text)
      configure?.(option)
      command.addOption(option)
    }
    requireLast(command)
    command.action(async () => {
      const run = await load()
      exitCode = await run(...([...command.processedArgs, command.opts(), terminal] as never[]))
    })
  }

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
