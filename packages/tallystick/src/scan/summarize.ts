import { groupBy } from '../contract/group-by.ts'
import { formatPath } from '../contract/paths/path.ts'
import { plural } from '../contract/wording/plural.ts'
import { showRoute } from '../contract/wording/show-route.ts'
import { displayPath } from '../files/display-path.ts'
import { hasFailed } from '../runners/reports/suite-run.ts'
import { isStale } from '../traffic/compare/departure.ts'
import type { RouteTraffic } from '../traffic/digest/digest.ts'
import type { Redactor } from '../traffic/redactor.ts'
import { rolesOf } from '../workspace/sides/side.ts'
import type { Difference, Gap, ScannedRoute } from './compare-sides.ts'
import type { Recorded } from './record-sides.ts'
import { describeDifference } from './wording/describe-difference.ts'
import { describeSilence } from './wording/describe-silence.ts'

export interface ScanFinding {
  code: 'stale-mock'
  route: string
  operation?: string | undefined
  path: string
  side: string
  message: string
  /** The two values, each on one line. */
  mock: string
  real: string
  /** Where the API has the value, which differs from `path` in a rename. */
  realPath: string
  replies: number
  /** The first of `handlers`. */
  file?: string
  line?: number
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
    gaps: Gap[]
  }[]
  findings: ScanFinding[]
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
  function toFinding({ route, operation }: ScannedRoute, difference: Difference): ScanFinding {
    const { side, replies, realKey, mock, real, kind } = difference
    const atReal = realKey === undefined ? difference.path : difference.path.with(-1, realKey)
    const [path, realPath] = [redactor.text(formatPath(difference.path)), redactor.text(formatPath(atReal))]
    const handlers = handlersOf(difference.mocks, root)
    const [first] = handlers
    return {
      code: 'stale-mock',
      route: redactor.text(route),
      operation,
      path,
      side: side.name,
      message: describeDifference(difference, path, realPath),
      // One of a renamed key's two names may tell that both values are credentials.
      mock: redactor.value(mock, [...atReal, ...difference.path]),
      real:
        kind === 'status'
          ? (real as number[]).join(' or ')
          : redactor.value(real, [...difference.path, ...atReal]),
      realPath,
      replies,
      ...(first && { file: first.file, line: first.line }),
      handlers,
    }
  }

  const findings: ScanFinding[] = []
  const notes = recorded.flatMap(notesOn)
  for (const route of scanned) {
    for (const difference of route.differences) {
      const finding = toFinding(route, difference)
      if (isStale(difference)) findings.push(finding)
      else if (difference.kind !== 'extra' || !difference.doubt)
        notes.push(`${showRoute(finding)}: ${finding.message}`)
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
    gaps: [...new Set(parts.flatMap(({ gaps }) => [...gaps]))],
  }))
  const silences = recorded.flatMap(({ side, run, api, mocks }) =>
    rolesOf(side)
      .filter((role) => (role === 'provider' ? api : mocks).count === 0)
      .map((role) => redactor.text(describeSilence(side, role, run))),
  )
  return { routes, findings, notes, silences }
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
    notes.push(`${side.name} has more routes than are kept, so ${dropped} of its replies were passed over.`)
  return notes
}

function totalOf(traffic: readonly RouteTraffic[]): number {
  return traffic.flatMap(({ statuses }) => [...statuses.values()]).reduce((sum, { count }) => sum + count, 0)
}
