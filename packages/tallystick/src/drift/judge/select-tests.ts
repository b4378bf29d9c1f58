import type { Calibration } from './calibrate.ts'
import type { Selection } from './run-warm.ts'
import { readersOf, type Trial } from './trial.ts'

const MOST_FAVOURITES = 2

/**
 * The tests that could notice a mutant, in the order to run them: first some of `killers`, which caught
 * other mutants of this fixture, then file by file, the cheapest first.
 */
export function selectTests(
  trial: Trial,
  calibrations: readonly Calibration[],
  killers: readonly string[],
): Selection[] {
  const candidates = calibrations.flatMap(({ file, reads, isSeparable }) => {
    const readers = readersOf(trial, reads)
    if (readers.length === 0) return []
    const tests = isSeparable && !readers.includes(file.id) ? readers : undefined
    const share = tests ? tests.length / file.passed.length : 1
    return [
      { file, tests, separable: isSeparable ? (tests ?? file.passed) : [], cost: share * file.milliseconds },
    ]
  })
  const favourites = killers
    .flatMap((test) => {
      const candidate = candidates.find(({ separable }) => separable.includes(test))
      return candidate ? [{ file: candidate.file, test }] : []
    })
    .slice(0, MOST_FAVOURITES)
  const rest = candidates
    .sort((a, b) => a.cost - b.cost)
    .map(({ file, tests }) => ({
      file,
      tests: tests?.filter((id) => !favourites.some(({ test }) => test === id)),
    }))
    .filter(({ tests }) => tests?.length !== 0)
  return [...favourites.map(({ file, test }) => ({ file, tests: [test] })), ...rest]
}
