import { BINDING } from '../../runners/probe/plan.ts'
import type { RanFile } from '../judge/dry-run.ts'
import { isWithin } from '../judge/role-tests.ts'
import { readersOf, type Task } from '../judge/task.ts'
import type { TaskResult } from '../judge/task-list.ts'
import { digest } from './digest-inputs.ts'

/** A result, with digests of the fixtures that it depends on. */
export interface StoredVerdict extends TaskResult {
  /** A digest of the mutated fixture, how its mutant was tried, and the fixtures that the catcher read. */
  basis: string
  /** Unless it was caught: for each file, a digest of the tests that could have caught it. */
  missedBy: string[]
}

/** A side's test files, and a digest of each fixture, as they are now. */
interface Current {
  files: readonly RanFile[]
  values: readonly string[]
}

/**
 * What of a stored result still holds: all of it, or only that some files pass under the mutant.
 * A catch depends on the test that failed, and a miss on every test that reads what the mutant changes.
 */
export function recall(
  task: Task,
  stored: StoredVerdict | undefined,
  current: Current,
): { result?: TaskResult; passedFiles: string[] } {
  if (stored === undefined || stored.basis !== digestBasis(task, stored.catcher, current))
    return { passedFiles: [] }
  const { verdict, catcher, missedBy } = stored
  const readers = readingFiles(task, current.files)
  const same = readers.filter((file) => missedBy.includes(digestReaders(task, file, current.values)))
  if (verdict === 'caught' || (same.length === readers.length && same.length === missedBy.length))
    return { result: { verdict, catcher }, passedFiles: [] }
  return { passedFiles: verdict === 'missed' ? same.map(({ id }) => id) : [] }
}

/** Nothing, if the result depends on a hang or on one of the `unreliable` tests. */
export function toStored(
  task: Task,
  { verdict, catcher }: TaskResult,
  unreliable: readonly string[],
  current: Current,
): StoredVerdict | undefined {
  const { files, values } = current
  const readers = readingFiles(task, files)
  const isCaught = verdict === 'caught'
  const couldHaveCaught = (id: string): boolean => {
    const file = files.find((each) => isWithin(id, each.id))
    return !file || readers.includes(file) || (file.isShared && readers.some(({ isShared }) => isShared))
  }
  if (catcher === 'hang' || unreliable.some((id) => id === catcher || (!isCaught && couldHaveCaught(id))))
    return undefined
  const missedBy = isCaught ? [] : readers.map((file) => digestReaders(task, file, values))
  return { verdict, catcher, basis: digestBasis(task, catcher, current), missedBy }
}

/** A digest of the fixtures that were read, as they are now. */
export function digestReads(keys: readonly string[], values: readonly string[]): string {
  const ids = [...new Set(keys.map((key) => Number.parseInt(key, 10)))].sort((a, b) => a - b)
  return digest(ids.map((id) => [id, values[id]]))
}

function readingFiles(task: Task, files: readonly RanFile[]): RanFile[] {
  return files.filter(({ reads }) => readersOf(task, reads).length > 0)
}

function digestBasis(task: Task, catcher: string | undefined, current: Current): string {
  const { change, secondChange, secondChangeForSender, echo } = task
  const changes = [change, secondChange, secondChangeForSender, echo?.change]
  return digest([current.values[change.id], changes, catcher && digestCatcher(task, catcher, current)])
}

/** A failure outside a test, or of a test that was handed the fixture by another, may depend on any fixture. */
function digestCatcher(task: Task, id: string, { files, values }: Current): string {
  const file = files.find(({ passed }) => passed.includes(id))
  const isReader = file && readersOf(task, file.reads).some((reader) => reader === id || reader === file.id)
  return isReader && task.tests.counts(id) ? digestTests(file, [id], values) : digest(values)
}

/** Where files share modules, any of them may use what another read. */
function digestReaders(task: Task, file: RanFile, values: readonly string[]): string {
  return file.isShared ? digest(values) : digestTests(file, readersOf(task, file.reads), values)
}

/** A digest of some tests of a file, the fixtures that they read, and those that the file read outside any test. */
function digestTests({ id, reads }: RanFile, tests: readonly string[], values: readonly string[]): string {
  // A file that makes a test of each fixture takes them all from their module, and each test looks into one.
  const keys = [id, ...tests].flatMap(
    (reader) => reads[reader]?.filter((key) => reader !== id || !key.endsWith(BINDING)) ?? [],
  )
  return digest([tests.toSorted(), digestReads(keys, values)])
}
