import { hasFailed, type SuiteRun } from '../runners/reports/suite-run.ts'
import type { Side } from '../workspace/sides/side.ts'

/** What the tests proved about one response: a fixture's own, or one of its errors. */
export interface Proof {
  verifiedBy: Set<Side>
  servedTo: Set<Side>
  filled: Set<string>
}

/** Indexes the evidence that counts, and returns the look-up. */
export function gatherEvidence(runs: readonly SuiteRun[]): (fingerprint: string, error?: string) => Proof {
  const proofs = new Map<string, Proof>()

  function proofOf(fingerprint: string, error?: string): Proof {
    const key = JSON.stringify([fingerprint, error])
    const proof = proofs.get(key) ?? { verifiedBy: new Set(), servedTo: new Set(), filled: new Set() }
    proofs.set(key, proof)
    return proof
  }

  for (const file of runs.flatMap((run) => run.files)) {
    const isFileGreen = !hasFailed(file)
    const counted = file.assertionResults.flatMap(({ status, meta }) =>
      (meta?.tallystick ?? []).filter(({ unpinned }) => (unpinned ? isFileGreen : status === 'passed')),
    )
    for (const { kind, fixture, error, filled } of counted) {
      const proof = proofOf(fixture, error)
      if (kind === 'served' && file.side.consumes) proof.servedTo.add(file.side)
      if (kind === 'verified' && file.side.provides) {
        proof.verifiedBy.add(file.side)
        for (const path of filled ?? []) proof.filled.add(path)
      }
    }
  }
  return proofOf
}
