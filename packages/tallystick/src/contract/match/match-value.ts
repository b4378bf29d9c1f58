import type { Expectation } from '../compile/expectation.ts'
import { fromBase64, toBase64, toText } from '../http/bytes.ts'
import { isMediaType } from '../http/media-type.ts'
import type { FilePart } from '../http/multipart.ts'
import { isArray, isObject, own, toArray } from '../json.ts'
import type { Path } from '../paths/path.ts'
import { type Cause, type Comparison, hasSeenEnough } from './fault.ts'
import { lengthRange, matchArray } from './match-array.ts'
import { matchScalar } from './match-scalar.ts'

/** The one matcher: every body, query, header and status goes through it. */
export function matchValue(
  expectation: Expectation,
  actual: unknown,
  at: Path,
  comparison: Comparison,
): void {
  const { example, rule, textual, keys, items, loose } = expectation
  if (actual === null && rule.nullable) return
  if (loose !== undefined && actual !== null && !(isArray(actual) && actual.length === 0))
    comparison.filled.add(loose)

  let cause: Cause | undefined
  if (items && textual) matchArray(expectation, toArray(actual), at, comparison, matchValue)
  else if (textual && isArray(actual)) cause = { kind: 'repeated' }
  else if (items && isArray(actual) && !rule.oneOf)
    matchArray(expectation, actual, at, comparison, matchValue)
  else if (keys && isObject(actual) && !rule.oneOf) matchObject(expectation, actual, at, comparison)
  else cause = textual && keys ? { kind: 'type' } : matchScalar(expectation, actual, comparison.strictness)
  if (cause) comparison.faults.push({ ...cause, at, expected: example, actual })
}

function matchObject(
  known: Expectation,
  value: Record<string, unknown>,
  at: Path,
  comparison: Comparison,
): void {
  const { keys, anyKey, textual } = known
  const actual =
    textual && at.length > 1 ? asExampleFile(value as unknown as FilePart, known.example as FilePart) : value
  for (const [key, expectation] of keys ?? []) {
    const child = own(actual, key)
    if (child !== undefined) matchValue(expectation, child, [...at, key], comparison)
    else if (!mayBeMissing(expectation, comparison)) {
      const expected = expectation.example
      comparison.faults.push({
        kind: 'missing',
        parent: actual,
        known,
        at: [...at, key],
        expected,
        actual: undefined,
      })
    }
  }
  if (anyKey === undefined && comparison.allowsExtraKeys) return
  for (const [key, child] of Object.entries(actual)) {
    if (hasSeenEnough(comparison)) return
    if (keys?.has(key)) continue
    if (anyKey) matchValue(anyKey, child, [...at, key], comparison)
    else comparison.faults.push({ kind: 'extra', at: [...at, key], expected: undefined, actual: child })
  }
}

/** A key that is repeated no times is not sent at all. */
export function mayBeMissing(expectation: Expectation, { strictness }: Comparison): boolean {
  const { rule, textual, items } = expectation
  return (
    rule.optional === true ||
    (textual && items !== undefined && lengthRange(expectation, strictness).min === 0)
  )
}

/** An uploaded file, with its type and content written the way that the example writes it. */
function asExampleFile(
  { filename, type: sentType, base64 = '' }: FilePart,
  example: FilePart,
): Record<string, unknown> {
  const type = isMediaType(sentType, example.type) ? example.type : sentType
  if (example.base64 === undefined) return { filename, type, text: toText(fromBase64(base64)) }
  return { filename, type, base64: toBase64(fromBase64(example.base64)) === base64 ? example.base64 : base64 }
}
