import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, sep } from 'node:path'
import { createJiti, type ModuleCache } from 'jiti'
import { messageOf, TallystickError } from '../contract/errors.ts'
import { setLoading } from './guard-exit.ts'
import { displayPath, realPath } from './paths.ts'
import { readText } from './read-text.ts'

export type Exports = Record<string, unknown>

/**
 * Each is turned on by itself when a file needs it. Asynchronous loading hands `.mjs` imports to Node, which
 * never forgets a module; `paths` has jiti read the tsconfig again for every file.
 */
interface LoaderFeatures {
  async?: boolean
  tsconfigPaths?: boolean
}

const nodeCache = createRequire(import.meta.url).cache

/**
 * Runs users' TypeScript or JavaScript afresh. Within one call, files share the modules that they import.
 * `onImport` is called with each of the users' own modules that ran, also when the call fails.
 */
export async function importModules(
  files: readonly string[],
  root: string,
  features: LoaderFeatures = {},
  onImport?: (file: string) => void,
): Promise<Map<string, Exports>> {
  const known = new Set(Object.keys(nodeCache))
  const modules = new Map<string, Exports>()
  const cache: ModuleCache = {}
  // Compiled code is keyed by its source, so this cache cannot go stale.
  const fsCache = existsSync(join(root, 'node_modules')) && join(root, 'node_modules/.cache/tallystick')
  let current = root
  try {
    for (current of files) {
      setLoading(displayPath(current))
      const jiti = createJiti(current, {
        moduleCache: false,
        fsCache,
        tsconfigPaths: features.tsconfigPaths ?? false,
      })
      const filename = jiti.resolve(realPath(current))
      const options = { filename, cache, async: features.async, forceTranspile: true }
      if (!cache[filename]) await jiti.evalModule(readText(current), options)
      modules.set(current, cache[filename]?.exports ?? {})
    }
    return modules
  } catch (error) {
    if (error instanceof TallystickError) throw error
    const reason = messageOf(error)
    // What a top-level await gives, once compiled for synchronous loading.
    if (!features.async && error instanceof SyntaxError) {
      return await importModules(files, root, { ...features, async: true }, onImport)
    }
    if (!features.tsconfigPaths && reason.startsWith('Cannot find module')) {
      return await importModules(files, root, { ...features, tsconfigPaths: true }, onImport)
    }
    const brief = reason.replace(/\nRequire stack:.*/s, '').replace(/\s*\n\s*/g, ' ')
    throw new TallystickError(`Cannot load ${displayPath(current)}: ${brief}`)
  } finally {
    setLoading(undefined)
    for (const file of Object.keys({ ...cache, ...nodeCache })) {
      if (known.has(file) || file.includes(`${sep}node_modules${sep}`)) continue
      // jiti leaves JSON and CommonJS to Node, whose cache would answer the next call.
      delete nodeCache[file]
      onImport?.(file)
    }
  }
}
