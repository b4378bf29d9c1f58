import { TallystickError } from '../../contract/errors.ts'
import type { Plan } from '../../runners/probe/plan.ts'
import type { Failure, Outcome } from '../../runners/session.ts'
import { listFailures, timeLimitOf } from './dry-run.ts'
import { isWithin } from './role-tests.ts'
import { filesToRun, runTask, secondTaskFor, type Task } from './task.ts'
import type { TaskList } from './task-list.ts'

/** How often a test that may be flaky must fail with the mutant and pass without it. */
const ROUNDS_IF_MAYBE_FLAKY = 4
const MOST_TRIES = 6

/** Decides every open task with whole files in new workers, as the side's own command would run them. */
export async function judgeIsolated(tasks: TaskList): Promise<void> {
  // Finding that a test is flaky reopens tasks.
  for (let [task] = tasks.open; task !== undefined; [task] = tasks.open) {
    const files = filesToRun([task], tasks.dryRun.files).map(({ id }) => id)
    const find = (each: Task | undefined): Promise<Failure | undefined> | undefined =>
      each && files.length > 0 ? findCatcher(each, files, tasks) : undefined
    const caught = await find(task)
    const catcher = caught ?? (await find(task.echo))
    if (catcher) tasks.decide(task, caught ? 'caught' : 'echoed', catcher)
    else tasks.decideUncaught(task, files.length > 0)
  }
}

async function findCatcher(task: Task, files: string[], tasks: TaskList): Promise<Failure | undefined> {
  const { dryRun } = tasks
  const { side, session, suite } = dryRun
  const failedOnce = new Set<string>()

  async function run(mutant: Task | undefined, only = files): Promise<Outcome> {
    const plan = { ...dryRun.plan, distrusted: [...tasks.flaky, ...failedOnce] }
    const afresh = (each: Plan): Promise<Outcome> => session.runAfresh(each, only, timeLimitOf(dryRun))
    const outcome = await (mutant ? runTask(mutant, plan, afresh) : afresh(plan))
    return { ...outcome, failures: outcome.failures.filter(({ id }) => !plan.distrusted.includes(id)) }
  }

  /** Tests that fail with no mutant are flaky, or else the side has been left broken. */
  async function passesUnmutated(only: string[]): Promise<boolean> {
    const { failures } = await run(undefined, only)
    if (failures.length === 0) return true
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const again = await run(undefined, only)
      if (failures.some((failure) => hasFailed(again, failure))) continue
      tasks.mark('flaky', failures)
      for (const { name } of failures)
        tasks.notes.add(`${side.name}: ${name} is flaky, so its failures were not counted.`)
      return false
    }
    throw new TallystickError(
      `The tests of ${side.name} passed at first, but now fail with no mutant. Something that they leave behind, in a database or a file, breaks the next run.\n${listFailures(failures)}`,
    )
  }

  async function isCatch(failure: Failure): Promise<boolean> {
    const file = suite.files.find(({ id }) => isWithin(failure.id, id))
    const only = file && !file.isShared ? [file.id] : files
    const mayBeFlaky = (): boolean => tasks.maybeFlaky.has(failure.id)
    // A test that fails every other time could alternate in step with the rounds, but cannot pass twice in a row.
    if (tasks.caughtBy(failure.id).length === 0 && !(await passesUnmutated(only))) return false
    for (let round = 0; round < (mayBeFlaky() ? ROUNDS_IF_MAYBE_FLAKY : 1); round++) {
      if (!(await passesUnmutated(only))) return false
      const second = secondTaskFor(task, failure, dryRun)
      if (second && (await run(second, only)).failures.length === 0) {
        task.ignored.add(failure.id)
        return false
      }
      // A test that may be flaky must also fail again as it first did.
      if (second && !mayBeFlaky()) break
      const again = await run(task, only)
      if (hasFailed(again, failure)) continue
      tasks.mark('maybeFlaky', [failure])
      // It need not have passed: an earlier failure may have kept it from running.
      if (again.failures.length === 0) {
        failedOnce.add(failure.id)
        tasks.notes.add(
          `${side.name}: ${failure.name} failed once and then passed, so that failure does not count as a catch.`,
        )
      }
      return false
    }
    return true
  }

  const mostTries = MOST_TRIES + suite.files.length
  for (let tries = 0; tries < mostTries + task.ignored.size; tries++) {
    const [failure] = (await run(task)).failures
    if (failure === undefined || (await isCatch(failure))) return failure
  }
  throw new TallystickError(
    `The tests of ${side.name} fail in a different way on each run. Fix the flaky ones first.`,
  )
}

function hasFailed({ failures }: Outcome, { id }: Failure): boolean {
  return failures.some((failure) => failure.id === id)
}
