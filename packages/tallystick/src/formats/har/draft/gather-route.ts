import type { Fixture } from '../../../contract/fixture.ts'
import { statusAsMeant } from '../../../contract/graphql/has-errors.ts'
import { own } from '../../../contract/json.ts'
import { validateFixture } from '../../../contract/validate/validate-fixture.ts'
import type { ImportCollector } from '../../import-collector.ts'
import type { Item } from '../read-calls.ts'
import { nameError } from './name-error.ts'
import { errorKey, replyKey, requestKey } from './repeat-keys.ts'
import { toFixture, toReply } from './to-fixture.ts'

/** Turns the calls to one route into fixtures: repeats collapse, and a 4xx beside a success is its error. */
export function gatherRoute(calls: readonly Item[], collector: ImportCollector): void {
  const seen = new Set<string>()
  /** The first fixture that succeeded for each request. */
  const successes = new Map<string, Fixture>()
  const errorNames = new Map<string, number>()
  let first: Fixture | undefined

  const keep = (call: Item, request: string): boolean => {
    const title = first === undefined ? operationOf(call) : titleOf(call)
    const fixture = collector.add(call.item, toFixture(call), { title })
    if (fixture && standingOf(call) < 400 && !successes.has(request)) successes.set(request, fixture)
    first ??= fixture
    return fixture !== undefined
  }
  const attach = (call: Item, owner: Fixture): boolean => {
    const stem = nameError(call)
    const number = (errorNames.get(stem) ?? 0) + 1
    const errors = { [number === 1 ? stem : `${stem}_${number}`]: { status: call.status, ...toReply(call) } }
    const [problem] = validateFixture(
      owner.protocol ? { ...owner, errors } : { route: owner.route, params: owner.params ?? {}, errors },
    )
    if (problem) collector.skip(call.item, problem.message)
    else {
      errorNames.set(stem, number)
      Object.assign(owner, { errors: Object.assign(owner.errors ?? {}, errors) })
      collector.absorb()
    }
    return problem === undefined
  }

  for (const call of calls.toSorted((a, b) => rank(a) - rank(b))) {
    const request = requestKey(call)
    const isError = standingOf(call) >= 400 && call.status < 500 && successes.size > 0
    const key = isError ? errorKey(call) : `${request}\n${replyKey(call)}`
    const bodiless = `${request}\n${call.status}`
    if (seen.has(key) || (call.res === undefined && seen.has(bodiless))) collector.absorb()
    else if (isError ? attach(call, successes.get(request) ?? (first as Fixture)) : keep(call, request)) {
      seen.add(key).add(bodiless)
      for (const warning of call.warnings) collector.warn(call.item, warning)
    }
  }
}

/** Successes come first, so that one is the unnamed fixture; and of two repeats, the one with a body is kept. */
function rank(call: Item): number {
  return Math.floor(standingOf(call) / 100) * 2 + (call.res === undefined ? 1 : 0)
}

function standingOf({ operation, status, res }: Item): number {
  return operation === undefined ? status : statusAsMeant(status, res)
}

function operationOf({ operation, req }: Item): string | undefined {
  const name = operation ?? own(req, 'operationName')
  return typeof name === 'string' ? name : undefined
}

function titleOf(call: Item): string | undefined {
  return standingOf(call) >= 400 ? nameError(call) : operationOf(call)
}
