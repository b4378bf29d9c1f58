import { type Expectation, isEmptyValue } from '../contract/compile/expectation.ts'
import { groupBy } from '../contract/group-by.ts'
import { isArray, isObject, own, typeOf } from '../contract/json.ts'
import type { Fault, MatchOptions } from '../contract/match/fault.ts'
import { findRenames, hasCommonWord, hasSimilarName, type Rename } from '../contract/match/find-renames.ts'
import { findFaults } from '../contract/match/match-value.ts'
import { ANY_ITEM, ANY_KEY, formatPath, type Path } from '../contract/paths.ts'
import { areEvents, kindOfEvent, type NamedEvent } from '../contract/streams/events.ts'
import { type Difference, type Doubt, isMisfit, severityOf } from './difference.ts'
import { discriminates, isEntryKey, isSlug, mayBeMap, mayBePayload, namesFailure, tagOf } from './guesses.ts'
import { byType, eventsLacking, isOfKind, itemsOf } from './infer-expectation.ts'

export interface Context {
  /** The body's path. `res` when absent. */
  at?: Path
  /** The keys of the request to the mock, which it may echo, and of the requests that the API accepted. */
  sent?: { mock?: readonly string[] | undefined; real?: ReadonlySet<string> | undefined }
  /** Whether the expectation comes from a few real responses, which may lack keys that the API can send. */
  isInferred?: boolean | undefined
}

type KeyFault = Extract<Fault, { parent: unknown }>

/** What guesses are made from, besides the mismatch itself. */
interface Clues extends Context {
  at: Path
  body: unknown
  /** Whether the object at a path has a tag, or a state, that was never seen. */
  hasUnseen(kind: 'tag' | 'state', path: Path): boolean
}

const AS_MOCK: MatchOptions = {
  strictness: 'any-value',
  allowsExtraKeys: false,
  allowsMissingKeys: true,
  findsAll: true,
}
const MOST_PEERS = 50

/**
 * Compares a mock's body with an expectation, once for each cause. The matcher finds the mismatches. A mock may leave keys
 * out and use any value, so only some mismatches count, and this sorts them into stale, doubtful and harmless.
 */
export function compareBody(body: unknown, expected: Expectation, context: Context = {}): Difference[] {
  const at = context.at ?? ['res']
  const listed = (expected.anyOf ?? [expected]).flatMap(itemsOf).filter(({ example }) => areEvents([example]))
  const isStream = listed.length > 0 && areEvents(body)
  const all = isStream ? compareEvents(body, listed, at) : compareValue(body, expected, { ...context, at })
  return [...groupBy(all, ({ cause }) => formatPath(cause)).values()].map((same) =>
    same.reduce((worst, each) => (severityOf(each) > severityOf(worst) ? each : worst)),
  )
}

function compareValue(body: unknown, expected: Expectation, context: Context & { at: Path }): Difference[] {
  const faults = findFaults(expected, body, context.at, AS_MOCK)
  const unseen = new Set(
    faults
      .filter((fault) => fault.kind === 'one-of' && !isRetyped(fault))
      .map(({ at }) => `${discriminates(String(at.at(-1)))} ${formatPath(at.slice(0, -1))}`),
  )
  const clues: Clues = {
    ...context,
    body,
    hasUnseen: (kind, path) => unseen.size > 0 && unseen.has(`${kind} ${formatPath(path)}`),
  }
  const extras = faults.filter((fault): fault is KeyFault => fault.kind === 'extra')
  const byObject = [...groupBy(extras, ({ at }) => formatPath(at.slice(0, -1))).values()]
  return [
    ...faults.flatMap((fault) => judgeValue(fault, clues) ?? []),
    ...byObject.flatMap((each) => judgeKeys(each, clues)),
  ]
}

function judgeValue(fault: Fault, clues: Clues): Difference | undefined {
  const { kind, at, actual: mock, expected: real } = fault
  const found = { ...placeOf(at), mock, real }
  if (mock === null) return undefined
  if (kind === 'length')
    return isEmptyValue(real) && fault.max === 0 ? { kind: 'uncompared', ...found } : undefined
  if (kind === 'type' && real === null)
    return isEmptyValue(mock) ? undefined : { kind: 'uncompared', ...found }
  if (!isRetyped(fault))
    return kind === 'one-of' && !fault.known.isSample
      ? { kind: 'value', ...found, doubt: 'unlisted' }
      : undefined
  if (isEmptyValue(mock) || isEmptyValue(real)) return { kind: 'retyped', ...found, doubt: 'empty-list' }
  const mayVary = isInUnseenMember(at, clues) && mayBePayload(at.at(-1), mock, real)
  return { kind: 'retyped', ...found, ...(mayVary && { doubt: 'variant' }) }
}

function isRetyped(fault: Fault): boolean {
  if (fault.kind !== 'one-of') return fault.kind === 'type' || fault.kind === 'repeated'
  return !fault.known.textual && !fault.options.some((option) => typeOf(option) === typeOf(fault.actual))
}

/** One object's unexpected keys. Each is another name for a key that the object lacks, or is just extra. */
function judgeKeys(faults: readonly [KeyFault, ...KeyFault[]], clues: Clues): Difference[] {
  const [{ parent, known, at }] = faults
  const path = at.slice(0, -1)
  const keys = faults.map((fault) => String(fault.at.at(-1)))
  const lacking = (isOptional: boolean): Map<string, unknown> =>
    new Map(
      [...(known.keys ?? [])]
        .filter(([key, { rule }]) => !Object.hasOwn(parent, key) && Boolean(rule.optional) === isOptional)
        .map(([key, { example }]) => [key, example]),
    )
  const asEntry = (key: string, entry: Expectation): Difference[] =>
    compareValue(parent[key], entry, { at: [...path, key] }).map((each) => ({
      ...each,
      cause: each.cause.with(path.length, ANY_KEY),
    }))
  const extra = (key: string): Difference => ({
    kind: 'extra',
    ...placeOf([...path, key]),
    mock: parent[key],
  })

  const { anyKey } = known
  if (anyKey && known.keys?.size === 0) {
    const cause: Path = [...placeOf(path).cause, ANY_KEY]
    return keys
      .flatMap((key) => asEntry(key, anyKey))
      .concat({ ...extra(keys[0] ?? ''), cause, doubt: 'map' })
  }
  const required = findRenames(parent, keys, lacking(false))
  const others = keys.filter((key) => !required.some((rename) => rename.key === key))
  const renames = [...required, ...optionalRenames(faults[0], others, lacking(true))]
  const hasNoKnownKey = keys.length === Object.keys(parent).length
  const rest = keys.filter((key) => !renames.some((rename) => rename.key === key))
  const unpaired = {
    unknown: rest.map((key) => [key, parent[key]] as const),
    leftOut: [...lacking(false)].filter(([key]) => !required.some((rename) => rename.expectedKey === key)),
  }

  const differences = renames.flatMap((rename): Difference[] => {
    const { key, expectedKey: realKey, wrapper } = rename
    const expected = known.keys?.get(realKey) as Expectation
    const mayBeUnseen =
      clues.isInferred && !hasNoKnownKey && isByChance(rename, parent[key], expected, unpaired)
    const doubt = doubtOf(rename, faults[0], clues) ?? (mayBeUnseen ? 'unseen-key' : undefined)
    const found = { ...extra(key), real: expected.example, realKey, wrapper, doubt }
    // Whether the key is data or renamed, what it holds is the same record.
    const below = doubt === 'map' && isObject(parent[key]) ? asEntry(key, expected) : []
    return [{ ...found, kind: 'renamed', sharesNothing: hasNoKnownKey && !hasSimilarName(rename) }, ...below]
  })
  const isOneCause = required.some(({ wrapper }) => hasNoKnownKey || wrapper)
  // Where every key is optional, no rename shows, yet an object with none of them does not fit.
  const isForeign =
    hasNoKnownKey && renames.length === 0 && lacking(false).size === 0 && lacking(true).size > 0
  if (isForeign) return [{ ...extra(keys[0] ?? ''), doubt: 'no-known-key' }]
  return isOneCause ? differences : [...differences, ...rest.map(extra)]
}

/**
 * An optional key may simply be left out. It seems renamed only if the names are similar, or if it is optional just because
 * other members of a union lack it.
 */
function optionalRenames(
  { parent, known }: KeyFault,
  keys: readonly string[],
  lacking: ReadonlyMap<string, unknown>,
): Rename[] {
  const similar = findRenames(parent, keys, lacking).filter(hasSimilarName)
  const ofMember = known.keysByTag?.get(tagOf(parent) ?? '')
  if (similar.length > 0 || !ofMember) return similar
  return findRenames(parent, keys, new Map([...lacking].filter(([key]) => ofMember.includes(key))))
}

/**
 * Whether nothing but chance pairs two keys whose names are not alike: the value does not fit the expected key, one is
 * `null`, or another key would pair as well. `unpaired` has the mock's other unknown keys, and the other keys that it leaves out.
 */
function isByChance(
  { key, expectedKey, basis }: Rename,
  value: unknown,
  expected: Expectation,
  unpaired: Record<'unknown' | 'leftOut', readonly (readonly [string, unknown])[]>,
): boolean {
  if (basis !== 'type' && basis !== 'rest') return false
  const ofSameType = (entries: typeof unpaired.unknown): string[] =>
    entries.filter(([, other]) => typeOf(other) === typeOf(value)).map(([name]) => name)
  const [unknown, leftOut] = [ofSameType(unpaired.unknown), ofSameType(unpaired.leftOut)]
  if (hasCommonWord(key, expectedKey)) return unknown.some((other) => hasCommonWord(other, expectedKey))
  if (value === null || expected.example === null) return true
  return unknown.length + leftOut.length > 0 || compareBody(value, expected).some(isMisfit)
}

/** Why an apparent rename may not be one. Two spellings of one name are always a rename. */
function doubtOf(rename: Rename, { parent, known, at }: KeyFault, clues: Clues): Doubt | undefined {
  const { key, expectedKey, basis } = rename
  if (basis === 'spelling') return undefined
  const path = at.slice(0, -1)
  const { example, rule } = known.keys?.get(expectedKey) ?? byType(null)
  const isOtherType = parent[key] !== null && example !== null && typeOf(parent[key]) !== typeOf(example)
  if ((isSlug(key) && isSlug(expectedKey)) || mayBeMap(path.at(-1), parent, known.example as object))
    return 'map'
  if (rule.optional) return 'optional'

  const list = path.slice(clues.at.length, -1).reduce((outer, step) => own(outer, step as string), clues.body)
  const peers = isArray(list) ? list.slice(0, MOST_PEERS) : []
  if (isInUnseenMember(at, clues) || peers.some((peer) => own(peer, expectedKey) !== undefined))
    return 'variant'
  if (clues.hasUnseen('state', path) && (namesFailure(key) || namesFailure(expectedKey) || isOtherType))
    return 'variant'

  // The API may well echo a key that it was never sent, unless that key stands in the place of one that it was sent.
  const { mock, real } = path.length === 1 ? (clues.sent ?? {}) : {}
  return mock?.includes(key) && (real?.has(key) || !real?.has(expectedKey) || isOtherType)
    ? 'echo'
    : undefined
}

function isInUnseenMember(path: Path, { hasUnseen }: Clues): boolean {
  return path.some((_, length) => length > 0 && hasUnseen('tag', path.slice(0, length)))
}

/** Compares each event with the listed ones of its name. An unknown name is stale only in the place of another. */
function compareEvents(
  events: readonly NamedEvent[],
  listed: readonly Expectation[],
  at: Path,
): Difference[] {
  const lacking = eventsLacking(listed, events)
  const nameOf = ({ example }: Expectation): string => (example as NamedEvent).event
  const isOneKind = new Set(events.map(kindOfEvent)).size === 1
  return events.flatMap((event, i): Difference[] => {
    const compareWith = (anyOf: Expectation[], value = event): Difference[] =>
      compareValue(value, { ...byType({}), anyOf }, { at: [...at, i] })
    const same = listed.filter((item) => isOfKind(item, event))
    // Text such as `[DONE]` may stand beside the JSON of its name, but not in place of it.
    const peers = same.length > 0 ? same : lacking.filter((item) => isOneKind && nameOf(item) === event.event)
    if (peers.length > 0) return compareWith(peers)

    const hasKeys = isObject(event.data) && Object.keys(event.data).length > 0
    const twin = lacking.find(
      (item) =>
        hasKeys &&
        nameOf(item) !== event.event &&
        compareWith([item], { ...event, event: nameOf(item) }).length === 0,
    )
    if (!twin) return [{ kind: 'extra', ...placeOf([...at, i]), mock: event }]
    const doubt = namesFailure(event.event) ? 'variant' : undefined
    return [{ kind: 'event', ...placeOf([...at, i, 'event']), mock: event.event, real: nameOf(twin), doubt }]
  })
}

function placeOf(path: Path): Pick<Difference, 'path' | 'cause'> {
  const cause = path.map((step) =>
    typeof step === 'number' ? ANY_ITEM : isEntryKey(String(step)) ? ANY_KEY : step,
  )
  return { path, cause }
}
