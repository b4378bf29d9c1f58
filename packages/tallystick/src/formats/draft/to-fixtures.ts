import type { Fixture, Reply, Rule } from '../../contract/fixture.ts'
import { statusAsMeant } from '../../contract/graphql/envelope.ts'
import { groupBy } from '../../contract/group-by.ts'
import { isArray, isObject, jsonEqual, own } from '../../contract/json.ts'
import { UNNAMED } from '../../contract/streams/format.ts'
import { validateFixture } from '../../contract/validate/validate-fixture.ts'
import { camelCase, wordsOf } from '../../contract/words.ts'
import { discriminates } from '../../traffic/guesses.ts'
import { type ImportCollector, tidy } from '../import-collector.ts'
import { statusText } from '../status-text.ts'
import type { Call } from './call.ts'
import { loosenByRules, splitGenerated } from './loose.ts'
import { isDataKey } from './outline.ts'
import { errorKey, replyKey, requestKey, typesKey, valuesKey } from './repeats.ts'

const MOST_EVENTS = 12

/**
 * Turns the calls to one route into fixtures: repeats collapse, and a failure beside a success is one of its errors.
 * `itemOf` names, for a reader, what a call was made from.
 */
export function toFixtures(
  calls: readonly Call[],
  collector: ImportCollector,
  itemOf: (call: Call) => string,
): void {
  const seen = new Set<string>()
  /** The first fixture that succeeded for each request. */
  const successes = new Map<string, Fixture>()
  const errorNames = new Map<string, number>()
  let first: { call: Call; fixture: Fixture } | undefined

  for (const call of calls.toSorted((a, b) => rank(a) - rank(b))) {
    const request = requestKey(call)
    // A crash is no part of a contract, unless a client's tests prepare for it.
    const isError = isFailure(call) && (call.status < 500 || call.isMocked) && successes.size > 0
    const owner = isError ? (successes.get(request) ?? first?.fixture) : undefined
    const key = owner ? errorKey(call) : `${request}\n${replyKey(call)}`
    const bodiless = `${request}\n${call.status}`
    if (seen.has(key) || (call.res === undefined && !call.isMocked && seen.has(bodiless))) collector.absorb()
    else if (owner ? addError(call, owner) : addFixture(call, request)) {
      seen.add(key).add(bodiless)
      for (const warning of call.warnings) collector.warn(itemOf(call), warning)
    }
  }

  function addFixture(call: Call, request: string): boolean {
    const title = first && isFailure(call) ? nameError(call) : operationOf(call)
    const name = first && title === undefined ? nameBeside(call, first.call) : undefined
    const fixture = collector.add(itemOf(call), toFixture(call, name), { title })
    if (fixture === undefined) return false
    if (!isFailure(call) && !successes.has(request)) successes.set(request, fixture)
    first ??= { call, fixture }
    return true
  }

  function addError(call: Call, owner: Fixture): boolean {
    const stem = nameError(call)
    const number = (errorNames.get(stem) ?? 0) + 1
    const errors = { [number === 1 ? stem : `${stem}_${number}`]: { status: call.status, ...toReply(call) } }
    const [problem] = validateFixture(
      owner.protocol ? { ...owner, errors } : { route: owner.route, params: owner.params ?? {}, errors },
    )
    if (problem) {
      collector.skip(itemOf(call), problem.message)
      return false
    }
    errorNames.set(stem, number)
    Object.assign(owner, { errors: Object.assign(owner.errors ?? {}, errors) })
    collector.absorb()
    return true
  }
}

/** Successes come first, so that one is the unnamed fixture; and of two repeats, the one with a body is kept. */
function rank(call: Call): number {
  return Math.floor(meantStatus(call) / 100) * 2 + (call.res === undefined ? 1 : 0)
}

function meantStatus({ operation, status, res }: Call): number {
  return operation === undefined ? status : statusAsMeant(status, res)
}

function isFailure(call: Call): boolean {
  return meantStatus(call) >= 400
}

function toFixture(call: Call, name: string | undefined): Fixture {
  const rules = { ...call.rules }
  const request = (['params', 'query', 'headers', 'req'] as const).map((part) => [
    part,
    loosenByRules(call[part], [part], rules),
  ])
  const protocol = call.operation && 'graphql'
  return tidy({ route: call.route, name, protocol, ...Object.fromEntries(request), ...toReply(call, rules) })
}

function toReply(call: Call, rules: Record<string, Rule> = { ...call.rules }): Reply {
  const body = splitGenerated(shortenStream(call, rules), ['res'], rules)
  // A response may have keys that its fixture lacks, so with no rule `{}` would match any object.
  if (jsonEqual(body, { res: {} })) rules['res.*'] = { absent: true }
  return tidy({
    status: call.status,
    resHeaders: loosenByRules(call.resHeaders, ['resHeaders'], rules),
    ...body,
    // The request's rules come before the response's, and a list's before those of its items.
    rules: Object.fromEntries(Object.entries(rules).sort(([a], [b]) => (a < b ? -1 : 1))),
  })
}

/** A stream as one example of each kind of event, and its last event. Another stream must contain them by type. Adds to `rules`. */
function shortenStream({ res, stream }: Call, rules: Record<string, Rule>): unknown {
  // Rules on its items mean that it is short already.
  if (stream === undefined || res === undefined || rules.res) return res
  const isSse = stream === 'sse'
  const kindOf = (item: unknown): string => `${isSse && own(item, 'event')} ${typesKey(item)}`
  const events = res as unknown[]
  const byKind = groupBy(events, kindOf)
  const kinds: unknown[][] = [...byKind.values()].slice(0, MOST_EVENTS)
  // The last event may tell a client that the stream is complete, by a value alone.
  const last = events.at(-1)
  if (!kinds.some(([first]) => valuesKey(first) === valuesKey(last)))
    kinds.splice(MOST_EVENTS - 1, 1, [last, ...(byKind.get(kindOf(last)) ?? [])])
  rules.res = { contains: true }
  return kinds.map(([first, ...others], i) => {
    const [event, data] = [own(first, 'event'), own(first, 'data')]
    // Text that is always the same, such as `[DONE]`, is a signal.
    const isSignal = isSse && typeof data === 'string' && others.every((each) => own(each, 'data') === data)
    const path = isSse ? `res[${i}].data` : `res[${i}]`
    if (!isSignal) rules[path] = { ...rules[path], like: true }
    return isSse && event === UNNAMED ? { data } : first
  })
}

function operationOf({ operation, req }: Call): string | undefined {
  const name = operation ?? own(req, 'operationName')
  return typeof name === 'string' ? name : undefined
}

/** A failure's name: from its body's own code, such as `OUT_OF_STOCK`, or else from its status. */
function nameError({ status, res }: Call): string {
  const ofGraphql = own(own(own(own(res, 'errors'), 0), 'extensions'), 'code')
  const code = [ofGraphql, own(res, 'code'), own(own(res, 'error'), 'code'), own(res, 'error')].find(
    (each): each is string => typeof each === 'string' && /^[a-z][a-z_.-]{2,40}$/i.test(each),
  )
  return camelCase(wordsOf(code ?? (status < 300 ? 'failed' : statusText(status))))
}

/** What sets a further fixture apart from the route's first: its status, its member of a union, or a key. */
function nameBeside({ status, query, res }: Call, first: Call): string {
  if (status !== first.status) return statusText(status).toLowerCase()
  const keysOf = (value: unknown): string[] =>
    (isObject(value) ? Object.keys(value) : []).filter((key) => /\w/.test(key))
  const tag = keysOf(res)
    .filter((key) => discriminates(key) === 'tag' && own(res, key) !== own(first.res, key))
    .map((key) => own(res, key))
    .find((value): value is string => typeof value === 'string' && /^[\w .-]{1,40}$/.test(value))
  const known = [first.query, first.res].flatMap(keysOf)
  const key = [query, res].flatMap(keysOf).find((each) => !known.includes(each) && !isDataKey(each))
  return tag ?? key ?? (isArray(res) && !isArray(first.res) ? 'list' : 'other')
}
