import { groupBy } from '../../contract/group-by.ts'
import { BINDING, readKey } from '../../runners/probe/plan.ts'
import type { Failure, Outcome } from '../../runners/session.ts'
import { mustCatch } from '../drift-result.ts'
import { isOfRequest } from '../mutant.ts'
import { type Calibration, calibrate, runWarm, type Selection } from './calibrate.ts'
import { Lanes } from './lanes.ts'
import { mayCatch, readersOf, secondTaskFor, type Task } from './task.ts'
import type { TaskList } from './task-list.ts'

/** After this many, reused workers are no longer used on a side. */
const MOST_DOUBTS = 5
/** How many of the tests that caught a fixture's last mutants are run first, each alone. */
const MOST_LIKELY_TESTS = 2

/** Neither, if no test failed. `doubt` says why the reused worker's answer cannot be trusted. */
type Attempt = { catcher?: Failure; doubt?: string }

/** Decides what can be decided in reused workers, and leaves the rest open. `isAlone` is for `Lanes`. */
export async function judgeWarm(tasks: TaskList, isAlone?: () => boolean): Promise<void> {
  const { dryRun } = tasks
  const { side, session, suite } = dryRun
  const noteFallback = (what: string, why: string): unknown =>
    tasks.notes.add(`${side.name}: ${what} ran in isolation, which is slower, because ${why}.`)
  if (session.warm === undefined || tasks.open.length === 0) return
  if (suite.whyNotReused) return void noteFallback('all mutants', suite.whyNotReused)

  // A task that is reopened from here on is left to isolation, since its files may not be calibrated.
  const { open } = tasks
  const calibrations = await calibrate(dryRun, open)
  const notReused = calibrations.filter(({ whyNotReused }) => whyNotReused)
  const warm = calibrations.filter(({ whyNotReused }) => !whyNotReused)
  for (const { failures } of notReused) tasks.mark('maybeFlaky', failures)
  const shared = notReused.find(({ file }) => file.isShared)
  if (shared) return void noteFallback('all mutants', shared.whyNotReused as string)

  const lanes = new Lanes(suite.lanes, isAlone)
  const doubts: string[] = []
  /** By fixture, the tests that have caught its mutants, the latest first. */
  const catchers = new Map<number, string[]>()
  await Promise.all([...groupBy(open, groupOf).values()].map(judgeGroup))

  async function judgeGroup(group: readonly Task[]): Promise<void> {
    for (const task of group) {
      const { id } = task.change
      const isReader = ({ file, reads }: Calibration): boolean => mayCatch(task, file.id, reads)
      const first = await attempt(task)
      const echo = first.catcher || first.doubt ? undefined : task.echo
      const { catcher, doubt } = echo ? await attempt(echo) : first
      const whyNotReused = doubt ?? (first.catcher ? undefined : notReused.find(isReader)?.whyNotReused)
      if (whyNotReused !== undefined) {
        noteFallback('some mutants', whyNotReused)
        tasks.defer(task)
      } else if (catcher) tasks.decide(task, echo ? 'echoed' : 'caught', catcher)
      else tasks.decideUncaught(task, warm.some(isReader))
      if (catcher) catchers.set(id, [...new Set([catcher.id, ...(catchers.get(id) ?? [])])])
    }
  }

  async function attempt(task: Task): Promise<Attempt> {
    for (const selection of selectTests(task, warm, catchers.get(task.change.id) ?? [])) {
      const result = await lanes.use(selection.file.id, (lane) => attemptOn(selection, lane, task))
      if (result) return result
    }
    return {}
  }

  /** A failure, its control run and its second failure all come from one worker. Absent if nothing was caught. */
  async function attemptOn(selection: Selection, lane: number, task: Task): Promise<Attempt | undefined> {
    if (doubts.length >= MOST_DOUBTS) return { doubt: doubts[0] }
    while (!selection.tests?.every((id) => task.ignored.has(id))) {
      const [failure] = (await runMutant(selection, lane, task)).failures
      if (failure === undefined) break
      const confirmed = await confirm(task, failure, selection, lane)
      if (confirmed?.doubt !== undefined) {
        doubts.push(confirmed.doubt)
        await session.warm?.discard(lane)
      }
      if (confirmed) return confirmed
      task.ignored.add(failure.id)
    }
    return undefined
  }

  /** A catch is a failure that goes away with the mutant and returns with it. Absent if the failure is the test's own. */
  async function confirm(
    task: Task,
    failure: Failure,
    selection: Selection,
    lane: number,
  ): Promise<Attempt | undefined> {
    const { file } = selection
    const runsAlone =
      file.passed.includes(failure.id) &&
      warm.some((each) => each.file === file && canRunAlone(failure.id, each))
    const narrowed = runsAlone ? { file, tests: [failure.id] } : selection
    const second = secondTaskFor(task, failure, dryRun)
    const control = await runWarm(dryRun, narrowed, lane)
    const { failures } = await runWarm(dryRun, narrowed, lane, second ?? task)
    const repeats = failures.some(({ id }) => second || id === failure.id)
    tasks.mark('maybeFlaky', repeats || second ? control.failures : [failure, ...control.failures])
    if (control.failures[0])
      return { doubt: `${control.failures[0].name} failed in a control run without a mutant` }
    if (tasks.maybeFlaky.has(failure.id))
      return { doubt: `${failure.name} does not always give the same result` }
    return repeats ? { catcher: failure } : undefined
  }

  /** Tests that pass and never read the mutant may have used an old copy of the fixture. A new worker has none. */
  async function runMutant(selection: Selection, lane: number, task: Task): Promise<Outcome> {
    const outcome = await runWarm(dryRun, selection, lane, task)
    const isRead = outcome.files.some(({ reads }) => readersOf(task, reads).length > 0)
    if (isRead || outcome.failures.length > 0) return outcome
    await session.warm?.discard(lane)
    return runWarm(dryRun, selection, lane, task)
  }
}

/**
 * Groups run side by side, and the tasks of one in turn, since the test that caught one is likely to catch the next.
 * Mutants that the side need not catch are apart: they mostly run on every file, and would hold up the others.
 */
function groupOf({ change, mutant, role }: Task): string {
  return `${change.id} ${mutant.onWire.message} ${role} ${mustCatch(mutant.kind, role)}`
}

/**
 * The tests that could notice a mutant, in the order to run them: first some of `catchers`, which caught other
 * mutants of this fixture, then file by file: those that name the fixture, the cheapest first.
 */
function selectTests(
  task: Task,
  calibrations: readonly Calibration[],
  catchers: readonly string[],
): Selection[] {
  const candidates = calibrations.flatMap((calibration) => {
    const { file, reads, isSeparable } = calibration
    const readers = possibleCatchers(task, calibration)
    if (readers.length === 0) return []
    const tests = isSeparable && !readers.includes(file.id) ? withDependents(readers, calibration) : undefined
    const share = tests ? tests.length / file.passed.length : 1
    const independent = (tests ?? file.passed).filter((test) => canRunAlone(test, calibration))
    const isNamed = Object.values(reads).some((keys) => keys.includes(readKey(task.change.id, BINDING)))
    return [{ file, tests, independent, isNamed, cost: share * file.milliseconds }]
  })
  const likely = catchers
    .filter((test) => !task.tests.excluded.has(test))
    .flatMap((test) => {
      const candidate = candidates.find(({ independent }) => independent.includes(test))
      return candidate ? [{ file: candidate.file, tests: [test] }] : []
    })
    .slice(0, MOST_LIKELY_TESTS)
  const isLikely = (test: string): boolean => likely.some(({ tests }) => tests.includes(test))
  const rest = candidates
    .sort((a, b) => Number(b.isNamed) - Number(a.isNamed) || a.cost - b.cost)
    .map(({ file, tests, independent }) => ({
      file,
      // If a selected test depends on earlier ones, those that have already run alone must run again before it.
      tests: tests?.length === independent.length ? tests.filter((test) => !isLikely(test)) : tests,
    }))
  return [...likely, ...rest.filter(({ tests }) => tests?.length !== 0)]
}

/** The tests in a file whose failure could be a catch. If the changed message must fail them too, they must send or receive it. */
function possibleCatchers(task: Task, { file, reads, runs, isSeparable }: Calibration): string[] {
  const { mutant, change, secondChange, tests } = task
  if (task.passedFiles.has(file.id)) return []
  const readers = readersOf(task, reads)
  // A module that files share may keep a message that was carried for another.
  if (file.isShared || !(secondChange ?? change).onWire) return readers
  const carrying = tests.carrying(isOfRequest(mutant) ? undefined : mutant.onWire.message, runs)
  if (carrying.size === 0) return []
  const isEachAlone =
    isSeparable && !carrying.has(file.id) && [...carrying].every((id) => readers.includes(id))
  return isEachAlone && !readers.includes(file.id) ? readers.filter((id) => carrying.has(id)) : readers
}

/** Whether a test sees a mutant with no other test before it. */
function canRunAlone(test: string, { file, reads, isSeparable }: Calibration): boolean {
  return isSeparable && (test in reads || file.id in reads)
}

/** A later test that reads no fixture may check what a reader left behind, and pass alone only because nothing is there. */
function withDependents(readers: readonly string[], { file, reads }: Calibration): string[] {
  const first = file.passed.findIndex((test) => readers.includes(test))
  return [...readers, ...file.passed.slice(first + 1).filter((test) => !(test in reads))]
}
