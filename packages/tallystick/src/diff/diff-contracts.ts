import { operationName } from '../contract/graphql/read-operation.ts'
import { label } from '../contract/identity.ts'
import { jsonEqual } from '../contract/json.ts'
import { formatPath } from '../contract/paths.ts'
import { type Cause, causeAt, causeOfRename } from '../diagnostics/cause.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { excuses, type IgnoreEntry } from '../diagnostics/ignore.ts'
import type { AcceptedFixture } from '../workspace/fixtures/load-fixtures.ts'
import { diffFixture } from './diff-fixture.ts'
import { type Difference, describeDifference } from './difference.ts'
import { pairFixtures } from './pair-fixtures.ts'
import { pairRenames } from './pair-renames.ts'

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

/** A change, with what it takes to show one cause once. */
export interface TracedChange extends Change, Pick<Diagnostic, 'route' | 'operation'> {
  cause?: Cause | undefined
}

/** What changed between two sets of fixtures, the breaking changes first. */
export function diffContracts(
  before: readonly AcceptedFixture[],
  after: readonly AcceptedFixture[],
  ignore: readonly IgnoreEntry[] = [],
): TracedChange[] {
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
export function diagnosticsOfDiff(changes: readonly TracedChange[]): Diagnostic[] {
  return changes
    .filter(({ breaking }) => breaking)
    .map(({ breaking, accepted, ...change }) => ({
      code: 'breaking',
      ...change,
      status: accepted && 'ignored',
    }))
}

function changesOf(
  entry: AcceptedFixture,
  differences: readonly Difference[],
  ignore: readonly IgnoreEntry[],
  old = entry,
): TracedChange[] {
  const { fixture, file, value } = entry
  const changes = differences.map((difference): Change => {
    const { path, breaking } = difference
    const message = describeDifference(
      difference,
      path.length === 0 ? label(value) : `\`${formatPath(path)}\``,
    )
    const change = { fixture, file, path: formatPath(path), breaking, message }
    const accepts = (each: IgnoreEntry): boolean =>
      [entry, old].some(({ fixture, value: { route } }) =>
        excuses(each, { code: 'breaking', fixture, route, path: change.path }),
      )
    const excuse = breaking && ignore.find(accepts)
    return excuse ? { ...change, accepted: true, reason: excuse.reason } : change
  })
  const renames = pairRenames(differences, old.value, value)
  const changeOf = new Map(differences.map((each, i) => [each, changes[i] as Change]))
  const impactOf = (each: Difference): unknown => [each.breaking, changeOf.get(each)?.reason]

  function trace(difference: Difference): Cause | undefined {
    const { path, breaking } = difference
    const [removed, added] = renames.get(difference) ?? []
    if (removed && added) {
      const cause = causeOfRename(
        removed.path.at(-1),
        added.path.at(-1),
        impactOf(breaking ? difference : removed),
      )
      // The new key is listed only where it breaks in a way of its own, as when just the old one's loss is accepted.
      const follows = difference === added && (!breaking || jsonEqual(impactOf(added), impactOf(removed)))
      return follows ? { ...cause, places: [] } : cause
    }
    if (path.length === 0) return undefined
    const describe = (field: string): string => describeDifference(difference, field)
    return causeAt(value, { path: formatPath(path) }, describe, impactOf(difference))
  }

  const about = { route: value.route, operation: operationName(value) }
  const traced = [...changeOf].map(([difference, change]) => ({
    ...change,
    ...about,
    cause: trace(difference),
  }))
  // The items of an unordered array are compared from both sides, which may find one thing twice.
  return [...new Map(traced.map((change) => [`${change.breaking} ${change.message}`, change])).values()]
}
