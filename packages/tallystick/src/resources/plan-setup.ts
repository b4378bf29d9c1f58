import type { Registry } from './resource.ts'

/** The named resources and all that they depend on, each once, dependencies first. */
export function planSetup(registry: Registry, names: readonly string[]): string[] {
  const planned = new Set<string>()

  function visit(name: string, dependents: readonly string[]): void {
    if (planned.has(name)) return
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
    planned.add(name)
  }

  for (const name of names) visit(name, [])
  return [...planned]
}
