import { existsSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { ancestors } from '../../files/ancestors.ts'

/** The folder of the Vitest that a side's tests import. `require.resolve` would also take one from NODE_PATH. */
export function findVitest(dir: string): string | undefined {
  const found = ancestors(dir)
    .map((ancestor) => join(ancestor, 'node_modules', 'vitest'))
    .find((candidate) => existsSync(candidate))
  return found && realpathSync(found)
}
