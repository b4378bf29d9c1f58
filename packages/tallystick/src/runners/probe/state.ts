import { OBSERVER, type Observer } from '../../evidence/drift-hooks.ts'
import { forgetAbsentKeys } from './absent-keys.ts'
import type { Plan, ProbeReport } from './plan.ts'
import { tapWire } from './tap-wire.ts'

/** The probe is evaluated anew for each test file. This lasts as long as the worker. */
export interface ProbeState extends Observer {
  plan: Plan
  report: ProbeReport
  /** The id of the running test, or of its file when a read is no one test's. */
  currentReader(): string | undefined
  /** Goes up whenever the fixtures are to be loaded again. */
  generation: number
  /** How many fixture modules are being evaluated. They see the originals, never the mutant. */
  loading: number
  /** Shows or hides the fields that the mutant adds to its fixture. */
  showAdded?: (isShown: boolean) => void
  /** From the probe's first evaluation, as `wire` is, whose watches it ends. */
  forgetAbsentKeys(): void
  /** The globals from before the worker's first test file. */
  pristine?: { names: Set<string>; network: unknown[] }
}

/** The worker's state, moved on to a new test file. `isFirst` is true once in a worker. */
export function enterFile(
  plan: Plan,
  report: ProbeReport,
  currentReader: ProbeState['currentReader'],
): { state: ProbeState; isFirst: boolean } {
  const holder = globalThis as { [OBSERVER]?: ProbeState }
  const isFirst = holder[OBSERVER] === undefined
  holder[OBSERVER] ??= {
    plan,
    report,
    currentReader,
    muted: 0,
    generation: 0,
    loading: 0,
    forgetAbsentKeys,
    wire(role) {
      return tapWire(this, role)
    },
    changesRequest() {
      return this.plan.mutant?.changesRequest === true
    },
  }
  if (plan.isWarm) holder[OBSERVER].forgetAbsentKeys()
  return { state: Object.assign(holder[OBSERVER], { plan, report, currentReader }), isFirst }
}
