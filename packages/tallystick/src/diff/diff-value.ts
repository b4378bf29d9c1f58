import type { Expectation } from '../contract/compile/expectation.ts'
import { jsonEqual, toArray, typeOf } from '../contract/json.ts'
import { asText, isExact } from '../contract/match/match-scalar.ts'
import { ANY_ITEM, ANY_KEY, isHeaderRoot, type Path } from '../contract/paths.ts'
import { diffRules, isPinned, isReliedOn, mapInside, pin } from './diff-rules.ts'
import type { Difference, Role } from './difference.ts'

/** Compares two compiled expectations, so that it sees just what the matcher would. Undefined is "not there". */
export function diffValue(
  before: Expectation | undefined,
  after: Expectation | undefined,
  path: Path,
  role: Role,
): Difference[] {
  if (!after) return before ? [{ kind: 'removed', path, breaking: true }] : []
  if (!before) return [{ kind: 'added', path, breaking: role === 'request' && !mayBeLeftOut(after) }]
  // An API that now reads one text, such as `a,b`, may reject a repeated key.
  const isRepeated = Number(before.items?.length) > 1 && !isHeaderRoot(path[0])
  if (before.textual && !before.items !== !after.items && !isRepeated)
    return diffValue(asList(before), asList(after), path, role)

  const rules = diffRules(before, after, path, role)
  const [old, now] = [before, after].map((each) => (isPinned(each) ? mapInside(each, pin) : each))
  if (old?.items && now?.items) return [...rules, ...diffItems(old, now, path, role)]
  if (old?.keys && now?.keys) return [...rules, ...diffKeys(old, now, path, role)]
  return [...rules, ...diffLeaf(before, after, path, role)]
}

/** A key that is repeated no times is not sent at all. */
function mayBeLeftOut({ rule, textual, items, anyItem }: Expectation): boolean {
  return rule.optional === true || (textual && (anyItem ? rule.min === 0 : items?.length === 0))
}

/** In a query, a header or a form, one value equals a one-item array. */
function asList(field: Expectation): Expectation {
  if (field.items) return field
  const { optional, ...rule } = field.rule
  return { ...field, example: [field.example], keys: undefined, items: [{ ...field, rule }] }
}

type Items = readonly Expectation[]

/** Compares two arrays. How many examples one has is not a contract, but the shape of each of them is. */
function diffItems(before: Expectation, after: Expectation, path: Path, role: Role): Difference[] {
  const [old, now] = [before.items ?? [], after.items ?? []]
  const [oldFirst, first] = [before.anyItem ?? old[0], after.anyItem ?? now[0]]
  const [matters, isRequest] = [isReliedOn(before, after, role), role === 'request']
  const every: Path = [...path, ANY_ITEM]
  const reliesOnEmpty = isRequest ? after.rule.min !== 0 : matters && !before.like
  if (!oldFirst && first) return [{ kind: 'added', path: every, breaking: reliesOnEmpty }]
  if (!oldFirst || !first) return diffValue(oldFirst, first, every, role)

  const indexes = [...new Set([...Object.keys(old), ...Object.keys(now)])].map(Number)
  if (before.anyItem || after.anyItem) {
    const placed = indexes.flatMap((i) => diffValue(old[i] ?? oldFirst, now[i] ?? first, [...path, i], role))
    const kindsOf = ({ anyItem, items }: Expectation): Items =>
      toArray(anyItem?.anyOf ?? anyItem ?? items ?? [])
    const kinds = diffUnplaced(kindsOf(before), kindsOf(after), () => every, role)
    if (before.anyItem && after.anyItem) return [...kinds, ...placed]
    const inside = oldFirst.anyOf || first.anyOf ? kinds : placed
    if (before.anyItem) return [{ kind: 'fixed', path, breaking: isRequest }, ...inside]
    return [{ kind: 'freed', path, breaking: matters && !isRequest }, ...inside]
  }

  // A row such as `['Ada', 36]` is read by position, whatever its length.
  const types = new Set(old.flatMap(({ example }) => (example === null ? [] : typeOf(example))))
  const isRow = types.size > 1 && !types.has('object') && !matters
  const keepsPlaces = (isRow || old.length === now.length) && !after.rule.unordered && !after.rule.contains
  if (keepsPlaces) return indexes.flatMap((i) => diffValue(old[i], now[i], [...path, i], role))

  const inside = diffUnplaced(old, now, (i) => [...path, i], role)
  if (old.length === now.length) return inside
  return [{ kind: 'changed', path, breaking: matters, from: before.example, to: after.example }, ...inside]
}

function diffUnplaced(old: Items, now: Items, pathOf: (index: number) => Path, role: Role): Difference[] {
  const lost = old.flatMap((item, i) =>
    leastBreaking(now, i, (other) => diffValue(item, other, pathOf(i), role)),
  )
  if (old.length === 1 && now.length === 1) return lost
  const gained = now.flatMap((item, i) =>
    leastBreaking(old, i, (other) => diffValue(other, item, pathOf(i), role)),
  )
  return [...lost, ...gained.filter(({ breaking }) => breaking)]
}

/** An item that has lost its place is compared with the most similar one on the other side, its own index first. */
function leastBreaking(
  others: readonly Expectation[],
  index: number,
  compare: (other: Expectation) => Difference[],
): Difference[] {
  const countBreaking = (all: Difference[]): number => all.filter(({ breaking }) => breaking).length
  let best = compare((others[index] ?? others[0]) as Expectation)
  for (const other of others) {
    if (best.length === 0) break
    const next = compare(other)
    if ((countBreaking(next) - countBreaking(best) || next.length - best.length) < 0) best = next
  }
  return best
}

/** Compares two objects. A key that only a rule on `.*` covers may be missing. */
function diffKeys(before: Expectation, after: Expectation, path: Path, role: Role): Difference[] {
  const names = new Set([...(before.keys?.keys() ?? []), ...(after.keys?.keys() ?? [])])
  const named = [...names].flatMap((name): Difference[] => {
    const at = [...path, name]
    const [old, now] = [before.keys?.get(name), after.keys?.get(name)]
    const inside = diffValue(old ?? before.anyKey, now ?? after.anyKey, at, role)
    if (!now && after.anyKey && !old?.rule.optional)
      return [{ kind: 'optional', path: at, breaking: role !== 'request' }, ...inside]
    if (!old && before.anyKey && !now?.rule.optional)
      return [{ kind: 'required', path: at, breaking: role === 'request' }, ...inside]
    return inside
  })
  const others: Path = [...path, ANY_KEY]
  if (!before.anyKey && after.anyKey) return [...named, { kind: 'added', path: others, breaking: false }]
  return [...named, ...diffValue(before.anyKey, after.anyKey, others, role)]
}

/** Compares two values, of which at least one has nothing inside it. */
function diffLeaf(before: Expectation, after: Expectation, path: Path, role: Role): Difference[] {
  const [from, to] = [before.example, after.example]
  const haveOptions = before.rule.oneOf !== undefined && after.rule.oneOf !== undefined
  const [was, is] = [typeName(before, path), typeName(after, path)]
  if (was !== is && !haveOptions && !readAlike(before, after))
    return [{ kind: 'retyped', path, breaking: true, from: was, to: is }]

  const differences: Difference[] = []
  const [wasFixed, isFixed] = [mustEqualExample(before), mustEqualExample(after)]
  const isRequest = role === 'request'
  const matters = isReliedOn(before, after, role) && (isRequest ? isFixed : wasFixed)
  if (!(before.textual ? asText(from) === asText(to) : jsonEqual(from, to)))
    differences.push({ kind: 'changed', path, breaking: matters, from, to })
  if (wasFixed && !isFixed && !after.rule.oneOf) differences.push({ kind: 'freed', path, breaking: matters })
  if (!wasFixed && isFixed && (isExact(before) || (isPinned(after) && !before.rule.oneOf)))
    differences.push({ kind: 'fixed', path, breaking: isRequest })
  return differences
}

function mustEqualExample(expectation: Expectation): boolean {
  return !expectation.like && isExact(expectation)
}

function typeName({ example }: Expectation, path: Path): string {
  return example === '' && path.length === 1 ? 'empty' : typeOf(example)
}

/** `1` and `'2'` are sent alike in a query or a header. Under `like`, the example's own type is the contract. */
function readAlike(before: Expectation, after: Expectation): boolean {
  const reading = ({ example }: Expectation): string => {
    if (typeof example !== 'string') return typeOf(example)
    return /^-?\d+(\.\d+)?$/.test(example) ? 'number' : /^(true|false)$/.test(example) ? 'boolean' : 'string'
  }
  return before.textual && !before.like && !after.like && reading(before) === reading(after)
}
