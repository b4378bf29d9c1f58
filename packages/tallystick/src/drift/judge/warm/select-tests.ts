import { BINDING, readKey } from '../../../runners/probe/plan.ts'
import { isOfRequest } from '../../mutant.ts'
import { readersOf, type Trial } from '../trial.ts'
import type { Calibration } from './calibrate.ts'
import type { Selection } from './run-warm.ts'

const MOST_FAVOURITES = 2

/**
 * The tests that could notice a mutant, in the order to run them: first some of `killers`, which caught
 * other mutants of this fixture, then file by file: those that name the fixture, the cheapest first.
 */
export function selectTests(
  trial: Trial,
  calibrations: readonly Calibration[],
  killers: readonly string[],
): Selection[] {
  const candidates = calibrations.flatMap((calibration) => {
    const { file, reads, isSeparable } = calibration
    const readers = witnessesOf(trial, calibration)
    if (readers.length === 0) return []
    const tests = isSeparable && !readers.includes(file.id) ? withHeirs(readers, calibration) : undefined
    const share = tests ? tests.length / file.passed.length : 1
    const separable = (tests ?? file.passed).filter((test) => standsAlone(test, calibration))
    const isNamed = Object.values(reads).some((keys) => keys.includes(readKey(trial.probed.id, BINDING)))
    return [{ file, tests, separable, isNamed, cost: share * file.milliseconds }]
  })
  const favourites = killers
    .filter((test) => !trial.audience.unheard.has(test))
    .flatMap((test) => {
      const candidate = candidates.find(({ separable }) => separable.includes(test))
      return candidate ? [{ file: candidate.file, test }] : []
    })
    .slice(0, MOST_FAVOURITES)
  const rest = candidates
    .sort((a, b) => Number(b.isNamed) - Number(a.isNamed) || a.cost - b.cost)
    .map(({ file, tests, separable }) => ({
      file,
      // An heir needs every reader to run again, favourite or not.
      tests:
        tests?.length === separable.length
          ? tests.filter((id) => !favourites.some(({ test }) => test === id))
          : tests,
    }))
    .filter(({ tests }) => tests?.length !== 0)
  return [...favourites.map(({ file, test }) => ({ file, tests: [test] })), ...rest]
}

/** The readers in a file whose failure could be a catch. One that must fail on the wire too needs the message to pass. */
function witnessesOf(trial: Trial, calibration: Calibration): string[] {
  const { mutant, probed, proof, audience } = trial
  const { file, reads, runs, isSeparable } = calibration
  if (trial.cleared.has(file.id)) return []
  const readers = readersOf(trial, reads)
  // A module that files share may keep a message that was carried for another.
  if (file.isShared || !(proof ?? probed).onWire) return readers
  const carriers = audience.carriers(isOfRequest(mutant) ? undefined : mutant.onWire.message, runs)
  if (carriers.size === 0) return []
  const isEachAlone =
    isSeparable && !carriers.has(file.id) && [...carriers].every((id) => readers.includes(id))
  return isEachAlone && !readers.includes(file.id) ? readers.filter((id) => carriers.has(id)) : readers
}

/** Whether a test can meet a mutant with no other test before it. */
export function standsAlone(test: string, { file, reads, isSeparable }: Calibration): boolean {
  return isSeparable && (test in reads || file.id in reads)
}

/** A later test that reads no fixture may check what a reader left it, and pass alone for want of anything to check. */
function withHeirs(readers: readonly string[], { file, reads }: Calibration): string[] {
  const first = file.passed.findIndex((test) => readers.includes(test))
  return [...readers, ...file.passed.slice(first + 1).filter((test) => !(test in reads))]
}
