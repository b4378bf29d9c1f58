import { join } from 'node:path'
import { readCode } from '../../workspace/layout/read-code.ts'
import type { Suite } from '../../workspace/layout/read-suite.ts'
import { isTestFile } from '../../workspace/sides/discover/find-sources.ts'

/** What the first fixture says. With no `text`, the API has yet to be taught it. */
export interface HealthRoute {
  path: string
  text?: string
}

const ASSERTED =
  /\.get\(['"](\/|(?:\/api)?\/(?:healthz?|ping))['"]\)\s*\.expect\(200\)\s*\.expect\(['"]([^'"\\\n]+)['"]\)/

/** A sign of life that the API's own tests already assert, so that the first test passes as it is written. */
export function findHealthRoute(apis: readonly Suite[]): HealthRoute {
  // Several APIs share the one fixture.
  for (const { side, sources } of apis.length === 1 ? apis : []) {
    for (const file of sources.filter(isTestFile)) {
      const [, path, text] = ASSERTED.exec(readCode(join(side.dir, file))) ?? []
      if (path && text) return { path, text }
    }
  }
  return { path: '/api/health' }
}
