import type { InitFlags } from '../commands/init.ts'
import { collect } from './flags.ts'
import type { Usage } from './usage.ts'

const HELP = `
It never prompts, and changes no file that exists.

Examples:
  $ tallystick init --dry-run
  $ tallystick init --provider services/api --consumer apps/web --consumer apps/admin
  $ tallystick init --provider . --consumer .

Exit codes: 0 done, or nothing to add; 2 wrong use, no package, or a file that cannot be read or written.`

export const initUsage: Usage = (program, run) => {
  program
    .command('init')
    .description('add the config, a first fixture and a test for each side, in its own runner')
    .option(
      '--provider <package>',
      'an API, by folder or name; may be repeated (default: found by its dependencies)',
      collect,
    )
    .option('--consumer <package>', 'a client, by folder or name; may be repeated', collect)
    .option('--dry-run', 'print each file in full, and write nothing')
    .addHelpText('after', HELP)
    .action((flags: InitFlags) =>
      run(async (terminal) => (await import('../commands/init.ts')).init(flags, terminal)),
    )
}
