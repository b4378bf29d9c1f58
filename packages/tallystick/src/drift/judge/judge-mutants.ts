import { realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import { acceptFixture } from '../../contract/validate/validate-fixture.ts'
import type { Plan } from '../../runners/probe/plan.ts'
import { runnerOf } from '../../runners/runner-of.ts'
import type { LoadedFixture } from '../../workspace/fixtures/load-fixtures.ts'
import type { Workspace } from '../../workspace/open-workspace.ts'
import { rolesOf, type Side } from '../../workspace/sides/side.ts'
import type { Cache } from '../cache/open-cache.ts'
import type { DriftResult, Unstated } from '../drift-result.ts'
import type { Mutant } from '../mutant.ts'
import { type Baseline, runBaseline } from './baseline.ts'
import { Docket } from './docket.ts'
import { findUnstated, keysToWatch } from './find-unstated.ts'
import { judgeIsolated } from './judge-isolated.ts'
import { withRightOfWay } from './right-of-way.ts'
import { type Case, gatherRulings, noteUndecided, type Ruling } from './rulings.ts'
import { timeLeft, type Workload } from './time-left.ts'
import { type Trial, toTrials } from './trial.ts'
import { judgeWarm } from './warm/judge-warm.ts'

export interface Progress {
  /** A new phase has begun. */
  say(line: string): void
  /**
   * How many verdicts are in, of one for each mutant, side and role. It can go down, when a test proves flaky.
   * Work that goes at an even pace needs no `estimate` of the time left.
   */
  advance(done: number, total: number, estimate?: { seconds: number | undefined }): void
}

interface JudgeInput {
  workspace: Workspace
  /** All of them, also those with no mutant in this run. */
  fixtures: readonly LoadedFixture[]
  mutants: readonly Mutant[]
  sides: readonly Side[]
  /** The fixtures in whose replies to look for keys that a client reads and they lack. */
  watched: DriftResult['fixtures']
  isolate: boolean
  cache?: Cache | undefined
  progress: Progress
  signal: AbortSignal
}

export interface Judgement {
  /** In the order of the sides. */
  rulings: Map<Mutant, Ruling[]>
  unstated: Unstated[]
  notes: string[]
  /** How long it took to run every side's suite once, afresh. */
  suiteSeconds: number
}

/** Runs each side's tests against each mutant. However it ends, no process is left behind. */
export async function judgeMutants(input: JudgeInput): Promise<Judgement> {
  const { workspace, fixtures, sides, watched, cache, progress } = input
  const { root, fixtureSource: source } = workspace
  const ending = new AbortController()
  const signal = AbortSignal.any([input.signal, ending.signal])
  const opened = sides.flatMap((side) => {
    const session = runnerOf(side).session?.(side, root, signal)
    return session ? [{ side, session }] : []
  })
  const all = opened.map(({ session }) => session)
  const sessions = opened.map(({ side, session }) => ({ side, session: withRightOfWay(session, all) }))
  const plan = { ...planFor(fixtures, root), ...(watched.length > 0 && { unstated: {} }) }
  const home = { root, source, files: new Set(Object.keys(plan.fixtures)) }
  const cases: Case[] = []
  const baselines = (): Baseline[] => cases.map(({ baseline }) => baseline)
  const advance = (): void =>
    progress.advance(
      cases.reduce((done, { docket }) => done + docket.verdicts.size, 0),
      cases.reduce((total, { docket }) => total + docket.trials.length, 0),
      { seconds: timeLeft(cases.map(workloadOf), performance.now() / 1000) },
    )

  try {
    // Whole suites run one at a time: each takes every core, and two may want the same port.
    for (const { side, session } of sessions) {
      const recalling = cache?.recalling(side, session)
      if (!recalling) progress.say(`Running the tests of ${side.name} unchanged…`)
      const keys = side.consumes ? keysToWatch(watched, baselines()) : undefined
      const baseline = await runBaseline(side, recalling ?? session, plan, home, {
        ...(keys && { unstated: keys }),
        keepsWorkers: !input.isolate,
      })
      const docket = new Docket(trialsOn(baseline, input), advance)
      if (baseline.suite.browserFiles > 0) {
        docket.notes.add(
          `${side.name}: its tests in browser mode were left out, since no mutant reaches them.`,
        )
      }
      cases.push({ baseline, docket })
    }

    const unstated = await findUnstated(watched, baselines())

    const judge = (open: readonly Case[]): Promise<void> => judgeCases(open, input)
    await (cache ? cache.judge(cases, judge) : judge(cases))
    return {
      rulings: gatherRulings(cases),
      unstated,
      notes: cases.flatMap((each) => [...each.docket.notes, ...noteUndecided(each)]),
      suiteSeconds: cases.reduce((sum, { baseline }) => sum + baseline.milliseconds / 1000, 0),
    }
  } finally {
    ending.abort()
    await Promise.all(all.map((session) => session.stop()))
  }
}

async function judgeCases(cases: readonly Case[], { isolate, progress }: JudgeInput): Promise<void> {
  progress.say('Running the mutants…')
  await Promise.all(
    cases.map(async ({ baseline, docket }) => {
      if (!isolate) await judgeWarm(baseline, docket)
      docket.deferAll()
      if (!isolate) await baseline.session.stop()
    }),
  )
  for (const { baseline, docket } of cases) {
    for (const note of docket.notes) progress.say(note)
    await judgeIsolated(baseline, docket)
  }
}

function workloadOf({ baseline, docket }: Case): Workload {
  return { ...docket.backlogs, suiteSeconds: baseline.milliseconds / 1000 }
}

function planFor(fixtures: readonly LoadedFixture[], root: string): Plan {
  const plan: Plan = { fixtures: {}, distrusted: [] }
  for (const [id, { exportName, file }] of fixtures.entries()) {
    const path = realpathSync(resolve(root, file)).replaceAll('\\', '/')
    plan.fixtures[path] = [...(plan.fixtures[path] ?? []), [exportName, id]]
  }
  return plan
}

function trialsOn(baseline: Baseline, { fixtures, mutants }: JudgeInput): Trial[] {
  return fixtures.flatMap(({ exportName, file, value }, id) => {
    const own = mutants.filter((mutant) => mutant.fixture === exportName && mutant.file === file)
    if (own.length === 0) return []
    return rolesOf(baseline.side).flatMap((role) => toTrials(own, id, acceptFixture(value), baseline, role))
  })
}
