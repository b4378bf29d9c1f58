import { InvalidFixtureError } from '../errors.ts'
import type { Fixture, Problem } from '../fixture.ts'
import { isObject } from '../json.ts'
import { label } from '../wording/label.ts'
import { checkExamples } from './check-examples.ts'
import { checkStructure } from './check-structure.ts'
import { reportInto } from './report.ts'
import { snapshot } from './snapshot.ts'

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
  return accept(inspect(value, true), exportName)
}

/** `acceptFixture` for a fixture with a test's own values in it, which must be sendable but may break its rules. */
export function acceptSendable(value: unknown): Fixture {
  return accept(inspect(value, false))
}

interface Inspection {
  copy: unknown
  problems: Problem[]
}

/** The fixtures that have passed, as text. A suite uses one many times, and may change it or load it anew in between. */
const passed = { texts: new Set<string>(), length: 0 }
const MOST_KEPT_LENGTH = 2 ** 24

function inspect(value: unknown, withExamples: boolean): Inspection {
  const problems: Problem[] = []
  const report = reportInto(problems)
  const copy = snapshot(value, report)
  if (problems.length > 0) return { copy, problems }
  const text = JSON.stringify(copy)
  if (passed.texts.has(text)) return { copy, problems }

  checkStructure(copy, report)
  if (problems.length === 0 && withExamples) {
    checkExamples(copy as Fixture, report)
    if (problems.length === 0) remember(text)
  }
  return { copy, problems }
}

function remember(text: string): void {
  if (passed.length > MOST_KEPT_LENGTH) Object.assign(passed, { texts: new Set(), length: 0 })
  passed.texts.add(text)
  passed.length += text.length
}

function accept({ copy, problems }: Inspection, exportName?: string): Fixture {
  if (problems.length === 0) return copy as Fixture
  throw new InvalidFixtureError(
    isObject(copy) ? label(copy, exportName) : (exportName ?? 'The value'),
    problems,
  )
}
