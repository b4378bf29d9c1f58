import type { Expectation } from '../../contract/compile/expectation.ts'
import { ANY_ITEM, type Path } from '../../contract/paths/path.ts'
import type { Difference, DiffValue, Role } from '../difference.ts'
import { isReliedOn } from './pins.ts'

/** Compares two arrays. How many examples one has is not a contract, but the shape of each of them is. */
export function diffItems(
  before: Expectation,
  after: Expectation,
  path: Path,
  role: Role,
  diffValue: DiffValue,
): Difference[] {
  const [old, now] = [before.items ?? [], after.items ?? []]
  const [oldFirst, first] = [before.anyItem ?? old[0], after.anyItem ?? now[0]]
  const matters = isReliedOn(before, after, role)
  const every: Path = [...path, ANY_ITEM]
  if (!oldFirst && first && role === 'request' && after.rule.min === 0)
    return [{ kind: 'added', path: every, breaking: false }]
  if (!oldFirst || !first) return diffValue(oldFirst, first, every, role)

  if (before.anyItem || after.anyItem) {
    const indexes = [...new Set([...Object.keys(old), ...Object.keys(now)])].map(Number)
    const placed = indexes.flatMap((i) =>
      diffValue(old[i] ?? before.anyItem ?? oldFirst, now[i] ?? after.anyItem ?? first, [...path, i], role),
    )
    if (!before.anyItem) return [{ kind: 'freed', path, breaking: matters && role !== 'request' }, ...placed]
    if (!after.anyItem) return [{ kind: 'fixed', path, breaking: role === 'request' }, ...placed]
    return [...diffValue(oldFirst, first, every, role), ...placed]
  }

  const keepsPlaces = old.length === now.length && !after.rule.unordered && !after.rule.contains
  if (keepsPlaces) return old.flatMap((item, i) => diffValue(item, now[i], [...path, i], role))

  const lost = old.flatMap((item, i) =>
    mildest(now, i, (other) => diffValue(item, other, [...path, i], role)),
  )
  const gained = now.flatMap((item, i) =>
    mildest(old, i, (other) => diffValue(other, item, [...path, i], role)).filter(({ breaking }) => breaking),
  )
  if (old.length === now.length) return [...lost, ...gained]
  const length: Difference = { kind: 'changed', path, breaking: matters }
  return [{ ...length, from: before.example, to: after.example }, ...lost, ...gained]
}

/** An item that has lost its place is held to the most similar one on the other side, its own index first. */
function mildest(
  others: readonly Expectation[],
  index: number,
  compare: (other: Expectation) => Difference[],
): Difference[] {
  const harm = (differences: Difference[]): number => differences.filter(({ breaking }) => breaking).length
  let best = compare((others[index] ?? others[0]) as Expectation)
  for (const other of others) {
    if (best.length === 0) break
    const next = compare(other)
    if ((harm(next) - harm(best) || next.length - best.length) < 0) best = next
  }
  return best
}
