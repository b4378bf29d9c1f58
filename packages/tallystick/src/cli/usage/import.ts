import type { ImportFlags } from '../commands/import.ts'
import type { Usage } from './usage.ts'

const HELP = `
Examples:
  $ tallystick import openapi.yaml --out packages/fixtures/src/petstore
  $ tallystick import checkout.har --out recorded --force --json

Exit codes: 0 fixtures were written; 2 wrong use, unreadable input, a file in the way or nothing to import.`

export const importUsage: Usage = (program, run) => {
  program
    .command('import')
    .description('write fixture files from a Pact, HAR or OpenAPI file')
    .argument('<file>', 'JSON or YAML; its content tells the format')
    .requiredOption('--out <dir>', 'the folder to write to')
    .option('--force', 'overwrite files that exist')
    .option('--json', 'print the result as JSON')
    .addHelpText('after', HELP)
    .action((file: string, flags: ImportFlags) =>
      run(async (terminal) => (await import('../commands/import.ts')).importFile(file, flags, terminal)),
    )
}
