import { replyOf } from '../example.ts'
import type { Fixture, Reply } from '../fixture.ts'
import { isObject, own, setOwn } from '../json.ts'
import { isHeaderRoot, type Path, parsePath, pathCovers } from '../paths/path.ts'
import { REQUEST_ROOTS } from '../validate/check-rules.ts'
import { type Change, rulesAfter } from './rules-after.ts'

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

/** A `Date` or the like is left whole, for validation to refuse. */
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
