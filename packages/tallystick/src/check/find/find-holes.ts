import { loosePaths } from '../../contract/compile/loose-paths.ts'
import type { Fixture } from '../../contract/fixture.ts'
import type { Role, Side } from '../../workspace/sides/side.ts'
import type { Finding, Subject, Witnessed } from '../finding.ts'
import { type Proof, sidesThat } from '../proof.ts'
import { findGaps } from './find-gaps.ts'

/** What one response lacks, given what tests proved of it and what observed traffic showed. The proof returned has both. */
export function findHoles(
  subject: Subject,
  fixture: Fixture,
  tested: Proof,
  traffic: readonly Witnessed[],
  sides: readonly Side[],
): { proof: Proof; holes: Finding[] } {
  const fitting = (role: Role): Witnessed[] =>
    traffic.filter((each) => each.role === role && each.fits && each.isGreen)
  const proof = {
    ...tested,
    verifiedBy: new Set([...tested.verifiedBy, ...fitting('provider').map(({ side }) => side)]),
    servedTo: new Set([...tested.servedTo, ...fitting('consumer').map(({ side }) => side)]),
  }
  const holes = traffic.flatMap(({ role, side, departures }) =>
    departures.map(
      (each): Finding => ({
        ...each,
        ...subject,
        code: role === 'provider' ? 'drifted' : 'stale-mock',
        side,
      }),
    ),
  )
  for (const [code, plays, role, kind, proven] of [
    ['unverified', 'provides', 'provider', 'verified', proof.verifiedBy],
    ['unused', 'consumes', 'consumer', 'served', proof.servedTo],
  ] as const) {
    if (proven.size > 0) continue
    const names = sides.filter((side) => side[plays]).map(({ name }) => name)
    const withOtherVersion = [...sidesThat(kind, proof.ofOtherVersions)].map(({ name }) => name)
    const observed = traffic.filter((each) => each.role === role)
    holes.push({ code, ...subject, sides: names, withOtherVersion, ...(observed.length > 0 && { observed }) })
  }

  const replies = fitting('provider')
  const isNeverFilled = (path: string): boolean => replies.every(({ unfilled }) => unfilled.includes(path))
  if (tested.verifiedBy.size === 0 && traffic.some(({ role }) => role === 'provider')) {
    for (const path of replies[0]?.unfilled.filter(isNeverFilled) ?? [])
      holes.push({ code: 'unexercised', ...subject, path, isObserved: true })
  } else {
    const filled = new Set(tested.exact.flatMap((each) => (each.kind === 'verified' && each.filled) || []))
    for (const path of loosePaths(fixture, subject.error))
      if (!filled.has(path) && isNeverFilled(path)) holes.push({ code: 'unexercised', ...subject, path })
  }
  // Only a test that names the fixture can ask for a variant, so none is asked of traffic.
  const gaps = findGaps(fixture, subject.error, tested).map((gap) => ({ ...subject, ...gap }))
  return { proof, holes: [...holes, ...gaps] }
}
