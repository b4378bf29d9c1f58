import type { Evidence } from '../evidence/evidence.ts'
import { hasFailed, type SuiteRun } from '../runners/reports/suite-run.ts'
import type { Side } from '../workspace/sides/side.ts'

/** Evidence that counts, and the side that gave it. */
export interface Testimony extends Evidence {
  side: Side
}

/** What passing tests did, each in a role that its side has. */
export function gatherEvidence(runs: readonly SuiteRun[]): Testimony[] {
  return runs
    .flatMap((run) => run.files)
    .flatMap((file) => {
      const { side } = file
      const isFileGreen = !hasFailed(file)
      return file.assertionResults
        .flatMap(({ status, meta }) =>
          (meta?.tallystick ?? []).filter(({ unpinned }) => (unpinned ? isFileGreen : status === 'passed')),
        )
        .filter(({ kind }) => (kind === 'verified' ? side.provides : kind === 'served' && side.consumes))
        .map((evidence) => ({ ...evidence, side }))
    })
}
