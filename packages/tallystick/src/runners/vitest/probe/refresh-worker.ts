import http from 'node:http'
import net from 'node:net'
import type { ProbeState } from '../../probe/state.ts'

interface ModuleNode {
  file: string
  importers: Set<string>
}

interface WorkerGlobals {
  __vitest_worker__: {
    config: { isolate: boolean }
    evaluatedModules: { idToModuleMap: Map<string, ModuleNode> }
  }
  __vitest_index__: { vi: Record<'useRealTimers' | 'unstubAllGlobals' | 'unstubAllEnvs', () => void> }
  document?: { body: { replaceChildren(): void }; defaultView: Record<string, { clear(): void } | undefined> }
}

const globals = globalThis as unknown as WorkerGlobals & Record<string, unknown>

/** Makes a kept worker as good as a new one, as far as the fixtures go, or throws if that cannot be done. */
export function refreshWorker(state: ProbeState): void {
  state.generation++
  const { vi } = globals.__vitest_index__
  vi.useRealTimers()
  vi.unstubAllGlobals()
  vi.unstubAllEnvs()

  state.pristine ??= { names: new Set(Object.getOwnPropertyNames(globalThis)), network: networkEntries() }
  const { names, network } = state.pristine
  // A mock server that was never closed would answer from the fixtures of its own run.
  if (networkEntries().some((entry, index) => entry !== network[index])) {
    state.report.isStale = true
    throw new Error('An earlier run left the network patched.')
  }
  // An isolated side has had all its modules reset by Vitest. The others keep theirs, and so their database.
  if (globals.__vitest_worker__.config.isolate) forgetGlobals(names)
  else forgetImporters(state)
}

function networkEntries(): unknown[] {
  return [globals.fetch, globals.XMLHttpRequest, http.request, net.connect, net.Socket.prototype.connect]
}

function forgetGlobals(pristine: ReadonlySet<string>): void {
  for (const name of Object.keys(globalThis)) {
    if (!pristine.has(name) && !name.startsWith('__vitest')) Reflect.deleteProperty(globalThis, name)
  }
  const { document } = globals
  if (document === undefined) return
  document.body.replaceChildren()
  document.defaultView.localStorage?.clear()
  document.defaultView.sessionStorage?.clear()
}

/** Whatever imports a fixture, however indirectly, may have copied it. */
function forgetImporters({ plan }: ProbeState): void {
  const modules = globals.__vitest_worker__.evaluatedModules.idToModuleMap
  const tainted = new Set([...modules.values()].filter(({ file }) => file in plan.fixtures))
  for (const module of tainted) {
    Object.assign(module, { promise: undefined, exports: undefined, evaluated: false })
    for (const id of module.importers) {
      const importer = modules.get(id)
      if (importer) tainted.add(importer)
    }
  }
}
