import { displayPath } from '../../files/paths.ts'
import type { Role, Side } from '../../workspace/sides/side.ts'
import type { Mutant } from '../mutant.ts'
import type { Baseline } from './baseline.ts'
import type { Docket, Verdict } from './docket.ts'
import { allReadersOf } from './trial.ts'

/** What the tests that one side has for one role made of a mutant. */
export interface Ruling {
  side: Side
  role: Role
  verdict: Verdict
  isUsed: boolean
}

/** One side before the judges. */
export interface Case {
  baseline: Baseline
  docket: Docket
}

export function gatherRulings(cases: readonly Case[]): Map<Mutant, Ruling[]> {
  const rulings: Map<Mutant, Ruling[]> = new Map()
  for (const { baseline, docket } of cases) {
    for (const trial of docket.trials) {
      const { role, isUsed } = trial
      const ruling = { side: baseline.side, role, isUsed, verdict: docket.verdicts.get(trial) as Verdict }
      rulings.set(trial.mutant, [...(rulings.get(trial.mutant) ?? []), ruling])
    }
  }
  return rulings
}

/** Names the files whose tests might have closed a hole, had their role been known. */
export function noteUndecided({ baseline: { side, files }, docket }: Case): string[] {
  const uncaught = docket.trials.filter((trial) => docket.verdicts.get(trial) !== 'caught')
  const paths = files
    .filter(({ reads }) =>
      uncaught.some((trial) => allReadersOf(trial, reads).some((id) => trial.audience.undecided.has(id))),
    )
    .map(({ path }) => displayPath(path, side.dir))
  if (paths.length === 0) return []
  return [
    `${side.name}: some tests in ${paths.join(', ')} were credited to neither the API nor the client, since drift cannot tell their role. A test speaks for the API if it verifies the fixture, and for the client if it is served it, but not if it does both.`,
  ]
}
