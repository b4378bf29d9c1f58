import type { Redactor } from '../contract/credentials/redactor.ts'
import { groupBy } from '../contract/group-by.ts'
import { showRoute } from '../contract/identity.ts'
import { formatPath } from '../contract/paths.ts'
import { plural } from '../contract/wording.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { excerptOutput } from '../diagnostics/excerpt.ts'
import { displayPath } from '../files/paths.ts'
import { hasFailed, type SuiteRun } from '../runners/reports/suite-run.ts'
import type { Gap, RouteDifference, ScannedRoute } from '../traffic/compare-routes.ts'
import { describeDifference, isStale, severityOf } from '../traffic/difference.ts'
import type { RouteTraffic } from '../traffic/digest/digest.ts'
import { type Role, rolesOf, type Side } from '../workspace/sides/side.ts'
import type { Recorded } from './record-sides.ts'

/** A `stale-mock`, or a doubt, which is the warning `doubtful-mock`. */
export interface ScanFinding extends Diagnostic {
  route: string
  path: string
  side: string
  /** The two values, each on one line. */
  mock: string
  real: string
  /** Where the API has the value, which differs from `path` in a rename. */
  realPath: string
  replies: number
  /** `replayed` where no test reached it. */
  handlers: { file: string; line: number; replayed: boolean }[]
}

/** All that a scan prints. It holds no credential. */
export interface ScanSummary {
  routes: {
    route: string
    operation?: string | undefined
    replies: number
    mocks: number
    compared: boolean
    stale: boolean
    unsure: boolean
    gaps: Gap[]
  }[]
  diagnostics: ScanFinding[]
  notes: string[]
  /** What to do about each side that recorded nothing. */
  silences: string[]
}

export function summarize(
  scanned: readonly ScannedRoute[],
  recorded: readonly Recorded[],
  root: string,
  redactor: Redactor,
): ScanSummary {
  function toFinding({ route, operation }: ScannedRoute, difference: RouteDifference): ScanFinding {
    const { side, status, replies, realKey, mock, real, kind, doubt } = difference
    const atReal = realKey === undefined ? difference.path : difference.path.with(-1, realKey)
    const [path, realPath] = [redactor.text(formatPath(difference.path)), redactor.text(formatPath(atReal))]
    const subject = `${side.name}'s mock${status >= 400 ? ` of a ${status}` : ''}`
    return {
      ...(doubt ? { code: 'doubtful-mock', status: 'warning' } : { code: 'stale-mock' }),
      route: redactor.text(route),
      operation,
      path,
      side: side.name,
      message: `${subject} ${describeDifference(difference, path, realPath)}`,
      // One of a renamed key's two names may tell that both values are credentials.
      mock: redactor.preview(mock, [...atReal, ...difference.path]),
      real:
        kind === 'status'
          ? (real as number[]).join(' or ')
          : redactor.preview(real, [...difference.path, ...atReal]),
      realPath,
      replies,
      handlers: handlersOf(difference.mocks, root),
    }
  }

  const diagnostics: ScanFinding[] = []
  const notes = recorded.flatMap(notesOn)
  for (const route of scanned) {
    for (const difference of route.differences) {
      const finding = toFinding(route, difference)
      if (severityOf(difference) > 0) diagnostics.push(finding)
      else notes.push(`${showRoute(finding)}: ${finding.message}`)
    }
  }
  // One pattern may take paths of several lengths, as `/users/:id?` does.
  const routes = [...groupBy(scanned, (each) => redactor.text(showRoute(each))).values()].map((parts) => ({
    route: redactor.text(parts[0].route),
    operation: parts[0].operation,
    replies: totalOf(parts.flatMap(({ real }) => real ?? [])),
    mocks: totalOf(parts.flatMap(({ mocks }) => mocks.map(({ traffic }) => traffic))),
    compared: parts.some(({ isCompared }) => isCompared),
    stale: parts.some(({ differences }) => differences.some(isStale)),
    unsure: parts.some(({ differences }) => differences.some(({ doubt }) => doubt)),
    gaps: [...new Set(parts.flatMap(({ gaps }) => [...gaps]))],
  }))
  const silences = recorded.flatMap(({ side, run, api, mocks }) =>
    rolesOf(side)
      .filter((role) => (role === 'provider' ? api : mocks).count === 0)
      .map((role) => redactor.text(describeSilence(side, role, run))),
  )
  return { routes, diagnostics, notes, silences }
}

/** Each handler once, and first those that a test reached. */
function handlersOf(mocks: readonly RouteTraffic[], root: string): ScanFinding['handlers'] {
  const all = mocks.flatMap(({ handler, replayed = false }) => (handler ? [{ ...handler, replayed }] : []))
  return [...groupBy(all, ({ file, line }) => `${file}:${line}`).values()]
    .map((same) => ({
      ...same[0],
      file: displayPath(same[0].file, root),
      replayed: same.every(({ replayed }) => replayed),
    }))
    .sort((a, b) => Number(a.replayed) - Number(b.replayed))
}

function notesOn({ side, run, api, mocks }: Recorded): string[] {
  const notes: string[] = []
  if (api.count + mocks.count > 0 && (run.failure || run.files.some(hasFailed))) {
    const red = run.files
      .flatMap((file) => file.assertionResults)
      .filter(({ status }) => status === 'failed').length
    const what = red > 0 ? `has ${red} failing ${plural(red, 'test')}` : 'failed'
    notes.push(`The suite of ${side.name} ${what}. Its traffic was scanned all the same.`)
  }
  const dropped = api.dropped + mocks.dropped
  if (dropped > 0)
    notes.push(`${side.name} has more routes than are kept, so ${dropped} of its replies were skipped.`)
  return notes
}

function totalOf(traffic: readonly RouteTraffic[]): number {
  return traffic.flatMap(({ statuses }) => [...statuses.values()]).reduce((sum, { count }) => sum + count, 0)
}

const OWN_OPTIONS =
  'Its command sets NODE_OPTIONS, which can drop the recorder. Keep what is there: NODE_OPTIONS="$NODE_OPTIONS …".'

/** Why a side may have recorded nothing in a role, and what to do. The first line is the headline. */
function describeSilence(side: Side, role: Role, run: SuiteRun): string {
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
