import { inspect } from 'node:util'
import { Argument, Command, CommanderError, Option } from 'commander'
import manifest from '../../package.json' with { type: 'json' }
import { TallystickError } from '../contract/errors.ts'
import { printable } from './print/layout.ts'
import type { Terminal } from './terminal.ts'
import { COMMANDS, type Flags, type Name, type Usage } from './usage.ts'

/** Gives the exit code. Only some commands take an argument, and each knows its type. */
type Run<N extends Name> = (flags: Flags<N>, terminal: Terminal, argument: never) => number | Promise<number>

/** A command's code is imported only when it runs. */
const LOADERS: { [N in Name]: () => Promise<Run<N>> } = {
  scan: async () => (await import('./commands/scan.ts')).scan,
  init: async () => (await import('./commands/init.ts')).init,
  check: async () => (await import('./commands/check.ts')).check,
  update: async () => (await import('./commands/update.ts')).update,
  drift: async () => (await import('./commands/drift.ts')).drift,
  report: async () => (await import('./commands/report.ts')).report,
  verify: async () => (await import('./commands/verify.ts')).verify,
  diff: async () => (await import('./commands/diff.ts')).diff,
  serve: async () => (await import('./commands/serve.ts')).serve,
  import: async () => (await import('./commands/import.ts')).importFile,
  export: async () => (await import('./commands/export.ts')).exportFixtures,
}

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

  for (const name of Object.keys(COMMANDS) as Name[]) {
    const command = declare(program.command(name), COMMANDS[name])
    command.action(async () => {
      exitCode = await runCommand(name, command, terminal)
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

async function runCommand<N extends Name>(name: N, command: Command, terminal: Terminal): Promise<number> {
  const run: Run<N> = await LOADERS[name]()
  return run(command.opts(), terminal, command.processedArgs[0] as never)
}

function declare(command: Command, { description, argument, flags, help }: Usage): Command {
  if (argument) {
    const [syntax, text, choices] = argument
    command.addArgument(choices ? new Argument(syntax, text).choices(choices) : new Argument(syntax, text))
  }
  for (const [
    syntax,
    text,
    { default: usual, isRequired, repeats, isHidden = false, conflicts = [] } = {},
  ] of flags) {
    const option = new Option(syntax, text).default(usual).hideHelp(isHidden).conflicts(conflicts)
    if (repeats) option.argParser((value, earlier: string[] = []) => [...earlier, value])
    command.addOption(option)
    // Commander's own check comes before it sees a mistyped flag, and so would suggest nothing for `--ulr`.
    command.hook('preAction', () => {
      if (isRequired && command.getOptionValue(option.attributeName()) === undefined)
        command.error(`error: required option '${syntax}' not specified`)
    })
  }
  return command.description(description).addHelpText('after', help)
}
