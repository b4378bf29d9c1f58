import { realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Plan } from '../../runners/probe/plan.ts'
import { runnerOf } from '../../runners/runner-of.ts'
import type { Session } from '../../runners/session.ts'
import type { LoadedFixture } from '../../workspace/fixtures/load-fixtures.ts'
import type { Workspace } from '../../workspace/open-workspace.ts'
import type { Side } from '../../workspace/sides/side.ts'
import type { Mutant } from '../mutant.ts'
import { type Baseline, runBaseline } from './baseline.ts'
import { Docket, type Verdict } from './docket.ts'
import { judgeIsolated } from './judge-isolated.ts'
import { type Trial, toTrial } from './trial.ts'
import { judgeWarm } from './warm/judge-warm.ts'

export interface Progress {
  /** A new phase has begun. */
  say(line: string): void
  /** How many verdicts are in, of one for each mutant and side. It can go down, when a test proves flaky. */
  advance(done: number, total: number): void
}

interface JudgeInput {
  workspace: Workspace
  /** All of them, also those with no mutant in this run. */
  fixtures: readonly LoadedFixture[]
  mutants: readonly Mutant[]
  sides: readonly Side[]
  isolate: boolean
  progress: Progress
  signal: AbortSignal
}

export interface Judgement {
  /** For each mutant, a verdict for each side, in the order in which both were given. */
  verdicts: Verdict[][]
  notes: string[]
  /** How long it took to run every side's suite once, afresh. */
  suiteSeconds: number
}

/** Runs each side's tests against each mutant. However it ends, no process is left behind. */
export async function judgeMutants(input: JudgeInput): Promise<Judgement> {
  const { workspace, fixtures, mutants, sides, isolate, progress } = input
  const ending = new AbortController()
  const signal = AbortSignal.any([input.signal, ending.signal])
  const sessions = sides.map((side) => ({
    side,
    session: runnerOf(side).session?.(side, workspace.root, signal) as Session,
  }))
  const plan = planFor(fixtures, workspace.root)
  const home = {
    root: workspace.root,
    source: workspace.fixtureSource,
    files: new Set(Object.keys(plan.fixtures)),
  }
  const trials = toTrials(mutants, fixtures)
  const advance = (): void =>
    progress.advance(
      dockets.reduce((done, { verdicts }) => done + verdicts.size, 0),
      trials.length * sides.length,
    )
  const dockets: Docket[] = sides.map(() => new Docket(trials, advance))

  try {
    // Whole suites run one at a time: each takes every core, and two may want the same port.
    const cases: [Baseline, Docket][] = []
    for (const [index, { side, session }] of sessions.entries()) {
      progress.say(`Running the tests of ${side.name} unchanged…`)
      const [baseline, docket] = [await runBaseline(side, session, plan, home), dockets[index] as Docket]
      if (baseline.suite.browserFiles > 0) {
        docket.notes.add(
          `${side.name}: its tests in browser mode were left out, since no mutant reaches them.`,
        )
      }
      cases.push([baseline, docket])
    }

    progress.say('Running the mutants…')
    if (!isolate) {
      await Promise.all(
        cases.map(async ([baseline, docket]) => {
          await judgeWarm(baseline, docket)
          await baseline.session.stop()
        }),
      )
    }
    for (const [baseline, docket] of cases) {
      for (const note of docket.notes) progress.say(note)
      await judgeIsolated(baseline, docket)
    }
    return {
      verdicts: trials.map((trial) => dockets.map(({ verdicts }) => verdicts.get(trial) as Verdict)),
      notes: dockets.flatMap(({ notes }) => [...notes]),
      suiteSeconds: cases.reduce((sum, [{ milliseconds }]) => sum + milliseconds / 1000, 0),
    }
  } finally {
    ending.abort()
    await Promise.all(sessions.map(({ session }) => session.stop()))
  }
}

function planFor(fixtures: readonly LoadedFixture[], root: string): Plan {
  const plan: Plan = { fixtures: {}, distrusted: [] }
  for (const [id, { exportName, file }] of fixtures.entries()) {
    const path = realpathSync(resolve(root, file)).replaceAll('\\', '/')
    plan.fixtures[path] = [...(plan.fixtures[path] ?? []), [exportName, id]]
  }
  return plan
}

function toTrials(mutants: readonly Mutant[], fixtures: readonly LoadedFixture[]): Trial[] {
  const ids = new Map(fixtures.map(({ exportName, file }, id) => [JSON.stringify([file, exportName]), id]))
  return mutants.map((mutant) => {
    const id = ids.get(JSON.stringify([mutant.file, mutant.fixture])) as number
    return toTrial(mutant, id, fixtures[id]?.value as object)
  })
}
