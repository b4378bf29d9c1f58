type Flag = readonly [syntax: string, help: string, settings?: Settings]

interface Settings {
  default?: string
  isRequired?: boolean
  repeats?: boolean
  isHidden?: boolean
  /** The flag that it cannot be given with. */
  conflicts?: string
}

export interface Usage {
  description: string
  argument?: readonly [syntax: string, help: string, choices?: readonly string[]]
  flags: readonly Flag[]
  /** Printed after the flags. */
  help: string
}

const REPEATS = { repeats: true } as const
const FIXTURES = [
  '--fixtures <path>',
  "use this folder of fixtures, or this file, instead of the config's",
] as const
const HTML = ['--html <file>', 'also write the result as an HTML page'] as const
const JUNIT = ['--junit <file>', 'also write the result as JUnit XML'] as const
const BASELINE = [
  '--update-baseline',
  'record the current findings in tallystick.baseline.json, so that only new ones fail',
] as const
const PROVIDER = [
  '--provider <package>',
  'an API, by folder or name; may be repeated (default: found by its dependencies)',
  REPEATS,
] as const
const CONSUMER = ['--consumer <package>', 'a client, by folder or name; may be repeated', REPEATS] as const

/** In the order of `--help`. */
export const COMMANDS = {
  scan: {
    description: "run your existing tests, and find mocks that differ from the API's real responses",
    flags: [
      ['--api <file>', "read an OpenAPI, HAR or Pact file instead of running the API's tests"],
      PROVIDER,
      CONSUMER,
      ['--write', 'draft a fixture for each route that both sides used, and a config if there is none'],
      ['--strict', 'fail on doubts too'],
      BASELINE,
      ['--json', 'print the result as JSON'],
    ],
    help: `
It needs no fixtures and no changes to your tests. It overwrites no file.

Examples:
  $ tallystick scan
  $ tallystick scan --provider server --consumer client
  $ tallystick scan --api openapi.yaml
  $ tallystick scan --write

Exit codes: 0 no new stale mock; 1 findings; 2 a usage error, nothing compared, or a suite that did not finish.`,
  },
  init: {
    description: 'add a config, a first fixture, and a test for the API and for each client',
    flags: [PROVIDER, CONSUMER, ['--dry-run', 'print each file in full, and write nothing']],
    help: `
It never prompts, and changes no file that exists.

Examples:
  $ tallystick init --dry-run
  $ tallystick init --provider services/api --consumer apps/web --consumer apps/admin
  $ tallystick init --provider . --consumer .

Exit codes: 0 done, or nothing to add; 2 a usage error, no package, or a file that cannot be read or written.`,
  },
  check: {
    description: "run the API's and the clients' tests, and check that both use every fixture",
    flags: [
      ['--from <file...>', 'read these Vitest or Jest JSON reports instead of running the tests'],
      ['--side <name>', 'with --save: run only the tests of this API or client'],
      ['--save <file>', 'with --side: write a report for a later --from'],
      ['--strict', 'fail on warnings too'],
      BASELINE,
      FIXTURES,
      ['--json', 'print the findings as JSON'],
      HTML,
      JUNIT,
      ['-u, --update', 'points to the update command', { isHidden: true }],
    ],
    help: `
Examples:
  $ tallystick check
  $ tallystick check --json --from apps/*/report.json
  $ tallystick check --side e2e --save e2e/report.json

Exit codes: 0 no findings, though there may be warnings; 1 findings; 2 a usage error, unreadable input or no fixtures.`,
  },
  update: {
    description: "run the API's tests, and rewrite the fixtures to what it now sends",
    flags: [
      ['--only <fixture>', 'update only this export; may be repeated', REPEATS],
      ['--dry-run', 'print the edits, and write nothing'],
      ['--json', 'print the result as JSON'],
    ],
    help: `
It edits the fixtures' files in place. Read the diff, then run check.

Examples:
  $ tallystick update
  $ tallystick update --only signUpFixture --dry-run

Exit codes: 0 nothing is left to do; 1 a fixture must be edited by hand; 2 a usage error, an invalid fixture, or a suite that did not start.`,
  },
  drift: {
    description: 'change each field of each fixture in turn, and show whose tests notice',
    flags: [
      ['--only <fixture>', 'mutate only this export; may be repeated', REPEATS],
      ['--since <git ref>', 'mutate only the fixtures that are new or changed since that commit'],
      ['--incremental', 'reuse results of the last --incremental run that are still up to date'],
      ['--shard <i/n>', 'run one of n equal parts of the mutants'],
      ['--strict', 'also change headers and values, and find keys that a client reads and a fixture lacks'],
      ['--isolate', 'run each mutant in fresh workers, which is slower'],
      BASELINE,
      FIXTURES,
      ['--json', 'print the result as JSON'],
      HTML,
    ],
    help: `
Each change is a "mutant". A mutant that a side should notice, and does not, is a "hole".

Examples:
  $ tallystick drift
  $ tallystick drift --only signUpFixture
  $ tallystick drift --since origin/main --shard 1/4 --json

Exit codes: 0 drift is caught; 1 holes; 2 a usage error, an invalid fixture, or a suite that fails or cannot be measured.`,
  },
  report: {
    description: 'make one HTML page from saved results of check and drift, merging any shards',
    argument: ['<json...>', 'files with the output of check --json and drift --json'],
    flags: [['--out <html>', 'the page to write', { isRequired: true }]],
    help: `
Examples:
  $ tallystick report check.json drift-*.json --out report.html

Exit codes: 0 the contract holds; 1 holes or findings; 2 a usage error, unreadable input or a missing shard.`,
  },
  verify: {
    description: 'replay the fixtures against a running API in any language',
    flags: [
      ['--url <base>', "the API's base URL", { isRequired: true }],
      ['--header <line>', "send 'name: value' with every request; may be repeated", REPEATS],
      [
        '--unique <string>',
        'replace this example value with a new one for each fixture; may be repeated',
        REPEATS,
      ],
      ['--ref <git ref>', "replay that commit's fixtures: do the shipped clients still work?"],
      ['--variants', "also send the other forms of each request that a fixture's rules allow"],
      FIXTURES,
      ['--json', 'print the results as JSON'],
      JUNIT,
    ],
    help: `
It sends real requests, including ones that write data. It does not verify a fixture's errors.

Examples:
  $ tallystick verify --url http://localhost:3000 --unique ada@example.com
  $ tallystick verify --url http://localhost:3000 --ref v1.4.0 --header "authorization: Bearer $TOKEN"

Exit codes: 0 the API matches; 1 a fixture failed; 2 the API cannot be reached, a usage error,
unreadable input or no fixtures.`,
  },
  diff: {
    description: 'show what changed since a commit, and whether it breaks deployed clients',
    argument: ['<ref>', 'a git branch, tag or commit'],
    flags: [
      FIXTURES,
      ['--old-fixtures <path>', 'where that commit kept its fixtures (default: where its config says)'],
      ['--json', 'print the changes as JSON'],
      ['--markdown', 'print a table for a pull request', { conflicts: 'json' }],
    ],
    help: `
Examples:
  $ tallystick diff v1.4.0
  $ tallystick diff origin/main --markdown > comment.md

Exit codes: 0 nothing breaks, or the config's \`ignore\` accepts what does; 1 a breaking change;
2 a usage error, unreadable input or no fixtures.`,
  },
  serve: {
    description: 'answer HTTP requests from the fixtures, and reload when they change',
    flags: [
      ['--port <n>', 'the port to listen on; 0 picks a free one', { default: '4010' }],
      ['--host <address>', 'the address to listen on', { default: '127.0.0.1' }],
      ['--exact', 'match a request by its exact values, not just its shape'],
      ['--origin <origin>', 'allow pages from this origin as well as localhost; may be repeated', REPEATS],
      ['--proxy <url>', 'send routes that have no fixture to this API'],
      ['--interval <ms>', "the time between a stream's events"],
      FIXTURES,
    ],
    help: `
To choose a response, send the header "Prefer: error=<name>", "Prefer: example=<name>" or "Prefer: variant=<name>".

Examples:
  $ tallystick serve --port 4010
  $ tallystick serve --exact --origin https://app.example.test

Exit codes: it runs until a signal such as Ctrl-C ends it; 2 a usage error, unreadable input, no fixtures or a port in use.`,
  },
  import: {
    description: 'write fixture files from a Pact, HAR or OpenAPI file',
    argument: ['<file>', 'JSON or YAML; the format is detected from the content'],
    flags: [
      ['--out <dir>', 'the folder to write to', { isRequired: true }],
      ['--force', 'overwrite files that exist'],
      ['--json', 'print the result as JSON'],
    ],
    help: `
Examples:
  $ tallystick import openapi.yaml --out packages/fixtures/src/petstore
  $ tallystick import checkout.har --out recorded --force --json

Exit codes: 0 fixtures were written; 2 a usage error, unreadable input, an output file that already exists, or nothing to import.`,
  },
  export: {
    description: 'write the fixtures as a Pact file or an OpenAPI document',
    argument: ['<format>', 'what to write', ['pact', 'openapi']],
    flags: [
      ['--out <file>', 'write here, not to stdout; OpenAPI is YAML in a .yaml or .yml file'],
      ['--force', 'overwrite that file if it exists'],
      FIXTURES,
      ['--consumer <name>', "the Pact's consumer (default: the workspace's only consumer)"],
      ['--provider <name>', "the Pact's provider (default: the workspace's provider)"],
    ],
    help: `
Examples:
  $ tallystick export pact --consumer web --provider api > web-api.json
  $ tallystick export openapi --out openapi.yaml

Anything that the format cannot express is listed on stderr.

Exit codes: 0 exported; 2 a usage error, an output file that already exists, an invalid fixture or no fixtures.`,
  },
} as const satisfies Record<string, Usage>

export type Name = keyof typeof COMMANDS

/** A command's flags as Commander gives them: `--dry-run` is `dryRun?: boolean`. */
export type Flags<N extends Name> = { [F in FlagOf<N> as KeyOf<F[0]>]?: ValueOf<F> } & {
  [F in FlagOf<N> as F extends AlwaysSet ? KeyOf<F[0]> : never]: string
}

type AlwaysSet = { 2: { isRequired: true } | { default: string } }
type FlagOf<N extends Name> = (typeof COMMANDS)[N]['flags'][number]
type KeyOf<Syntax extends string> = `${Syntax} ` extends `${string}--${infer Key} ${string}`
  ? CamelCase<Key>
  : never
type CamelCase<Key> = Key extends `${infer First}-${infer Rest}` ? `${First}${Capitalize<Rest>}` : Key
type ValueOf<F> = F extends { 0: `${string}...>` } | { 2: typeof REPEATS }
  ? string[]
  : F extends { 0: `${string}>` }
    ? string
    : boolean
