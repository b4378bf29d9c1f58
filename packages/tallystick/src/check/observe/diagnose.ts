import type { Fixture } from '../../contract/fixture.ts'
import { showRoute } from '../../contract/identity.ts'
import { type Cause, causeAt, causeOfRename } from '../../diagnostics/cause.ts'
import { count, type Diagnostic, nameOfResponse, type Subject } from '../../diagnostics/diagnostic.ts'
import { fingerprint } from '../../evidence/evidence.ts'
import { shellQuote } from '../../files/shell-quote.ts'
import type { Departure, Tally } from '../../runners/reports/observed.ts'
import type { SuiteRun } from '../../runners/reports/suite-run.ts'
import { BODY_LIMIT } from '../../traffic/exchange.ts'
import type { Role, Side } from '../../workspace/sides/side.ts'
import { findFailures } from '../find-failures.ts'
import { gatherEvidence } from '../usage-by-tests.ts'
import { findRoutesWithNoFixture } from './no-fixture.ts'

/** What an observed side's traffic showed of a response. It does not count if a test of that side failed. */
export interface SideTally extends Tally {
  side: Side
  hasPassed: boolean
}

/** The report has no traffic, or it was compared with other fixtures; or nothing was recorded in this role. */
type NoTraffic = 'unrecorded' | 'outdated' | Role

/** Indexes what the observed sides' traffic showed, and returns the look-up by fingerprint. */
export function indexTraffic(runs: readonly SuiteRun[]): (print: string, error?: string) => SideTally[] {
  const sent = new Set<string | undefined>(runs.flatMap(({ observed }) => observed?.errorFields ?? []))
  const all = runs.flatMap((run): SideTally[] => {
    if (!run.observed) return []
    const { side, tallies } = run.observed
    // An exchange does not say which test made it.
    const hasPassed = findFailures(run).length === 0
    return tallies
      .filter(({ role }) => side.observed?.includes(role))
      .map((tally) => ({
        ...tally,
        departures: tally.departures.filter(({ errorField }) => !sent.has(errorField)),
        warnings: tally.warnings?.filter(({ errorField }) => !sent.has(errorField)),
        side,
        hasPassed,
      }))
  })
  return (print, error) => all.filter((each) => each.fixture === print && each.error === error)
}

/** `no-fixture`, and `failing` for a side that shows no traffic: it has no stale mock either, and would otherwise pass. */
export function diagnoseSide(
  side: Side,
  runs: readonly SuiteRun[],
  loaded: ReadonlySet<string>,
): Diagnostic[] {
  if (!side.observed || side.isDocument || runs.some(({ unreported }) => unreported === side)) return []
  const because = (cause: NoTraffic): Diagnostic => ({
    code: 'failing',
    message: describeNoTraffic(side, cause),
  })
  const own = runs.filter(({ observed }) => observed?.side === side)
  const traffic = own.flatMap(({ observed }) => observed ?? [])
  if (traffic.length === 0) return [because('unrecorded')]
  if (traffic.some(({ fixtures }) => [...loaded].some((print) => !fixtures.includes(print))))
    return [because('outdated')]
  const unstated = findRoutesWithNoFixture(side, runs)
  if (own.some((run) => findFailures(run).length > 0)) return unstated
  // A side that has moved all its routes to the toolkit has no hand-written mock left to record.
  const moved = gatherEvidence(own).map(({ kind }) => (kind === 'verified' ? 'provider' : 'consumer'))
  const recorded = new Set([...traffic.flatMap((each) => each.heard), ...moved])
  return [...side.observed.filter((role) => !recorded.has(role)).map(because), ...unstated]
}

const SKIPPED = {
  unread: `a body that was never read, unfinished, unreadable, transformed or over ${BODY_LIMIT / 2 ** 20} MiB`,
  'empty-list': 'an empty list, which shows nothing of its items',
  'few-events': 'streams that lacked an event which the fixture lists',
  replayed: 'a handler that no test called',
  unlike: 'responses that do not match, and seem to be of another kind or broken on purpose',
  sibling: 'responses that better match another fixture or error of the route',
  'other-view': 'responses to a request for another view, such as ?format=csv or other GraphQL fields',
  errors: 'responses with GraphQL errors',
  'not-an-id':
    'a path that was not matched to it, because a segment does not look like an id (use an id that has a digit)',
}

/** Each way in which the traffic differs from one response: `drifted`, `stale-mock`, and the warnings. */
export function diagnoseResponse(
  subject: Subject,
  fixture: Fixture,
  traffic: readonly SideTally[],
): Diagnostic[] {
  return traffic.flatMap(({ role, side, departures, warnings = [] }) =>
    [...departures, ...warnings].map((departure): Diagnostic => {
      const { path, kind, expected, actual, replies, handler, doubt, isAside } = departure
      const code = departure.code ?? (role === 'provider' ? 'drifted' : 'stale-mock')
      const lack = code === 'drifted' ? 'unverified' : code.endsWith('mock') ? 'unused' : undefined
      return {
        code,
        ...subject,
        path,
        message: describeDeparture(departure, subject, side.name, role),
        side: side.name,
        ...(doubt !== undefined && { status: 'warning' }),
        location: handler,
        details: { expected, actual, replies, handler },
        identity: { kind, side: side.name, at: handler?.file },
        explains: isAside ? undefined : lack,
        cause: causeOfDeparture(departure, fixture, subject, [code, side.name, role, doubt]),
      }
    }),
  )
}

function causeOfDeparture(departure: Departure, fixture: Fixture, { error }: Subject, facts: unknown): Cause {
  const { path, expected, actual, renamed } = departure
  if (renamed) return causeOfRename(renamed.from, renamed.to, facts)
  return causeAt(fixture, { error, path }, (field) => `${field}: expected ${expected}; got ${actual}`, facts)
}

function describeDeparture(departure: Departure, subject: Subject, side: string, role: Role): string {
  const { code, path, expected, actual, replies, handler, doubt, renamed } = departure
  const [name, isApi, isSchema] = [nameOfResponse(subject), role === 'provider', code === 'schema-mismatch']
  const isRequest = code === 'stale-request' || (isSchema && /^(query|req)/.test(path))
  const times = count(replies, isRequest ? 'request' : 'response')
  if (code === 'new-status')
    return `${side} answered ${showRoute(subject)} with ${actual} in ${times}, and no fixture has that status.`
  if (isRequest && isApi)
    return `Every request that ${side} accepted (${replies}) has ${path}, which ${name} lacks. The API may require it.`
  const sender = isApi ? 'API' : isRequest ? 'request' : 'mock'
  const who = isApi ? side : `A ${sender} in ${side}`
  // A rename goes from the outdated name to the new one: the API is ahead of its fixture, and a client is behind.
  const [sent, listed] = isApi ? [renamed?.to, renamed?.from] : [renamed?.from, renamed?.to]
  const contrast = renamed
    ? [`The ${sender} has \`${sent}\`. The ${isSchema ? 'schema' : 'fixture'} calls it \`${listed}\`.`]
    : [`${isSchema ? 'schema: ' : 'fixture:'} ${expected}`, `${`${sender}:`.padEnd(8)} ${actual}`]
  return [
    `${who} differs from ${isSchema ? `the schema of ${showRoute(subject)}` : name} at ${path}, in ${times}.${doubt ? ` ${doubt}` : ''}`,
    ...contrast,
    ...(isApi && doubt ? ['If so, give that request a fixture of its own.'] : []),
    ...(handler ? [`handler: ${handler.file}:${handler.line}`] : []),
  ].join('\n')
}

/** Why each observed side's traffic does not count for a response, a line each. */
export function describeTraffic(traffic: readonly SideTally[] = []): string {
  return traffic.map((each) => `\n${each.side.name} is observed, ${whyNot(each)}.`).join('')
}

function whyNot({ role, fits, departures, instead }: SideTally): string {
  if (fits) return 'and a response matched, but its traffic counts only when none of its tests fails'
  if (departures.length > 0) return 'and no response matched'
  if (instead.length === 0)
    return `and no ${role === 'consumer' ? 'hand-written mock responded on this route' : 'response on this route was recorded'}`
  const seen = instead.map((each) => (typeof each === 'number' ? `status ${each}` : SKIPPED[each]))
  return `and this route had only ${seen.join('; ')}`
}

function describeNoTraffic({ name }: Side, cause: NoTraffic): string {
  const save = `tallystick check --side ${shellQuote(name)} --save report.json`
  switch (cause) {
    case 'unrecorded':
      return `${name}: it is observed, but its report has no traffic. A test runner's own report never has any.\nGive --from a report made with: ${save}`
    case 'outdated':
      return `${name}: its saved traffic was compared with other fixtures than these.\nSave it again: ${save}`
    case 'provider':
      return `${name}: it is observed, but no response of the API was recorded.\nIts tests must call the API over a socket, as supertest does, or through Fastify's inject. A script that sets NODE_OPTIONS must keep what is in it.`
    case 'consumer':
      return `${name}: it is observed, but no response of a mock was recorded.\nIts tests must run on Vitest or Jest, and reach a mock of the API.`
  }
}

/** Names the routes on which a side's traffic was not all compared, which a response that fits would hide. */
export function noteUnread({ observed }: SuiteRun, fixtures: readonly Fixture[]): string | undefined {
  const unread = observed?.tallies.filter(({ instead }) => instead.includes('unread')) ?? []
  if (unread.length === 0) return undefined
  const prints = new Set(unread.map(({ fixture }) => fixture))
  const routes = new Set(fixtures.flatMap((each) => (prints.has(fingerprint(each)) ? each.route : [])))
  return `${observed?.side.name}: skipped ${SKIPPED.unread}, on ${[...routes].join(', ')}.`
}
