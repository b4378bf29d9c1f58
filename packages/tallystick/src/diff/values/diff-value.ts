import type { Expectation } from '../../contract/compile/expectation.ts'
import type { Path } from '../../contract/paths/path.ts'
import type { Difference, Role } from '../difference.ts'
import { diffItems } from './diff-items.ts'
import { diffKeys } from './diff-keys.ts'
import { diffLeaf } from './diff-leaf.ts'
import { diffRules } from './diff-rules.ts'
import { isPinned, pinInside } from './pins.ts'

/** Compares two compiled expectations, so that it sees just what the matcher would. Undefined is "not there". */
export function diffValue(
  before: Expectation | undefined,
  after: Expectation | undefined,
  path: Path,
  role: Role,
): Difference[] {
  if (!after) return before ? [{ kind: 'removed', path, breaking: true }] : []
  if (!before) return [{ kind: 'added', path, breaking: role === 'request' && !mayBeLeftOut(after) }]
  if (before.textual && !before.items !== !after.items)
    return diffValue(asList(before), asList(after), path, role)

  const rules = diffRules(before, after, path, role)
  const [old, now] = [handDown(before), handDown(after)]
  if (old.items && now.items) return [...rules, ...diffItems(old, now, path, role, diffValue)]
  if (old.keys && now.keys) return [...rules, ...diffKeys(old, now, path, role, diffValue)]
  return [...rules, ...diffLeaf(before, after, path, role)]
}

function handDown(expectation: Expectation): Expectation {
  return isPinned(expectation) ? pinInside(expectation) : expectation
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
