import { Option } from 'commander'
import type { DiffFlags } from '../commands/diff.ts'
import { FIXTURES_FLAG } from './flags.ts'
import type { Usage } from './usage.ts'

const HELP = `
Examples:
  $ tallystick diff v1.4.0
  $ tallystick diff origin/main --markdown > comment.md

Exit codes: 0 nothing breaks, or the config's \`ignore\` accepts what does; 1 a breaking change;
2 wrong use, unreadable input or no fixtures.`

export const diffUsage: Usage = (program, run) => {
  program
    .command('diff')
    .description('show what changed since a commit, and whether it breaks deployed clients')
    .argument('<ref>', 'a git branch, tag or commit')
    .option(...FIXTURES_FLAG)
    .option('--old-fixtures <path>', "where that commit kept its fixtures, in place of its config's")
    .option('--json', 'print the changes as JSON')
    .addOption(new Option('--markdown', 'print a table for a pull request').conflicts('json'))
    .addHelpText('after', HELP)
    .action((ref: string, flags: DiffFlags) =>
      run(async (terminal) => (await import('../commands/diff.ts')).diff(ref, flags, terminal)),
    )
}
