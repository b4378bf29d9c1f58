import { isObject } from '../../../contract/json.ts'
import type { ProbeState } from '../../probe/state.ts'
import { watchExport } from '../../probe/watch-export.ts'

type Exports = Record<string, unknown>

/** Of Vite's `ModuleEvaluator`. */
interface Evaluator {
  runInlinedModule(
    context: { __vite_ssr_exports__: Exports },
    code: string,
    module: { file: string },
  ): Promise<unknown>
}

/**
 * Watches the exports of each fixture module as soon as it has been evaluated, also after a test's
 * `vi.resetModules()`. A Vite plugin would not reach a project that has a config file of its own.
 */
export function watchModules(state: ProbeState): void {
  const { __vitest_mocker__: mocker } = globalThis as {
    __vitest_mocker__?: { moduleRunner?: { evaluator?: Evaluator } }
  }
  const evaluator = mocker?.moduleRunner?.evaluator
  if (evaluator === undefined) return
  const evaluate = evaluator.runInlinedModule.bind(evaluator)

  evaluator.runInlinedModule = async (context, code, module) => {
    const fixtures = state.plan.fixtures[module.file]
    if (fixtures === undefined) return evaluate(context, code, module)
    if (state.loading++ === 0) state.showAdded?.(false)
    try {
      await evaluate(context, code, module)
      const exports = context.__vite_ssr_exports__
      const isJson = /\.json$/i.test(module.file)
      const holders = isJson && isObject(exports.default) ? [exports.default, exports] : [exports]
      for (const [name, id] of fixtures) watchExport(holders, name, id, state)
    } finally {
      if (--state.loading === 0) state.showAdded?.(true)
    }
  }
}
