import { formatPath, type Path } from '../contract/paths/path.ts'
import { label } from '../contract/wording/label.ts'
import type { IgnoreEntry } from '../workspace/config/config.ts'
import { excuses } from '../workspace/config/excuses.ts'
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

/** Whether a change fails the run. */
export function isUnaccepted({ breaking, accepted }: Change): boolean {
  return breaking && !accepted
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
    const excuse = breaking && ignore.find((each) => accepts(each, entry, path) || accepts(each, old, path))
    return excuse ? { ...change, accepted: true, reason: excuse.reason } : change
  })
  // The items of an unordered array are compared from both sides, which may find one thing twice.
  return [...new Map(changes.map((change) => [`${change.breaking} ${change.message}`, change])).values()]
}

/** An entry with no code was written for `check`, and accepts nothing. */
function accepts(entry: IgnoreEntry, { fixture, value: { route } }: AcceptedFixture, path: Path): boolean {
  const error = path[0] === 'errors' ? String(path[1]) : undefined
  // Only an entry that names the error may leave out its prefix: `res.id` alone is the fixture's own.
  const spellings = entry.error === undefined ? [path] : [path, path.slice(2)]
  return (
    entry.code === 'breaking' &&
    spellings.some((each) =>
      excuses(entry, { code: 'breaking', fixture, route, error, path: formatPath(each) }),
    )
  )
}
