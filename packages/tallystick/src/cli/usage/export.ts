import { Argument } from 'commander'
import type { ExportFlags, ExportFormat } from '../commands/export.ts'
import { FIXTURES_FLAG } from './flags.ts'
import type { Usage } from './usage.ts'

const HELP = `
Examples:
  $ tallystick export pact --consumer web --provider api > web-api.json
  $ tallystick export openapi --out openapi.yaml

What the format cannot carry is listed on stderr.

Exit codes: 0 exported; 2 wrong use, a file in the way, an invalid fixture or no fixtures.`

export const exportUsage: Usage = (program, run) => {
  program
    .command('export')
    .description('write the fixtures as a Pact file or an OpenAPI document')
    .addArgument(new Argument('<format>', 'what to write').choices(['pact', 'openapi']))
    .option('--out <file>', 'write here, not to stdout; OpenAPI is YAML in a .yaml or .yml file')
    .option('--force', 'overwrite that file if it exists')
    .option(...FIXTURES_FLAG)
    .option('--consumer <name>', "the Pact's consumer (default: the workspace's only consumer)")
    .option('--provider <name>', "the Pact's provider (default: the workspace's provider)")
    .addHelpText('after', HELP)
    .action((format: ExportFormat, flags: ExportFlags) =>
      run(async (terminal) =>
        (await import('../commands/export.ts')).exportFixtures(format, flags, terminal),
      ),
    )
}
