import type { Fixture } from '../../contract/fixture.ts'
import { identityOf } from '../../contract/identity.ts'
import { BINDING, type Plan, readKey } from '../../runners/probe/plan.ts'
import type { Failure, FileRun, Outcome } from '../../runners/session.ts'
import type { Role } from '../../workspace/sides/side.ts'
import { isOfRequest, type Mutant } from '../mutant.ts'
import type { DryRun, RanFile } from './dry-run.ts'
import { findRoleTests, isWithin, type RoleTests } from './role-tests.ts'

/** A mutant, in the probe's terms. */
type Change = NonNullable<Plan['mutant']>

/** One mutant, to be tried on the tests that one side has for one role. Each task gets a result. */
export interface Task {
  mutant: Mutant
  role: Role
  tests: RoleTests
  /** What to run first. */
  change: Change
  /** If the toolkit sends or serves the message: the same change, made to the message only. A catch must fail under this too. */
  secondChange?: Change
  /**
   * In place of that, for a test whose client sends the request, since the mock rejects any change to it: the renamed key,
   * while the test can still read the old one. A client that passes the request through passes this.
   */
  secondChangeForSender?: Change
  /** What to try if nothing catches it: whether the client would notice if its test did not take expected values from the fixture. */
  echo?: Task
  /** A test can notice the mutant only if it makes one of these reads. */
  keys: string[]
  /** Whether the tests use the response that it changes, or the fixture, at all. */
  isUsed: boolean
  /** Failures that turned out to be the test's own, and not the app's. */
  ignored: Set<string>
  /** Files that passed under this mutant in an earlier run, and need not run again. */
  passedFiles: Set<string>
}

/** The tasks for one fixture's mutants. `id` is the number by which the probe knows that fixture. */
export function toTasks(
  mutants: readonly Mutant[],
  id: number,
  fixture: Fixture,
  dryRun: DryRun,
  role: Role,
): Task[] {
  const identity = identityOf(fixture)
  const tests = findRoleTests(dryRun, role, identity)
  const isRead = (fields: readonly string[]): boolean => {
    const keys = fields.map((field) => readKey(id, field))
    return dryRun.files.some(({ reads }) => readersOf({ keys, tests }, reads).length > 0)
  }
  const isImported = isRead(Object.keys(fixture))
  return mutants.flatMap((mutant): Task[] => {
    const { kind, path, changes, onWire } = mutant
    const changed = Object.keys(changes)
    // A field that is not there has no getter to record reads, so every test that touches the fixture counts.
    const fields = changed.every((field) => field in fixture) ? changed : [BINDING, ...Object.keys(fixture)]
    const keys = fields.map((field) => readKey(id, field))
    const inFixture = { id, changes, changesRequest: isOfRequest(mutant) }
    const inMessage = { id, changes: {}, onWire: { ...onWire, identity, role } }
    const isCarried = tests.carrying(onWire.message).size > 0
    const usesError = (): boolean => (tests.carrying().size > 0 ? isCarried : isRead(['errors']))
    const isUsed = 'errors' in changes ? usesError() : isImported
    const common = { mutant, role, tests, keys, isUsed, passedFiles: new Set<string>() }
    const task = (change: Change): Task => ({ ...common, change, ignored: new Set() })

    if (!isUsed && dryRun.side.observed?.includes(role)) return []
    if (kind === 'revalue') return role === 'consumer' && isCarried ? [task(inMessage)] : []
    if (!isCarried) return [task(inFixture)]
    // The provider's own headers and its cookies take the place of the fixture's examples.
    if (role === 'provider' && path.startsWith('headers')) return [task(inMessage)]
    // A changed fixture would have `verify` wait out its time-out for an event that never comes.
    if (role === 'provider' && onWire.events) return [task(inMessage)]
    const both = { ...task(inFixture), secondChange: inMessage }
    if (role === 'provider' || kind !== 'rename') return [both]
    if (!isOfRequest(mutant)) return [{ ...both, echo: task(inMessage) }]
    const readable = { path: onWire.path, to: onWire.to }
    return [{ ...both, secondChangeForSender: { ...inFixture, readable } }]
  })
}

/** Runs a task's change, and leaves out the failures that do not count for it. */
export async function runTask(
  { change, tests, ignored }: Task,
  plan: Plan,
  run: (plan: Plan) => Promise<Outcome>,
): Promise<Outcome> {
  const distrusted = [...plan.distrusted, ...tests.excluded, ...ignored]
  const outcome = await run({ ...plan, mutant: change, distrusted })
  return { ...outcome, failures: outcome.failures.filter(({ id }) => tests.counts(id) && !ignored.has(id)) }
}

/** The task under which a failure must come a second time. Absent where the same change again is enough. */
export function secondTaskFor(task: Task, failure: Failure, { files }: DryRun): Task | undefined {
  const { mutant, tests, ignored } = task
  const carriesMessage = tests.carrying(mutant.onWire.message).has(failure.id)
  const change = (carriesMessage && task.secondChangeForSender) || task.secondChange
  // Under `toMatchFixture` the test sends the request itself.
  const sendsItself = isOfRequest(mutant) && tests.carrying().has(failure.id) && !carriesMessage
  if (change === undefined || sendsItself) return undefined
  const neighbours = files
    .filter(({ id, isShared }) => isShared || isWithin(failure.id, id))
    .flatMap(({ passed }) => passed)
  const others = neighbours.includes(failure.id) ? neighbours.filter((id) => id !== failure.id) : []
  return { ...task, change, ignored: new Set([...ignored, ...others]) }
}

/** The files that are still to run under any of these tasks. */
export function filesToRun(tasks: readonly Task[], files: readonly RanFile[]): RanFile[] {
  const reading = files.filter((file) => tasks.some((task) => mayCatch(task, file.id, file.reads)))
  // Files that share modules also share what the first of them read.
  const takesShared = reading.some(({ isShared }) => isShared)
  return files.filter((file) => reading.includes(file) || (takesShared && file.isShared))
}

/** Whether a file that makes these reads could catch the mutant, and is not known to miss it. */
export function mayCatch(task: Task, file: string, reads: FileRun['reads']): boolean {
  return !task.passedFiles.has(file) && readersOf(task, reads).length > 0
}

/** The tests, or the file itself, that read what the mutant changes and count for the task's role. */
export function readersOf(task: Pick<Task, 'keys' | 'tests'>, reads: FileRun['reads']): string[] {
  return readersInAnyRole(task, reads).filter((reader) => !task.tests.excluded.has(reader))
}

export function readersInAnyRole({ keys }: Pick<Task, 'keys'>, reads: FileRun['reads']): string[] {
  return Object.keys(reads).filter((reader) => keys.some((key) => reads[reader]?.includes(key)))
}
