import { type Expectation, isEmptyValue, placeRules, ruleAt } from '../contract/compile/expectation.ts'
import { isSecret } from '../contract/credentials/is-credential.ts'
import type { Fixture } from '../contract/fixture.ts'
import { hasErrors } from '../contract/graphql/envelope.ts'
import { TYPENAME } from '../contract/graphql/operation.ts'
import { headerText, replyCanHaveBody } from '../contract/http/message.ts'
import { isArray, isObject, jsonEqual, own, typeOf } from '../contract/json.ts'
import type { Fault, MatchOptions } from '../contract/match/fault.ts'
import { FORMATS } from '../contract/match/formats.ts'
import { findFaults } from '../contract/match/match-value.ts'
import { describeType, preview } from '../contract/match/preview.ts'
import { ANY_ITEM, ANY_KEY, find, formatPath, type Path, pathCovers } from '../contract/paths.ts'
import type { Sample } from '../evidence/replies.ts'
import { isSuccess } from '../traffic/digest/digest.ts'
import type { Edit } from './edit.ts'
import { findMove, type Scope } from './find-move.ts'
import {
  type Decision,
  entriesBelow,
  examplesAt,
  type Move,
  moveStep,
  ruleIn,
  type Step,
  stepAt,
  withoutOldRules,
} from './steps.ts'

export interface PlanContext extends Pick<Scope, 'knownRenames'> {
  /** A value with a placeholder for each credential. The keys on its path may make it one. */
  hide(value: unknown, path: Path): unknown
}

/** A response as the steps so far have made it, and what the API sent for it. */
interface ReplyState extends PlanContext {
  reply: Fixture
  body: Expectation
  samples: readonly Sample[]
  /** Each sample's body, under `res`. The exact ones come first. */
  sent: readonly { res: unknown; isExact: boolean }[]
}

/** Keys are fixed before values, since a value is found by its key. */
export const ORDER: readonly Fault['kind'][] = ['missing', 'type', 'one-of', 'length', 'unpaired', 'value']

const BY_TYPE: MatchOptions = { strictness: 'any-value', allowsExtraKeys: true, allowsAnyLength: true }

/** Whether a success came in place of a failure, or the reverse. GraphQL tells them apart by `errors`. */
export function isOfStatus({ kind, at, actual }: Fault, { protocol }: Fixture): boolean {
  const lacksErrors =
    protocol === 'graphql' && formatPath(at) === 'res.errors' && !hasErrors({ errors: actual })
  return at[0] === 'status' || kind === 'errors' || lacksErrors
}

/** The step that fixes one mismatch of a response, or why there is none. */
export function decide(fault: Fault, state: ReplyState): Decision {
  const { kind, at, actual } = fault
  if (at[0] === 'status') return newStatus(state)
  if (at[0] === 'resHeaders') return kind === 'value' ? newHeader(fault, state) : undefined
  if (!ORDER.includes(kind) || isOfStatus(fault, state.reply)) return undefined
  const { every, only, known } = locate(state.body, at)
  // Another type in a list may be one more member of a union, and must not replace the others.
  if (known.textual || (kind === 'value' && only.includes(ANY_ITEM) && at.at(-1) === TYPENAME))
    return undefined
  if (kind === 'missing') return missingKey(every, known, state)
  // Responses that are all `null` have none of the fixture's keys.
  if (at.length === 1 && state.sent.every(({ res }) => res === null)) return undefined
  if (actual === null) return allowNull(state.reply, every)
  if (kind === 'type') return newType(every, known, state)
  if (fault.kind !== 'one-of') return newValue(only, known, state)
  if (!fault.options.some((option) => typeOf(option) === typeOf(actual))) return newType(every, known, state)
  return jsonEqual(state.hide(actual, at), actual)
    ? addOption(state.reply, every, fault.options, actual)
    : asCredential(every)
}

/**
 * A place in a response, as the fixture knows it. `every` represents it in all items of its lists and maps, and `only` keeps
 * to one item where the example lists each.
 */
export function locate(body: Expectation, at: Path): { every: Path; only: Path; known: Expectation } {
  const every: Path[number][] = ['res']
  const only = [...every]
  let known = body as Expectation | undefined
  for (const step of at.slice(1)) {
    const isItem = typeof step === 'number' || step === ANY_ITEM
    known = known?.anyOf?.find(({ keys }) => keys?.has(step as string)) ?? known
    const named = typeof step === 'number' ? known?.items?.[step] : known?.keys?.get(step as string)
    const any = isItem ? ANY_ITEM : named ? step : ANY_KEY
    every.push(any)
    only.push(named ? step : any)
    known = named ?? (isItem ? (known?.anyItem ?? known?.items?.[0]) : known?.anyKey)
  }
  return { every, only, known: known as Expectation }
}

function allowNull(reply: Fixture, at: Path): Step {
  // Only one rule counts at a place, so a new one takes along what a wildcard said.
  const value = { ...ruleAt(placeRules(reply.rules), at), nullable: true }
  return stepAt(at, 'can now be null', [{ op: 'set', path: ruleIn(reply, formatPath(at)), value }])
}

/** Adds a value to the `oneOf` whose list is `options`. */
function addOption({ rules = {} }: Fixture, at: Path, options: readonly unknown[], value: unknown): Step {
  const edits = Object.keys(rules)
    .filter((text) => rules[text]?.oneOf === options)
    .map((text): Edit => ({ op: 'set', path: ['rules', text, 'oneOf', options.length], value }))
  return stepAt(at, `can now be ${JSON.stringify(value)}`, edits)
}

function newStatus({ reply, samples }: ReplyState): Decision {
  const [status, ...others] = new Set(samples.map(({ response }) => response.status))
  if (status === undefined || others.length > 0 || !isSuccess(status) || !isSuccess(reply.status ?? 200))
    return undefined
  const withoutBody = replyCanHaveBody(undefined, status) ? [] : moveStep(reply, ['res']).edits
  const edit: Edit = { op: 'set', path: ['status'], value: status }
  return stepAt(['status'], `is now ${status}`, [edit, ...withoutBody])
}

function newHeader({ at, expected, actual }: Fault, { reply, samples, hide }: ReplyState): Decision {
  const name = Object.keys(reply.resHeaders ?? {}).find((written) => written.toLowerCase() === at[1])
  const isSettled = samples.every(
    ({ basis, response }) => basis !== 'exact' || headerText(response.headers, at[1] as string) === actual,
  )
  const isSafe = !isSecret(at, actual) && hide(actual, at) === actual && !changesEachRun(expected, actual)
  if (name === undefined || at.length > 2 || at[1] === 'content-type' || !isSettled || !isSafe)
    return undefined
  const value = typeof expected === 'number' ? Number(actual) : actual
  return stepAt(at, `is now ${preview(value)}`, [{ op: 'set', path: ['resHeaders', name], value }])
}

function missingKey(path: Path, known: Expectation, state: ReplyState): Decision {
  const { reply, body } = state
  const name = `\`${formatPath(path)}\``
  if (valuesAt(path, state).length > 0)
    return `${name} is missing from only some responses or items. If that is intended, make it \`optional\`.`
  if (reply.protocol === 'graphql')
    return `${name} is missing, though the query selects it. Change the query first.`

  const parent = path.slice(0, -1)
  const stated = [...(locate(body, parent).known.keys?.keys() ?? [])]
  const keepsNothing = stated.every((key) => valuesAt([...parent, key], state).length === 0)
  const wrapper = keepsNothing ? newPlaceOf(parent, state).to : undefined
  const { to, doubt } = newPlaceOf(path, state)
  if (wrapper && pathCovers(wrapper, to ?? wrapper)) return moveStep(reply, parent, wrapper)
  if (to?.length === parent.length && stated.length > 1) {
    // A key that must be absent has a rule, and no example.
    const ruled = entriesBelow(reply, path).flatMap((each) => each.path[path.length] ?? [])
    const keys = new Set([...(known.keys?.keys() ?? []), ...ruled.filter((key) => typeof key === 'string')])
    const children = [...keys].filter((key) => !stated.includes(key))
    const moves = children.map((key): Move => [path.concat(key), to.concat(key)])
    return moveStep(reply, path, to, [...moves, [path]])
  }
  if (to || doubt) return doubt ?? moveStep(reply, path, to)
  // Such as `{ error: 'Down' }` with a 200. What would stay of the fixture fits any response.
  const isLost = keepsNothing && stated.every((key) => !newPlaceOf([...parent, key], state).to)
  if (isLost && (parent.length === 1 || stated.length > 1))
    return `\`${formatPath(parent)}\` has none of the fixture's keys: ${preview(valuesAt(parent, state)[0])}`
  return moveStep(reply, path)
}

/** Where a value has gone: the one sure place, or a sentence on those that it may be. */
function newPlaceOf(path: Path, state: ReplyState): { to?: Path | undefined; doubt?: string } {
  const outer = path.slice(0, Math.max(1, path.findLastIndex((step) => typeof step === 'symbol') + 1))
  const { places, isSure } = findMove(path.slice(outer.length) as string[], {
    known: locate(state.body, outer).known,
    values: valuesAt(outer, state),
    isExact: state.sent.some(({ isExact }) => isExact),
    knownRenames: state.knownRenames,
  })
  const paths = places.map((keys) => [...outer, ...keys])
  if (isSure || paths.length === 0) return { to: paths[0] }
  const names = paths.map((each) => `\`${formatPath(each)}\``).join(' or ')
  return { doubt: `\`${formatPath(path)}\` may now be ${names}. Rename it, or remove it, by hand.` }
}

function newType(path: Path, known: Expectation, state: ReplyState): Decision {
  const { reply, hide } = state
  const values = valuesAt(path, state).filter((value) => value !== null)
  const types = [...new Set(values.map(describeType))]
  if (types.length !== 1)
    return `\`${formatPath(path)}\` is ${types.sort().join(' or ')}, depending on the response or item.`

  const { to, doubt } = newPlaceOf(path, state)
  if (to || doubt) return doubt ?? moveStep(reply, path, to)
  const keys = [...(known.keys?.keys() ?? [])]
  const [list, ...otherLists] = keys.filter((key) => isArray(own(known.example, key)))
  if (isArray(values[0]) && list !== undefined && otherLists.length === 0) {
    const dropped = keys.filter((key) => key !== list).map((key): Move => [[...path, key]])
    return moveStep(reply, [...path, list], path, [...dropped, [[...path, list], path]])
  }
  // Such as a failure's `{ error }` in place of a list.
  if (path.length === 1 && typeof known.example === 'object') return undefined

  const edits: Edit[] = []
  for (const { path: place } of examplesAt(reply, path)) {
    const value = valuesAt(['res', ...place.slice(1)], state).find((each) => each !== null) ?? values[0]
    const reason = !known.like && whyNotExact(value, path, known, state)
    if (reason) return reason
    // An object may have stood in both `res` and `generated`, and its new value stands in one.
    const isStated = place[0] === 'generated' && find(reply.res, place.slice(1)).length > 0
    edits.push(
      isStated ? { op: 'remove', path: place } : { op: 'set', path: place, value: hide(value, path) },
    )
  }
  return stepAt(path, `is now ${types[0]}`, withoutOldRules(reply, path, edits))
}

function newValue(path: Path, known: Expectation, state: ReplyState): Decision {
  const { reply, sent } = state
  const { min, max, contains } = known.rule
  if (known.anyItem || contains || min !== undefined || max !== undefined) return undefined
  const exact = sent.filter(({ isExact }) => isExact)
  const values = valuesAt(path, { sent: exact }).filter((each) => each !== null)
  // A new list would silently lose the keys that were left to the user, and an empty one all of its items' keys.
  if (known.items?.[0]?.keys && values.some(isEmptyValue)) return undefined
  if (known.items && values.some((each) => findFaults(known, each, path, BY_TYPE).length > 0))
    return undefined
  const stated = values.map((value) => asStated(value, find(reply, path)[0]?.value ?? known.example))
  const [value] = stated
  if (value === undefined) return undefined
  if (!stated.every((each) => jsonEqual(each, value)))
    return `\`${formatPath(path)}\` differs from one response to the next. If that is intended, give it the rule \`like\`.`
  const reason = whyNotExact(value, path, known, state)
  if (reason) return reason

  const edits = examplesAt(reply, path).map(({ path: place, value: example }): Edit => {
    const isGenerated = place[0] === 'generated' && isArray(example) && isArray(value)
    const written = isGenerated ? value.map((_, i) => example[i] ?? example[0]) : value
    return { op: 'set', path: place, value: written }
  })
  return stepAt(path, `is now ${preview(value, 60)}`, edits)
}

/** A value with only the keys that its example states. */
function asStated(value: unknown, example: unknown): unknown {
  if (isArray(value) && isArray(example))
    return value.map((item, i) => {
      const examples = [...example.slice(i, i + 1), ...example]
      return asStated(item, examples.find((each) => hasKeysOf(each, item)) ?? examples[0])
    })
  if (!isObject(value) || !isObject(example)) return value
  const keys = Object.keys(example).filter((key) => Object.hasOwn(value, key))
  return Object.fromEntries(keys.map((key) => [key, asStated(value[key], example[key])]))
}

function hasKeysOf(example: unknown, value: unknown): boolean {
  if (!isObject(example)) return typeOf(example) === typeOf(value)
  return Object.entries(example).every(([key, child]) => hasKeysOf(child, own(value, key)))
}

function valuesAt(path: Path, { sent }: Pick<ReplyState, 'sent'>): unknown[] {
  return sent.flatMap((each) => find(each, path).map(({ value }) => value))
}

const HOUR = 3_600_000

/** Whether a value would be another in the next run: the present time, or a UUID where the example had none. */
function changesEachRun(example: unknown, value: unknown): boolean {
  if (typeof value === 'object' && value !== null)
    return Object.entries(value).some(([key, child]) => changesEachRun(Object(example)[key], child))
  if (typeof value === 'string' && FORMATS.uuid(value)) return !FORMATS.uuid(String(example))
  const times = typeof value === 'number' ? [value, value * 1000] : [Date.parse(String(value))]
  return times.some((time) => Math.abs(time - Date.now()) < HOUR)
}

/** Why a value cannot be written as an example that responses must equal. */
function whyNotExact(value: unknown, path: Path, known: Expectation, { hide }: PlanContext): Decision {
  if (!jsonEqual(hide(value, path), value)) return asCredential(path)
  if (!changesEachRun(known.example, value)) return undefined
  return `\`${formatPath(path)}\` has a value that the API seems to generate each time. Move it to \`generated\`.`
}

function asCredential(path: Path): string {
  return `\`${formatPath(path)}\` has a new value that may be a credential, so it is not written. Move it to \`generated\`, or change it by hand.`
}
