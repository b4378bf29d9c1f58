import { makeScratch, removeScratch, withScratch } from '../../process/supervisor.ts'
import type { Side } from '../../workspace/sides/side.ts'
import type { Plan } from '../probe/plan.ts'
import { toSuiteRun } from '../reports/suite-run.ts'
import type { RunContext, Runner } from '../runner.ts'
import { HUNG, type Outcome, type Session, type Suite } from '../session.ts'
import { fileId } from './job.ts'
import { probeMetasOf, readOutcome } from './read-outcome.ts'
import { findJest, type Jest, type JestResult, runJest, runJestFirst } from './run-jest.ts'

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
  session: (side, context) => new JestSession(side, context),
}

/** Runs one side's tests, each time in a new Jest. The runs share only a cache of compiled files. */
class JestSession implements Session {
  readonly #side: Side
  readonly #jest: Jest
  readonly #context: RunContext
  /** Filled in by the first run of every file, which saves a start of Jest only to list them. */
  readonly #suite: Suite & Partial<Pick<Jest, 'isEsm'>> = {
    files: [],
    browserFiles: 0,
    lanes: 1,
    testTimeout: 0,
  }
  #loaded: string[] = []
  #scratch: string | undefined
  #running: { ending: AbortController; ended: Promise<unknown> } | undefined

  constructor(side: Side, context: RunContext) {
    this.#side = side
    this.#jest = findJest(side, context.root)
    this.#context = context
  }

  async suite(): Promise<Suite> {
    return this.#suite
  }

  resume(suite: Suite): void {
    Object.assign(this.#suite, suite)
    this.#jest.isEsm ||= this.#suite.isEsm ?? false
  }

  async runAfresh(plan: Plan, ids?: string[], limit?: number): Promise<Outcome> {
    const ending = new AbortController()
    const deadline = limit === undefined ? undefined : setTimeout(() => ending.abort(HUNG), limit)
    const result = this.#run(plan, ids, AbortSignal.any([this.#context.signal, ending.signal]))
    this.#running = { ending, ended: result.catch(() => {}) }
    try {
      return readOutcome(await result, this.#side.dir)
    } catch (error) {
      if (error === HUNG) return HUNG
      throw error
    } finally {
      clearTimeout(deadline)
    }
  }

  async #run(plan: Plan, ids: string[] | undefined, signal: AbortSignal): Promise<JestResult> {
    signal.throwIfAborted()
    this.#scratch ??= makeScratch()
    const isFirst = this.#suite.files.length === 0
    const result = await (isFirst ? runJestFirst : runJest)({
      side: this.#side,
      jest: this.#jest,
      plan,
      files: ids && this.#suite.files.filter(({ id }) => ids.includes(id)).map(({ path }) => path),
      scratch: this.#scratch,
      signal,
      // A mutant may well hang, and its run has a limit.
      say: plan.mutant ? () => {} : this.#context.say,
    })
    if (isFirst) this.#learn(result)
    return result
  }

  #learn({ testResults }: JestResult): void {
    const paths = [...new Set(testResults.map(({ name }) => name))].sort()
    const metas = probeMetasOf(testResults)
    this.#suite.files = paths.map((path) => ({ id: fileId(path), path, isShared: false }))
    this.#suite.testTimeout = metas.reduce((most, { timeout }) => Math.max(most, timeout), 0)
    this.#suite.isEsm = this.#jest.isEsm
    this.#loaded = [...new Set(metas.flatMap(({ file }) => file?.loaded ?? []))]
  }

  async loadedFiles(): Promise<string[]> {
    return this.#loaded
  }

  async stop(): Promise<void> {
    this.#running?.ending.abort()
    await this.#running?.ended
    if (this.#scratch) removeScratch(this.#scratch)
    this.#scratch = undefined
  }
}
