import type { CheckFlags } from '../commands/check.ts'
import { BASELINE_FLAG, FIXTURES_FLAG, HTML_FLAG, JUNIT_FLAG } from './flags.ts'
import type { Usage } from './usage.ts'

const HELP = `
Examples:
  $ tallystick check
  $ tallystick check --json --from apps/*/report.json
  $ tallystick check --side e2e --save e2e/report.json

Exit codes: 0 no findings, though there may be warnings; 1 findings; 2 wrong use, unreadable input or no fixtures.`

export const checkUsage: Usage = (program, run) => {
  program
    .command('check')
    .description("run each side's tests, then report holes in the contract")
    .option('--from <file...>', "read Vitest's or Jest's JSON reports of runs already made, and run nothing")
    .option('--side <name>', "with --save: run only this side's tests, and judge nothing else")
    .option('--save <file>', "write that side's report, for --from")
    .option('--strict', 'count warnings as findings')
    .option(...BASELINE_FLAG)
    .option(...FIXTURES_FLAG)
    .option('--json', 'print the findings as JSON')
    .option(...HTML_FLAG)
    .option(...JUNIT_FLAG)
    .addHelpText('after', HELP)
    .action((flags: CheckFlags) =>
      run(async (terminal) => (await import('../commands/check.ts')).check(flags, terminal)),
    )
}
