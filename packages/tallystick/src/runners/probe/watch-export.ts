import { isObject, own } from '../../contract/json.ts'
import { find, type Path, parsePath } from '../../contract/paths.ts'
import { BINDING, readKey } from './plan.ts'
import type { ProbeState } from './state.ts'
import type { Tampering } from './tamper.ts'

/**
 * Turns a fixture's export and its top-level fields into getters that note each read and serve the mutant.
 * Getters survive spreading, `structuredClone` and every matcher, which a Proxy does not.
 */
export function watchExport(
  holders: readonly Record<string, unknown>[],
  name: string,
  id: number,
  state: ProbeState,
): void {
  const exported = holders[0]?.[name]
  if (!isObject(exported)) return
  const fixture = Object.isExtensible(exported) ? exported : { ...exported }
  const { generation, plan } = state
  const mutated: Record<string, unknown> =
    plan.mutant?.id === id ? JSON.parse(JSON.stringify(plan.mutant.changes)) : {}
  if (plan.mutant?.readable) keepReadable(mutated, plan.mutant.readable)
  const original = { ...fixture }

  function define(target: object, key: string, field: string, value: () => unknown): void {
    Object.defineProperty(target, key, {
      configurable: true,
      enumerable: true,
      get: function get() {
        if (state.generation !== generation) state.report.isStale = true
        else if (state.loading === 0 && state.muted === 0) noteRead(readKey(id, field), state, get)
        return value()
      },
      set(assigned: unknown) {
        define(target, key, field, () => assigned)
      },
    })
  }

  const watchField = (field: string): void =>
    define(fixture, field, field, () => (state.loading === 0 && field in mutated ? mutated : original)[field])

  Object.keys(original).forEach(watchField)
  for (const holder of holders) {
    if (holder[name] === exported) define(holder, name, BINDING, () => fixture)
  }
  if (plan.mutant?.id !== id) return
  const added = Object.keys(mutated).filter((field) => !(field in original))
  state.showAdded = (isShown) => {
    for (const field of added) {
      if (isShown) watchField(field)
      else delete fixture[field]
    }
  }
}

/** The old name is hidden, so that it reaches the wire only if some code asks for it. */
function keepReadable(changes: object, { path, to }: Pick<Tampering, 'path' | 'to'>): void {
  const steps = parsePath(path) as Path
  for (const { value: parent } of find(changes, steps.slice(0, -1))) {
    const value = own(parent, String(to))
    if (value !== undefined)
      Object.defineProperty(parent, steps.at(-1) as string, { value, configurable: true, writable: true })
  }
}

function noteRead(key: string, { plan, report, currentReader }: ProbeState, getter: () => unknown): void {
  if (plan.mutant === undefined) report.origins[`${key} ${callerOf(getter)}`] = key
  const reader = currentReader()
  if (reader === undefined) return
  report.reads[reader] ??= []
  if (!report.reads[reader].includes(key)) report.reads[reader].push(key)
}

/** The nearest place above a function's call that is in the team's own code. No source map is consulted. */
function callerOf(called: () => unknown): string {
  const { prepareStackTrace } = Error
  const trace: { stack?: NodeJS.CallSite[] } = {}
  Error.prepareStackTrace = (_, sites) => sites
  try {
    Error.captureStackTrace(trace, called)
    const site = trace.stack?.find((each) => {
      const file = each.getFileName()
      return file && !each.isAsync() && !/^node:|node_modules|[\\/]tallystick-\w+[\\/]probe\.js$/.test(file)
    })
    return site ? `${site.getFileName()}:${site.getLineNumber()}:${site.getColumnNumber()}` : ''
  } finally {
    Error.prepareStackTrace = prepareStackTrace
  }
}
