import { basename } from 'node:path'
import * as internals from '../../../adapters/jest/internals.ts'
import type { Plan, ProbeReport } from '../../probe/plan.ts'
import { enterFile, type ProbeState } from '../../probe/state.ts'
import { watchExport } from '../../probe/watch-export.ts'
import { fileId } from '../job.ts'

// Runs in the sandbox of every test file under `drift`, before anything of the project's.

export interface FileProbe {
  report: ProbeReport
  loaded: ReadonlySet<string>
  /** Whether a test has failed for good under a mutant, so that no other need run. */
  isDecided: boolean
  idOf(test: internals.Test): string
  onEvent: internals.EventHandler
}

export function startProbe(plan: Plan, sandbox: internals.Sandbox, outerJson: JSON): FileProbe {
  const id = fileId(sandbox.testPath)
  const report: ProbeReport = { reads: {}, origins: {}, residentBytes: 0 }
  let positions = new Map<internals.Test, number>()
  // One file may run in several projects.
  const idOf = (test: internals.Test): string => `${id}_${sandbox.project}_${positions.get(test)}`
  const { state } = enterFile(plan, report, () => {
    const [test, other] = internals.callingTests()
    return test && !other ? idOf(test) : id
  })

  return {
    report,
    loaded: watchModules(state, sandbox, outerJson),
    isDecided: false,
    idOf,
    onEvent({ name, test }, circus) {
      // Taken now, since `randomize` is about to shuffle them.
      if (name === 'run_start')
        positions = new Map(internals.testsOf(circus.rootDescribeBlock).map((each, i) => [each, i]))
      if (test === undefined || plan.mutant === undefined) return
      if (name === 'test_start' && this.isDecided) internals.skip(test)
      if (name === 'test_done' && test.errors.length > 0 && !plan.distrusted.includes(idOf(test))) {
        this.isDecided ||= !internals.mayBeRetried(test, circus)
      }
    },
  }
}

type Exports = Record<string, unknown>

const HOOKS = 'tallystick.jest.hooks'
const CALL = `globalThis[Symbol.for('${HOOKS}')]`
const PROLOGUE = /^(?:#!.*\n)?(?:\s*(['"])use strict\1)?/

/** Has each fixture module hand over its exports whenever it is evaluated, and returns the files that get loaded. */
function watchModules(state: ProbeState, sandbox: internals.Sandbox, outerJson: JSON): Set<string> {
  const loaded = new Set<string>()
  const jsonFiles = new Map<string, string>()

  function instrument(native: string, code: string, isEsm: boolean): string {
    const path = native.replaceAll('\\', '/')
    if (!state.plan.mutant && !path.includes('/node_modules/')) loaded.add(path)
    if (!(path in state.plan.fixtures)) return code
    if (/\.json$/i.test(path)) {
      // JSON can hold no call, so it is known by its text when it is parsed. The tabs tell equal files apart.
      const text = code + '\t'.repeat(jsonFiles.size + 1)
      jsonFiles.set(text, path)
      return text
    }
    const [self, name] = [`./${basename(path)}`, path].map((text) => JSON.stringify(text))
    const end = isEsm
      ? `import * as __tallystick from ${self}; ${CALL}.leaveEsm(${name}, __tallystick)`
      : `${CALL}.leave(${name}, module)`
    return `${code.replace(PROLOGUE, `$&;${CALL}.enter(${isEsm});`)}\n;${end}\n`
  }

  function watch(path: string, exports: Exports): void {
    for (const [name, id] of state.plan.fixtures[path] ?? []) watchExport([exports], name, id, state)
  }

  function evaluating(step: 1 | -1): void {
    state.loading += step
    state.showAdded?.(state.loading === 0)
  }

  let freeze: ReturnType<typeof deferFreezing>
  Reflect.set(globalThis, Symbol.for(HOOKS), {
    enter(isEsm: boolean) {
      if (isEsm) freeze = deferFreezing()
      evaluating(1)
    },
    leave(path: string, module: { exports: Exports }) {
      module.exports = unlocked(module.exports)
      watch(path, module.exports)
      if (!('default' in module.exports)) watch(path, { default: module.exports })
      evaluating(-1)
    },
    // An ES module's exports cannot be replaced, so its fixtures are watched in place.
    leaveEsm(path: string, exports: Exports) {
      const names = (state.plan.fixtures[path] ?? []).map(([name]) => name)
      freeze(names.map((name) => exports[name]))
      watch(path, Object.fromEntries(names.map((name) => [name, exports[name]])))
      evaluating(-1)
    },
  })

  // Which realm parses a JSON module depends on Jest's version, and on how the module is imported.
  for (const json of [JSON, outerJson]) {
    const parse: JSON['parse'] = Reflect.get(json.parse, 'original') ?? json.parse
    const watching: JSON['parse'] = (text, reviver) => {
      const value = parse(text, reviver)
      const path = jsonFiles.get(text)
      if (path === undefined) return value
      watch(path, value)
      state.showAdded?.(state.loading === 0)
      return value
    }
    json.parse = Object.assign(watching, { original: parse })
  }

  sandbox.rewriteModules(instrument)
  return loaded
}

/** A copy whose exports can be redefined. SWC and esbuild compile them to getters that cannot. */
function unlocked(exports: Exports): Exports {
  const descriptors = Object.getOwnPropertyDescriptors(exports)
  for (const descriptor of Object.values(descriptors)) descriptor.configurable = true
  return Object.create(Object.getPrototypeOf(exports), descriptors)
}

const LOCKS = ['freeze', 'seal', 'preventExtensions'] as const

/** Defers `Object.freeze` and similar calls. The returned function applies them, except to the objects that it is given. */
function deferFreezing(): (spared: readonly unknown[]) => void {
  const originals = Object.fromEntries(LOCKS.map((name) => [name, Object[name]]))
  const deferred: [name: (typeof LOCKS)[number], value: unknown][] = []
  for (const name of LOCKS) {
    Reflect.set(Object, name, (value: unknown) => {
      deferred.push([name, value])
      return value
    })
  }
  return (spared) => {
    Object.assign(Object, originals)
    for (const [name, value] of deferred)
      if (!spared.includes(value)) Reflect.apply(Object[name], Object, [value])
  }
}
