import { showRoute } from '../contract/identity.ts'
import { groupByCause, isShared } from '../diagnostics/cause.ts'
import type { Gap } from '../traffic/compare-routes.ts'
import { BODY_LIMIT } from '../traffic/exchange.ts'
import type { ScanFinding, ScanSummary } from './summarize.ts'
import type { Drafts } from './write-drafts.ts'

/** `file` and `line` are those of the first handler. */
type Reported = Omit<ScanFinding, 'status' | 'identity'> & { line?: number }

/** What `scan --json` prints. */
export interface ScanJson {
  version: 1
  /** With how many responses the API gave, and how many its mocks. */
  routes: { route: string; operation?: string | undefined; replies: number; mocks: number }[]
  findings: Reported[]
  /** Differences that may not be real. They do not change the exit code. Under `--strict` they are findings. */
  doubts: Reported[]
  /** What the baseline has, and its entries whose finding is gone. Each is absent when there is none. */
  baselined?: Reported[]
  removable?: ScanSummary['removable']
  untied: ScanSummary['untied']
  notes: string[]
  written: readonly string[]
}

export function toJson(
  { routes, diagnostics, notes, missingTraffic, untied, removable, document }: ScanSummary,
  drafts: Drafts | undefined,
): ScanJson {
  const uncompared = routes.flatMap(({ compared, gaps, ...route }) =>
    gaps
      .filter((gap) => gap !== 'no-mock')
      .map(
        (gap) =>
          `${showRoute(route)} was ${compared ? 'compared only in part' : 'not compared'}. ${meaningOf(gap, document)}`,
      ),
  )
  const onDrafts = drafts ? [...drafts.notes, ...drafts.steps] : []
  const shared = new Set(groupByCause(diagnostics).filter(isShared).flat())
  const list = (status: ScanFinding['status']): Reported[] =>
    diagnostics.filter((each) => each.status === status).map((each) => toReported(each, shared.has(each)))
  const baselined = list('known')
  return {
    version: 1,
    routes: routes.map(({ route, operation, replies, mocks }) => ({ route, operation, replies, mocks })),
    findings: list(undefined),
    doubts: list('warning'),
    ...(baselined.length > 0 && { baselined }),
    ...(removable.length > 0 && { removable }),
    untied,
    notes: [...missingTraffic, ...notes, ...uncompared, ...onDrafts],
    written: drafts?.written ?? [],
  }
}

function toReported({ status, identity, cause, ...finding }: ScanFinding, isCauseShared: boolean): Reported {
  const [first] = finding.handlers
  return { ...finding, ...(isCauseShared && { cause }), ...(first && { file: first.file, line: first.line }) }
}

/** `document` is the file that represents the API, if one does. */
export function meaningOf(gap: Gap, document: string | undefined): string {
  const { meaning, lacks } = GAPS[gap]
  return document && lacks ? `${document} has no ${lacks}.` : meaning
}

/** For each reason that a route was not compared: a label for the table, what it means, and what a document then `lacks`. */
export const GAPS: Record<Gap, { label: string; meaning: string; lacks?: string }> = {
  'no-mock': { label: 'no mock', meaning: 'No hand-written mock responded on this route.' },
  'no-route': {
    label: 'no real response',
    meaning: "The API's tests called no route that matches, or it belongs to another service.",
    lacks: 'such route',
  },
  'no-success': {
    label: 'no real success',
    meaning: "The API's tests never got a 2xx response from this route.",
    lacks: '2xx response for this route',
  },
  'no-errors': {
    label: 'no real error',
    meaning: "The mock returns an error, but the API's tests got no error to compare it with.",
    lacks: "body for an error with its mock's status",
  },
  'no-body': {
    label: 'no real body',
    meaning: 'The real responses were empty, `null`, `[]` or text, so their shape is unknown.',
  },
  'no-schema': { label: 'no schema', meaning: 'The document does not describe the body of this response.' },
  'no-data': {
    label: 'no mocked body',
    meaning: 'The mock returns a redirect, an empty response, or an error with no JSON.',
  },
  'no-example': {
    label: 'no real example',
    meaning: 'The mock has a value where the API only sent `null` or `[]`.',
    lacks: 'type for some value that its mock has',
  },
  'other-fields': {
    label: 'other fields',
    meaning: 'The client selects GraphQL fields that no API test selects. Select them in an API test.',
  },
  'other-view': {
    label: 'other query',
    meaning:
      "The API's tests never sent the mock's query or operation, which may change the response's shape.",
    lacks: "request with its mock's query or operation, which may change the response's shape",
  },
  'too-large': { label: 'too large', meaning: `A body is over ${BODY_LIMIT / 2 ** 20} MiB.` },
  transformed: {
    label: 'transformed',
    meaning: 'The real function computes part of its result, so that part of the mock cannot be compared.',
  },
  unreadable: { label: 'unreadable', meaning: 'A body is not what its content type says, or never ended.' },
  'not-read': {
    label: 'not read',
    meaning: "The app never called its stub's `json` or `text`, or the call threw.",
  },
  'many-shapes': {
    label: 'many shapes',
    meaning: 'A mock returned more different shapes than scan can keep.',
  },
  refused: {
    label: 'not reached',
    meaning: "No test calls this handler, and it rejected the requests replayed from the API's tests.",
  },
  ambiguous: { label: 'ambiguous', meaning: "The mock's path matches more than one real route." },
  'other-host': { label: 'other host', meaning: "The mock's host seems to belong to another service." },
  'catch-all': {
    label: 'catch-all',
    meaning: "The handler's path ends in a wildcard, so it matches no single real route.",
  },
}
