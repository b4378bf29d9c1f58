import { TallystickError } from '../../contract/errors.ts'
import type { Plan } from '../../runners/probe/plan.ts'
import type { Failure, Outcome } from '../../runners/session.ts'
import { isWithin } from './audience.ts'
import { type Baseline, listFailures, timeLimitOf } from './baseline.ts'
import type { Docket } from './docket.ts'
import { proofOf, readersOf, type Trial, underTrial } from './trial.ts'

/** How often a suspect must fail with the mutant and pass without it. */
const SUSPECT_ROUNDS = 4
const MOST_TRIES = 6

/** Decides every open trial with whole files in new workers, as the side's own command would run them. */
export async function judgeIsolated(baseline: Baseline, docket: Docket): Promise<void> {
  // Finding that a test is flaky reopens trials.
  for (let [trial] = docket.open; trial !== undefined; [trial] = docket.open) {
    const files = filesFor(trial, baseline)
    const find = (each: Trial | undefined): Promise<Failure | undefined> | undefined =>
      each && files.length > 0 ? findKiller(each, files, baseline, docket) : undefined
    const killer = await find(trial)
    const echoer = killer ? undefined : await find(trial.echo)
    if (killer || echoer) docket.decide(trial, killer ? 'caught' : 'echoed', killer ?? echoer)
    else docket.decide(trial, files.length > 0 ? 'missed' : 'unread')
  }
}

function filesFor(trial: Trial, { files }: Baseline): string[] {
  const readers = files.filter(({ reads }) => readersOf(trial, reads).length > 0)
  // Files that share modules also share what the first of them read.
  const takesShared = readers.some(({ isShared }) => isShared)
  return files.filter((file) => readers.includes(file) || (takesShared && file.isShared)).map(({ id }) => id)
}

async function findKiller(
  trial: Trial,
  files: string[],
  baseline: Baseline,
  docket: Docket,
): Promise<Failure | undefined> {
  const { side, session, suite, plan } = baseline
  const { name } = side
  const limit = timeLimitOf(baseline)
  const unsteady = new Set<string>()

  async function run(mutant: Trial | undefined, only = files): Promise<Outcome> {
    const distrusted = [...docket.distrusted, ...unsteady]
    const afresh = (each: Plan): Promise<Outcome> => session.runAfresh(each, only, limit)
    const outcome = await (mutant
      ? underTrial(mutant, { ...plan, distrusted }, afresh)
      : afresh({ ...plan, distrusted }))
    return { ...outcome, failures: outcome.failures.filter(({ id }) => !distrusted.includes(id)) }
  }

  /** Whether the tests pass with no mutant. Those that fail are flaky, or else the side has been left broken. */
  async function control(only: string[]): Promise<boolean> {
    const { failures } = await run(undefined, only)
    if (failures.length === 0) return true
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const again = await run(undefined, only)
      if (failures.some((failure) => hasFailed(again, failure))) continue
      docket.distrust(failures)
      for (const failure of failures) {
        docket.notes.add(`${name}: ${failure.name} is flaky, so its failures were not counted.`)
      }
      return false
    }
    throw new TallystickError(
      `The tests of ${name} passed at first, but now fail with no mutant. Something that they leave behind, in a database or a file, breaks the next run.\n${listFailures(failures)}`,
    )
  }

  async function confirm(killer: Failure): Promise<boolean> {
    const home = suite.files.find(({ id }) => isWithin(killer.id, id))
    const only = home && !home.isShared ? [home.id] : files
    // A test that fails every other time would keep step with the rounds, but cannot pass twice running.
    if (!docket.hasCaught(killer) && !(await control(only))) return false
    for (let round = 0; round < (docket.suspects.has(killer.id) ? SUSPECT_ROUNDS : 1); round++) {
      if (!(await control(only))) return false
      const proof = proofOf(trial, killer, baseline)
      if (proof && (await run(proof, only)).failures.length === 0) {
        trial.dismissed.add(killer.id)
        return false
      }
      // A suspect must also fail again as it first did.
      if (proof && !docket.suspects.has(killer.id)) break
      const again = await run(trial, only)
      if (!hasFailed(again, killer)) {
        docket.suspect([killer])
        // It need not have passed: an earlier failure may have kept it from running.
        if (again.failures.length === 0) {
          unsteady.add(killer.id)
          docket.notes.add(`${name}: ${killer.name} failed once and then passed, which is no catch.`)
        }
        return false
      }
    }
    return true
  }

  const mostTries = MOST_TRIES + suite.files.length
  for (let tries = 0; tries < mostTries + trial.dismissed.size; tries++) {
    const [killer] = (await run(trial)).failures
    if (killer === undefined || (await confirm(killer))) return killer
  }
  throw new TallystickError(
    `The tests of ${name} fail in a different way on each run. Mend the flaky ones first.`,
  )
}

function hasFailed({ failures }: Outcome, { id }: Failure): boolean {
  return failures.some((failure) => failure.id === id)
}
