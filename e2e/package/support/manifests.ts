import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../../support/root.ts'

const read = (folder: string) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'))

/** What an install from a git URL reads. */
export const rootManifest = read('.')
/** What the tarball holds. */
export const toolkitManifest = read('packages/tallystick')

/** The oldest supported release of each major version. The manifest takes any, so that no install fails over a peer. */
export const FLOORS = {
  msw2: 'msw@2.2.0',
  msw3: 'msw@3.0.0',
  vitest2: 'vitest@2.1.0',
  vitest3: 'vitest@3.0.0',
  vitest4: 'vitest@4.0.1',
  vitest5: 'vitest@5.0.0',
}
