import type { ReportFlags } from '../commands/report.ts'
import type { Usage } from './usage.ts'

const HELP = `
Examples:
  $ tallystick report check.json drift-*.json --out report.html

Exit codes: 0 the contract holds; 1 holes or findings; 2 wrong use, unreadable input or a missing shard.`

export const reportUsage: Usage = (program, run) => {
  program
    .command('report')
    .description('make one page from saved results of check and drift, with shards merged')
    .argument('<json...>', 'what check --json and drift --json printed')
    .requiredOption('--out <html>', 'the page to write')
    .addHelpText('after', HELP)
    .action((files: string[], flags: ReportFlags) =>
      run(async (terminal) => (await import('../commands/report.ts')).report(files, flags, terminal)),
    )
}
