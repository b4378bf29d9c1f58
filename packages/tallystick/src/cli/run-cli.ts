import { inspect } from 'node:util'
import { Command, CommanderError } from 'commander'
import manifest from '../../package.json' with { type: 'json' }
import { TallystickError } from '../contract/errors.ts'
import type { CheckFlags } from './commands/check.ts'
import type { DriftFlags } from './commands/drift.ts'
import type { ReportFlags } from './commands/report.ts'
import { printable } from './printable.ts'
import type { Terminal } from './terminal.ts'

const CHECK_HELP = `
Examples:
  $ tallystick check
  $ tallystick check --json --from apps/*/report.json

Exit codes: 0 the contract holds; 1 findings; 2 wrong use, unreadable input or no fixtures.`

const DRIFT_HELP = `
Examples:
  $ tallystick drift
  $ tallystick drift --only signUpFixture
  $ tallystick drift --since origin/main --shard 1/4 --json

Exit codes: 0 drift is caught; 1 holes; 2 wrong use, an invalid fixture, or a suite that is red or out of reach.`

const REPORT_HELP = `
Examples:
  $ tallystick report check.json drift-*.json --out report.html

Exit codes: 0 the contract holds; 1 holes or findings; 2 wrong use, unreadable input or a missing shard.`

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
    .option('--html <file>', 'also write the result as a page')
    .addHelpText('after', CHECK_HELP)
    .action(async (flags: CheckFlags) => {
      exitCode = await (await import('./commands/check.ts')).check(flags, terminal)
    })

  program
    .command('drift')
    .description('change each field of each fixture, and show which side notices')
    .option('--only <fixture>', 'mutate only this export; may be repeated', (name, names: string[] = []) => [
      ...names,
      name,
    ])
    .option('--since <git ref>', 'mutate only the fixtures that are new or changed since that commit')
    .option('--shard <i/n>', 'run one of n equal parts of the mutants')
    .option('--isolate', 'run each mutant in fresh workers, which is slower')
    .option('--fixtures <path>', "a folder of fixtures, or one file, in place of the config's")
    .option('--json', 'print the result as JSON')
    .option('--html <file>', 'also write the result as a page')
    .addHelpText('after', DRIFT_HELP)
    .action(async (flags: DriftFlags) => {
      exitCode = await (await import('./commands/drift.ts')).drift(flags, terminal)
    })

  program
    .command('report')
    .description('make one page from saved results of check and drift, with shards merged')
    .argument('<json...>', 'what check --json and drift --json printed')
    .requiredOption('--out <html>', 'the page to write')
    .addHelpText('after', REPORT_HELP)
    .action(async (files: string[], flags: ReportFlags) => {
      exitCode = (await import('./commands/report.ts')).report(files, flags, terminal)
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
