import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { runInThisContext } from 'node:vm'
import { jest } from '@jest/globals'
import { attempt } from '../../contract/errors.ts'

interface Manifest {
  version: string
  type?: string
  dependencies?: Record<string, string>
}

/**
 * The CommonJS build of MSW 2 requires packages that are only ES modules. Jest cannot load those and Node can, so
 * Jest is given Node's copies. MSW itself stays in Jest's sandbox, whose `fetch` it has to replace.
 * Returns MSW's version, if it is installed.
 */
export function prepareMsw(): string | undefined {
  const file = resolveFrom(import.meta.url, 'msw/package.json')
  if (file === undefined) return undefined
  const { version, dependencies = {} }: Manifest = createRequire(file)(file)
  for (const name of version.startsWith('2.') ? Object.keys(dependencies) : []) {
    const entry = resolveFrom(file, name)
    if (entry && isEsModule(entry)) jest.doMock(entry, () => requireInNode(entry))
  }
  return version
}

function requireInNode(file: string): unknown {
  // In the sandbox, `node:module` and `process` are Jest's own.
  const outer: NodeJS.Process = runInThisContext('process')
  return outer.getBuiltinModule('node:module').createRequire(file)(file)
}

function resolveFrom(file: string, name: string): string | undefined {
  return attempt(() => createRequire(file).resolve(name))
}

function isEsModule(file: string): boolean {
  return /\.[cm]js$/.test(file) ? file.endsWith('.mjs') : manifestAbove(file)?.type === 'module'
}

/** Not read with `node:fs`, which the test file may have mocked. */
function manifestAbove(path: string): Manifest | undefined {
  const dir = dirname(path)
  if (dir === path) return undefined
  const file = resolveFrom(path, join(dir, 'package.json'))
  return file ? createRequire(file)(file) : manifestAbove(dir)
}
