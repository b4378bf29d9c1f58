import type { Instance, Registry, Resource } from './define-fixture.ts'

type Values = Record<string, unknown>

export interface Scope {
  /** Sets a resource up, once for equal `params`. Each dependency is the latest instance of its name. */
  acquire(name: string, params?: Values): Promise<unknown>
  /** Runs every clean-up in reverse, then throws what went wrong, beginning with the `earlier` errors. */
  close(...earlier: unknown[]): Promise<void>
}

/** A lifetime for resources: what is acquired in it lives until it closes. */
export function openScope(registry: Registry): Scope {
  const made = new Map<string, Promise<unknown>>()
  const latest = new Map<string, Promise<unknown>>()
  const instances: Instance<unknown>[] = []
  let closed = false

  async function setUp(name: string, params: Values): Promise<unknown> {
    const resource = registry[name] as Resource<unknown, Values, Values>
    const needs: [string, unknown][] = []
    for (const need of resource.needs) needs.push([need, await (latest.get(need) ?? instanceOf(need, {}))])
    const instance = await resource.setup(Object.fromEntries(needs), params)
    const isObject = typeof instance === 'object' && instance !== null
    if (isObject) instances.push(instance)
    if (!isObject || !('value' in instance)) {
      throw new TypeError(`The set-up of "${name}" must return { value } or { value, cleanup }.`)
    }
    return instance.value
  }

  function instanceOf(name: string, params: Values): Promise<unknown> {
    const key = JSON.stringify([name, params], sortKeys)
    const value = made.get(key) ?? setUp(name, params)
    made.set(key, value)
    latest.set(name, value)
    return value
  }

  return {
    async acquire(name: string, params: Values = {}): Promise<unknown> {
      if (closed) throw new Error(`Cannot set up "${name}": its scope has been torn down.`)
      checkDependencies(registry, [name])
      return instanceOf(name, params)
    },

    async close(...earlier: unknown[]): Promise<void> {
      closed = true
      // A set-up that is still running would otherwise never be cleaned up.
      await Promise.allSettled(made.values())
      const errors = [...earlier]
      for (const instance of instances.splice(0).reverse()) {
        try {
          await instance.cleanup?.()
        } catch (error) {
          errors.push(error)
        }
      }
      if (errors.length > 0) throw combineErrors(errors)
    },
  }
}

function sortKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}

/** One error stays itself. Several become an AggregateError that lists them, since few runners print `errors`. */
function combineErrors(errors: readonly unknown[]): unknown {
  if (errors.length === 1) return errors[0]
  const lines = errors.map((error) => `  - ${error instanceof Error ? error.message : String(error)}`)
  return new AggregateError(errors, [`${errors.length} errors in resources:`, ...lines].join('\n'))
}

/** Throws unless the named resources, and all that they depend on, are in the registry and form no cycle. */
export function checkDependencies(registry: Registry, names: readonly string[]): void {
  const checked = new Set<string>()

  function visit(name: string, dependents: readonly string[]): void {
    if (checked.has(name)) return
    const chain = [...dependents, name]
    if (dependents.includes(name)) {
      throw new Error(`Resources depend on each other in a cycle: ${chain.join(' -> ')}.`)
    }
    if (!Object.hasOwn(registry, name)) {
      const via = dependents.length > 0 ? ` (${chain.join(' -> ')})` : ''
      const known = Object.keys(registry).join(', ') || 'nothing'
      throw new Error(`Unknown resource "${name}"${via}. The registry has: ${known}.`)
    }
    const resource = registry[name]
    if (!Array.isArray(resource?.needs) || typeof resource.setup !== 'function') {
      throw new TypeError(`"${name}" is not a resource. Make it with defineFixture([], () => ({ value })).`)
    }
    for (const need of resource.needs) visit(need, chain)
    checked.add(name)
  }

  for (const name of names) visit(name, [])
}
