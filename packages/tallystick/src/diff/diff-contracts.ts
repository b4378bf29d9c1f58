import { operationName } from '../contract/graphql/read-operation.ts'
import { label } from '../contract/identity.ts'
import { jsonEqual } from '../contract/json.ts'
import { formatPath } from '../contract/paths.ts'
import { type Cause, causeAt, causeOfRename } from '../diagnostics/cause.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { type IgnoreEntry, matchesIgnore } from '../diagnostics/ignore.ts'
import type { AcceptedFixture } from '../workspace/fixtures/load-fixtures.ts'
import { diffFixture } from './diff-fixture.ts'
import { type Difference, describeDifference } from './difference.ts'
import { pairFixtures } from './pair-fixtures.ts'
import { pairRenames } from './pair-renames.ts'

export interface Change {
  /** Today's export name and file, unless the fixture is gone. */
  fixture: string
  file: string
  /** Empty when a whole fixture was added or removed. */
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
  /** Of a removed key that seems to be renamed: what people read in place of `message`. */
  headline?: string | undefined
}

/** What changed between two sets of fixtures, the breaking changes first. */
export function diffContracts(
  before: readonly AcceptedFixture[],
  after: readonly AcceptedFixture[],
  ignore: readonly IgnoreEntry[] = [],
): TracedChange[] {
  const changes = pairFixtures(before, after).flatMap(([old, now]) => {
    if (!now) return changesOf(old, [{ kind: 'removed', path: [], breaking: true }], ignore)
    if (!old) return changesOf(now, [{ kind: 'added', path: [], breaking: false }], ignore)
    return changesOf(now, diffFixture(old.value, now.value), ignore, old)
  })
  return changes.sort((a, b) => Number(b.breaking) - Number(a.breaking))
}

/** A safe change is not a finding. */
export function diagnosticsOfDiff(changes: readonly TracedChange[]): Diagnostic[] {
  return changes
    .filter(({ breaking }) => breaking)
    .map(({ breaking, accepted, headline, ...change }) => ({
      code: 'breaking',
      ...change,
      message: headline ?? change.message,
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
  const about = { fixture, file, route: value.route, operation: operationName(value) }
  const renames = pairRenames(differences, old.value, value)

  function impactOf({ path, breaking }: Difference): Pick<Change, 'breaking' | 'accepted' | 'reason'> {
    const accepts = (each: IgnoreEntry): boolean =>
      [entry, old].some(({ fixture, value: { route } }) =>
        matchesIgnore(each, { code: 'breaking', fixture, route, path: formatPath(path) }),
      )
    const excuse = breaking && ignore.find(accepts)
    return excuse ? { breaking, accepted: true, reason: excuse.reason } : { breaking }
  }

  function trace(difference: Difference, path: string): Pick<TracedChange, 'cause' | 'headline'> {
    const impact = impactOf(difference)
    const [removed, added] = renames.get(difference) ?? []
    if (!removed || !added)
      return { cause: causeAt(value, { path }, (field) => describeDifference(difference, field), impact) }
    // The new key is reported separately only if it is breaking by itself, as when only the old key's removal is accepted.
    const follows = difference === added && (!added.breaking || jsonEqual(impact, impactOf(removed)))
    const cause = causeOfRename(removed.path.at(-1), added.path.at(-1), follows ? impactOf(removed) : impact)
    if (difference === added) return { cause: follows ? { ...cause, places: [] } : cause }
    return { cause, headline: causeOfRename(path, formatPath(added.path)).summary }
  }

  const changes = differences.map((difference): TracedChange => {
    const path = formatPath(difference.path)
    const { breaking, ...excuse } = impactOf(difference)
    const message = describeDifference(difference, path ? `\`${path}\`` : label(value))
    return { ...about, path, breaking, message, ...excuse, ...(path && trace(difference, path)) }
  })
  // The items of an unordered array are compared from both sides, which may find one thing twice.
  return [...new Map(changes.map((change) => [`${change.breaking} ${change.message}`, change])).values()]
}
