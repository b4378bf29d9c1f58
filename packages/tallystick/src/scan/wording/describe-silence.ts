import { excerptOutput } from '../../runners/process/excerpt-output.ts'
import type { SuiteRun } from '../../runners/reports/suite-run.ts'
import type { Role, Side } from '../../workspace/sides/side.ts'

const OWN_OPTIONS =
  'Its command sets NODE_OPTIONS, which can drop the recorder. Keep what is there: NODE_OPTIONS="$NODE_OPTIONS …".'

/** Why a side may have recorded nothing in a role, and what to do. The first line is the headline. */
export function describeSilence(side: Side, role: Role, run: SuiteRun): string {
  const headline = `${side.name} recorded no ${role === 'provider' ? 'reply of the API' : 'reply of a mock'}.`
  const hasRun = run.files.some(({ assertionResults }) =>
    assertionResults.some(({ status }) => status === 'passed'),
  )
  const output = run.files.find(({ message }) => message)?.message || run.failure?.output
  if (output !== undefined && !hasRun) {
    const quoted = excerptOutput(output).replace(/^/gm, '  │ ')
    const cause = run.failure?.isCommand
      ? 'Its command did not exit with 0. Get it to pass'
      : 'Its suite did not start, or no test passed. Get it to run'
    return `${headline}\n${cause} in ${side.folder}, then scan again.\n${quoted}`
  }
  const causes = role === 'provider' ? providerCauses(side) : consumerCauses(side)
  return [`${headline} Likely causes:`, ...causes.map((cause) => `- ${cause}`)].join('\n')
}

function providerCauses({ runner }: Side): string[] {
  return [
    "Its tests call handlers directly, or through Hono's app.request, with no socket. Send the requests with supertest, or fetch from a server that listens.",
    ...(runner === 'command' ? [OWN_OPTIONS] : []),
    'Its HTTP tests have a config or a script of their own. Give the side its `args` or `command` in the config.',
    'It is not the API. Name that with --provider <folder>.',
  ]
}

function consumerCauses({ runner }: Side): string[] {
  return [
    ...(runner === 'command'
      ? ['It runs through a command, where mocks are recorded only if that runs Jest.']
      : []),
    'Its tests stub `fetch` or mock the client module, so no request is made. Answer the requests with MSW handlers.',
    'No test imports its handlers. Import them in one test file, which need not call them.',
    'It does not use MSW. Start from fixtures, with `tallystick init`.',
    'It is no client. Name those with --consumer <folder>.',
  ]
}
