import { identityOf } from '../../contract/identity.ts'
import type { Finding, Subject } from '../finding.ts'
import type { Testimony } from '../gather-evidence.ts'

/**
 * What a client was served, though it is not loaded and no provider verified it. `loaded` has fingerprints, and
 * `subjects` the loaded fixtures by identity.
 */
export function findUnlisted(
  evidence: readonly Testimony[],
  loaded: ReadonlySet<string>,
  subjects: ReadonlyMap<string, Subject>,
): Finding[] {
  const verified = new Set(
    evidence
      .filter(({ kind, variantsOnly }) => kind === 'verified' && !variantsOnly)
      .map(({ fixture, error }) => JSON.stringify([fixture, error])),
  )
  const ownUrls = new Set(
    evidence
      .filter((each) => [...printsOf(each), ...(each.mock?.sample ?? [])].some((print) => loaded.has(print)))
      .map(({ mock }) => mock?.baseUrl),
  )

  const findings = new Map<string, Finding>()
  for (const each of evidence) {
    const { kind, route, operation, name, error, mock, side } = each
    // Evidence with no route is from a release that did not mark `vary` copies either.
    if (kind !== 'served' || route === undefined || (mock && !ownUrls.has(mock.baseUrl))) continue
    if (printsOf(each).some((print) => loaded.has(print) || verified.has(JSON.stringify([print, error]))))
      continue
    const identity = identityOf(each)
    const finding: Finding = {
      code: 'unlisted',
      route,
      ...(operation && { operation }),
      ...subjects.get(identity),
      error,
      name,
      side,
    }
    findings.set(JSON.stringify([identity, error, side.name]), finding)
  }
  return [...findings.values()]
}

/** A `vary` copy stands or falls with the fixture that it was made from. */
function printsOf({ fixture, variedFrom }: Testimony): string[] {
  return variedFrom === undefined ? [fixture] : [fixture, variedFrom]
}
