import { formatPath } from '../contract/paths/path.ts'
import { label } from '../contract/wording/label.ts'
import type { AcceptedFixture } from '../workspace/fixtures/accept-fixtures.ts'
import { describeDifference } from './describe-difference.ts'
import { diffFixture } from './diff-fixture.ts'
import type { Difference } from './difference.ts'
import { pairFixtures } from './pair-fixtures.ts'

export interface Change {
  /** Today's export name and file, unless the fixture is gone. */
  fixture: string
  file: string
  /** Empty when a whole fixture came or went. */
  path: string
  breaking: boolean
  message: string
}

/** What changed between two sets of fixtures, the breaking changes first. */
export function diffContracts(
  before: readonly AcceptedFixture[],
  after: readonly AcceptedFixture[],
): Change[] {
  const pairs = pairFixtures(before, after)
  const kept = new Set(pairs.values())
  const removed = before
    .filter((old) => !kept.has(old))
    .flatMap((old) => changesOf(old, [{ kind: 'removed', path: [], breaking: true }]))
  const others = after.flatMap((entry) => {
    const old = pairs.get(entry)
    const added: Difference = { kind: 'added', path: [], breaking: false }
    return changesOf(entry, old ? diffFixture(old.value, entry.value) : [added])
  })
  return [...removed, ...others].sort((a, b) => Number(b.breaking) - Number(a.breaking))
}

function changesOf({ fixture, file, value }: AcceptedFixture, differences: readonly Difference[]): Change[] {
  const changes = differences.map((difference) => ({
    fixture,
    file,
    path: formatPath(difference.path),
    breaking: difference.breaking,
    message: describeDifference(difference, label(value)),
  }))
  // The items of an unordered array are compared from both sides, which may find one thing twice.
  return [...new Map(changes.map((change) => [`${change.breaking} ${change.message}`, change])).values()]
}
