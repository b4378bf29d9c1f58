import type { Redactor } from '../contract/credentials/redactor.ts'
import { groupBy } from '../contract/group-by.ts'
import { showRoute } from '../contract/identity.ts'
import { typeOf } from '../contract/json.ts'
import { describeType } from '../contract/match/preview.ts'
import { formatPath } from '../contract/paths.ts'
import { plural } from '../contract/wording.ts'
import type { BaselineEntry } from '../diagnostics/baseline.ts'
import { type Cause, causeOf } from '../diagnostics/cause.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { displayPath } from '../files/paths.ts'
import { FORMATS } from '../formats/import-document.ts'
import { hasFailed, type SuiteRun } from '../runners/reports/suite-run.ts'
import type { ApiDocument } from '../schemas/api-document.ts'
import type { Gap, RouteDifference, ScannedRoute } from '../traffic/compare-routes.ts'
import { describeDifference, severityOf } from '../traffic/difference.ts'
import type { RouteTraffic } from '../traffic/digest/digest.ts'
import { explainMissingTraffic } from './missing-traffic.ts'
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
  /** Where `real` is from, if not from the route's own responses: a document, or another route. */
  from?: string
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
    gaps: Gap[]
  }[]
  diagnostics: ScanFinding[]
  notes: string[]
  /** What to do about each side that recorded nothing, or whose suite did not finish. */
  missingTraffic: string[]
  hasFailingTests: boolean
  /** The mocks whose route is not known. */
  untied: { name: string; side: string; file?: string; line?: number }[]
  /** The file that represents the API, if one does. */
  document?: string | undefined
  /** The baseline's entries whose finding is gone. */
  removable: BaselineEntry[]
}

export function summarize(
  scanned: readonly ScannedRoute[],
  recorded: readonly Recorded[],
  root: string,
  redactor: Redactor,
): ScanSummary {
  const diagnostics: ScanFinding[] = []
  const notes = recorded.flatMap(notesOn).map((note) => redactor.text(note))
  const { document } = recorded.find((each) => each.document) ?? {}
  const schemaFile = document?.stated && document.side.name
  for (const route of scanned) {
    if (route.missed) {
      const note = `${showRoute(route)} was not matched to ${route.missed}, because a segment does not look like an id. If they are one route, use an id that has a digit in the client's test.`
      notes.push(redactor.text(note))
    }
    for (const difference of route.differences) {
      const finding = {
        ...toFinding(route, difference, root, redactor),
        ...(schemaFile && asStated(difference, schemaFile)),
      }
      if (severityOf(difference) > 0) diagnostics.push(finding)
      else notes.push(`${showRoute(finding)}: ${finding.message}`)
    }
  }
  // One pattern may take paths of several lengths, as `/users/:id?` does.
  const routes = [...groupBy(scanned, (each) => redactor.text(showRoute(each))).values()].map((parts) => ({
    route: redactor.text(parts[0].route),
    operation: parts[0].operation,
    // A schema's samples are made up, so it counts once for each status.
    replies: schemaFile
      ? (parts[0].real?.statuses.size ?? 0)
      : totalOf(parts.flatMap(({ real }) => real ?? [])),
    mocks: totalOf(parts.flatMap(({ mocks }) => mocks.map(({ traffic }) => traffic))),
    compared: parts.some(({ isCompared }) => isCompared),
    gaps: [...new Set(parts.flatMap(({ gaps }) => [...gaps]))],
  }))
  const untied = recorded.flatMap(({ side, mocks }) =>
    mocks.untied.map(({ name, handler }) => ({
      name: redactor.text(name),
      side: side.name,
      ...(handler && { file: displayPath(handler.file, root), line: handler.line }),
    })),
  )
  const missingTraffic = recorded.flatMap(explainMissingTraffic).map((each) => redactor.text(each))
  const hasFailingTests = recorded.some(({ run }) => hasFailures(run))
  return {
    routes,
    diagnostics,
    notes,
    missingTraffic,
    hasFailingTests,
    untied,
    document: document?.side.name,
    removable: [],
  }
}

function toFinding(
  { route, operation }: ScannedRoute,
  difference: RouteDifference,
  root: string,
  redactor: Redactor,
): ScanFinding {
  const { side, status, replies, realKey, mock, real, kind, doubt, from } = difference
  const atReal = realKey === undefined ? difference.path : difference.path.with(-1, realKey)
  const [path, realPath] = [redactor.text(formatPath(difference.path)), redactor.text(formatPath(atReal))]
  const error = difference.mocks[0]?.unstated ? ' of an error' : ` of a ${status}`
  const subject = `${side.name}'s mock${status >= 400 ? error : ''}`
  const source = from && redactor.text(`the ${from.status} of ${from.route}`)
  const elsewhere = source
    ? ` No error body is known for this route, so the mock was compared with ${source}.`
    : ''
  return {
    ...(doubt ? { code: 'doubtful-mock', status: 'warning' } : { code: 'stale-mock' }),
    route: redactor.text(route),
    operation,
    path,
    side: side.name,
    message: `${subject} ${describeDifference(difference, path, realPath)}${elsewhere}`,
    // One of a renamed key's two names may tell that both values are credentials.
    mock: redactor.preview(mock, [...atReal, ...difference.path]),
    real:
      kind === 'status'
        ? (real as number[]).join(' or ')
        : redactor.preview(real, [...difference.path, ...atReal]),
    realPath,
    replies,
    ...(source && { from: source }),
    handlers: handlersOf(difference.mocks, root),
    identity: {
      side: side.name,
      path: redactor.text(formatPath(difference.cause)),
      kind: `${status >= 400 ? 'error ' : ''}${kind} ${kind === 'status' ? mock : typeOf(mock)}`,
    },
    cause: causeOfDifference(difference, redactor),
  }
}

/** A schema has types, and its scalar examples are only placeholders. */
function asStated({ kind, real }: RouteDifference, from: string): Partial<ScanFinding> {
  const isBlank = kind !== 'value' && typeof real !== 'object'
  return { from, ...(isBlank && { real: describeType(real) }) }
}

/** Groups the findings about one field. As in `check`, a rename is identified by its two names, and a record by its keys. */
function causeOfDifference(difference: RouteDifference, redactor: Redactor): Cause | undefined {
  const { side, status, path, realKey, record } = difference
  const key = path.at(-1)
  if (path.length < 2 || typeof key !== 'string') return undefined
  const sentence = redactor.text(describeDifference(difference, `\`${key}\``, `\`${realKey}\``))
  const subject = `${side.name}'s mock${status >= 400 ? ' of an error' : ''}`
  return causeOf(`${subject} ${sentence.slice(0, -1)}`, realKey ?? record)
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

function hasFailures({ failure, files }: SuiteRun): boolean {
  return failure !== undefined || files.some(hasFailed)
}

function notesOn({ side, run, api, mocks, document }: Recorded): string[] {
  const notes = document ? notesOnDocument(document) : []
  if (api.count + mocks.count > 0 && hasFailures(run)) {
    const failing = run.files
      .flatMap((file) => file.assertionResults)
      .filter(({ status }) => status === 'failed').length
    const what = failing > 0 ? `has ${failing} failing ${plural(failing, 'test')}` : 'failed'
    notes.push(`The suite of ${side.name} ${what}. Its requests and responses were still scanned.`)
  }
  const dropped = api.dropped + mocks.dropped
  if (dropped > 0)
    notes.push(
      `${side.name} has more routes than scan can keep, so ${dropped} of its responses were skipped.`,
    )
  return notes
}

function notesOnDocument({ side, format, total, skipped, untyped }: ApiDocument): string[] {
  const lacks = [
    ...(untyped ? [`${untyped} with no schema for a success`] : []),
    ...(skipped.length > 0 ? [`${skipped.length} that could not be read`] : []),
  ]
  const amount = `${total} ${FORMATS[format].items[total === 1 ? 0 : 1]}`
  if (lacks.length === 0) return []
  return [
    `${side.name} has ${amount}: ${lacks.join(', and ')}.`,
    ...skipped.map(({ item, reason }) => `${item} is skipped: ${reason}.`),
  ]
}

function totalOf(traffic: readonly RouteTraffic[]): number {
  return traffic.flatMap(({ statuses }) => [...statuses.values()]).reduce((sum, { count }) => sum + count, 0)
}
