import { registerHooks } from 'node:module'
import type { Change } from './changes/change.ts'
import type { Side, System } from './setup.ts'

function edit(source: string, { side, title, from, to }: Change): string {
  const parts = source.split(from)
  if (parts.length === 2) return parts.join(to)
  throw new Error(
    `"${title}" needs ${from} once in system/${side}.ts, but found it ${parts.length - 1} times.`,
  )
}

/** Imports both sides. The change is made to the source as it loads, so no file is written. */
export async function loadSystem(change?: Change): Promise<System> {
  const urlOf = (side: Side) =>
    import.meta.resolve(`./system/${side}.ts`) +
    (change?.side === side ? `?${new URLSearchParams({ from: change.from, to: change.to })}` : '')

  const hooks = registerHooks({
    load(url, context, nextLoad) {
      const loaded = nextLoad(url, context)
      if (!change || url !== urlOf(change.side)) return loaded
      return { ...loaded, source: edit(String(loaded.source), change) }
    },
  })
  try {
    return { ...(await import(urlOf('api'))), ...(await import(urlOf('client'))) }
  } finally {
    hooks.deregister()
  }
}
