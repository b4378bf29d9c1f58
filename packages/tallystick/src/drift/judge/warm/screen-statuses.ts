import type { Baseline } from '../baseline.ts'
import type { Trial } from '../trial.ts'
import type { Calibration } from './calibrate.ts'
import { inLanes } from './in-lanes.ts'
import { runWarm } from './run-warm.ts'
import { witnessesOf } from './select-tests.ts'

/**
 * Few clients tell one success from another, and each such mutant would run every test that is served its fixture.
 * So a file meets them all at once, on the wire. If it passes, it can prove none of them, and is not asked again.
 */
export async function screenStatuses(
  baseline: Baseline,
  calibrations: readonly Calibration[],
  trials: readonly Trial[],
): Promise<void> {
  // No hole rests on these verdicts, should two changes ever cancel out.
  const statuses = trials.filter(
    ({ role, mutant, proof }) => role === 'consumer' && mutant.path === 'status' && proof,
  )
  await inLanes(baseline.suite.lanes, calibrations, async (calibration, lane) => {
    const { file } = calibration
    const met = statuses.filter((trial) => witnessesOf(trial, calibration).length > 0)
    const [first, ...others] = met
    if (first?.proof === undefined || others.length === 0 || file.isShared) return
    const probed = { ...first.proof, alsoOnWire: others.flatMap(({ proof }) => proof?.onWire ?? []) }
    const { failures, files } = await runWarm(baseline, { file }, lane, { ...first, probed })
    // Failures that have no say in the first trial may have one in another.
    if (failures.length > 0 || files[0]?.passed.length !== file.passed.length) return
    for (const trial of met) trial.cleared.add(file.id)
  })
}
