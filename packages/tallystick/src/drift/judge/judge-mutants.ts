import { resolve } from 'node:path'
import { acceptFixture } from '../../contract/validate/validate-fixture.ts'
import { displayPath, realPath } from '../../files/paths.ts'
import type { Plan } from '../../runners/probe/plan.ts'
import { runnerOf } from '../../runners/runner-of.ts'
import type { Session } from '../../runners/session.ts'
import type { LoadedFixture } from '../../workspace/fixtures/load-fixtures.ts'
import type { Workspace } from '../../workspace/open-workspace.ts'
import { rolesOf, type Side } from '../../workspace/sides/side.ts'
import type { Cache } from '../cache/open-cache.ts'
import type { DriftResult } from '../drift-result.ts'
import type { Mutant, SideVerdict } from '../mutant.ts'
import { type DryRun, runDry } from './dry-run.ts'
import { findUnstated, type KeysRead, keysToWatch } from './find-unstated.ts'
import { judgeIsolated } from './judge-isolated.ts'
import { judgeWarm } from './judge-warm.ts'
import { readersInAnyRole, type Task, toTasks } from './task.ts'
import { TaskList, timeLeft } from './task-list.ts'

export interface Progress {
  /** A new phase has begun. */
  say(line: string): void
  /**
   * How many results are in, of one for each mutant, side and role. It can go down, when a test proves flaky.
   * Work that goes at an even pace needs no `estimate` of the time left.
   */
  advance(done: number, total: number, estimate?: { seconds: number | undefined }): void
}

export interface JudgeInput {
  workspace: Workspace
  /** All of them, also those with no mutant in this run. */
  fixtures: readonly LoadedFixture[]
  mutants: readonly Mutant[]
  sides: readonly Side[]
  /** The fixtures in whose responses to look for keys that a client reads and they lack. */
  watched: DriftResult['fixtures']
  isolate: boolean
  cache?: Cache | undefined
  progress: Progress
  signal: AbortSignal
}

export interface Judgement {
  /** In the order of the sides. */
  verdicts: Map<Mutant, SideVerdict[]>
  keysRead: KeysRead
  notes: string[]
  /** How long it took to run every side's suite once, afresh. */
  suiteSeconds: number
}

/** Runs each side's tests against each mutant. However it ends, no process is left behind. */
export async function judgeMutants(input: JudgeInput): Promise<Judgement> {
  const ending = new AbortController()
  const signal = AbortSignal.any([input.signal, ending.signal])
  const context = { root: input.workspace.root, signal, say: input.progress.say }
  const sessions = new Map<Side, Session>()
  try {
    for (const side of input.sides) {
      const session = runnerOf(side).session?.(side, context)
      if (session) sessions.set(side, stoppingReusedWorkers(session, sessions))
    }
    const start = performance.now()
    const dryRuns = await runSuites(sessions, input)
    const suiteSeconds = (performance.now() - start) / 1000
    const keysRead = await findUnstated(input.watched, dryRuns)
    const lists = await decideTasks(dryRuns, input)
    return { verdicts: gatherVerdicts(lists), keysRead, notes: lists.flatMap(notesOn), suiteSeconds }
  } finally {
    ending.abort()
    await Promise.all([...sessions.values()].map((session) => session.stop()))
  }
}

/**
 * A worker that one side has kept may still hold a port or a lock. So all are stopped before any side runs afresh,
 * unless that run keeps its own: if it fails, it is made again.
 */
function stoppingReusedWorkers(session: Session, all: ReadonlyMap<Side, Session>): Session {
  return {
    ...session,
    async runAfresh(plan, files, limit) {
      if (!plan.keepsWorkers) await Promise.all([...all.values()].map(({ warm }) => warm?.discard()))
      return session.runAfresh(plan, files, limit)
    },
  }
}

/** One at a time: each takes every core, and two may want the same port. */
async function runSuites(sessions: ReadonlyMap<Side, Session>, input: JudgeInput): Promise<DryRun[]> {
  const { watched, cache, progress } = input
  const { root, fixtureSource } = input.workspace
  const plan: Plan = { fixtures: {}, distrusted: [], ...(watched.length > 0 && { unstated: {} }) }
  for (const [id, { exportName, file }] of input.fixtures.entries()) {
    const path = realPath(resolve(root, file)).replaceAll('\\', '/')
    plan.fixtures[path] = [...(plan.fixtures[path] ?? []), [exportName, id]]
  }
  const dryRuns: DryRun[] = []
  for (const [side, session] of sessions) {
    if (!cache) progress.say(`Running the tests of ${side.name} unchanged…`)
    const unmutated = cache?.runsOf(side, session) ?? session
    const keys = side.consumes ? keysToWatch(watched, dryRuns) : undefined
    const extras = { ...(keys && { unstated: keys }), keepsWorkers: !input.isolate }
    dryRuns.push(await runDry({ side, session, unmutated, plan, root, fixtureSource }, extras))
  }
  return dryRuns
}

/** From the cache where it can, then in reused workers on all sides at once, and what is left in isolation. */
async function decideTasks(dryRuns: readonly DryRun[], input: JudgeInput): Promise<TaskList[]> {
  const { isolate, cache, progress } = input
  const lists = dryRuns.map((dryRun) => new TaskList(dryRun, tasksOf(dryRun, input), advance))
  function advance(): void {
    const workloads = lists.map(({ workload }) => workload)
    progress.advance(
      lists.reduce((done, { results }) => done + results.size, 0),
      lists.reduce((total, { all }) => total + all.length, 0),
      { seconds: timeLeft(workloads, performance.now() / 1000) },
    )
  }

  for (const tasks of lists) await cache?.reuse(tasks)
  if (lists.some(({ open }) => open.length > 0)) progress.say('Running the mutants…')
  let sidesAtWork = lists.length
  await Promise.all(
    lists.map(async (tasks) => {
      if (!isolate) await judgeWarm(tasks, () => sidesAtWork === 1)
      tasks.deferAll()
      if (!isolate) await tasks.dryRun.session.stop()
      sidesAtWork--
    }),
  )
  for (const tasks of lists) {
    for (const note of tasks.notes) progress.say(note)
    await judgeIsolated(tasks)
  }
  cache?.save(lists)
  return lists
}

function tasksOf(dryRun: DryRun, { fixtures, mutants }: JudgeInput): Task[] {
  return fixtures.flatMap(({ exportName, file, value }, id) => {
    const own = mutants.filter((mutant) => mutant.fixture === exportName && mutant.file === file)
    if (own.length === 0) return []
    return rolesOf(dryRun.side).flatMap((role) => toTasks(own, id, acceptFixture(value), dryRun, role))
  })
}

function gatherVerdicts(lists: readonly TaskList[]): Map<Mutant, SideVerdict[]> {
  const verdicts = new Map<Mutant, SideVerdict[]>()
  for (const { dryRun, all, results } of lists) {
    for (const task of all) {
      const { mutant, role, isUsed } = task
      const verdict = results.get(task)?.verdict ?? 'unread'
      verdicts.set(mutant, [...(verdicts.get(mutant) ?? []), { side: dryRun.side, role, isUsed, verdict }])
    }
  }
  return verdicts
}

function notesOn({ dryRun: { side, suite, files }, all, results, notes }: TaskList): string[] {
  const uncaught = all.filter((task) => results.get(task)?.verdict !== 'caught')
  // These tests might have caught a mutant, if their role were known.
  const withoutRole = files
    .filter(({ reads }) =>
      uncaught.some((task) => readersInAnyRole(task, reads).some((id) => task.tests.withoutRole.has(id))),
    )
    .map(({ path }) => displayPath(path, side.dir))
  const ofBrowser = `${side.name}: its tests in browser mode were left out, since drift cannot mutate fixtures in a browser.`
  const ofRoles = `${side.name}: some tests in ${withoutRole.join(', ')} were credited to neither the API nor the client, since drift cannot tell which they test. A test counts for the API if it verifies the fixture, and for the client if the mock serves it the fixture. A test that does both counts for neither.`
  return [
    ...(suite.browserFiles > 0 ? [ofBrowser] : []),
    ...notes,
    ...(withoutRole.length > 0 ? [ofRoles] : []),
  ]
}
