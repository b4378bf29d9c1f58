import { makeScratch, removeScratch, withScratch } from '../../process/supervisor.ts'
import type { Side } from '../../workspace/sides/side.ts'
import type { Plan } from '../probe/plan.ts'
import { toSuiteRun } from '../reports/suite-run.ts'
import type { RunContext, Runner } from '../runner.ts'
import { HUNG, type Session, type Suite } from '../session.ts'
import { fileId } from './job.ts'
import { probeMetasOf, readOutcome } from './read-outcome.ts'
import { findJest, type JestResult, runJest, runJestFirst } from './run-jest.ts'

export const jestRunner: Runner = {
  async run(side, { root, signal, say, recorder, env }) {
    const jest = findJest(side, root)
    return withScratch(async (scratch) => {
      const result = await runJestFirst({ side, jest, recorder, env, scratch, signal, say })
      // Of two attempts, only the output of the one that counts is used.
      await result.recording?.play(signal)
      return toSuiteRun(side, root, result)
    })
  },
  session: openSession,
}

/** Runs one side's tests, each time in a new Jest. The runs share only a cache of compiled files. */
function openSession(side: Side, context: RunContext): Session {
  const jest = findJest(side, context.root)
  /** Filled in by the first run of every file, which saves a start of Jest only to list them. */
  const suite: Suite & { isEsm?: boolean } = { files: [], browserFiles: 0, lanes: 1, testTimeout: 0 }
  let loaded: string[] = []
  let scratch: string | undefined
  let running: { ending: AbortController; ended: Promise<unknown> } | undefined

  async function run(plan: Plan, ids: string[] | undefined, signal: AbortSignal): Promise<JestResult> {
    signal.throwIfAborted()
    scratch ??= makeScratch()
    const isFirst = suite.files.length === 0
    const files = ids && suite.files.filter(({ id }) => ids.includes(id)).map(({ path }) => path)
    // A mutant may well hang, and its run has a limit.
    const say = plan.mutant ? () => {} : context.say
    const result = await (isFirst ? runJestFirst : runJest)({ side, jest, plan, files, scratch, signal, say })
    if (isFirst) learn(result)
    return result
  }

  function learn({ testResults }: JestResult): void {
    const paths = [...new Set(testResults.map(({ name }) => name))].sort()
    const metas = probeMetasOf(testResults)
    suite.files = paths.map((path) => ({ id: fileId(path), path, isShared: false }))
    suite.testTimeout = metas.reduce((most, { timeout }) => Math.max(most, timeout), 0)
    suite.isEsm = jest.isEsm
    loaded = [...new Set(metas.flatMap(({ file }) => file?.loaded ?? []))]
  }

  return {
    suite: async () => suite,
    loadedFiles: async () => loaded,
    resume(earlier) {
      Object.assign(suite, earlier)
      jest.isEsm ||= suite.isEsm ?? false
    },
    async runAfresh(plan, ids, limit) {
      const ending = new AbortController()
      const deadline = limit === undefined ? undefined : setTimeout(() => ending.abort(HUNG), limit)
      const result = run(plan, ids, AbortSignal.any([context.signal, ending.signal]))
      running = { ending, ended: result.catch(() => {}) }
      try {
        return readOutcome(await result, side.dir)
      } catch (error) {
        if (error === HUNG) return HUNG
        throw error
      } finally {
        clearTimeout(deadline)
      }
    },
    async stop() {
      running?.ending.abort()
      await running?.ended
      if (scratch) removeScratch(scratch)
      scratch = undefined
    },
  }
}
