import { InvalidFixtureError } from '../errors.ts'
import type { Fixture, Problem } from '../fixture.ts'
import { label } from '../identity.ts'
import { DEEPEST_NESTING, isObject, isPlain, setOwn } from '../json.ts'
import { checkExamples } from './check-examples.ts'
import { checkStructure } from './check-structure.ts'
import { type Report, reportInto } from './report.ts'

/**
 * Every way in which a value breaks the fixture format. It never throws.
 *
 * @example
 * validateFixture({ route: 'GET /items?page=1' })
 * // [{ path: 'route', message: '`route` has a `?`; write the query under `query`' }]
 */
export function validateFixture(value: unknown): Problem[] {
  return inspect(value, true).problems
}

/** A private copy of a valid fixture. Throws for an invalid one. */
export function acceptFixture(value: unknown, exportName?: string): Fixture {
  return accept(value, true, exportName)
}

/** `acceptFixture` for a fixture with a test's own values in it, which must be sendable but may break its rules. */
export function acceptSendable(value: unknown): Fixture {
  return accept(value, false)
}

/** The fixtures that have passed, as text. A suite uses one many times, and may change it or load it anew in between. */
const passed = { texts: new Set<string>(), length: 0 }
const MOST_KEPT_LENGTH = 2 ** 24

function inspect(value: unknown, withExamples: boolean): { copy: unknown; problems: Problem[] } {
  const problems: Problem[] = []
  const report = reportInto(problems)
  const copy = snapshot(value, report)
  if (problems.length > 0) return { copy, problems }
  const text = JSON.stringify(copy)
  if (passed.texts.has(text)) return { copy, problems }

  checkStructure(copy, report)
  if (problems.length > 0 || !withExamples) return { copy, problems }
  checkExamples(copy as Fixture, report)
  if (passed.length > MOST_KEPT_LENGTH) Object.assign(passed, { texts: new Set(), length: 0 })
  if (problems.length === 0) {
    passed.texts.add(text)
    passed.length += text.length
  }
  return { copy, problems }
}

/** A copy that later changes to the original cannot reach. Reports whatever in it is not JSON. */
function snapshot(root: unknown, report: Report): unknown {
  const path: (string | number)[] = []
  const ancestors = new Set<object>()
  const refuse = (text: string, at = path): undefined => void report(at, text)

  const copy = (value: unknown): unknown => {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
    if (typeof value === 'number')
      return Number.isFinite(value) ? value : refuse(`is ${value}, which is not JSON`)
    if (value === undefined)
      return refuse('is undefined, which is not JSON; leave the key out, or fix what it reads')
    if (typeof value !== 'object') return refuse(`is a ${typeof value}, which is not JSON`)
    if (ancestors.has(value)) return refuse('refers back to an object that contains it')
    if (path.length > DEEPEST_NESTING)
      return refuse(`is nested deeper than ${DEEPEST_NESTING} levels`, path.slice(0, 1))
    if (!Array.isArray(value) && !isPlain(value)) {
      return refuse(
        `is an instance of ${value.constructor?.name || 'a class'}, which is not JSON; write it as plain data`,
      )
    }

    const result: object = Array.isArray(value) ? [] : {}
    ancestors.add(value)
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      path.push(key)
      setOwn(result, key, copy((value as Record<string, unknown>)[key]))
      path.pop()
      if (typeof key === 'number' && !(key in value)) break
    }
    ancestors.delete(value)
    return result
  }

  try {
    return copy(root)
  } catch {
    return refuse('throws when it is read; write it as plain data')
  }
}

function accept(value: unknown, withExamples: boolean, exportName?: string): Fixture {
  const { copy, problems } = inspect(value, withExamples)
  if (problems.length === 0) return copy as Fixture
  const name = isObject(copy) ? label(copy, exportName) : (exportName ?? 'The value')
  throw new InvalidFixtureError(name, problems)
}
