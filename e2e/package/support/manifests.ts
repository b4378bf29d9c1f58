import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../../support/root.ts'

const read = (folder: string) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'))

/** What an install from a git URL reads. */
export const rootManifest = read('.')
/** What the tarball holds. */
export const toolkitManifest = read('packages/tallystick')

/** The oldest release of each major version that a peer's range allows, as npm takes it: `msw@2.15.0`. */
export function floorsOf(peer: 'msw' | 'vitest'): string[] {
  const range: string = toolkitManifest.peerDependencies[peer]
  return range.split(' || ').map((each) => `${peer}@${each.replace('^', '')}`)
}
