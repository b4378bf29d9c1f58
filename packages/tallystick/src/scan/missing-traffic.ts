import { excerptOutput } from '../diagnostics/excerpt.ts'
import type { SuiteRun } from '../runners/reports/suite-run.ts'
import { type Role, rolesOf, type Side } from '../workspace/sides/side.ts'
import type { Recorded } from './record-sides.ts'

/** Why a side's traffic is missing, in whole or in part, and what to do. The first line of each is its headline. */
export function explainMissingTraffic({ side, run, api, mocks }: Recorded): string[] {
  const unrecorded = rolesOf(side).filter((role) => (role === 'provider' ? api : mocks).count === 0)
  const crash = describeCrash(side, run)
  // The files that did not run may be those with the traffic, so no other cause is suggested.
  if (unrecorded.length === 0 || (crash.length > 0 && hasRun(run))) return crash
  return unrecorded.map((role) => describeNoTraffic(side, role, run))
}

function hasRun({ files }: SuiteRun): boolean {
  return files.some(({ assertionResults }) => assertionResults.some(({ status }) => status === 'passed'))
}

/** A failing test is not a crash. A file with no result is one, and so is a suite that wrote no report. */
function describeCrash({ name, folder, runner }: Side, { files, failure }: SuiteRun): string[] {
  if (!failure || failure.isCommand) return []
  const unfinished = files.filter(({ status, assertionResults: tests }) =>
    // To Jest, a pending test is a skipped one.
    tests.length === 0
      ? status === 'failed'
      : runner === 'vitest' && tests.some((test) => test.status === 'pending'),
  )
  if (files.length > 0 && unfinished.length === 0) return []
  const [first] = unfinished
  const others = unfinished.length > 1 ? ` and ${unfinished.length - 1} more` : ''
  const what = first ? `${first.name}${others} did not load, or crashed` : 'it crashed'
  return [
    `The suite of ${name} did not finish: ${what}.\nGet it to run in ${folder}, then scan again.\n${quote(first?.message || failure.output)}`,
  ]
}

function quote(output: string): string {
  return excerptOutput(output).replace(/^/gm, '  │ ')
}

const OWN_OPTIONS =
  'Its command sets NODE_OPTIONS, which can turn recording off. Keep the existing value: NODE_OPTIONS="$NODE_OPTIONS …".'

function describeNoTraffic(side: Side, role: Role, run: SuiteRun): string {
  if (side.isDocument) return `${side.name} has no API response that could be read.`
  const headline = `${side.name} recorded no ${role === 'provider' ? 'response from the API' : 'response from a mock'}.`
  const output = run.files.find(({ message }) => message)?.message || run.failure?.output
  if (output !== undefined && !hasRun(run)) {
    const cause = run.failure?.isCommand
      ? 'Its command did not exit with 0. Get it to pass'
      : 'Its suite did not start, or no test passed. Get it to run'
    const other = role === 'provider' ? ' Or name its OpenAPI, HAR or Pact file with --api <file>.' : ''
    const how =
      side.args.length > 0
        ? ` It ran with \`${side.args.join(' ')}\`; the config's \`args\` change that.`
        : ''
    return `${headline}\n${cause} in ${side.folder}, then scan again.${how}${other}\n${quote(output)}`
  }
  const causes = role === 'provider' ? providerCauses(side) : consumerCauses(side)
  return [`${headline} Likely causes:`, ...causes.map((cause) => `- ${cause}`)].join('\n')
}

function providerCauses({ runner }: Side): string[] {
  return [
    "Its tests call controllers directly. Send the requests with supertest, or name the API's OpenAPI, HAR or Pact file with --api <file>.",
    ...(runner === 'command' ? [OWN_OPTIONS] : []),
    'Its HTTP tests have a config or a script of their own. Give the side its `args` or `command` in the config.',
    'This folder is not the API. Name the API with --provider <folder>.',
  ]
}

function consumerCauses({ runner }: Side): string[] {
  return [
    ...(runner === 'command'
      ? ['Its tests run through a `command`. Mocks are then recorded only if the command runs Jest.']
      : []),
    'Its tests mock hooks or stores, and nothing that makes a request. Start from fixtures, with `tallystick init`.',
    'No test imports its MSW handlers. Import them in one test file. The test does not have to call them.',
    'This folder is not a client. Name each client with --consumer <folder>.',
  ]
}
