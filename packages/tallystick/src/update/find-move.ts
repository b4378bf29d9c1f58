import type { Expectation } from '../contract/compile/expectation.ts'
import { isArray, isObject, jsonEqual, own, typeOf, visitJson } from '../contract/json.ts'
import { isRespelling, sharesWords } from '../contract/match/find-renames.ts'
import { isExact } from '../contract/match/match-scalar.ts'
import { formatPath } from '../contract/paths.ts'
import { isName } from '../traffic/any-path.ts'
import { valueAt } from './edit.ts'

type Keys = readonly string[]

/** The whole response, or one item of a list or a map: a moved value is looked for only in there. */
export interface Scope {
  known: Expectation
  /** What the API sent there, each time. */
  values: readonly unknown[]
  /** Whether the tests expected the fixture's own values. */
  isExact: boolean
  /** The moves that are sure in other fixtures, by `nameOfMove`. */
  knownRenames: ReadonlySet<string>
}

interface Candidate {
  to: Keys
  score: number
  /** Only a type or a part of a name is the same, as for `id` and `ownerId`. That may be another field. */
  isWeak?: boolean
}

const DEEPEST = 3
/** The signs that a value moved to a place, strongest first. */
const SCORE = { knownRename: 6, valueAndName: 5, value: 4, spelling: 2, words: 1, shape: 1, type: 0 }

/**
 * Where a value that is no longer at `from` has gone. One place with `isSure`, the places that it may be, or none if it
 * is gone.
 */
export function findMove(from: Keys, scope: Scope): { places: Keys[]; isSure: boolean } {
  const parent = from.slice(0, -1)
  const rivals = [...(knownAt(scope.known, parent)?.keys?.keys() ?? [])]
    .map((key) => [...parent, key])
    .filter((other) => from.length > 0 && !jsonEqual(other, from) && valuesAt(scope, other).length === 0)
    .flatMap((other) => candidatesFor(other, scope))
  const rivalScore = ({ to }: Candidate): number =>
    Math.max(-1, ...rivals.filter((rival) => jsonEqual(rival.to, to)).map(({ score }) => score))

  const candidates = candidatesFor(from, scope).filter((each) => each.score >= rivalScore(each))
  const score = Math.max(...candidates.map((each) => each.score))
  const best = candidates.filter((each) => each.score === score)
  const isSure = best.length === 1 && best.every((each) => !each.isWeak && score > rivalScore(each))
  return { places: best.map(({ to }) => to), isSure }
}

/** Such as "`name` is now `displayName`", without their common parents. Nothing if one path holds the other. */
export function nameOfMove(from: readonly PropertyKey[], to: readonly PropertyKey[]): string | undefined {
  const [old, now] = apart(from, to).map((steps) => formatPath(steps as Keys))
  return old && now ? `\`${old}\` is now \`${now}\`` : undefined
}

/** Two paths without the start that they share. */
export function apart<Step>(a: readonly Step[], b: readonly Step[]): [Step[], Step[]] {
  let shared = 0
  while (shared < a.length && a[shared] === b[shared]) shared++
  return [a.slice(shared), b.slice(shared)]
}

function candidatesFor(from: Keys, scope: Scope): Candidate[] {
  const known = knownAt(scope.known, from) as Expectation
  const { example } = known
  const parent = from.slice(0, -1)
  const times = valuesAt(scope, parent).filter((each) => each !== null).length
  const isStillThere = valuesAt(scope, from).length > 0
  const places = [...unstatedPlaces(scope), ...(isObject(example) && !isStillThere ? [parent] : [])]

  return places.flatMap((to): Candidate | [] => {
    const [old, now] = apart(from, to)
    const values = valuesAt(scope, to)
    if (isStillThere ? old.length > 0 : values.length < times) return []
    const hasType = values.every(
      (each) => each === null || example === null || typeOf(each) === typeOf(example),
    )
    const isSame = hasType && values.some((each) => repeatsExample(known, each))

    // Wrapped or unwrapped, it has no name to go by.
    if (old.length === 0 || now.length === 0) {
      const stated = now.length === 0 ? knownAt(scope.known, to) : undefined
      if (!hasType || !(values.some((each) => hasShape(example, each, stated)) || (isSame && !stated)))
        return []
      const hasItems = values.some((each) => own(each, 0) !== undefined)
      return { to, score: (isSame ? SCORE.value : SCORE.shape) + Number(hasItems) }
    }
    const names = [old.join(' '), now.join(' ')] as const
    const [isRespelled, isSimilar] = [isRespelling(...names), hasType && sharesWords(...names)]
    const isSibling = old.length === 1 && now.length === 1
    if (scope.knownRenames.has(nameOfMove(from, to) as string) && hasType)
      return { to, score: SCORE.knownRename }
    if (isSame && (isRespelled || isSimilar)) return { to, score: SCORE.valueAndName }
    if (isSame && isSibling) return { to, score: SCORE.value }
    if (isRespelled) return { to, score: SCORE.spelling }
    const isPinned = scope.isExact && !known.like && isExact(known) && typeof example !== 'object'
    const isRefuted = isPinned && !values.includes(example)
    if (isSimilar) return { to, score: isRefuted ? SCORE.type : SCORE.words, isWeak: true }
    return hasType && isSibling && !isRefuted ? { to, score: SCORE.type, isWeak: true } : []
  })
}

/** The keys that the API sends and the fixture does not state, at any depth outside lists. */
function unstatedPlaces({ known, values }: Scope): Keys[] {
  const places = new Map<string, Keys>()
  function visit(value: unknown, stated: Expectation | undefined, at: Keys, room: number): void {
    if (!isObject(value) || stated?.anyKey || room === 0) return
    for (const key of Object.keys(value).filter(isName)) {
      const child = stated?.keys?.get(key)
      if (!child) places.set(JSON.stringify([...at, key]), [...at, key])
      visit(value[key], child, [...at, key], child ? room : room - 1)
    }
  }
  for (const value of values) visit(value, known, [], DEEPEST)
  return [...places.values()]
}

/** Whether a value has something of the example that would not be there by chance, as `true` or one digit would. */
function repeatsExample({ example, rule }: Expectation, value: unknown): boolean {
  let isRepeated = typeof value === 'string' && Boolean(rule.oneOf?.includes(value))
  visitJson(example, (leaf, path) => {
    const isTelling = ['string', 'number'].includes(typeof leaf) && !/^-?\d?$/.test(String(leaf))
    isRepeated ||= isTelling && valueAt(value, path) === leaf
  })
  return isRepeated
}

/** Whether both are lists of one kind, or `value` has at least half of the example's keys, beside those that are `stated` for it. */
function hasShape(example: unknown, value: unknown, stated?: Expectation): boolean {
  if (isArray(example) && isArray(value)) {
    const [item, first] = [example[0], value[0]]
    return (
      item === undefined ||
      first === undefined ||
      (isObject(item) ? hasShape(item, first) : typeOf(item) === typeOf(first))
    )
  }
  if (!isObject(example)) return false
  const keys = Object.keys(example)
  const shared = keys.filter((key) => own(value, key) !== undefined && !stated?.keys?.has(key))
  return shared.length > 0 && shared.length * 2 >= keys.length
}

function knownAt(root: Expectation, keys: Keys): Expectation | undefined {
  return keys.reduce<Expectation | undefined>((known, key) => known?.keys?.get(key), root)
}

function valuesAt({ values }: Scope, keys: Keys): unknown[] {
  return values.map((value) => valueAt(value, keys)).filter((value) => value !== undefined)
}
