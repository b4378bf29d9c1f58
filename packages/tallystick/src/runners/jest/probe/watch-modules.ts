import { basename } from 'node:path'
import type { ProbeState } from '../../probe/state.ts'
import { watchExport } from '../../probe/watch-export.ts'
import { deferFreezing } from './defer-freezing.ts'

type Exports = Record<string, unknown>
type Transform<Result> = (path: string, options: { supportsStaticESM?: boolean }, source: string) => Result

/** Of Jest's `ScriptTransformer`, through which the text of every module passes. */
export interface Transformer {
  transform: Transform<{ code: string }>
  transformAsync: Transform<Promise<{ code: string }>>
  transformJson: Transform<string>
}

const HOOKS = 'tallystick.jest.hooks'
const CALL = `globalThis[Symbol.for('${HOOKS}')]`
const PROLOGUE = /^(?:#!.*\n)?(?:\s*(['"])use strict\1)?/

/**
 * Has each fixture module hand over its exports whenever it is evaluated, and returns the files that get loaded.
 * The calls are added to code that is already compiled, so neither a type check nor Jest's cache sees them.
 */
export function watchModules(state: ProbeState, transformer: Transformer, outerJson: JSON): Set<string> {
  const loaded = new Set<string>()
  const jsonFiles = new Map<string, string>()

  function instrument(native: string, code: string, isEsm = false): string {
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

  const original: Transformer = Object.getPrototypeOf(transformer)
  transformer.transformJson = (...args) =>
    instrument(args[0], original.transformJson.apply(transformer, args))
  transformer.transform = (...args) => {
    const result = original.transform.apply(transformer, args)
    return { ...result, code: instrument(args[0], result.code, args[1].supportsStaticESM) }
  }
  transformer.transformAsync = async (...args) => {
    const result = await original.transformAsync.apply(transformer, args)
    return { ...result, code: instrument(args[0], result.code, args[1].supportsStaticESM) }
  }
  return loaded
}

/** A copy whose exports can be redefined. SWC and esbuild compile them to getters that cannot. */
function unlocked(exports: Exports): Exports {
  const descriptors = Object.getOwnPropertyDescriptors(exports)
  for (const descriptor of Object.values(descriptors)) descriptor.configurable = true
  return Object.create(Object.getPrototypeOf(exports), descriptors)
}
