import type { Expectation } from '../../contract/compile/expectation.ts'
import { jsonEqual, typeOf } from '../../contract/json.ts'
import { asText, isExact } from '../../contract/match/match-scalar.ts'
import type { Path } from '../../contract/paths/path.ts'
import type { Difference, Role } from '../difference.ts'
import { isPinned, isReliedOn } from './pins.ts'

/** Compares two values, of which at least one has nothing inside it. */
export function diffLeaf(before: Expectation, after: Expectation, path: Path, role: Role): Difference[] {
  const [from, to] = [before.example, after.example]
  const haveOptions = before.rule.oneOf !== undefined && after.rule.oneOf !== undefined
  const [was, is] = [typeName(before, path), typeName(after, path)]
  if (was !== is && !haveOptions && !readAlike(before, after))
    return [{ kind: 'retyped', path, breaking: true, from: was, to: is }]

  const differences: Difference[] = []
  const [wasFixed, isFixed] = [holdsToExample(before), holdsToExample(after)]
  const isRequest = role === 'request'
  const matters = isReliedOn(before, after, role) && (isRequest ? isFixed : wasFixed)
  if (!(before.textual ? asText(from) === asText(to) : jsonEqual(from, to)))
    differences.push({ kind: 'changed', path, breaking: matters, from, to })
  if (wasFixed && !isFixed && !after.rule.oneOf) differences.push({ kind: 'freed', path, breaking: matters })
  if (!wasFixed && isFixed && (isExact(before) || (isPinned(after) && !before.rule.oneOf)))
    differences.push({ kind: 'fixed', path, breaking: isRequest })
  return differences
}

function holdsToExample(expectation: Expectation): boolean {
  return !expectation.like && isExact(expectation)
}

function typeName({ example }: Expectation, path: Path): string {
  return example === '' && path.length === 1 ? 'empty' : typeOf(example)
}

/** `1` and `'2'` travel alike in a query or a header. Under `like`, the example's own type is the contract. */
function readAlike(before: Expectation, after: Expectation): boolean {
  const reading = ({ example }: Expectation): string => {
    if (typeof example !== 'string') return typeOf(example)
    return /^-?\d+(\.\d+)?$/.test(example) ? 'number' : /^(true|false)$/.test(example) ? 'boolean' : 'string'
  }
  return before.textual && !before.like && !after.like && reading(before) === reading(after)
}
