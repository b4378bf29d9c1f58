import { Argument, type Command, Option } from 'commander'
import type { CheckFlags } from './commands/check.ts'
import type { DiffFlags } from './commands/diff.ts'
import type { DriftFlags } from './commands/drift.ts'
import type { ExportFlags, ExportFormat } from './commands/export.ts'
import type { ImportFlags } from './commands/import.ts'
import type { InitFlags } from './commands/init.ts'
import type { ReportFlags } from './commands/report.ts'
import type { ScanFlags } from './commands/scan.ts'
import type { ServeFlags } from './commands/serve.ts'
import type { UpdateFlags } from './commands/update.ts'
import type { VerifyFlags } from './commands/verify.ts'
import type { Terminal } from './terminal.ts'

/** Runs a command in the terminal, and takes what it resolves to for the exit code. */
type Run = (command: (terminal: Terminal) => Promise<number>) => Promise<void>

/** Each declares a command's flags and help, in the order of `--help`. A command's code is imported only when it runs. */
export const COMMANDS = [
  scanUsage,
  initUsage,
  checkUsage,
  updateUsage,
  driftUsage,
  reportUsage,
  verifyUsage,
  diffUsage,
  serveUsage,
  importUsage,
  exportUsage,
]

const FIXTURES_FLAG = [
  '--fixtures <path>',
  "use this folder of fixtures, or this file, instead of the config's",
] as const
const HTML_FLAG = ['--html <file>', 'also write the result as an HTML page'] as const
const JUNIT_FLAG = ['--junit <file>', 'also write the result as JUnit XML'] as const
const BASELINE_FLAG = [
  '--update-baseline',
  'record the current findings in tallystick.baseline.json, so that only new ones fail',
] as const

/** The parser of a flag that may be repeated. */
function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value]
}

const SCAN_HELP = `
It needs no fixtures and no changes to your tests. It overwrites no file.

Examples:
  $ tallystick scan
  $ tallystick scan --provider server --consumer client
  $ tallystick scan --api openapi.yaml
  $ tallystick scan --write

Exit codes: 0 no new stale mock; 1 findings; 2 a usage error, nothing compared, or a suite that did not finish.`

function scanUsage(program: Command, run: Run): void {
  program
    .command('scan')
    .description("run your existing tests, and find mocks that differ from the API's real responses")
    .option('--api <file>', "read an OpenAPI, HAR or Pact file instead of running the API's tests")
    .option(
      '--provider <package>',
      'an API, by folder or name; may be repeated (default: found by its dependencies)',
      collect,
    )
    .option('--consumer <package>', 'a client, by folder or name; may be repeated', collect)
    .option('--write', 'draft a fixture for each route that both sides used, and a config if there is none')
    .option(...BASELINE_FLAG)
    .option('--json', 'print the result as JSON')
    .addHelpText('after', SCAN_HELP)
    .action((flags: ScanFlags) =>
      run(async (terminal) => (await import('./commands/scan.ts')).scan(flags, terminal)),
    )
}

const INIT_HELP = `
It never prompts, and changes no file that exists.

Examples:
  $ tallystick init --dry-run
  $ tallystick init --provider services/api --consumer apps/web --consumer apps/admin
  $ tallystick init --provider . --consumer .

Exit codes: 0 done, or nothing to add; 2 a usage error, no package, or a file that cannot be read or written.`

function initUsage(program: Command, run: Run): void {
  program
    .command('init')
    .description('add a config, a first fixture, and a test for the API and for each client')
    .option(
      '--provider <package>',
      'an API, by folder or name; may be repeated (default: found by its dependencies)',
      collect,
    )
    .option('--consumer <package>', 'a client, by folder or name; may be repeated', collect)
    .option('--dry-run', 'print each file in full, and write nothing')
    .addHelpText('after', INIT_HELP)
    .action((flags: InitFlags) =>
      run(async (terminal) => (await import('./commands/init.ts')).init(flags, terminal)),
    )
}

const CHECK_HELP = `
Examples:
  $ tallystick check
  $ tallystick check --json --from apps/*/report.json
  $ tallystick check --side e2e --save e2e/report.json

Exit codes: 0 no findings, though there may be warnings; 1 findings; 2 a usage error, unreadable input or no fixtures.`

function checkUsage(program: Command, run: Run): void {
  program
    .command('check')
    .description("run the API's and the clients' tests, and check that both use every fixture")
    .option('--from <file...>', 'read these Vitest or Jest JSON reports instead of running the tests')
    .option('--side <name>', 'with --save: run only the tests of this API or client')
    .option('--save <file>', 'with --side: write a report for a later --from')
    .option('--strict', 'fail on warnings too')
    .option(...BASELINE_FLAG)
    .option(...FIXTURES_FLAG)
    .option('--json', 'print the findings as JSON')
    .option(...HTML_FLAG)
    .option(...JUNIT_FLAG)
    .addOption(new Option('-u, --update').hideHelp())
    .on('option:update', () =>
      program.error(
        'error: check changes no fixture. To rewrite them to what the API now sends, run tallystick update.',
      ),
    )
    .addHelpText('after', CHECK_HELP)
    .action((flags: CheckFlags) =>
      run(async (terminal) => (await import('./commands/check.ts')).check(flags, terminal)),
    )
}

const UPDATE_HELP = `
It edits the fixtures' files in place. Read the diff, then run check.

Examples:
  $ tallystick update
  $ tallystick update --only signUpFixture --dry-run

Exit codes: 0 nothing is left to do; 1 a fixture must be edited by hand; 2 a usage error, an invalid fixture, or a suite that did not start.`

function updateUsage(program: Command, run: Run): void {
  program
    .command('update')
    .description("run the API's tests, and rewrite the fixtures to what it now sends")
    .option('--only <fixture>', 'update only this export; may be repeated', collect)
    .option('--dry-run', 'print the edits, and write nothing')
    .option('--json', 'print the result as JSON')
    .addHelpText('after', UPDATE_HELP)
    .action((flags: UpdateFlags) =>
      run(async (terminal) => (await import('./commands/update.ts')).update(flags, terminal)),
    )
}

const DRIFT_HELP = `
Each change is a "mutant". A mutant that a side should notice, and does not, is a "hole".

Examples:
  $ tallystick drift
  $ tallystick drift --only signUpFixture
  $ tallystick drift --since origin/main --shard 1/4 --json

Exit codes: 0 drift is caught; 1 holes; 2 a usage error, an invalid fixture, or a suite that fails or cannot be measured.`

function driftUsage(program: Command, run: Run): void {
  program
    .command('drift')
    .description('change each field of each fixture in turn, and show whose tests notice')
    .option('--only <fixture>', 'mutate only this export; may be repeated', collect)
    .option('--since <git ref>', 'mutate only the fixtures that are new or changed since that commit')
    .option('--incremental', 'reuse results of the last --incremental run that are still up to date')
    .option('--shard <i/n>', 'run one of n equal parts of the mutants')
    .option(
      '--strict',
      'also change headers and values, and find keys that a client reads and a fixture lacks',
    )
    .option('--isolate', 'run each mutant in fresh workers, which is slower')
    .option(...BASELINE_FLAG)
    .option(...FIXTURES_FLAG)
    .option('--json', 'print the result as JSON')
    .option(...HTML_FLAG)
    .addHelpText('after', DRIFT_HELP)
    .action((flags: DriftFlags) =>
      run(async (terminal) => (await import('./commands/drift.ts')).drift(flags, terminal)),
    )
}

const REPORT_HELP = `
Examples:
  $ tallystick report check.json drift-*.json --out report.html

Exit codes: 0 the contract holds; 1 holes or findings; 2 a usage error, unreadable input or a missing shard.`

function reportUsage(program: Command, run: Run): void {
  program
    .command('report')
    .description('make one HTML page from saved results of check and drift, merging any shards')
    .argument('<json...>', 'files with the output of check --json and drift --json')
    .requiredOption('--out <html>', 'the page to write')
    .addHelpText('after', REPORT_HELP)
    .action((files: string[], flags: ReportFlags) =>
      run(async (terminal) => (await import('./commands/report.ts')).report(files, flags, terminal)),
    )
}

const VERIFY_HELP = `
It sends real requests, including ones that write data. It does not verify a fixture's errors.

Examples:
  $ tallystick verify --url http://localhost:3000 --unique ada@example.com
  $ tallystick verify --url http://localhost:3000 --ref v1.4.0 --header "authorization: Bearer $TOKEN"

Exit codes: 0 the API matches; 1 a fixture failed; 2 the API cannot be reached, a usage error,
unreadable input or no fixtures.`

function verifyUsage(program: Command, run: Run): void {
  program
    .command('verify')
    .description('replay the fixtures against a running API in any language')
    .requiredOption('--url <base>', "the API's base URL")
    .option('--header <line>', "send 'name: value' with every request; may be repeated", collect)
    .option(
      '--unique <string>',
      'replace this example value with a new one for each fixture; may be repeated',
      collect,
    )
    .option('--ref <git ref>', "replay that commit's fixtures: do the shipped clients still work?")
    .option('--variants', "also send the other forms of each request that a fixture's rules allow")
    .option(...FIXTURES_FLAG)
    .option('--json', 'print the results as JSON')
    .option(...JUNIT_FLAG)
    .addHelpText('after', VERIFY_HELP)
    .action((flags: VerifyFlags) =>
      run(async (terminal) => (await import('./commands/verify.ts')).verify(flags, terminal)),
    )
}

const DIFF_HELP = `
Examples:
  $ tallystick diff v1.4.0
  $ tallystick diff origin/main --markdown > comment.md

Exit codes: 0 nothing breaks, or the config's \`ignore\` accepts what does; 1 a breaking change;
2 a usage error, unreadable input or no fixtures.`

function diffUsage(program: Command, run: Run): void {
  program
    .command('diff')
    .description('show what changed since a commit, and whether it breaks deployed clients')
    .argument('<ref>', 'a git branch, tag or commit')
    .option(...FIXTURES_FLAG)
    .option('--old-fixtures <path>', 'where that commit kept its fixtures (default: where its config says)')
    .option('--json', 'print the changes as JSON')
    .addOption(new Option('--markdown', 'print a table for a pull request').conflicts('json'))
    .addHelpText('after', DIFF_HELP)
    .action((ref: string, flags: DiffFlags) =>
      run(async (terminal) => (await import('./commands/diff.ts')).diff(ref, flags, terminal)),
    )
}

const SERVE_HELP = `
To choose a response, send the header "Prefer: error=<name>", "Prefer: example=<name>" or "Prefer: variant=<name>".

Examples:
  $ tallystick serve --port 4010
  $ tallystick serve --exact --origin https://app.example.test

Exit codes: it runs until a signal such as Ctrl-C ends it; 2 a usage error, unreadable input, no fixtures or a port in use.`

function serveUsage(program: Command, run: Run): void {
  program
    .command('serve')
    .description('answer HTTP requests from the fixtures, and reload when they change')
    .option('--port <n>', 'the port to listen on; 0 picks a free one', '4010')
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--exact', 'match a request by its exact values, not just its shape')
    .option(
      '--origin <origin>',
      'allow pages from this origin as well as localhost; may be repeated',
      collect,
    )
    .option('--proxy <url>', 'send routes that have no fixture to this API')
    .option('--interval <ms>', "the time between a stream's events")
    .option(...FIXTURES_FLAG)
    .addHelpText('after', SERVE_HELP)
    .action((flags: ServeFlags) =>
      run(async (terminal) => (await import('./commands/serve.ts')).serve(flags, terminal)),
    )
}

const IMPORT_HELP = `
Examples:
  $ tallystick import openapi.yaml --out packages/fixtures/src/petstore
  $ tallystick import checkout.har --out recorded --force --json

Exit codes: 0 fixtures were written; 2 a usage error, unreadable input, an output file that already exists, or nothing to import.`

function importUsage(program: Command, run: Run): void {
  program
    .command('import')
    .description('write fixture files from a Pact, HAR or OpenAPI file')
    .argument('<file>', 'JSON or YAML; the format is detected from the content')
    .requiredOption('--out <dir>', 'the folder to write to')
    .option('--force', 'overwrite files that exist')
    .option('--json', 'print the result as JSON')
    .addHelpText('after', IMPORT_HELP)
    .action((file: string, flags: ImportFlags) =>
      run(async (terminal) => (await import('./commands/import.ts')).importFile(file, flags, terminal)),
    )
}

const EXPORT_HELP = `
Examples:
  $ tallystick export pact --consumer web --provider api > web-api.json
  $ tallystick export openapi --out openapi.yaml

Anything that the format cannot express is listed on stderr.

Exit codes: 0 exported; 2 a usage error, an output file that already exists, an invalid fixture or no fixtures.`

function exportUsage(program: Command, run: Run): void {
  program
    .command('export')
    .description('write the fixtures as a Pact file or an OpenAPI document')
    .addArgument(new Argument('<format>', 'what to write').choices(['pact', 'openapi']))
    .option('--out <file>', 'write here, not to stdout; OpenAPI is YAML in a .yaml or .yml file')
    .option('--force', 'overwrite that file if it exists')
    .option(...FIXTURES_FLAG)
    .option('--consumer <name>', "the Pact's consumer (default: the workspace's only consumer)")
    .option('--provider <name>', "the Pact's provider (default: the workspace's provider)")
    .addHelpText('after', EXPORT_HELP)
    .action((format: ExportFormat, flags: ExportFlags) =>
      run(async (terminal) => (await import('./commands/export.ts')).exportFixtures(format, flags, terminal)),
    )
}
