import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { attempt, messageOf } from '../../contract/errors.ts'
import { ancestors, displayPath } from '../../files/paths.ts'
import { writeText } from '../../files/write-files.ts'
import type { Session } from '../../runners/session.ts'
import type { LoadedFixture } from '../../workspace/fixtures/load-fixtures.ts'
import type { Workspace } from '../../workspace/open-workspace.ts'
import { findSides } from '../../workspace/sides/find-sides.ts'
import type { Side } from '../../workspace/sides/side.ts'
import { assertPassed } from '../judge/dry-run.ts'
import { filesToRun, type Task } from '../judge/task.ts'
import type { TaskList, TaskResult } from '../judge/task-list.ts'
import { type CachedRuns, cachedRuns, type StoredRuns } from './cached-runs.ts'
import { digest, digestFile, digestFixtures, digestWorkspace, listFiles } from './digest-inputs.ts'
import { recall, type StoredVerdict, toStored } from './stored-verdicts.ts'

/** What earlier runs left for this one. A change to anything but the values of fixtures outdates all of it. */
export interface Cache {
  /** For a side's runs with no mutant. */
  runsOf(side: Side, session: Session): CachedRuns
  /** Fills in the stored results that still hold. */
  reuse(tasks: TaskList): Promise<void>
  save(lists: readonly TaskList[]): void
  readonly tally: { reused: number; verdicts: number }
}

export interface CacheFile {
  /** A digest of each thing that all of it depends on, by a name that the user knows. */
  inputs: Record<string, string>
  /** By the side's name. Results are by `keyOf`. */
  sides: Record<string, { runs: StoredRuns; verdicts: Record<string, StoredVerdict | undefined> }>
}

interface CacheInput {
  workspace: Workspace
  fixtures: readonly LoadedFixture[]
  isolate: boolean
  /** A file that the run itself writes. */
  output?: string | undefined
  say(line: string): void
}

/** Lockfiles, and the copies that tell what is really installed. */
const LOCKFILES = [
  ...['package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock', 'bun.lockb'],
  ...['.package-lock.json', '.pnpm/lock.yaml', '.yarn-state.yml'].map((name) => `node_modules/${name}`),
]
const VARIABLES = ['NODE_ENV', 'NODE_OPTIONS', 'TZ', 'LANG', 'LC_ALL', 'CI']
/** What is installed counts by the lockfile, and the probe is loaded from a temporary folder. */
const NO_SOURCE = /[\\/]node_modules[\\/]|tallystick-\w+[\\/]probe\.js$/

/** Reads the workspace before any test runs, so that a result is never stored for code that it did not see. */
export async function openCache({ workspace, fixtures, isolate, output, say }: CacheInput): Promise<Cache> {
  const { root, config } = workspace
  const path = resolve(root, 'node_modules/.cache/tallystick', `drift-${isolate ? 'isolated' : 'warm'}.json`)
  const toolkit = digest(listFiles(import.meta.dirname).map(digestFile))
  const sides = findSides(workspace)
  const sideDirs = sides.map(({ dir }) => dir)
  const before = digestWorkspace(root, sideDirs)
  const { values, files: fixtureFiles } = await digestFixtures(fixtures, root)
  const lockfiles = ancestors(root).flatMap((dir) => LOCKFILES.map((name) => join(dir, name)))
  const surroundings = {
    Node: digest([process.version, process.platform, process.arch]),
    "the project's folder": digest(root),
    'the environment': digest(VARIABLES.map((name) => process.env[name])),
    'the lockfile': digest(lockfiles.map(digestFile)),
    'the config': digest([{ ...config, ignore: undefined, strict: undefined }, sides]),
    'the list of fixtures': digest(fixtures.map(({ exportName, file }) => [exportName, file])),
  }

  /** A file that a runner loaded counts wherever it is. A virtual module has none. */
  function inputsOf(stored: CacheFile['sides']): CacheFile['inputs'] {
    const loaded = Object.values(stored)
      .flatMap(({ runs }) => runs.loaded)
      .filter((file) => !NO_SOURCE.test(file) && existsSync(file))
    const digests = [...before.keys(), ...loaded.map((file) => resolve(file))]
      .filter((file) => file !== output)
      .map((file) => [
        displayPath(file, root),
        fixtureFiles.get(file) ?? before.get(file) ?? digestFile(file),
      ])
    return { ...surroundings, ...Object.fromEntries(digests) }
  }

  const earlier = readCacheFile(path, toolkit)
  const changed = earlier && firstDifference(inputsOf(earlier.sides), earlier.inputs)
  if (changed) say(`No cached result is reused, since ${changed} has changed.`)
  const stored = new Map(Object.entries(earlier && !changed ? earlier.sides : {}))
  const runs = new Map<Side, CachedRuns>()
  const reused = new Set<TaskResult>()
  const tally = { reused: 0, verdicts: 0 }

  function runsOf(side: Side, session: Session): CachedRuns {
    const cached = cachedRuns(session, stored.get(side.name)?.runs, values, (files) =>
      say(`Running ${files ? `${files} of the test files` : 'the tests'} of ${side.name} unchanged…`),
    )
    runs.set(side, cached)
    return cached
  }

  async function reuse(tasks: TaskList): Promise<void> {
    const { side, files, plan } = tasks.dryRun
    for (const task of tasks.all) {
      const { result, passedFiles } = recall(task, stored.get(side.name)?.verdicts[keyOf(task)], {
        files,
        values,
      })
      for (const id of passedFiles) task.passedFiles.add(id)
      if (result === undefined) continue
      tasks.results.set(task, result)
      reused.add(result)
    }
    // A runner must have run afresh before it can keep a worker.
    const ids = filesToRun(tasks.open, files).map(({ id }) => id)
    const outcome = await runs.get(side)?.runOnce(plan, ids)
    if (outcome) assertPassed(side, outcome)
  }

  function toStoredSide({ dryRun, results, flaky, maybeFlaky }: TaskList): CacheFile['sides'][string] {
    const { side, files } = dryRun
    const unreliable = [...flaky, ...maybeFlaky]
    const others = Object.entries(stored.get(side.name)?.verdicts ?? {})
    const verdicts = Object.fromEntries([
      ...others.map(([key, each]) => [key, unreliable.includes(each?.catcher ?? '') ? undefined : each]),
      ...[...results].map(([task, result]) => [
        keyOf(task),
        toStored(task, result, unreliable, { files, values }),
      ]),
    ])
    return { runs: runs.get(side)?.stored() as StoredRuns, verdicts }
  }

  function save(lists: readonly TaskList[]): void {
    const results = lists.flatMap((tasks) => [...tasks.results.values()])
    tally.verdicts = results.length
    tally.reused = results.filter((result) => reused.has(result)).length

    const after = digestWorkspace(root, sideDirs)
    const edited = [...before.keys(), ...after.keys()].find(
      (file) => file !== output && before.get(file) !== after.get(file),
    )
    if (edited) {
      say(`No result is cached, since ${displayPath(edited, root)} changed during the run.`)
      return
    }
    const now = Object.fromEntries(lists.map((tasks) => [tasks.dryRun.side.name, toStoredSide(tasks)]))
    const inputs = inputsOf(now)
    // Another shard may have finished in the meantime.
    const latest = readCacheFile(path, toolkit)
    if (isDeepStrictEqual(latest?.inputs, inputs)) {
      for (const [name, side] of Object.entries(now))
        side.verdicts = { ...latest?.sides[name]?.verdicts, ...side.verdicts }
    }
    try {
      writeCacheFile(path, toolkit, { inputs, sides: now })
    } catch (error) {
      say(`No result is cached. ${messageOf(error)}`)
    }
  }

  return { runsOf, reuse, save, tally }
}

/** Nothing, unless this build of the toolkit wrote the file and it is whole. So its shape needs no check. */
export function readCacheFile(path: string, toolkit: string): CacheFile | undefined {
  const { checksum, content } = attempt(() => JSON.parse(readFileSync(path, 'utf8'))) ?? {}
  return checksum === digest([toolkit, content]) ? content : undefined
}

export function writeCacheFile(path: string, toolkit: string, content: CacheFile): void {
  writeText(path, JSON.stringify({ checksum: digest([toolkit, content]), content }))
}

function firstDifference(one: CacheFile['inputs'], other: CacheFile['inputs']): string | undefined {
  return Object.keys({ ...one, ...other }).find((name) => one[name] !== other[name])
}

function keyOf({ mutant: { fixture, file, kind, path }, role }: Task): string {
  return digest([fixture, file, kind, path, role])
}
