import { vitestWorker } from '../../../adapters/vitest/worker.ts'
import type { ProbeState } from '../../probe/state.ts'
import { watchWaits } from '../../probe/watch-waits.ts'

interface Importer {
  config: { isolate: boolean }
  resolvingModules: Set<string>
  evaluatedModules: { idToModuleMap: Map<string, { promise?: unknown; evaluated: boolean }> }
}

/** For as long as a kept worker lives. Where the plan does not let a wait be ended, it is only reported. */
export function endFutileWaits(state: ProbeState): void {
  watchWaits({
    isBusy() {
      const { resolvingModules, evaluatedModules } = vitestWorker() as unknown as Importer
      const modules = [...evaluatedModules.idToModuleMap.values()]
      return resolvingModules.size > 0 || modules.some(({ promise, evaluated }) => promise && !evaluated)
    },
    era: () => ((vitestWorker() as unknown as Importer).config.isolate ? state.generation : 0),
    onFutile(timeOut) {
      state.report.hasFutileWait = true
      if (state.plan.endsFutileWaits) timeOut()
    },
  })
}
