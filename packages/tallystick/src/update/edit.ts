import { groupBy } from '../contract/group-by.ts'
import { isArray, isObject, type JsonPath, own, setOwn } from '../contract/json.ts'
import type { LoadedFixture } from '../workspace/fixtures/load-fixtures.ts'

/**
 * One step on a fixture as it was written. A path starts at the fixture and has no wildcards, as in
 * `['res', 'items', 0, 'name']` or `['rules', 'res.name', 'nullable']`. Objects that are missing on the way to a
 * new value are made. To remove or move what is not there does nothing.
 *
 * A move keeps the value's source text and comments, and replaces whatever is at `to`.
 *
 * @example
 * { op: 'move', from: ['res', 'name'], to: ['res', 'displayName'] } // renames
 * { op: 'move', from: ['res'], to: ['res', 'items'] } // wraps
 * { op: 'move', from: ['res', 'data'], to: ['res'] } // unwraps, and drops the siblings of `data`
 */
export type Edit =
  | { op: 'set'; path: JsonPath; value: unknown }
  | { op: 'remove'; path: JsonPath }
  | { op: 'move'; from: JsonPath; to: JsonPath }

export interface FixtureEdits {
  /** The export's name. */
  fixture: string
  /** Relative to the root, with forward slashes. */
  file: string
  /** In order: each sees what the earlier ones made. */
  edits: readonly Edit[]
}

/**
 * Edits that are made together or not at all, such as a renamed key with its rules and binds. Changes apply in order too, so
 * skipping one also skips the later ones that use its paths.
 */
export interface Change extends FixtureEdits {
  /** One line for people, such as "`res.name` is now `res.displayName`". */
  description: string
  /** The description without the key's parents, so that it is the same wherever the record is. */
  cause?: string
  /** What must follow in other fixtures, such as their binds to this one. */
  others?: readonly FixtureEdits[]
}

/** A change's edits for its own fixture, and then those for each of the others. */
export function editsByFixture(change: Change): FixtureEdits[] {
  return [change, ...(change.others ?? [])]
}

/** Two files may export the same name. */
export function idOf(fixture: Pick<FixtureEdits, 'file' | 'fixture'> | LoadedFixture): string {
  return `${fixture.file}#${'fixture' in fixture ? fixture.fixture : fixture.exportName}`
}

export function applyChanges(loaded: readonly LoadedFixture[], changes: readonly Change[]): LoadedFixture[] {
  const byFixture = groupBy(changes.flatMap(editsByFixture), idOf)
  return loaded.map((each) => {
    const edits = byFixture.get(idOf(each))?.flatMap((change) => change.edits) ?? []
    return { ...each, value: applyEdits(each.value, edits) }
  })
}

/** The value after the edits. It shares what they do not touch with `value`, which stays as it is. */
export function applyEdits(value: unknown, edits: readonly Edit[]): unknown {
  return edits.reduce(applyEdit, value)
}

export function valueAt(value: unknown, path: JsonPath): unknown {
  return path.reduce(own, value)
}

/** Where the edits take the value at a path. Nowhere, if they remove it or move another over it. */
export function destinationOf(path: JsonPath, edits: readonly Edit[]): JsonPath | undefined {
  let at = path
  for (const edit of edits) {
    if (edit.op === 'move') {
      const rest = below(edit.from, at)
      if (!rest && below(edit.to, at)) return undefined
      if (rest) at = [...edit.to, ...rest]
    }
    const gap = gapLeftBy(edit)
    if (!gap) continue
    if (below(gap, at)) return undefined
    const [gone, index] = [gap.at(-1), below(gap.slice(0, -1), at)?.[0]]
    if (typeof gone === 'number' && Number(index) > gone) at = at.with(gap.length - 1, Number(index) - 1)
  }
  return at
}

/** The steps from `outer` to `inner`, if that is `outer` or is below it. */
export function below(outer: JsonPath | undefined, inner: JsonPath | undefined): JsonPath | undefined {
  return inner && outer?.every((step, i) => step === inner[i]) ? inner.slice(outer.length) : undefined
}

function applyEdit(value: unknown, edit: Edit): unknown {
  if (edit.op === 'set') return put(value, edit.path, edit.value)
  const taken = valueAt(value, edit.op === 'move' ? edit.from : edit.path)
  if (taken === undefined) return value
  let result = value
  if (edit.op === 'move') {
    const parents = below(edit.from, edit.to)
    result = parents ? put(value, edit.from, put(undefined, parents, taken)) : put(value, edit.to, taken)
  }
  const gap = gapLeftBy(edit)
  return gap ? put(result, gap, undefined) : result
}

/** The key or item that an edit takes away. Wrapping and unwrapping fill the place again. */
function gapLeftBy(edit: Edit): JsonPath | undefined {
  if (edit.op !== 'move') return edit.op === 'remove' ? edit.path : undefined
  return below(edit.from, edit.to) || below(edit.to, edit.from) ? undefined : edit.from
}

/** To put `undefined` removes a key, or an item. */
function put(parent: unknown, [key, ...rest]: JsonPath, value: unknown): unknown {
  if (key === undefined) return value
  const child = put(own(parent, key), rest, value)
  if (typeof key === 'number') {
    return (isArray(parent) ? parent : []).toSpliced(key, 1, ...(child === undefined ? [] : [child]))
  }
  const copy = isObject(parent) ? { ...parent } : {}
  if (child === undefined) delete copy[key]
  else setOwn(copy, key, child)
  return copy
}
