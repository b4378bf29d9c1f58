import type { ScanFlags } from '../commands/scan.ts'
import { collect } from './flags.ts'
import type { Usage } from './usage.ts'

const HELP = `
It needs no fixtures and no edit to a test, and overwrites nothing.

Examples:
  $ tallystick scan
  $ tallystick scan --provider server --consumer client
  $ tallystick scan --write

Exit codes: 0 no stale mock; 1 findings; 2 wrong use, or a side that recorded nothing.`

export const scanUsage: Usage = (program, run) => {
  program
    .command('scan')
    .description(
      "run the tests that you have, and find the MSW mocks that differ from the API's real replies",
    )
    .option(
      '--provider <package>',
      'an API, by folder or name; may be repeated (default: found by its dependencies)',
      collect,
    )
    .option('--consumer <package>', 'a client, by folder or name; may be repeated', collect)
    .option(
      '--write',
      'draft a fixture for each route that both sides touched, and a config if there is none',
    )
    .option('--json', 'print the result as JSON')
    .addHelpText('after', HELP)
    .action((flags: ScanFlags) =>
      run(async (terminal) => (await import('../commands/scan.ts')).scan(flags, terminal)),
    )
}
