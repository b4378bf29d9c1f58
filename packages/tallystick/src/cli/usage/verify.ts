import type { VerifyFlags } from '../commands/verify.ts'
import { collect, FIXTURES_FLAG, JUNIT_FLAG } from './flags.ts'
import type { Usage } from './usage.ts'

const HELP = `
It sends real requests, writes included. It cannot provoke a fixture's errors.

Examples:
  $ tallystick verify --url http://localhost:3000 --unique ada@example.com
  $ tallystick verify --url http://localhost:3000 --ref v1.4.0 --header "authorization: Bearer $TOKEN"

Exit codes: 0 the API matches; 1 a fixture failed; 2 the API cannot be reached, wrong use,
unreadable input or no fixtures.`

export const verifyUsage: Usage = (program, run) => {
  program
    .command('verify')
    .description('replay the fixtures against a running API in any language')
    .requiredOption('--url <base>', "the API's base URL")
    .option('--header <line>', "send 'name: value' with every request; may be repeated", collect)
    .option('--unique <string>', 'replace this example with a fresh variant; may be repeated', collect)
    .option('--ref <git ref>', "replay that commit's fixtures: do the shipped clients still work?")
    .option('--variants', "also send each request that the fixtures' rules allow beside the example")
    .option(...FIXTURES_FLAG)
    .option('--json', 'print the results as JSON')
    .option(...JUNIT_FLAG)
    .addHelpText('after', HELP)
    .action((flags: VerifyFlags) =>
      run(async (terminal) => (await import('../commands/verify.ts')).verify(flags, terminal)),
    )
}
