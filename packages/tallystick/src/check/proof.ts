import type { Fixture } from '../contract/fixture.ts'
import { identityOf } from '../contract/identity.ts'
import { fingerprint } from '../evidence/fingerprint.ts'
import type { Side } from '../workspace/sides/side.ts'
import type { Testimony } from './gather-evidence.ts'

/** What the tests proved about one response: a fixture's own, or one of its errors. */
export interface Proof {
  verifiedBy: Set<Side>
  servedTo: Set<Side>
  /** What proves the response itself. */
  exact: Testimony[]
  /** That, and what shows only which variants went over the wire: a `vary` copy, or a reply that fitted by type. */
  onWire: Testimony[]
  /** Of a fixture that has this route and name, and is not loaded. */
  ofOtherVersions: Testimony[]
}

/** Indexes the evidence, and returns the look-up. `loaded` has the fingerprints of all loaded fixtures. */
export function indexProofs(
  evidence: readonly Testimony[],
  loaded: ReadonlySet<string>,
): (fixture: Fixture, error?: string) => Proof {
  const filed = new Map<string, Testimony[]>()
  for (const each of evidence) {
    const { fixture, variedFrom } = each
    const other = variedFrom ?? (loaded.has(fixture) ? fixture : identityOf(each))
    for (const key of new Set([fixture, other])) if (!filed.get(key)?.push(each)) filed.set(key, [each])
  }

  return (fixture, error) => {
    const under = (key: string): Testimony[] => (filed.get(key) ?? []).filter((each) => each.error === error)
    const print = fingerprint(fixture)
    const onWire = under(print)
    const exact = onWire.filter((each) => each.fixture === print && !each.variantsOnly)
    return {
      verifiedBy: sidesThat('verified', exact),
      servedTo: sidesThat('served', exact),
      exact,
      onWire,
      ofOtherVersions: under(identityOf(fixture)),
    }
  }
}

export function sidesThat(kind: Testimony['kind'], evidence: readonly Testimony[]): Set<Side> {
  return new Set(evidence.filter((each) => each.kind === kind).map(({ side }) => side))
}
