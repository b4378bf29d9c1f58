import type { Outcome } from '../../../runners/session.ts'
import type { Baseline } from '../baseline.ts'
import type { Trial } from '../trial.ts'
import { runWarm, type Selection } from './run-warm.ts'

/**
 * Few clients tell one success from another, and each such mutant would run every test that is served its fixture.
 * So a file meets them all at once, on the wire. If it passes, it can prove none of them, and is not asked again.
 * Resolves to that run, if there was one and it passed.
 */
export async function screenStatuses(
  baseline: Baseline,
  file: Selection['file'],
  lane: number,
  trials: readonly Trial[],
): Promise<Outcome | undefined> {
  // No hole rests on these verdicts, should two changes ever cancel out.
  const met = trials
    .filter(({ role, mutant, proof }) => role === 'consumer' && mutant.path === 'status' && proof)
    .filter((trial) => trial.audience.carriers(trial.mutant.onWire.message, [file]).size > 0)
  const [first, ...others] = met
  if (first?.proof === undefined || file.isShared) return undefined
  const probed = { ...first.proof, alsoOnWire: others.flatMap(({ proof }) => proof?.onWire ?? []) }
  const outcome = await runWarm(baseline, { file }, lane, { ...first, probed })
  // Failures that have no say in the first trial may have one in another.
  if (outcome.failures.length > 0 || outcome.files[0]?.passed.length !== file.passed.length) return undefined
  for (const trial of met) trial.cleared.add(file.id)
  return outcome
}
