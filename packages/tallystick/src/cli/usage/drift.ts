import type { DriftFlags } from '../commands/drift.ts'
import { BASELINE_FLAG, collect, FIXTURES_FLAG, HTML_FLAG } from './flags.ts'
import type { Usage } from './usage.ts'

const HELP = `
Examples:
  $ tallystick drift
  $ tallystick drift --only signUpFixture
  $ tallystick drift --since origin/main --shard 1/4 --json

Exit codes: 0 drift is caught; 1 holes; 2 wrong use, an invalid fixture, or a suite that is red or out of reach.`

export const driftUsage: Usage = (program, run) => {
  program
    .command('drift')
    .description('change each field of each fixture, and show which side notices')
    .option('--only <fixture>', 'mutate only this export; may be repeated', collect)
    .option('--since <git ref>', 'mutate only the fixtures that are new or changed since that commit')
    .option('--incremental', 'reuse the verdicts that nothing has outdated since the last such run')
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
    .addHelpText('after', HELP)
    .action((flags: DriftFlags) =>
      run(async (terminal) => (await import('../commands/drift.ts')).drift(flags, terminal)),
    )
}
