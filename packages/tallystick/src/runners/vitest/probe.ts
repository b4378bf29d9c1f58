// The first set-up file of every test file under `drift`. It is built to import nothing but Node.
import http from 'node:http'
import net from 'node:net'
import * as internals from '../../adapters/vitest/internals.ts'
import { isObject } from '../../contract/json.ts'
import { ownFault } from '../own-fault.ts'
import { type Plan, PROBE_KEY, type ProbeReport } from '../probe/plan.ts'
import { enterFile, type ProbeState } from '../probe/state.ts'
import { watchExport } from '../probe/watch-export.ts'

await start().catch((error) => {
  throw ownFault(import.meta.url, 'this Vitest', error)
})

async function start(): Promise<void> {
  const plan = internals.injected(PROBE_KEY) as Plan & { tests?: string[] }
  const report: ProbeReport = { reads: {}, origins: {}, residentBytes: process.memoryUsage.rss() }
  const file = await internals.currentFile()
  Object.assign(file.meta, { [PROBE_KEY]: report })

  const { state, isFirst } = enterFile(plan, report, currentReader)
  if (isFirst) watchFixtures(state)
  if (plan.isWarm || (isFirst && plan.keepsWorkers)) refreshWorker(state)
  internals.onNextTask((last, next) => {
    // Files that share a worker may share its state, and the next one has a probe of its own.
    if (next?.file !== file) return
    if (plan.tests && next === file) skipAllBut(plan.tests, file)
    if (plan.mutant && last && !plan.distrusted.includes(last.id)) stopAtFailure(last, file)
  })
}

function currentReader(): string | undefined {
  const task = internals.currentTask()
  return task?.type === 'test' && !internals.isConcurrent(task) ? task.id : task?.file.id
}

/** Vitest can pick tests by their ids only since 4.1. */
function skipAllBut(chosen: readonly string[], { tasks = [] }: internals.Task): void {
  for (const task of tasks) {
    if (!internals.testsOf(task).some(({ id }) => chosen.includes(id))) internals.skip(task)
    skipAllBut(chosen, task)
  }
}

/** Skips the rest of a file once a test has failed. Vitest's own `bail` would cancel the whole pool. */
function stopAtFailure({ type, result }: internals.Task, file: internals.Task): void {
  if (type !== 'test' || result?.state !== 'fail') return
  for (const test of internals.testsOf(file)) if (test.result === undefined) internals.skip(test)
}

/** Watches the exports of each fixture module as soon as it has been evaluated. */
function watchFixtures(state: ProbeState): void {
  internals.aroundModules(
    (path, isInlined) => isInlined && path in state.plan.fixtures,
    async (path, load) => {
      if (state.loading++ === 0) state.showAdded?.(false)
      try {
        const exports = await load()
        const holders =
          /\.json$/i.test(path) && isObject(exports.default) ? [exports.default, exports] : [exports]
        for (const [name, id] of state.plan.fixtures[path] ?? []) watchExport(holders, name, id, state)
      } finally {
        if (--state.loading === 0) state.showAdded?.(true)
      }
    },
  )
}

/** Makes a reused worker as good as a new one, as far as the fixtures go, or throws if that cannot be done. */
function refreshWorker(state: ProbeState): void {
  state.generation++
  internals.restoreGlobals()
  state.pristine ??= { names: new Set(Object.getOwnPropertyNames(globalThis)), network: networkEntries() }
  const { names, network } = state.pristine
  // A mock server that was never closed would answer from the fixtures of its own run.
  if (networkEntries().some((entry, index) => entry !== network[index])) {
    state.report.isStale = true
    throw new Error('An earlier run left the network patched.')
  }
  // An isolated side has had all its modules reset by Vitest. The others keep theirs, and so their database.
  if (internals.testFile().sharesModules) internals.forgetModules((path) => path in state.plan.fixtures)
  else forgetGlobals(names)
}

function networkEntries(): unknown[] {
  return [
    globalThis.fetch,
    globalThis.XMLHttpRequest,
    http.request,
    net.connect,
    net.Socket.prototype.connect,
  ]
}

function forgetGlobals(pristine: ReadonlySet<string>): void {
  for (const name of Object.keys(globalThis)) {
    if (!pristine.has(name) && !internals.isVitestGlobal(name)) Reflect.deleteProperty(globalThis, name)
  }
  const { document } = globalThis
  document?.body.replaceChildren()
  document?.defaultView?.localStorage?.clear()
  document?.defaultView?.sessionStorage?.clear()
}
