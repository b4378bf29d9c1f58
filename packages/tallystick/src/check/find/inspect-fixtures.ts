import type { Fixture } from '../../contract/fixture.ts'
import { operationName } from '../../contract/graphql/operation-name.ts'
import { identityOf } from '../../contract/identity.ts'
import { validateFixture } from '../../contract/validate/validate-fixture.ts'
import type { LoadedFixture } from '../../workspace/fixtures/load-fixtures.ts'
import type { Finding, Subject } from '../finding.ts'

export interface Inspected {
  subject: Subject
  findings: Finding[]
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
      ({ path, message }): Finding => ({
        code: 'invalid',
        ...subject,
        ...(path && { path }),
        problem: message,
      }),
    )
    if (invalid.length > 0) return { subject, findings: invalid }
    if (route === undefined) return { subject, findings: [{ code: 'bare', ...subject }] }

    const identity = identityOf(fixture)
    const first = identities.get(identity)
    if (!first) identities.set(identity, subject)
    return { subject, fixture, findings: first ? [{ code: 'duplicate', ...subject, first }] : [] }
  })
}
