import { isObject } from '../../../contract/json.ts'
import type { ProbeState } from '../../probe/state.ts'
import { watchExport } from '../../probe/watch-export.ts'

type Exports = Record<string, unknown>

/** Runs a module's code. Only Vite's module runner gives the `module`. */
type Evaluate = (
  context: { __vite_ssr_exports__: Exports; __filename?: string },
  code: string,
  module?: { file: string },
) => Promise<unknown>

interface Mocker {
  /** Since Vitest 4. */
  moduleRunner?: { evaluator?: Record<string, Evaluate> }
  /** Before that, vite-node. */
  executor?: Record<string, Evaluate>
}

/**
 * Watches the exports of each fixture module as soon as it has been evaluated, also after a test's
 * `vi.resetModules()`. A Vite plugin would not reach a project that has a config file of its own.
 */
export function watchModules(state: ProbeState): void {
  const mocker = (globalThis as { __vitest_mocker__?: Mocker }).__vitest_mocker__
  const evaluator = mocker?.moduleRunner?.evaluator ?? mocker?.executor
  const method = mocker?.moduleRunner ? 'runInlinedModule' : 'runModule'
  const evaluate = evaluator?.[method]?.bind(evaluator)
  if (evaluator === undefined || evaluate === undefined) return

  evaluator[method] = async (context, code, module) => {
    const file = module?.file ?? String(context.__filename).replaceAll('\\', '/')
    const fixtures = state.plan.fixtures[file]
    if (fixtures === undefined) return evaluate(context, code, module)
    if (state.loading++ === 0) state.showAdded?.(false)
    try {
      await evaluate(context, code, module)
      const exports = context.__vite_ssr_exports__
      const isJson = /\.json$/i.test(file)
      const holders = isJson && isObject(exports.default) ? [exports.default, exports] : [exports]
      for (const [name, id] of fixtures) watchExport(holders, name, id, state)
    } finally {
      if (--state.loading === 0) state.showAdded?.(true)
    }
  }
}
