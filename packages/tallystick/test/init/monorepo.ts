import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { type Files, makeFolder } from '../support/make-folder.ts'
import { tallystick } from '../support/tallystick.ts'

/** An npm workspace with an API and a client. A file that is `undefined` is left out. */
export function monorepo(files: Files = {}) {
  return repository({
    'package.json': { workspaces: ['apps/*', 'packages/*'] },
    'node_modules/tallystick/package.json': {},
    'apps/api/package.json': { name: '@acme/api', dependencies: { express: '5' } },
    'apps/api/src/app.ts': 'export const app = express()',
    'apps/web/package.json': { name: '@acme/web', dependencies: { react: '19' } },
    ...files,
  })
}

export function repository(files: Files) {
  const root = makeFolder(Object.fromEntries(Object.entries(files).filter(([, text]) => text !== undefined)))
  const read = (path: string) => readFileSync(join(root, path), 'utf8')
  return {
    root,
    read,
    init: (...args: string[]) => tallystick(root, 'init', ...args),
    contents: () =>
      Object.fromEntries(
        readdirSync(root, { recursive: true, withFileTypes: true })
          .map((entry) => ({ entry, path: relative(root, join(entry.parentPath, entry.name)) }))
          // Loading a config fills the compiler's cache there.
          .filter(({ path }) => !path.startsWith('node_modules'))
          .map(({ entry, path }) => [path, entry.isFile() ? read(path) : null]),
      ),
  }
}
