import { type PlacedRule, placeRules, ruleAt } from '../compile/expectation.ts'
import { exampleBody, replyOf } from '../example.ts'
import type { Fixture, Reply, Rule, Rules } from '../fixture.ts'
import { isArray, isObject, own, setOwn } from '../json.ts'
import { find, formatPath, isHeaderRoot, type Path, parsePath, pathCovers } from '../paths.ts'
import { ALTERNATIVES, rulesOfKind, splitRule } from '../rules.ts'
import { REQUEST_ROOTS } from '../validate/check-rules.ts'

export const OVERRIDABLE: readonly string[] = [...REQUEST_ROOTS, 'res']

export type AnyOverrides = Partial<Record<'params' | 'query' | 'headers' | 'req' | 'res', unknown>>

/** A copy of a valid fixture with a test's own values. With `error`, `res` changes that error's body. */
export function override(fixture: Fixture, overrides: AnyOverrides, error?: string): Fixture {
  const { res, ...request } = overrides
  const changesRes = Object.hasOwn(overrides, 'res')
  if (error === undefined || !changesRes) return overrideParts(fixture, overrides)
  const { protocol, ...stated } = replyOf(fixture, error)
  const reply = overrideParts(stated, { res }) as Reply & { status: number }
  return { ...overrideParts(fixture, request), errors: { ...fixture.errors, [error]: reply } }
}

function overrideParts(fixture: Fixture, overrides: AnyOverrides): Fixture {
  const copy: Record<string, unknown> = { ...fixture }
  const changes: Change[] = []
  for (const [root, value] of Object.entries(overrides)) {
    if (!OVERRIDABLE.includes(root)) continue
    const base = root === 'res' || root === 'req' ? copy[root] : (copy[root] ?? {})
    const patch = isHeaderRoot(root) ? inSpellingOf(base, value) : value
    copy[root] = merge(base, patch, [root], changes, root === 'res' ? fixture.generated : undefined)
    if (root === 'res') copy.generated = without(fixture.generated, value)
  }
  if (changes.length > 0) {
    copy.rules = rulesAfter(changes, copy)
    copy.bind = bindsAfter(changes, fixture)
  }
  return Object.fromEntries(Object.entries(copy).filter(([, value]) => value !== undefined))
}

function merge(base: unknown, patch: unknown, path: Path, changes: Change[], generated: unknown): unknown {
  if (!isPlainPatch(patch) || !(isObject(base) || isObject(generated))) {
    const [root, name] = path
    changes.push({
      path: isHeaderRoot(root) && name ? [root as string, String(name).toLowerCase()] : path,
      value: patch,
    })
  }
  if (!isPlainPatch(patch)) return patch
  const merged = isObject(base) ? { ...base } : {}
  for (const [key, value] of Object.entries(patch)) {
    const child = merge(own(base, key), value, [...path, key], changes, own(generated, key))
    if (child === undefined) delete merged[key]
    else setOwn(merged, key, child)
  }
  return merged
}

/** A `Date` or the like is left whole, for validation to reject. */
function isPlainPatch(patch: unknown): patch is Record<string, unknown> {
  return Object.prototype.toString.call(patch) === '[object Object]'
}

/** `generated`, less what an override now states. */
function without(generated: unknown, patch: unknown): unknown {
  if (!isObject(generated) || !isObject(patch)) return undefined
  const kept = Object.entries(generated)
    .map(([key, value]) => [key, Object.hasOwn(patch, key) ? without(value, patch[key]) : value])
    .filter(([, value]) => value !== undefined)
  return kept.length === 0 ? undefined : Object.fromEntries(kept)
}

/** Header names ignore case, so a patch takes the fixture's spelling of each. */
function inSpellingOf(headers: unknown, patch: unknown): unknown {
  if (!isObject(patch)) return patch
  const spellings = new Map(Object.keys(headers as object).map((name) => [name.toLowerCase(), name]))
  return Object.fromEntries(
    Object.entries(patch).map(([name, value]) => [spellings.get(name.toLowerCase()) ?? name, value]),
  )
}

function bindsAfter(changes: readonly Change[], { bind }: Fixture): Record<string, string> | undefined {
  const kept = Object.entries(bind ?? {}).filter(([text]) => {
    const path = parsePath(text) as Path
    return !changes.some((change) => pathCovers(change.path, path) || pathCovers(path, change.path))
  })
  return kept.length === 0 ? undefined : Object.fromEntries(kept)
}

/** A value that an override put in place, or removed. */
interface Change {
  path: Path
  value: unknown
}

/** The rules under which each changed value is exact. `changed` has the new values and the old rules. */
function rulesAfter(changes: readonly Change[], changed: Fixture): Rules | undefined {
  const examples = { ...changed, res: exampleBody(changed) }
  const fits = ({ path, rule }: PlacedRule): boolean =>
    find(examples, path).length > 0 !== (rule.absent === true)

  let rules = placeRules(changed.rules)
  for (const change of changes) {
    const { path, value } = change
    // A response's array may still come in any order, or among other items.
    const isList = path[0] === 'res' && isArray(value)
    const [order] = splitRule(ruleAt(rules, path) ?? {}, isList ? rulesOfKind('order') : [])
    const kept = rules.filter((placed) => {
      if (pathCovers(path, placed.path)) return path[0] === 'res' && placed.rule.absent && fits(placed)
      return !reaches(placed, path) || fits(placed)
    })
    const added =
      value === undefined ? forbid(path) : [...requireParents(path, kept), ...exact(path, kept, order)]
    rules = placeRules(toRules([...kept, ...added.filter((placed) => isHeader(placed) || fits(placed))]))
  }
  return rules.length === 0 ? undefined : toRules(rules)
}

/** Whether a rule's path leads, perhaps by way of wildcards, to `path` or into it. */
function reaches(placed: PlacedRule, path: Path): boolean {
  return placed.path.length >= path.length && pathCovers(placed.path.slice(0, path.length), path)
}

/** Extra headers are fine, so removing one takes a rule. A body always has some content type. */
function forbid(path: Path): PlacedRule[] {
  const [root, name] = path
  return root === 'headers' && name !== undefined && name !== 'content-type'
    ? [at(path, { absent: true })]
    : []
}

/** What contains a changed value may no longer be missing, null or something else. */
function requireParents(path: Path, rules: readonly PlacedRule[]): PlacedRule[] {
  return [...path.keys()].slice(1).flatMap((depth) => {
    const parent = path.slice(0, depth)
    const [alternatives, rest] = splitRule(ruleAt(rules, parent) ?? {}, ALTERNATIVES)
    return Object.keys(alternatives).length > 0 ? [at(parent, rest)] : []
  })
}

/** Outranks the rules that cascade from above, and those that reach in by a wildcard. */
function exact(path: Path, rules: readonly PlacedRule[], order: Rule): PlacedRule[] {
  const within = rules
    .filter((placed) => reaches(placed, path) && !placed.rule.absent)
    .map((placed) => at([...path, ...placed.path.slice(path.length)], { like: false }))
  const needsRule =
    within.length > 0 ||
    Object.keys(order).length > 0 ||
    rules.some((placed) => pathCovers(placed.path, path))
  return needsRule ? [...within, at(path, { like: false, ...order })] : within
}

/** The examples spell a header's name in any case, so a path cannot be looked up in them. */
function isHeader({ path }: PlacedRule): boolean {
  return path[0] === 'headers'
}

function at(path: Path, rule: Rule): PlacedRule {
  return { path, spelling: formatPath(path), rule }
}

function toRules(rules: readonly PlacedRule[]): Rules {
  return Object.fromEntries(rules.map(({ spelling, rule }) => [spelling, rule]))
}
