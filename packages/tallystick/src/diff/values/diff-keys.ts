import type { Expectation } from '../../contract/compile/expectation.ts'
import { ANY_KEY, type Path } from '../../contract/paths/path.ts'
import type { Difference, DiffValue, Role } from '../difference.ts'

/** Compares two objects. A key that only a rule on `.*` covers may be missing. */
export function diffKeys(
  before: Expectation,
  after: Expectation,
  path: Path,
  role: Role,
  diffValue: DiffValue,
): Difference[] {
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
