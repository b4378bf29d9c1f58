import type { Failure, FileRun, Outcome } from '../../../runners/session.ts'
import type { Baseline } from '../baseline.ts'
import type { Docket } from '../docket.ts'
import { proofOf, readersOf, type Trial } from '../trial.ts'
import { type Calibration, calibrate } from './calibrate.ts'
import { inLanes } from './in-lanes.ts'
import { runWarm, type Selection } from './run-warm.ts'
import { selectTests, standsAlone } from './select-tests.ts'

/** After this many, kept workers are no longer believed on a side. */
const MOST_DOUBTS = 5

type Finding = { killer?: Failure; doubt?: string }

/** Decides what can be decided in kept workers, and leaves the rest open. */
export async function judgeWarm(baseline: Baseline, docket: Docket): Promise<void> {
  const { side, session, suite } = baseline
  const fallBack = (what: string, why: string): unknown =>
    docket.notes.add(`${side.name}: ${what} ran in isolation, which is slower, because ${why}.`)
  if (session.warm === undefined) return
  if (suite.whyCold) return void fallBack('all mutants', suite.whyCold)

  const calibrations = await calibrate(baseline, docket.open)
  const cold = calibrations.filter(({ whyCold }) => whyCold)
  const warm = calibrations.filter(({ whyCold }) => !whyCold)
  docket.suspect(cold.flatMap(({ failures }) => failures))
  const shared = cold.find(({ file }) => file.isShared)
  if (shared) return void fallBack('all mutants', shared.whyCold as string)

  const byFixture = new Map<number, Trial[]>()
  for (const trial of docket.open)
    byFixture.set(trial.probed.id, [...(byFixture.get(trial.probed.id) ?? []), trial])
  const largestFirst = [...byFixture.values()].sort((a, b) => b.length - a.length)
  let doubts = 0
  /** Files in which a wait seemed futile with no mutant. What ends it cannot be seen, so all their waits run in full. */
  const patient = new Set(warm.filter(({ runs }) => runs.some(hasFutileWait)).map(({ file }) => file))
  const runTrial = (selection: Selection, lane: number, trial: Trial): Promise<Outcome> =>
    runWarm(baseline, selection, lane, trial, !patient.has(selection.file))

  // A file never runs beside itself, so a further lane would only start another worker.
  const lanes = Math.min(suite.lanes, Math.max(warm.length, 1))
  await inLanes(lanes, largestFirst, async (trials, lane) => {
    let killers: string[] = []
    for (const trial of trials) {
      if (doubts >= MOST_DOUBTS) return
      const isReadBy = ({ reads }: Calibration): boolean => readersOf(trial, reads).length > 0
      const first = await examine(trial, lane, killers)
      const echo = first.killer || first.doubt ? undefined : trial.echo
      const { killer, doubt } = echo ? await examine(echo, lane, killers) : first
      const why = doubt ?? (first.killer ? undefined : cold.find(isReadBy)?.whyCold)
      if (why !== undefined) {
        fallBack('some mutants', why)
        docket.defer(trial)
      } else if (killer) docket.decide(trial, echo ? 'echoed' : 'caught', killer)
      else docket.decide(trial, warm.some(isReadBy) ? 'missed' : 'unread')
      if (killer) killers = [...new Set([killer.id, ...killers])]
      if (doubt === undefined) continue
      doubts++
      await session.warm?.discard(lane)
    }
  })

  async function examine(trial: Trial, lane: number, killers: readonly string[]): Promise<Finding> {
    for (const selection of selectTests(trial, warm, killers)) {
      while (!selection.tests?.every((id) => trial.dismissed.has(id))) {
        const wasPatient = patient.has(selection.file)
        const [killer] = (await runMutant(selection, lane, trial)).failures
        if (killer === undefined) break
        const finding = await confirm(trial, killer, selection, lane)
        if (wasPatient !== patient.has(selection.file)) continue
        if (finding) return finding
        trial.dismissed.add(killer.id)
      }
    }
    return {}
  }

  /** A catch is a failure that goes with the mutant and returns with it, as a passing outage does not. Absent if it is the test's own. */
  async function confirm(
    trial: Trial,
    killer: Failure,
    selection: Selection,
    lane: number,
  ): Promise<Finding | undefined> {
    const { file } = selection
    const isAlone =
      file.passed.includes(killer.id) &&
      warm.some((each) => each.file === file && standsAlone(killer.id, each))
    const narrowed = isAlone ? { file, tests: [killer.id] } : selection
    const proof = proofOf(trial, killer, baseline)
    const control = await runWarm(baseline, narrowed, lane)
    if (control.files.some(hasFutileWait)) patient.add(file)
    const { failures } = await runTrial(narrowed, lane, proof ?? trial)
    const repeats = failures.some(({ id }) => proof || id === killer.id)
    docket.suspect(repeats || proof ? control.failures : [killer, ...control.failures])
    if (control.failures[0])
      return { doubt: `${control.failures[0].name} failed in an unmutated control run` }
    if (docket.suspects.has(killer.id)) return { doubt: `${killer.name} does not always give one result` }
    return repeats ? { killer } : undefined
  }

  /** A pass that never met the mutant may be owed to a kept copy. A new worker has none. */
  async function runMutant(selection: Selection, lane: number, trial: Trial): Promise<Outcome> {
    const outcome = await runTrial(selection, lane, trial)
    const isMet = outcome.files.some(({ reads }) => readersOf(trial, reads).length > 0)
    if (isMet || outcome.failures.length > 0) return outcome
    await session.warm?.discard(lane)
    return runTrial(selection, lane, trial)
  }
}

function hasFutileWait(run: FileRun): boolean {
  return run.hasFutileWait === true
}
