import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { pack } from '../../support/pack.ts'
import { install } from './install.ts'

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the checkout, which lasts for the run. */
    scratch: string
    /** The oldest Node that the toolkit supports. */
    oldestNode: string
    tarball: string
  }
}

export default function setup(project: TestProject) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'package-')))
  install({ cwd: join(scratch, 'node') }, 'node@20.19.0')
  project.provide('scratch', scratch)
  project.provide('oldestNode', join(scratch, 'node/node_modules/node/bin/node'))
  project.provide('tarball', pack(join(scratch, 'packed')))
  return () => rmSync(scratch, { recursive: true, force: true })
}
