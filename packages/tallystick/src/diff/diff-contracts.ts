import { label } from '../contract/identity.ts'
import { formatPath } from '../contract/paths.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { excuses, type IgnoreEntry } from '../diagnostics/ignore.ts'
import type { AcceptedFixture } from '../workspace/fixtures/load-fixtures.ts'
import { diffFixture } from './diff-fixture.ts'
import { type Difference, describeDifference } from './difference.ts'
import { pairFixtures } from './pair-fixtures.ts'

export interface Change {
  /** Today's export name and file, unless the fixture is gone. */
  fixture: string
  file: string
  /** Empty when a whole fixture came or went. */
  path: string
  breaking: boolean
  message: string
  /** On a breaking change that an `ignore` entry accepts, with that entry's reason. */
  accepted?: true
  reason?: string
}

/** What changed between two sets of fixtures, the breaking changes first. */
export function diffContracts(
  before: readonly AcceptedFixture[],
  after: readonly AcceptedFixture[],
  ignore: readonly IgnoreEntry[] = [],
): Change[] {
  const pairs = pairFixtures(before, after)
  const kept = new Set(pairs.values())
  const removed = before
    .filter((old) => !kept.has(old))
    .flatMap((old) => changesOf(old, [{ kind: 'removed', path: [], breaking: true }], ignore))
  const others = after.flatMap((entry) => {
    const old = pairs.get(entry)
    const added: Difference = { kind: 'added', path: [], breaking: false }
    return changesOf(entry, old ? diffFixture(old.value, entry.value) : [added], ignore, old)
  })
  return [...removed, ...others].sort((a, b) => Number(b.breaking) - Number(a.breaking))
}

/** A safe change is no fault. */
export function diagnosticsOfDiff(changes: readonly Change[]): Diagnostic[] {
  return changes
    .filter(({ breaking }) => breaking)
    .map(({ fixture, file, path, message, accepted }) => ({
      code: 'breaking',
      fixture,
      file,
      path,
      message,
      status: accepted && 'ignored',
    }))
}

function changesOf(
  entry: AcceptedFixture,
  differences: readonly Difference[],
  ignore: readonly IgnoreEntry[],
  old = entry,
): Change[] {
  const { fixture, file, value } = entry
  const changes = differences.map((difference): Change => {
    const { path, breaking } = difference
    const message = describeDifference(difference, label(value))
    const change = { fixture, file, path: formatPath(path), breaking, message }
    const accepts = (each: IgnoreEntry): boolean =>
      [entry, old].some(({ fixture, value: { route } }) =>
        excuses(each, { code: 'breaking', fixture, route, path: change.path }),
      )
    const excuse = breaking && ignore.find(accepts)
    return excuse ? { ...change, accepted: true, reason: excuse.reason } : change
  })
  // The items of an unordered array are compared from both sides, which may find one thing twice.
  return [...new Map(changes.map((change) => [`${change.breaking} ${change.message}`, change])).values()]
}
