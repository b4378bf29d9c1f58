import type { Fixture } from '../contract/fixture.ts'
import { operationName } from '../contract/graphql/read-operation.ts'
import { identityOf, showRoute } from '../contract/identity.ts'
import { validateFixture } from '../contract/validate/validate-fixture.ts'
import type { Diagnostic, Subject } from '../diagnostics/diagnostic.ts'
import type { LoadedFixture } from '../workspace/fixtures/load-fixtures.ts'

export interface Inspected {
  subject: Subject
  diagnostics: Diagnostic[]
  /** Absent when the fixture is invalid or bare: no evidence is asked of those. */
  fixture?: Fixture
}

/** What can be told from the fixtures alone: `invalid`, `bare` and `duplicate`. */
export function inspectFixtures(loaded: readonly LoadedFixture[]): Inspected[] {
  const identities = new Map<string, Subject>()
  return loaded.map(({ exportName, file, value }): Inspected => {
    const fixture = value as Fixture
    const { route } = fixture
    const operation = operationName(fixture)
    const subject = {
      fixture: exportName,
      file,
      ...(typeof route === 'string' && { route }),
      ...(operation && { operation }),
    }

    const invalid = validateFixture(value).map(
      ({ path, message }): Diagnostic => ({
        code: 'invalid',
        ...subject,
        ...(path && { path }),
        message: `${exportName} is invalid: ${message}`,
      }),
    )
    if (invalid.length > 0) return { subject, diagnostics: invalid }
    if (route === undefined) {
      const message = `${exportName} has no route, so its method, path and status are not shared.`
      return { subject, diagnostics: [{ code: 'bare', ...subject, message }] }
    }

    const key = identityOf(fixture)
    const first = identities.get(key) ?? subject
    identities.set(key, first)
    if (first === subject) return { subject, fixture, diagnostics: [] }
    const message = `${exportName} has the same route (${showRoute(subject)}) and name as ${first.fixture} in ${first.file}.`
    const identity = { name: first.fixture, at: first.file }
    return { subject, fixture, diagnostics: [{ code: 'duplicate', ...subject, message, identity }] }
  })
}
