import { existsSync } from 'node:fs'
import { join, normalize, sep } from 'node:path'
import { bullets, TallystickError } from '../../contract/errors.ts'
import { excerptOutput } from '../../diagnostics/excerpt.ts'
import { ancestors, displayPath } from '../../files/paths.ts'
import { assertNotOwnFault } from '../../runners/own-fault.ts'
import { BINDING, type Plan } from '../../runners/probe/plan.ts'
import type { Failure, FileRun, Outcome, Session, Suite, TestFile } from '../../runners/session.ts'
import type { Side } from '../../workspace/sides/side.ts'

export type RanFile = TestFile & FileRun

/** What a dry run needs of a session. Under `--incremental` the cache answers for the files that need not run. */
export interface UnmutatedRuns extends Pick<Session, 'suite' | 'runAfresh' | 'loadedFiles'> {
  /** How long the whole suite once took. */
  readonly milliseconds?: number | undefined
}

interface DryRunInput {
  side: Side
  session: Session
  unmutated: UnmutatedRuns
  plan: Plan
  root: string
  /** The folder or file that holds the fixtures. */
  fixtureSource: string
}

/** A side's suite, as it ran in new workers with no mutant. */
export interface DryRun extends DryRunInput {
  suite: Suite
  files: RanFile[]
  /** What the whole suite takes, from the start of its process to the end of its last test. */
  milliseconds: number
  /** The keys whose reads that run watched for. */
  watched: Plan['unstated']
}

const BUILD_FOLDERS = ['dist', 'build', 'out', 'lib']

/**
 * Rejects a side whose results would mean nothing: its tests already fail, or no mutant can reach them.
 * `extras` are what this run can do besides, to save time later.
 */
export async function runDry(
  input: DryRunInput,
  extras: Pick<Plan, 'unstated' | 'keepsWorkers'> = {},
): Promise<DryRun> {
  const { side, session, unmutated, plan } = input
  const start = performance.now()
  const suite = await unmutated.suite()
  const { unstated: watched } = extras
  const keepsWorkers = extras.keepsWorkers === true && suite.canKeepWorkers === true
  const outcome = await unmutated.runAfresh({ ...plan, ...extras, keepsWorkers })
  const milliseconds = Math.max(performance.now() - start, unmutated.milliseconds ?? 0)
  // The extras may be to blame: a test may assert that a watched key is absent, need more time, or need a port that a reused worker holds.
  if ((watched || keepsWorkers) && outcome.failures.length > 0) {
    // A runner that lives on would not repeat its global set-up, not even one that failed.
    await session.stop()
    return runDry(input)
  }
  assertPassed(side, outcome)

  const runs = new Map(outcome.files.map((run) => [run.id, run]))
  const unrun = suite.files.find(({ id }) => !runs.has(id))
  if (unrun) {
    throw new TallystickError(
      `The runner of ${side.name} listed ${displayPath(unrun.path)}, but did not run it. If its "args" split the suite, as --shard does, remove that.`,
    )
  }
  const files = suite.files.map((file) => ({ ...file, ...(runs.get(file.id) as FileRun) }))
  const dryRun = { ...input, suite, files, milliseconds, watched }
  assertReachable(dryRun, await unmutated.loadedFiles())
  return dryRun
}

export function assertPassed({ name }: Side, { failures, files }: Outcome): void {
  if (failures.length === 0) return
  const errors = failures.map(({ output }) => output)
  if (files.every(({ passed }) => passed.length === 0)) assertNotOwnFault(name, errors)
  throw new TallystickError(
    `The tests of ${name} fail before any fixture is changed. Fix them first.\n${listFailures(failures)}`,
  )
}

/** How long a run in new workers may take before it counts as hung. */
export function timeLimitOf({ milliseconds, suite }: DryRun): number {
  return 3 * milliseconds + suite.testTimeout + 2000
}

export function listFailures(failures: readonly Failure[]): string {
  return bullets(failures.map(({ name, output }) => ({ message: `${name}\n${excerptOutput(output)}` })))
}

/** A side that the mutants cannot reach would miss them all, and every one would look like a hole. */
function assertReachable(dryRun: DryRun, loaded: readonly string[]): void {
  const { side, files, root } = dryRun
  const source = displayPath(dryRun.fixtureSource, root)
  const copy = findBuiltCopy(dryRun, loaded)
  if (copy !== undefined) {
    throw new TallystickError(
      `The tests of ${side.name} import a built copy of the fixtures, ${displayPath(copy, root)}, which drift cannot mutate. Have them import the source in ${source}: point the package's "exports" at it, or add an alias to their runner's config.`,
    )
  }
  const readKeys = files.flatMap(({ reads }) => Object.values(reads).flat())
  if (side.observed || readKeys.some((key) => !key.endsWith(BINDING))) return
  const cause =
    files.length > 0
      ? `None of them reads a fixture from ${source}. If they import a copy under node_modules, or a built one, have them import the source.`
      : `Its runner finds no test file in ${side.folder} that runs in Node.`
  throw new TallystickError(`No mutant can reach the tests of ${side.name}. ${cause}`)
}

function findBuiltCopy({ root, fixtureSource, plan }: DryRun, loaded: readonly string[]): string | undefined {
  const owner = ancestors(fixtureSource).find((dir) => existsSync(join(dir, 'package.json'))) ?? root
  const builds = BUILD_FOLDERS.map((name) => join(owner, name, sep)).filter(
    (dir) => !join(fixtureSource, sep).startsWith(dir),
  )
  // In a package that holds more than fixtures, other code is built too.
  const isDedicated =
    owner !== root &&
    ancestors(fixtureSource).slice(0, 2).includes(owner) &&
    /fixture|contract/i.test(displayPath(owner, root))
  return loaded.find(
    (file) =>
      !(file in plan.fixtures) &&
      builds.some((dir) => normalize(file).startsWith(dir)) &&
      (isDedicated || /\.fixtures?\.\w+$/i.test(file)),
  )
}
